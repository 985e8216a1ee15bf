// The names that may follow `builtin`, and what each may stand on.
import type { Problems } from "../common/problems.ts";
import { didYouMean } from "../resolve/name-errors.ts";
import type { Declared } from "../resolve/resolved.ts";
import type { ModuleChecker } from "./module-checker.ts";
import type { Global } from "../model/module.ts";
import { applied, arrow, atom, type Phrase } from "../model/phrase.ts";
import { mentions } from "../model/term.ts";
import type { Value } from "../model/value.ts";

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

// Each line gives a signature and the builtins that have it. Types go by their builtin names,
// type variables are `a` and `b`, implicit parameters are left out, and `_` is any signature.
const FUNCTIONS = signatures(`
  _ : from-nat from-int isEqual compare monad-bind
  a -> b -> b : seq
  bool -> bool : assert
  bool -> a -> a -> a : bool-if
  bool -> bool -> bool : bool-or bool-and
  nat -> nat -> nat : nat-plus nat-sub nat-mul nat-udiv nat-div nat-mod
  nat -> nat -> bool : nat-le nat-lt nat-eq
  nat -> nat -> int : int-sub-nat
  nat -> int : int-neg-nat
  int -> int : int-neg
  int -> bool : int-nonneg
  int -> int -> int : int-plus int-mul int-div int-mod int-sub
  int -> int -> bool : int-eq int-le int-lt`);

const AXIOMS = signatures(`
  Type : IO string field byte bytearray anoma-delta anoma-kind anoma-random-generator
  Type -> Type : anoma-set
  _ : anoma-action-create secp256k1-sign-compact
  a -> a : trace
  string -> a : fail
  IO -> IO -> IO : IO-sequence
  (string -> IO) -> IO : IO-readline
  nat -> IO : nat-print
  int -> IO : int-print
  bool -> IO : bool-print
  string -> IO : string-print
  string -> string -> string : string-concat
  string -> string -> bool : string-eq
  string -> string -> nat : string-compare
  string -> nat : string-to-nat
  nat -> string : nat-to-string
  int -> string : int-to-string
  field -> field -> bool : field-eq range-check
  field -> field -> field : field-add field-sub field-mul field-div
  int -> field : field-from-int
  field -> nat : field-to-nat
  byte -> byte -> bool : byte-eq
  byte -> nat : byte-to-nat
  nat -> byte : byte-from-nat
  list byte -> bytearray : bytearray-from-list-byte
  bytearray -> nat : bytearray-length anoma-bytearray-to-anoma-contents
  nat -> nat -> bytearray : anoma-bytearray-from-anoma-contents
  poseidon_state -> poseidon_state : poseidon
  ec_point -> field -> ec_point -> ec_point : ec_op
  ec_point : random_ec_point
  a -> nockma-noun : nockma-reify
  nat -> nat : keccak256 secp256k1-public-key
  nat -> nat -> nat -> bool : secp256k1-verify
  nat -> bytearray : anoma-sha256
  a -> b : anoma-get
  a -> nat : anoma-encode
  nat -> a : anoma-decode
  a -> bytearray -> bytearray : anoma-sign anoma-sign-detached
  bytearray -> a -> bytearray -> bool : anoma-verify-detached
  bytearray -> bytearray -> maybe a : anoma-verify-with-message
  anoma-delta : anoma-zero-delta
  anoma-delta -> anoma-delta -> anoma-delta : anoma-add-delta anoma-sub-delta
  anoma-resource -> nat : anoma-resource-commitment
  _ : anoma-resource-nullifier anoma-create-from-compliance-inputs
  anoma-resource -> anoma-kind : anoma-resource-kind
  anoma-resource -> anoma-delta : anoma-resource-delta
  anoma-action -> anoma-delta : anoma-action-delta
  list anoma-action -> anoma-delta : anoma-actions-delta
  anoma-transaction -> anoma-transaction : anoma-prove-delta
  anoma-transaction -> anoma-transaction -> anoma-transaction : anoma-transaction-compose
  nat -> bool : anoma-is-commitment anoma-is-nullifier
  nat -> anoma-random-generator : anoma-random-generator-init
  nat -> anoma-random-generator -> pair bytearray anoma-random-generator : anoma-random-next-bytes
  anoma-random-generator -> pair anoma-random-generator anoma-random-generator : anoma-random-generator-split
  anoma-set a -> list a : anoma-set-to-list
  list a -> anoma-set a : anoma-set-from-list`);

/** The constructors of the builtin types whose values have a layout of their own. */
const CONSTRUCTORS = new Map([
  ["nat", ["nat", "nat -> nat"]],
  ["int", ["nat -> int", "nat -> int"]],
  ["list", ["list a", "a -> list a -> list a"]],
  ["maybe", ["maybe a", "a -> maybe a"]],
  ["pair", ["a -> b -> pair a b"]],
]);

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
  { form: "type", article: "a type", names: TYPES },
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
    const all = FORMS.flatMap(({ names }) => [...names.keys()]);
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

/** The compiler supplies a builtin's code, so its declared type must be what that code assumes. */
export function checkBuiltinSignature(module: ModuleChecker, global: Global): void {
  const { evaluator, problems } = module;
  const { id, builtin, type, start, end } = global;
  const data = global.kind === "constructor" ? module.global(global.data) : undefined;
  const wanted =
    data?.kind === "type"
      ? CONSTRUCTORS.get(data.builtin ?? "")?.[data.constructors.indexOf(id)]
      : builtin && (FUNCTIONS.get(builtin) ?? AXIOMS.get(builtin));
  if (!wanted || wanted === "_" || mentions(type, "invalid")) return;
  const variables: number[] = [];
  const spell = (value: Value): Phrase => {
    const forced = evaluator.force(value);
    if (forced.kind === "pi") {
      const { body } = evaluator.open(forced.codomain);
      return forced.passing === "erased" ? spell(body) : arrow(spell(forced.domain), spell(body));
    }
    if (forced.kind === "global") {
      return applied(
        evaluator.headOf(forced)?.builtin ?? "?",
        forced.spine.map((arg) => spell(arg.value)),
      );
    }
    if (forced.kind !== "variable") return atom(forced.kind === "universe" ? "Type" : "?");
    if (!variables.includes(forced.variable.id)) variables.push(forced.variable.id);
    return atom("ab"[variables.indexOf(forced.variable.id)] ?? "?");
  };
  if (spell(evaluator.evaluate(type)).text === wanted) return;
  problems.error(
    "scope/builtin",
    { start, end },
    `${data ? "this constructor of " : ""}the builtin \`${data?.builtin ?? builtin}\` must have the type \`${wanted}\``,
    {
      notes: ["each type there stands for the one that is declared as that builtin"],
    },
  );
}

function signatures(table: string): ReadonlyMap<string, string> {
  return new Map(
    table
      .trim()
      .split(/\n\s*/)
      .flatMap((line) => {
        const [signature = "", names = ""] = line.split(" : ");
        return names.split(" ").map((name) => [name, signature] as const);
      }),
  );
}
