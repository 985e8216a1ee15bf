import { anomaEncode } from "@jvx/anoma-encode";
import { parseNoun, textToAtom } from "@jvx/nock";
import { createAction } from "@jvx/runtime";

export const logicOf = (code) => anomaEncode(parseNoun(`[${code} 0 0]`));
export const LOOP = "[9 2 0 1]";

let nonce = 0;

/** Each is distinct from all the others. */
export function resource(label = "apple", fields = {}) {
  return {
    logic: logicOf("[1 0]"),
    label: textToAtom(label),
    value: 0,
    quantity: 1n,
    ephemeral: false,
    nonce: ++nonce,
    nullifierKeyCommitment: 0,
    randSeed: 0,
    ...fields,
  };
}

export function exchange(consumed, created, root = 0, appData = []) {
  const inputs = consumed.map((each) => ({ resource: each, root }));
  return { roots: [], actions: [createAction({ consumed: inputs, created, appData })] };
}

/** Creates resources out of their ephemeral twins. */
export function mint(...created) {
  const twins = created.map((each) => ({ ...each, ephemeral: true }));
  return exchange(twins, created);
}

/** An intent that needs nothing from the ledger. */
export function offer(gives, wants) {
  return exchange([resource(gives, { ephemeral: true })], [resource(wants)]);
}
