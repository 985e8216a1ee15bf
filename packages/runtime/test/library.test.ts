import { createHash } from "node:crypto";
import * as encode from "@jvx/anoma-encode";
import {
  atom,
  Cell,
  cue,
  edit,
  equal,
  evaluate,
  fragment,
  jam,
  JetRegistry,
  list,
  mug,
  NockCrash,
  parseNoun,
  printNoun,
  textToAtom,
  tuple,
} from "@jvx/nock";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { doorArms, gateArms } from "../src/axes.ts";
import {
  actionCodec,
  anomaJets,
  anomaLibrary,
  commitmentOf,
  deltaCodec,
  kindOf,
  resourceCodec,
  runProgram,
  transactionCodec,
} from "../src/index.ts";
import { jetsOf } from "../src/library/jets.ts";
import { action, callGate, gateCall, mint, resource, transaction } from "./support.ts";

const library = anomaLibrary();
const run = (text, subject = library, options = {}) =>
  evaluate(subject, parseNoun(text), { jets: anomaJets(), ...options }).value;

test("the library's bytes do not change, since the kinds of stored resources depend on them", () => {
  const bytes = jam(library, "anoma");
  expect(bytes.length).toBe(1495);
  expect(createHash("sha256").update(bytes).digest("hex")).toBe(
    "5ea472e23ce1a4b46ae62562b0ea7179232716c5bab9b5e94646f4b42f24c2b7",
  );
});

describe("each jet agrees with its Nock body", () => {
  const small = fc.nat(40);
  const large = fc.oneof(small, fc.bigInt(0n, 2n ** 130n).map(atom));
  const pair = (a, b = a) => fc.tuple(a, b).map(([head, tail]) => new Cell(head, tail));
  const nouns = fc.letrec((tie) => ({
    noun: fc.oneof({ maxDepth: 3 }, fc.nat(2), large, pair(tie("noun"))),
  })).noun;
  const tags = fc
    .tuple(fc.constantFrom("CM_", "NF_", "CM", ""), fc.string())
    .map((parts) => textToAtom(parts.join("")));
  const resources = fc
    .record({ logic: large, label: large, quantity: large.map(BigInt), nonce: large })
    .map((fields) => resourceCodec.encode(resource(fields)));

  function outcome(formula, options) {
    try {
      const { value, gasUsed } = evaluate(library, formula, { gas: 1e7, ...options });
      return { result: printNoun(value), gasUsed };
    } catch (error) {
      if (!(error instanceof NockCrash) || error.reason === "gas") throw error;
      return { result: "crash" };
    }
  }

  // The body runs with every other jet on. Each of those is held to its own body in turn.
  function agree(name, formulas) {
    const others = new JetRegistry(jetsOf(library).filter((jet) => jet.name !== name));
    let jetFired = false;
    fc.assert(
      fc.property(formulas, (formula) => {
        const [jetted, plain] = [anomaJets(), others].map((jets) => outcome(formula, { jets }));
        expect(jetted.result).toBe(plain.result);
        jetFired ||= jetted.gasUsed !== plain.gasUsed;
      }),
      { seed: 1, numRuns: 60 },
    );
    expect(jetFired).toBe(true);
  }

  test.each([
    ...["add", "sub", "mul", "div", "mod", "lte", "lth", "gte", "gth"].map((name) => [
      name,
      pair(small),
    ]),
    ...["gor", "mor", "dor"].map((name) => [
      name,
      fc.oneof(
        pair(nouns),
        nouns.map((n) => new Cell(n, n)),
      ),
    ]),
    ["dec", small],
    ["bex", fc.nat(100)],
    ["mix", pair(large)],
    ["length", fc.array(nouns).map((items) => list(items))],
    ["isCommitment", tags],
    ["isNullifier", tags],
    ["commitment", resources],
    ["nullifier", pair(nouns, resources)],
    ["kind", resources],
    ["resourceDelta", resources],
  ])("%s", (name, samples) =>
    agree(
      name,
      samples.map((sample) => gateCall(name, sample)),
    ),
  );

  test.each([
    ["met", large],
    ["cat", pair(large)],
    ...["lsh", "rsh", "end"].map((name) => [name, pair(fc.nat(5), large)]),
  ])("block %s", (name, samples) => {
    const call = ([size, sample]) =>
      tuple(
        9,
        2,
        10,
        tuple(6, 1, sample),
        9,
        doorArms.block.arms[name],
        10,
        tuple(6, 1, size),
        9,
        10,
        0,
        1023,
      );
    agree(name, fc.tuple(fc.nat(6), samples).map(call));
  });

  test("arithmetic needs no jet at all", () => {
    expect(callGate("mod", tuple(17, 5), { jets: new JetRegistry() })).toBe(2);
    expect(callGate("mix", tuple(6, 3), { jets: new JetRegistry() })).toBe(5);
  });
});

describe("arms that are only Nock", () => {
  test("curry and foldr", () => {
    expect(run("[9 2 10 [6 1 3] 9 2 10 [6 [9 47 0 8191] 1 10] 9 4 0 4095]")).toBe(7);
    // 9 - (5 - 1)
    expect(run("[9 2 10 [6 [1 9 5 0] 10 [6 1 0 1] 9 47 0 8191] 9 46 0 4095]")).toBe(5);
  });

  test("tap, split and zeroDelta", () => {
    const set = encode.setFromList([1, 2, 3, 4, 5, 6]);
    expect(run(`[9 186 10 [6 1 ${printNoun(set)}] 9 21 0 15]`)).toEqual(
      list(encode.setToList(set)),
    );
    const halves = run("[9 21 10 [6 1 27] 9 47 0 127]");
    expect([fragment(halves, 10), fragment(halves, 14)]).toEqual(encode.splitRandom(27));
    expect(run("[9 174 0 1]")).toBe(deltaCodec.encode(new Map()));
  });
});

describe("arms that are only jets", () => {
  test("jam, cue, mug, silt and the hashes", () => {
    expect(callGate("jam", tuple(1, 2, 0))).toBe(84081);
    expect(callGate("cue", 4657)).toEqual(tuple(1, 2));
    expect(callGate("mug", tuple(0, 0))).toBe(422532488);
    expect(callGate("silt", list([3, 1, 3]))).toEqual(encode.setFromList([1, 3]));
    expect(callGate("shax", 5)).toBe(encode.sha256(5));
    expect(callGate("keccak256", 5)).toBe(encode.keccak256(5));
  });

  test("Ed25519", () => {
    const { secretKey, publicKey } = encode.keyPairFromSeed(new Uint8Array(32).fill(7));
    const signature = callGate("signDetached", tuple(12, secretKey));
    expect(callGate("verifyDetached", tuple(signature, 12, publicKey))).toBe(0);
    expect(callGate("verifyDetached", tuple(signature, 13, publicKey))).toBe(1);
    const signed = callGate("sign", tuple(12, secretKey));
    expect(callGate("verify", tuple(signed, publicKey))).toEqual(tuple(0, 12));
    expect(callGate("verify", tuple(signed, 3))).toBe(0);
  });

  test("secp256k1", () => {
    const publicKey = callGate("secp256k1PublicKey", 77);
    const signature = callGate("secp256k1Sign", tuple(12, 77)).head;
    expect(callGate("secp256k1Verify", tuple(12, signature, publicKey))).toBe(0);
    expect(callGate("secp256k1Verify", tuple(13, signature, publicKey))).toBe(1);
  });

  test("a draw gives the generator for the next", () => {
    const draw = "[9 2 10 [6 1 4] 9 4 0 1]";
    const first = run(draw, run("[10 [6 1 27] 9 47 0 127]"));
    expect(first.head).toBe(9);
    expect(run(draw, first.tail).head).toBe(
      encode.randomBits(encode.randomBits(27, 4).next, 4).value,
    );
  });

  test("actions, deltas and composition", () => {
    const [apple, pear] = [resource({ quantity: 3n }), resource({ label: 1 })];
    const [appleNoun, pearNoun] = [apple, pear].map(resourceCodec.encode);
    const swap = callGate(
      "createAction",
      tuple(list([tuple(tuple(64, 0), appleNoun, 0)]), list([pearNoun]), 0),
    );
    expect(actionCodec.decode(swap).commitments).toEqual([commitmentOf(pear)]);
    const times = (n) =>
      new Map([
        [kindOf(apple), 3n * n],
        [kindOf(pear), -n],
      ]);
    const delta = callGate("actionDelta", swap);
    expect(deltaCodec.decode(delta)).toEqual(times(1n));
    expect(deltaCodec.decode(callGate("actionsDelta", list([swap, swap])))).toEqual(times(2n));
    expect(deltaCodec.decode(callGate("addDelta", tuple(delta, delta)))).toEqual(times(2n));
    expect(deltaCodec.decode(callGate("subDelta", tuple(2, delta)))).toEqual(times(-1n));
    expect(callGate("subDelta", tuple(delta, delta))).toBe(2);

    const [a, b] = [mint(apple), action([], [pear])];
    const both = callGate("composeTransactions", tuple(transaction(a), transaction(a, b)));
    expect(transactionCodec.decode(both).actions).toHaveLength(2);
    expect(equal(both, transaction(b, a))).toBe(true);
  });

  test.each([
    ["kind", "[1 2 3 4 0 [31 0] 0 0]", "kind: nonce: expected 32 bytes, found 31"],
    ["cue", "0", "cue: not a jammed noun"],
    ["shax", "[1 2]", "shax: expected an atom, found a cell"],
    ["proveDelta", "0", "needs the Cairo prover"],
    ["createFromComplianceInputs", "0", "needs the Cairo prover"],
  ])("%s says why it refuses %s", (name, sample, message) => {
    expect(() => callGate(name, parseNoun(sample))).toThrow(message);
  });

  test("no sample makes a jet throw anything but a crash", () => {
    const samples = [
      "0",
      "1",
      "[0 0]",
      "[0 0 0]",
      "[[1 2] [3 4] 5]",
      `${2n ** 600n}`,
      `[${2n ** 600n} ${2n ** 600n}]`,
    ];
    for (const name of Object.keys(gateArms)) {
      for (const sample of samples) {
        try {
          callGate(name, parseNoun(sample), { gas: 1e6 });
        } catch (error) {
          expect(error, `${name} of ${sample}`).toBeInstanceOf(NockCrash);
        }
      }
    }
  });
});

describe("prices", () => {
  test("a noun that is huge only through sharing runs out of gas", () => {
    const huge = Array.from({ length: 100 }).reduce((half) => new Cell(half, half), 0);
    const call = `[9 2 10 [6 0 2] 7 [0 3] 9 22 0 511]`;
    expect(() => run(call, new Cell(huge, library), { gas: 1e6 })).toThrow("out of gas");
  });

  test("so does a request for a huge atom", () => {
    expect(() => callGate("bex", 2 ** 40, { gas: 1e6 })).toThrow("out of gas");
    expect(() => run("[9 2 10 [6 1 1000000000] 9 4 9 47 0 127]", library, { gas: 1e6 })).toThrow(
      "out of gas",
    );
  });

  test("block gates take any count and block size", () => {
    const block = (arm, size, sample) =>
      run(`[9 2 10 [6 1 ${sample}] 9 ${arm} 10 [6 1 ${size}] 9 10 0 1023]`);
    const { met, lsh, rsh, end } = doorArms.block.arms;
    expect([block(met, 5000, 9), block(rsh, 5000, "1 9"), block(end, 5000, "1 9")]).toEqual([
      1, 0, 9,
    ]);
    expect([block(lsh, 5000, "0 9"), block(lsh, 5000, "1 0")]).toEqual([9, 0]);
    expect(() => block(lsh, 5000, "1 9")).toThrow("out of memory");
  });
});

describe("recognition", () => {
  const shax = "[9 2 10 [6 1 5] 9 22 0 127]";

  test("a copy of the library, as a logic carries it, is jetted", () => {
    expect(run(shax, cue(jam(library)))).toBe(encode.sha256(5));
  });

  test("a gate with another body is not", () => {
    expect(run("[9 2 10 [6 1 2 3] 10 [2 1 1 99] 9 20 0 8191]")).toBe(99);
  });

  test("nor is the same body over other arms", () => {
    // `gth` calls `lth`, which here always gives 99.
    const forged = edit(fragment(library, 8191), gateArms.lth.arm, parseNoun("[1 [1 99] 0 0]"));
    expect(run("[9 2 10 [6 1 2 3] 9 43 0 1]", forged)).toBe(99);
  });

  test("a door's jet does not answer under another layer", () => {
    expect(() => run("[9 2 10 [6 1 5] 9 190 10 [7 1 0 0] 9 10 0 1023]")).toThrow(
      "moved out of its library",
    );
  });

  test("another library with the same axes is jetted when it is given", () => {
    const other = edit(edit(library, 16383, 1), 126 * 16 + 22, parseNoun("[8 [1 0] [1 0 99] 0 1]"));
    const program = parseNoun(`[[7 [0 7] ${shax}] 0 0]`);
    expect(mug(other)).not.toBe(mug(library));
    expect(runProgram(program, { library: other }).value).toBe(encode.sha256(5));
    expect(() => run(shax, other)).toThrow(NockCrash);
  });

  test("a library with other axes gets no jets", () => {
    expect(jetsOf(new Cell(0, library))).toEqual([]);
  });
});
