// The names that may follow `builtin`, and what each may stand on.
import type { Problems } from "../problems.ts";
import { didYouMean } from "../resolve/name-errors.ts";
import type { Declared } from "../resolve/resolved.ts";

/** For each builtin type, the number of fields of each of its constructors; `null` allows any. */
const TYPES = new Map<string, readonly (number | null)[]>([
  ["nat", [0, 1]],
  ["bool", [0, 0]],
  ["int", [1, 1]],
  ["list", [0, 2]],
  ["maybe", [0, 1]],
  ["pair", [2]],
  ["json", [1, 1, 1, 1, 1]],
  ["eq", [1]],
  ["ord", [1]],
  ["ordering", [0, 0, 0]],
  ["poseidon_state", [3]],
  ["ec_point", [2]],
  ["nockma-noun", [1, 2]],
  ["anoma-resource", [null]],
  ["anoma-nullifier-key", [null]],
  ["anoma-action", [null]],
  ["anoma-compliance-inputs", [null]],
  ["anoma-transaction", [null]],
]);

const FUNCTIONS = words(`
  assert seq bool-if bool-or bool-and from-nat from-int isEqual compare monad-bind
  nat-plus nat-sub nat-mul nat-udiv nat-div nat-mod nat-le nat-lt nat-eq
  int-eq int-plus int-sub-nat int-neg-nat int-neg int-mul int-div int-mod int-sub int-nonneg int-le int-lt`);

const AXIOMS = words(`
  trace fail IO IO-sequence IO-readline nat-print int-print bool-print string-print
  string string-concat string-eq string-compare string-to-nat nat-to-string int-to-string
  field field-eq field-add field-sub field-mul field-div field-from-int field-to-nat
  byte byte-eq byte-to-nat byte-from-nat bytearray bytearray-from-list-byte bytearray-length
  poseidon ec_op random_ec_point range-check nockma-reify
  keccak256 secp256k1-sign-compact secp256k1-verify secp256k1-public-key
  anoma-get anoma-encode anoma-decode anoma-sha256
  anoma-sign anoma-sign-detached anoma-verify-detached anoma-verify-with-message
  anoma-bytearray-to-anoma-contents anoma-bytearray-from-anoma-contents
  anoma-delta anoma-kind anoma-zero-delta anoma-add-delta anoma-sub-delta
  anoma-resource-commitment anoma-resource-nullifier anoma-resource-kind anoma-resource-delta
  anoma-action-delta anoma-actions-delta anoma-action-create anoma-transaction-compose
  anoma-is-commitment anoma-is-nullifier anoma-create-from-compliance-inputs anoma-prove-delta
  anoma-random-generator anoma-random-generator-init anoma-random-generator-split anoma-random-next-bytes
  anoma-set anoma-set-to-list anoma-set-from-list`);

/** The builtins that must be called with this many arguments, as they do not evaluate them all. */
export const LAZY_ARITIES: ReadonlyMap<string, number> = new Map([
  ["bool-if", 3],
  ["bool-or", 2],
  ["bool-and", 2],
  ["seq", 2],
  ["IO-sequence", 2],
  ["assert", 1],
]);

const FORMS = [
  { form: "type", article: "a type", names: new Set(TYPES.keys()) },
  { form: "function", article: "a function or field", names: FUNCTIONS },
  { form: "axiom", article: "an axiom", names: AXIOMS },
] as const;

/** The builtin that a definition claims to be, if it can be. `fieldCounts` is for a type. */
export function validBuiltin(
  problems: Problems,
  { builtin }: Declared,
  form: "type" | "function" | "axiom",
  fieldCounts: readonly number[] = [],
): string | undefined {
  if (!builtin) return undefined;
  const name = builtin.text;
  const known = FORMS.find(({ names }) => names.has(name));
  const shape = TYPES.get(name) ?? [];
  if (!known) {
    const all = FORMS.flatMap(({ names }) => [...names]);
    problems.error(
      "scope/builtin",
      builtin,
      `there is no builtin \`${name}\``,
      didYouMean(builtin, name, all),
    );
  } else if (known.form !== form) {
    problems.error(
      "scope/builtin",
      builtin,
      `the builtin \`${name}\` must be declared as ${known.article}`,
    );
  } else if (
    shape.length !== fieldCounts.length ||
    shape.some((n, i) => n !== null && n !== fieldCounts[i])
  ) {
    const fields = shape.includes(null)
      ? "a single constructor"
      : `constructors with ${shape.join(", ")} fields, in that order`;
    problems.error("scope/builtin", builtin, `the builtin \`${name}\` must have ${fields}`);
  } else return name;
  return undefined;
}

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}
