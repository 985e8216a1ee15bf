// Anoma's builtins: each is a library arm, with byte arrays unwrapped on the way in and wrapped on
// the way out.
import { doorArms } from "@jvx/runtime/axes";
import type { Builder } from "../builder.ts";
import type { Gate, LibraryValue, Value } from "../terms.ts";
import { inline, type Builtin, type Builtins } from "./builtin.ts";
import { identity } from "./numbers.ts";

const SIGNATURE_BYTES = 64;
const DIGEST_BYTES = 32;

function gate(name: Gate, arity: number): Builtin {
  return { arity, write: ({ code }, ...args) => code.gate(name, ...args) };
}

function door(code: Builder, value: LibraryValue, sample: Value): Value {
  return code.perform({ op: "withSample" }, [code.perform({ op: "library", value }), sample]);
}

function runArm(code: Builder, axis: number, core: Value): Value {
  return code.perform({ op: "runArm", axis }, [core]);
}

function needsCairo(arity: number): Builtin {
  return {
    arity,
    isRoutine: true,
    write: ({ code }) => code.crash("needs Cairo"),
    refusal: (name) => ({
      code: "compile/cairo",
      message: `\`${name}\` needs Cairo and its prover, which jvx does not have`,
      hint: "jvx compiles for the transparent resource machine only",
    }),
  };
}

export const anoma: Builtins = {
  "nockma-reify": identity,
  "anoma-get": inline(({ code }, key) => code.perform({ op: "scry" }, [key])),
  "anoma-encode": gate("jam", 1),
  "anoma-decode": gate("cue", 1),
  "anoma-bytearray-to-anoma-contents": inline(({ code }, bytes) => code.tail(bytes)),
  "anoma-bytearray-from-anoma-contents": inline(({ code }, size, atom) => code.cell(size, atom)),

  "anoma-sha256": inline(({ code }, atom) =>
    code.cell(code.atom(DIGEST_BYTES), code.gate("shax", atom)),
  ),
  "anoma-sign": inline(({ code }, message, key) => {
    const signed = code.gate("sign", code.gate("jam", message), code.tail(key));
    return code.cell(code.gate("met", signed), signed);
  }),
  "anoma-sign-detached": inline(({ code }, message, key) => {
    const signature = code.gate("signDetached", code.gate("jam", message), code.tail(key));
    return code.cell(code.atom(SIGNATURE_BYTES), signature);
  }),
  "anoma-verify-detached": inline(({ code }, signature, message, key) =>
    code.gate("verifyDetached", code.tail(signature), code.gate("jam", message), code.tail(key)),
  ),
  "anoma-verify-with-message": inline(({ code }, signed, key) => {
    const verified = code.gate("verify", code.tail(signed), code.tail(key));
    return code.either(
      code.isCell(verified),
      () => code.cell(code.atom(0), code.gate("cue", code.tail(verified))),
      () => code.atom(0),
    );
  }),
  keccak256: gate("keccak256", 1),
  "secp256k1-public-key": gate("secp256k1PublicKey", 1),
  "secp256k1-sign-compact": gate("secp256k1Sign", 2),
  "secp256k1-verify": gate("secp256k1Verify", 3),

  "anoma-resource-commitment": gate("commitment", 1),
  "anoma-resource-nullifier": gate("nullifier", 2),
  "anoma-resource-kind": gate("kind", 1),
  "anoma-resource-delta": gate("resourceDelta", 1),
  "anoma-action-delta": gate("actionDelta", 1),
  "anoma-actions-delta": gate("actionsDelta", 1),
  "anoma-zero-delta": inline(({ code }) => code.perform({ op: "library", value: "zeroDelta" })),
  "anoma-add-delta": gate("addDelta", 2),
  "anoma-sub-delta": gate("subDelta", 2),
  "anoma-is-commitment": gate("isCommitment", 1),
  "anoma-is-nullifier": gate("isNullifier", 1),
  "anoma-action-create": gate("createAction", 3),
  "anoma-transaction-compose": gate("composeTransactions", 2),

  "anoma-set-from-list": gate("silt", 1),
  "anoma-set-to-list": inline(({ code }, set) =>
    runArm(code, doorArms.set.arms.tap, door(code, "set", set)),
  ),

  "anoma-random-generator-init": inline(({ code }, seed) => door(code, "random", seed)),
  "anoma-random-generator-split": inline(({ code }, generator) =>
    runArm(code, doorArms.random.arms.split, generator),
  ),
  "anoma-random-next-bytes": inline(({ code }, count, generator) => {
    const bits = code.gate("mul", count, code.atom(8));
    const drawn = code.apply(runArm(code, doorArms.random.arms.raws, generator), [bits]);
    return code.cell(code.cell(count, code.head(drawn)), code.tail(drawn));
  }),

  "anoma-create-from-compliance-inputs": needsCairo(5),
  "anoma-prove-delta": needsCairo(1),
  poseidon: needsCairo(1),
  ec_op: needsCairo(3),
  random_ec_point: needsCairo(0),
  "range-check": needsCairo(2),
};
