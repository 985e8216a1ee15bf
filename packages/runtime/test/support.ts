import { anomaEncode } from "@jvx/anoma-encode";
import { evaluate, parseNoun, textToAtom, tuple } from "@jvx/nock";
import { gateArms } from "../src/axes.ts";
import { anomaJets, anomaLibrary, createAction, transactionCodec } from "../src/index.ts";

/** The formula that calls a gate of the library, when the library is the subject. */
export function gateCall(name, sample) {
  const { arm, layer } = gateArms[name];
  return tuple(9, 2, 10, tuple(6, 1, sample), 9, arm, 0, layer);
}

export function callGate(name, sample, options = {}) {
  return evaluate(anomaLibrary(), gateCall(name, sample), { jets: anomaJets(), ...options }).value;
}

/** An encoded logic with this code. Its argument is at axis 6, and the library at 7. */
export const logicOf = (code) => anomaEncode(tuple(parseNoun(code), 0, anomaLibrary()));

export function resource(fields = {}) {
  return {
    logic: logicOf("[1 0]"),
    label: textToAtom("apple"),
    value: 0,
    quantity: 1n,
    ephemeral: false,
    nonce: new Uint8Array(32),
    nullifierKeyCommitment: new Uint8Array(32),
    randSeed: 0,
    ...fields,
  };
}

export function action(consumed, created, { root = 0, appData = [] } = {}) {
  return createAction({
    consumed: consumed.map((each) => ({ resource: each, root })),
    created,
    appData,
  });
}

/** An action that creates a resource out of its ephemeral twin. */
export const mint = (made) => action([{ ...made, ephemeral: true }], [made]);

export const transaction = (...actions) => transactionCodec.encode({ roots: [], actions });
