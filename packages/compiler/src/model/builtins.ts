// The names that may follow `builtin`, and all that the compiler assumes of each. The checker, the
// back end, the bindings and the printer read this one table, and name a builtin only by its keys.
//
// In a signature, types go by their builtin names, type variables are `a` and `b`, and implicit
// types are left out.
import { nameOf, type GlobalId } from "../common/ids.ts";

export interface BuiltinSpec {
  /** How it must be declared. A field counts as a function. */
  readonly form: "type" | "function" | "axiom";
  /** Absent where any type will do: the declaration's body gives the meaning, or versions differ. */
  readonly signature?: string | undefined;
  /** Those of a type, in order. */
  readonly constructors?: readonly ConstructorSpec[];
  /** Set on a type whose values are all atoms, or all Ints. Layouts make use of that. */
  readonly heldAs?: "atom" | "int";
  /**
   * Set where a call must have all its arguments. `as needed`: only the first is sure to be
   * evaluated. `in order`: all are, but nothing that a later one needs is moved before the first.
   */
  readonly evaluation?: "as needed" | "in order";
  /** It traces, fails or sequences, so the order of evaluation around it is kept as written. */
  readonly hasEffect?: true;
}

/** What a constructor of a builtin type means, whatever it is called. */
export type Role =
  | "zero"
  | "suc"
  | "false"
  | "true"
  | "ofNat"
  | "negSuc"
  | "nil"
  | "cons"
  | "nothing"
  | "just"
  | "less"
  | "equal"
  | "greater";

export interface ConstructorSpec {
  readonly role?: Role;
  /** Absent where any number will do. */
  readonly fields?: number;
  readonly signature?: string;
}

type Traits = Pick<BuiltinSpec, "heldAs" | "evaluation" | "hasEffect">;

function data(constructors: readonly ConstructorSpec[], traits?: Traits): BuiltinSpec {
  return { form: "type", constructors, ...traits };
}

function defined(signature?: string, traits?: Traits): BuiltinSpec {
  return { form: "function", signature, ...traits };
}

function axiom(signature?: string, traits?: Traits): BuiltinSpec {
  return { form: "axiom", signature, ...traits };
}

function withFields(...counts: readonly number[]): ConstructorSpec[] {
  return counts.map((fields) => ({ fields }));
}

const ANY_RECORD = data([{}]);

export const BUILTINS = {
  nat: data(
    [
      { role: "zero", fields: 0, signature: "nat" },
      { role: "suc", fields: 1, signature: "nat -> nat" },
    ],
    { heldAs: "atom" },
  ),
  bool: data(
    [
      { role: "false", fields: 0, signature: "bool" },
      { role: "true", fields: 0, signature: "bool" },
    ],
    { heldAs: "atom" },
  ),
  int: data(
    [
      { role: "ofNat", fields: 1, signature: "nat -> int" },
      { role: "negSuc", fields: 1, signature: "nat -> int" },
    ],
    { heldAs: "int" },
  ),
  list: data([
    { role: "nil", fields: 0, signature: "list a" },
    { role: "cons", fields: 2, signature: "a -> list a -> list a" },
  ]),
  maybe: data([
    { role: "nothing", fields: 0, signature: "maybe a" },
    { role: "just", fields: 1, signature: "a -> maybe a" },
  ]),
  pair: data([{ fields: 2, signature: "a -> b -> pair a b" }]),
  ordering: data([
    { role: "less", fields: 0 },
    { role: "equal", fields: 0 },
    { role: "greater", fields: 0 },
  ]),
  json: data(withFields(1, 1, 1, 1, 1)),
  eq: data(withFields(1)),
  ord: data(withFields(1)),
  poseidon_state: data(withFields(3)),
  ec_point: data(withFields(2)),
  "nockma-noun": data(withFields(1, 2)),
  "anoma-resource": ANY_RECORD,
  "anoma-nullifier-key": ANY_RECORD,
  "anoma-action": ANY_RECORD,
  "anoma-compliance-inputs": ANY_RECORD,
  "anoma-transaction": ANY_RECORD,

  "from-nat": defined(),
  "from-int": defined(),
  isEqual: defined(),
  compare: defined(),
  "monad-bind": defined(),
  seq: defined("a -> b -> b", { evaluation: "in order", hasEffect: true }),
  assert: defined("bool -> bool", { evaluation: "in order", hasEffect: true }),
  "bool-if": defined("bool -> a -> a -> a", { evaluation: "as needed" }),
  "bool-or": defined("bool -> bool -> bool", { evaluation: "as needed" }),
  "bool-and": defined("bool -> bool -> bool", { evaluation: "as needed" }),
  "nat-plus": defined("nat -> nat -> nat"),
  "nat-sub": defined("nat -> nat -> nat"),
  "nat-mul": defined("nat -> nat -> nat"),
  "nat-udiv": defined("nat -> nat -> nat"),
  "nat-div": defined("nat -> nat -> nat"),
  "nat-mod": defined("nat -> nat -> nat"),
  "nat-le": defined("nat -> nat -> bool"),
  "nat-lt": defined("nat -> nat -> bool"),
  "nat-eq": defined("nat -> nat -> bool"),
  "int-sub-nat": defined("nat -> nat -> int"),
  "int-neg-nat": defined("nat -> int"),
  "int-neg": defined("int -> int"),
  "int-nonneg": defined("int -> bool"),
  "int-plus": defined("int -> int -> int"),
  "int-mul": defined("int -> int -> int"),
  "int-div": defined("int -> int -> int"),
  "int-mod": defined("int -> int -> int"),
  "int-sub": defined("int -> int -> int"),
  "int-eq": defined("int -> int -> bool"),
  "int-le": defined("int -> int -> bool"),
  "int-lt": defined("int -> int -> bool"),

  IO: axiom("Type"),
  string: axiom("Type", { heldAs: "atom" }),
  field: axiom("Type", { heldAs: "atom" }),
  byte: axiom("Type", { heldAs: "atom" }),
  bytearray: axiom("Type"),
  "anoma-delta": axiom("Type"),
  "anoma-kind": axiom("Type"),
  "anoma-random-generator": axiom("Type"),
  "anoma-set": axiom("Type -> Type"),
  "anoma-action-create": axiom(),
  "secp256k1-sign-compact": axiom(),
  trace: axiom("a -> a", { hasEffect: true }),
  fail: axiom("string -> a", { hasEffect: true }),
  "IO-sequence": axiom("IO -> IO -> IO", { evaluation: "as needed" }),
  "IO-readline": axiom("(string -> IO) -> IO"),
  "nat-print": axiom("nat -> IO"),
  "int-print": axiom("int -> IO"),
  "bool-print": axiom("bool -> IO"),
  "string-print": axiom("string -> IO"),
  "string-concat": axiom("string -> string -> string"),
  "string-eq": axiom("string -> string -> bool"),
  "string-compare": axiom("string -> string -> nat"),
  "string-to-nat": axiom("string -> nat"),
  "nat-to-string": axiom("nat -> string"),
  "int-to-string": axiom("int -> string"),
  "field-eq": axiom("field -> field -> bool"),
  "range-check": axiom("field -> field -> bool"),
  "field-add": axiom("field -> field -> field"),
  "field-sub": axiom("field -> field -> field"),
  "field-mul": axiom("field -> field -> field"),
  "field-div": axiom("field -> field -> field"),
  "field-from-int": axiom("int -> field"),
  "field-to-nat": axiom("field -> nat"),
  "byte-eq": axiom("byte -> byte -> bool"),
  "byte-to-nat": axiom("byte -> nat"),
  "byte-from-nat": axiom("nat -> byte"),
  "bytearray-from-list-byte": axiom("list byte -> bytearray"),
  "bytearray-length": axiom("bytearray -> nat"),
  "anoma-bytearray-to-anoma-contents": axiom("bytearray -> nat"),
  "anoma-bytearray-from-anoma-contents": axiom("nat -> nat -> bytearray"),
  poseidon: axiom("poseidon_state -> poseidon_state"),
  ec_op: axiom("ec_point -> field -> ec_point -> ec_point"),
  random_ec_point: axiom("ec_point"),
  "nockma-reify": axiom("a -> nockma-noun"),
  keccak256: axiom("nat -> nat"),
  "secp256k1-public-key": axiom("nat -> nat"),
  "secp256k1-verify": axiom("nat -> nat -> nat -> bool"),
  "anoma-sha256": axiom("nat -> bytearray"),
  "anoma-get": axiom("a -> b"),
  "anoma-encode": axiom("a -> nat"),
  "anoma-decode": axiom("nat -> a"),
  "anoma-sign": axiom("a -> bytearray -> bytearray"),
  "anoma-sign-detached": axiom("a -> bytearray -> bytearray"),
  "anoma-verify-detached": axiom("bytearray -> a -> bytearray -> bool"),
  "anoma-verify-with-message": axiom("bytearray -> bytearray -> maybe a"),
  "anoma-zero-delta": axiom("anoma-delta"),
  "anoma-add-delta": axiom("anoma-delta -> anoma-delta -> anoma-delta"),
  "anoma-sub-delta": axiom("anoma-delta -> anoma-delta -> anoma-delta"),
  "anoma-resource-commitment": axiom("anoma-resource -> nat"),
  "anoma-resource-nullifier": axiom(),
  "anoma-create-from-compliance-inputs": axiom(),
  "anoma-resource-kind": axiom("anoma-resource -> anoma-kind"),
  "anoma-resource-delta": axiom("anoma-resource -> anoma-delta"),
  "anoma-action-delta": axiom("anoma-action -> anoma-delta"),
  "anoma-actions-delta": axiom("list anoma-action -> anoma-delta"),
  "anoma-prove-delta": axiom("anoma-transaction -> anoma-transaction"),
  "anoma-transaction-compose": axiom("anoma-transaction -> anoma-transaction -> anoma-transaction"),
  "anoma-is-commitment": axiom("nat -> bool"),
  "anoma-is-nullifier": axiom("nat -> bool"),
  "anoma-random-generator-init": axiom("nat -> anoma-random-generator"),
  "anoma-random-next-bytes": axiom(
    "nat -> anoma-random-generator -> pair bytearray anoma-random-generator",
  ),
  "anoma-random-generator-split": axiom(
    "anoma-random-generator -> pair anoma-random-generator anoma-random-generator",
  ),
  "anoma-set-to-list": axiom("anoma-set a -> list a"),
  "anoma-set-from-list": axiom("list a -> anoma-set a"),
} satisfies Record<string, BuiltinSpec>;

/** A name that may follow `builtin`, such as `nat`, `list` or `nat-plus`. */
export type BuiltinName = keyof typeof BUILTINS;

export function isBuiltinName(name: string): name is BuiltinName {
  return Object.hasOwn(BUILTINS, name);
}

export function specOf(name: BuiltinName | undefined): BuiltinSpec | undefined {
  return name && BUILTINS[name];
}

/** How many arguments a signature takes at run time. */
export function arityOfSignature(signature: string): number {
  return signature.replace(/\(.*?\)/g, "").split("->").length - 1;
}

/**
 * What the table says of each constructor of a builtin type. They are known by position, except
 * that both orders of `false` and `true` are in use, so there a name counts first.
 */
export function constructorSpecs(
  type: BuiltinName | undefined,
  constructors: readonly { readonly id: GlobalId }[],
): readonly ConstructorSpec[] {
  const specs = specOf(type)?.constructors ?? [];
  if (type !== "bool") return specs;
  const [first, second] = constructors.map(({ id }) => nameOf(id).toLowerCase());
  return first === "true" || (first !== "false" && second === "false") ? specs.toReversed() : specs;
}
