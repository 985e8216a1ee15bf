// What each jet computes, and what it costs.

import {
  anomaDecode,
  anomaEncode,
  codec,
  CodecError,
  compareByMug,
  compareByPriority,
  compareByStructure,
  keccak256,
  randomBits,
  secp256k1PublicKey,
  secp256k1Sign,
  secp256k1Verify,
  setFromList,
  sha256,
  sign,
  signDetached,
  verify,
  verifyDetached,
  type Codec,
} from "@jvx/anoma-encode";
import {
  bitLength,
  Cell,
  edit,
  fragment,
  joinAtoms,
  mug,
  type Atom,
  type AtomJet,
  type Intrinsic,
  type Jet,
  type Noun,
} from "@jvx/nock";
import type { doorArms, GateName } from "../axes.ts";
import { deltaCodec, negateDelta, resourceDelta, sumDeltas } from "../machine/delta.ts";
import { kindOf, makeTag, resourceCodec, tagType } from "../machine/resource.ts";
import {
  actionCodec,
  actionDelta,
  appDataCodec,
  composeTransactions,
  createAction,
  transactionCodec,
} from "../machine/transaction.ts";
import { sizeOfPair, unsharedSize } from "../size.ts";
import { byteBlock } from "./bodies.ts";

/** A jet that is not yet tied to a library. It refuses a sample by throwing a `CodecError`. */
export type Native = Pick<Jet, "price" | "run" | "onAtoms">;

const { atom, bool, list, maybe, nat, noun, record, tuple } = codec;

// Anoma's node charges these flat prices. We add the size of the work, and price curves by their
// real cost, because our ledger relies on gas to bound the time that a logic takes.
const prices = { arithmetic: 10, bits: 20, order: 30, encoding: 50, hash: 100, curve: 100_000 };
const bytesPerGas = 8;
const maxPrice = 2 ** 32;

function priceBySize(base: number): (sample: Noun) => number {
  return (sample) => base + Math.floor(unsharedSize(sample) / bytesPerGas);
}

function native<A, R>(
  price: number,
  sample: Codec<A>,
  result: Codec<R>,
  compute: (sample: A, core: Cell) => NoInfer<R>,
): Native {
  return {
    price: priceBySize(price),
    run: (given, core) => result.encode(compute(sample.decode(given), core)),
  };
}

/** For a gate whose sample is the number of bits that it must produce. */
function pricedByBits(price: number, gasPerBit: number, { run }: Native): Native {
  return {
    run,
    price: (bits) =>
      price + (bits instanceof Cell ? 0 : Math.min(Math.floor(Number(bits) * gasPerBit), maxPrice)),
  };
}

function order(compare: (a: Noun, b: Noun) => number): Native {
  return native(prices.order, tuple(noun, noun), bool, ([a, b]) => compare(a, b) <= 0);
}

const intrinsic = (run: Intrinsic): Native => ({ price: prices.arithmetic, run });

const needsCairo: Native = {
  price: 0,
  run() {
    throw new CodecError("this needs the Cairo prover, and jvx has only transparent resources");
  },
};

/** `curry` and `foldr` call back into Nock, so their bodies run as they are. */
export function gateNatives(): Record<Exclude<GateName, "curry" | "foldr">, Native> {
  const atoms2 = tuple(atom, atom);
  const atoms3 = tuple(atom, atom, atom);
  const deltas = tuple(deltaCodec, deltaCodec);
  const actionParts = record({
    consumed: list(record({ key: noun, resource: resourceCodec, root: atom })),
    created: list(resourceCodec),
    appData: appDataCodec,
  });
  const { arithmetic, bits, curve, encoding, hash } = prices;
  return {
    dec: intrinsic("dec"),
    add: intrinsic("add"),
    sub: intrinsic("sub"),
    mul: intrinsic("mul"),
    div: intrinsic("div"),
    mod: intrinsic("mod"),
    lte: intrinsic("lte"),
    lth: intrinsic("lth"),
    gth: intrinsic("gth"),
    gte: intrinsic("gte"),
    length: native(arithmetic, list(noun), atom, (items) => items.length),
    bex: pricedByBits(
      bits,
      1 / 64,
      native(0, nat, nat, (n) => 1n << n),
    ),
    mix: native(bits, tuple(nat, nat), nat, ([a, b]) => a ^ b),
    jam: native(encoding, noun, atom, (value) => anomaEncode(value)),
    cue: native(encoding, atom, noun, (value) => anomaDecode(value)),

    sign: native(curve, atoms2, atom, (args) => sign(...args)),
    verify: native(curve, atoms2, maybe(atom), (args) => verify(...args)),
    signDetached: native(curve, atoms2, atom, (args) => signDetached(...args)),
    verifyDetached: native(curve, atoms3, bool, (args) => verifyDetached(...args)),
    shax: native(hash, atom, atom, sha256),
    keccak256: native(hash, atom, atom, keccak256),
    secp256k1PublicKey: native(curve, atom, atom, secp256k1PublicKey),
    secp256k1Sign: native(
      curve,
      atoms2,
      record({ signature: atom, recoveryId: codec.byte }),
      (args) => secp256k1Sign(...args),
    ),
    secp256k1Verify: native(curve, atoms3, bool, (args) => secp256k1Verify(...args)),

    mug: native(encoding, noun, atom, mug),
    gor: order(compareByMug),
    mor: order(compareByPriority),
    dor: order(compareByStructure),
    silt: native(prices.order, list(noun), noun, setFromList),

    commitment: native(hash, noun, atom, (resource) =>
      makeTag("commitment", anomaEncode(resource)),
    ),
    nullifier: native(hash, tuple(noun, noun), atom, ([, resource]) =>
      makeTag("nullifier", anomaEncode(resource)),
    ),
    isCommitment: native(bits, atom, bool, (tag) => tagType(tag) === "commitment"),
    isNullifier: native(bits, atom, bool, (tag) => tagType(tag) === "nullifier"),
    kind: native(hash, resourceCodec, atom, kindOf),
    resourceDelta: native(hash, resourceCodec, deltaCodec, resourceDelta),
    actionDelta: native(encoding, actionCodec, deltaCodec, actionDelta),
    actionsDelta: native(encoding, list(actionCodec), deltaCodec, (actions) =>
      sumDeltas(actions.map(actionDelta)),
    ),
    addDelta: native(encoding, deltas, deltaCodec, sumDeltas),
    subDelta: native(encoding, deltas, deltaCodec, ([a, b]) => sumDeltas([a, negateDelta(b)])),
    createAction: native(hash, actionParts, actionCodec, createAction),
    composeTransactions: native(
      hash,
      tuple(transactionCodec, transactionCodec),
      transactionCodec,
      composeTransactions,
    ),
    createFromComplianceInputs: needsCairo,
    proveDelta: needsCairo,
  };
}

type DoorNatives = {
  [Door in keyof typeof doorArms]: Partial<Record<keyof (typeof doorArms)[Door]["arms"], Native>>;
};

const doorAxis = 7;
const doorSampleAxis = 30;

function doorSample(gate: Cell): Atom {
  return atom.decode(fragment(gate, doorSampleAxis) ?? 0);
}

/** The bits in `count` blocks. A result beyond the size of any atom need not be exact. */
function bitsIn(count: Atom, gate: Cell): number {
  if (count === 0) return 0;
  const scale = Number(doorSample(gate));
  // A shift is many times faster than a power.
  return Math.min(Number(count) * (scale < 31 ? 1 << scale : 2 ** scale), 2 ** 52);
}

function blocksIn(value: Atom, gate: Cell): number {
  return Math.ceil(bitLength(value) / bitsIn(1, gate));
}

/** Strings are joined with this in inner loops, so blocks of bytes have a path of their own. */
function concatenation(): Native {
  let lowBits = 0;
  const ofBytes: AtomJet = {
    price(low, high) {
      lowBits = bitLength(low);
      return prices.bits + Math.floor(sizeOfPair(lowBits, bitLength(high)) / bytesPerGas);
    },
    run: (low, high) => joinAtoms(low, high, 8 * Math.ceil(lowBits / 8)),
  };
  return {
    price: priceBySize(prices.bits),
    run(sample, gate) {
      if (!(sample instanceof Cell)) throw new CodecError("expected two atoms");
      const [low, high] = [atom.decode(sample.head), atom.decode(sample.tail)];
      return joinAtoms(low, high, bitsIn(blocksIn(low, gate), gate));
    },
    onAtoms: (door) => (fragment(door, 6) === byteBlock ? ofBytes : undefined),
  };
}

/** The gates inside doors. `split` and `tap` are not gates, and their bodies are cheap enough. */
export function doorNatives(): DoorNatives {
  const counted = (compute: (value: bigint, bits: number) => bigint): Native =>
    native(prices.bits, tuple(atom, nat), nat, ([count, value], gate) =>
      compute(value, bitsIn(count, gate)),
    );
  const draw = native(0, atom, tuple(atom, noun), (count, gate) => {
    const { value, next } = randomBits(doorSample(gate), Number(count));
    return [value, edit(fragment(gate, doorAxis) ?? 0, 6, next) ?? 0] as const;
  });
  return {
    block: {
      met: native(prices.bits, atom, atom, blocksIn),
      cat: concatenation(),
      lsh: counted((value, bits) => value << BigInt(bits)),
      rsh: counted((value, bits) => value >> BigInt(bits)),
      end: counted((value, bits) => BigInt.asUintN(bits, value)),
    },
    random: { raws: pricedByBits(prices.hash, 4, draw) },
    set: {},
  };
}
