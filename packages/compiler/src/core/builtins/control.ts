// Booleans, debugging and IO. Where `bool-if`, `bool-or`, `bool-and` and `IO-sequence` have all
// their arguments, lowering makes them lazy; these are their meanings as values.
import { evalOnly, inline, routine, type Builtin, type Builtins } from "./builtin.ts";

/** An IO action is the value `[tag operand]`, which `runIO` performs. */
export const IO_TAGS = {
  printString: 0,
  printNumber: 1,
  printBool: 2,
  /** The operand is a closure from the line to the next action. */
  readLine: 3,
  /** The operand is `[first next]`, where `next` is a closure that gives the second action. */
  sequence: 4,
} as const;

const NO_IO = "its programs have no input or output";

function action(tag: number): Builtin {
  return evalOnly(
    NO_IO,
    inline(({ code }, operand) => code.cell(code.atom(tag), operand)),
  );
}

const typeValue = inline(({ code }) => code.atom(0));

export const control: Builtins = {
  "bool-if": inline(({ code }, condition, a, b) =>
    code.either(
      condition,
      () => a,
      () => b,
    ),
  ),
  "bool-or": inline(({ code, use }, a, b) => use("bool-if", a, code.bool(true), b)),
  "bool-and": inline(({ code, use }, a, b) => use("bool-if", a, b, code.bool(false))),
  seq: inline((_, _first, second) => second),

  trace: inline(({ code }, value) => {
    code.perform({ op: "trace" }, [value]);
    return value;
  }),
  fail: inline(({ code }, message) => code.perform({ op: "fail" }, [message])),
  assert: inline(({ code }, condition) =>
    code.either(
      condition,
      () => code.bool(true),
      () => code.crash("assertion failed"),
    ),
  ),

  "string-print": action(IO_TAGS.printString),
  "nat-print": action(IO_TAGS.printNumber),
  "int-print": action(IO_TAGS.printNumber),
  "bool-print": action(IO_TAGS.printBool),
  "IO-readline": action(IO_TAGS.readLine),
  "IO-sequence": evalOnly(
    NO_IO,
    routine(({ code, use }, first, second) =>
      code.tuple([code.atom(IO_TAGS.sequence), first, use("first of", second)]),
    ),
  ),
  "first of": inline((_, first, _second) => first),

  string: typeValue,
  IO: typeValue,
  field: typeValue,
  byte: typeValue,
  bytearray: typeValue,
  "anoma-delta": typeValue,
  "anoma-kind": typeValue,
  "anoma-set": typeValue,
  "anoma-random-generator": typeValue,
};
