// What in Juvix's libraries is HOL's own. Anything else that is used is translated like user code,
// as are those that only look alike: `Int.div` rounds towards zero, and HOL's `div` rounds down.
import type { PragmaValue } from "@jvx/syntax";
import { isBundled, moduleOf, modulePathOf, nameOf, type GlobalId } from "../common/ids.ts";
import type { BuiltinName, Role } from "../model/builtins.ts";
import { apply, given, lambda, variable, type Hol, type Operator } from "./hol.ts";

/** How a function is written in HOL, once it has all its arguments. */
export interface Form {
  readonly arity: number;
  build(args: readonly Hol[]): Hol;
}

type Forms<Key extends string = string> = Readonly<Partial<Record<Key, Form>>>;

export function form(arity: number, build: (...args: [Hol, Hol, Hol]) => Hol): Form {
  return { arity, build: (args) => build(...(args as [Hol, Hol, Hol])) };
}

function infix(symbol: string, precedence: number, associativity: Operator["associativity"]): Form {
  const operator = { symbol, precedence, associativity };
  return form(2, (left, right) => ({ kind: "infix", operator, left, right }));
}

const named = (name: string): Form => form(0, () => given(name));
const literal = (text: string): Form => form(0, () => ({ kind: "literal", text }));
const PLUS = infix("+", 65, "left");
const MINUS = infix("-", 65, "left");
const TIMES = infix("*", 70, "left");
const APPEND = infix("@", 65, "right");
const DIVISION = { div: infix("div", 70, "left"), mod: infix("mod", 70, "left") };
const AND = infix("\\<and>", 35, "right");

const EQUALITY = {
  "==": infix("=", 50, "none"),
  isEqual: infix("=", 50, "none"),
  "/=": infix("\\<noteq>", 50, "none"),
};

const ORDER = {
  "<": infix("<", 50, "none"),
  "<=": infix("\\<le>", 50, "none"),
  ">": infix(">", 50, "none"),
  ">=": infix("\\<ge>", 50, "none"),
  min: named("Orderings.min"),
  max: named("Orderings.max"),
};

const RIGHT_FOLD = form(3, (step, start, list) => apply(given("List.foldr"), [step, list, start]));
const RIGHT_FOR = form(3, (step, start, list) => {
  const [item, rest] = [variable("item"), variable("rest")];
  return RIGHT_FOLD.build([lambda([item, rest], apply(step, [rest, item])), start, list]);
});

const CONS = infix("#", 65, "right");

export const CONSTRUCTORS: Forms<Role> = {
  zero: literal("0"),
  suc: named("Nat.Suc"),
  false: named("HOL.False"),
  true: named("HOL.True"),
  nil: form(0, () => ({ kind: "list", items: [] })),
  cons: form(2, (head, tail) =>
    tail.kind === "list"
      ? { kind: "list", items: [head, ...tail.items] }
      : CONS.build([head, tail]),
  ),
  nothing: named("Option.None"),
  just: named("Option.Some"),
  ofNat: named("Int.int"),
  negSuc: form(1, (n) =>
    MINUS.build([{ kind: "literal", text: "(-1)" }, apply(given("Int.int"), [n])]),
  ),
};

export const PAIR = form(2, (left, right) => ({ kind: "tuple", items: [left, right] }));

export const TYPES: Readonly<Partial<Record<BuiltinName, string>>> = {
  nat: "Nat.nat",
  int: "Int.int",
  bool: "HOL.bool",
  list: "List.list",
  maybe: "Option.option",
  string: "String.string",
};

export const BUILTINS: Forms<BuiltinName> = {
  "bool-if": form(3, (condition, ifSo, ifNot) => ({ kind: "if", condition, ifSo, ifNot })),
  "bool-and": AND,
  "bool-or": infix("\\<or>", 30, "right"),
  "nat-plus": PLUS,
  "nat-sub": MINUS,
  "nat-mul": TIMES,
  "nat-div": DIVISION.div,
  "nat-mod": DIVISION.mod,
  "nat-le": ORDER["<="],
  "nat-lt": ORDER["<"],
  "nat-eq": EQUALITY["=="],
  "int-plus": PLUS,
  "int-sub": MINUS,
  "int-mul": TIMES,
  "int-neg": named("Groups.uminus"),
  "int-le": ORDER["<="],
  "int-lt": ORDER["<"],
  "int-eq": EQUALITY["=="],
  "string-concat": APPEND,
  "string-eq": EQUALITY["=="],
  fail: form(1, () => given("HOL.undefined")),
  trace: form(1, (value) => value),
  seq: form(2, (_first, second) => second),
};

const LISTS = {
  reverse: "rev",
  flatten: "concat",
  tail: "tl",
  listMap: "map",
  listFoldl: "foldl",
  listFor: "foldl",
  all: "list_all",
  any: "list_ex",
};
const SAME_NAMES = ["length", "filter", "find", "take", "drop", "zip", "replicate", "partition"];

const BY_MODULE: Readonly<Record<string, Forms>> = {
  "Stdlib.Function": { id: named("Fun.id") },
  "Stdlib.Data.Bool.Base": { not: form(1, (operand) => ({ kind: "not", operand })) },
  "Stdlib.Data.Maybe.Base": { maybe: named("Option.case_option") },
  "Stdlib.Data.Pair.Base": { fst: named("Product_Type.fst"), snd: named("Product_Type.snd") },
  "Stdlib.Data.Nat.Ord": { ...EQUALITY, ...ORDER },
  "Stdlib.Data.Int.Ord": { ...EQUALITY, ...ORDER },
  "Stdlib.Data.List.Base": {
    ...Object.fromEntries(SAME_NAMES.map((name) => [name, named(`List.${name}`)])),
    ...Object.fromEntries(
      Object.entries(LISTS).map(([ours, name]) => [ours, named(`List.${name}`)]),
    ),
    listFoldr: RIGHT_FOLD,
    listRfor: RIGHT_FOR,
  },
};

const MAP_LIST = { map: named("List.map"), "<$>": named("List.map") };
const MAP_MAYBE = { map: named("Option.map_option"), "<$>": named("Option.map_option") };

/** The methods that are HOL's own at an instance. Equality goes by the whole instance: see `equality.ts`. */
const BY_INSTANCE: Readonly<Record<string, Forms>> = {
  naturalNatI: { "+": PLUS, "*": TIMES },
  naturalIntI: { "+": PLUS, "*": TIMES },
  integralIntI: { "-": MINUS },
  divModNatI: DIVISION,
  ordNatI: ORDER,
  ordIntI: ORDER,
  SemigroupListI: { "++": APPEND, append: APPEND },
  semigroupStringI: { "++": APPEND, append: APPEND },
  functorListI: MAP_LIST,
  functorMaybeI: MAP_MAYBE,
  foldableListI: {
    for: named("List.foldl"),
    foldl: named("List.foldl"),
    foldr: RIGHT_FOLD,
    rfor: RIGHT_FOR,
  },
};

function entry<Value>(
  table: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

const isOurs = (id: GlobalId): boolean => isBundled(moduleOf(id));

export function libraryForm(id: GlobalId): Form | undefined {
  return isOurs(id) ? entry(entry(BY_MODULE, modulePathOf(moduleOf(id))), nameOf(id)) : undefined;
}

export function methodForm(method: GlobalId, instance: GlobalId): Form | undefined {
  const areOurs = isOurs(method) && isOurs(instance);
  return areOurs ? entry(entry(BY_INSTANCE, nameOf(instance)), nameOf(method)) : undefined;
}

export function equalityForm(method: GlobalId): Form | undefined {
  return isOurs(method) && moduleOf(method).endsWith("/Stdlib.Trait.Eq")
    ? entry(EQUALITY, nameOf(method))
    : undefined;
}

/** What `isabelle-function` or `isabelle-operator` asks for. */
export function pragmaForm(pragmas: Readonly<Record<string, PragmaValue>>): Form | undefined {
  type Settings = { name: string; prec?: number; assoc?: Operator["associativity"] } | undefined;
  const operator = pragmas["isabelle-operator"] as Settings;
  if (operator) return infix(operator.name, operator.prec ?? 0, operator.assoc ?? "none");
  const name = (pragmas["isabelle-function"] as Settings)?.name;
  return name === undefined ? undefined : literal(name);
}
