// Strings, which are atoms of UTF-8 bytes with the first byte lowest, and byte arrays.
import type { Builder } from "../builder.ts";
import type { Value } from "../terms.ts";
import { evalOnly, inline, routine, type Builtins, type Writer } from "./builtin.ts";
import { bySign, equality } from "./numbers.ts";

const DIGIT_ZERO = "0".charCodeAt(0);
const NO_CONVERSIONS = "its programs cannot convert between numbers and strings";

const firstByte = (code: Builder, text: Value): Value => code.gate("mod", text, code.atom(256));
const laterBytes = (code: Builder, text: Value): Value => code.gate("div", text, code.atom(256));

function prependByte(code: Builder, byte: Value, bytes: Value): Value {
  return code.gate("add", byte, code.gate("mul", bytes, code.atom(256)));
}

/** Six bytes: the most that an evaluator is likely to hold in a machine number. */
const CHUNK = 2 ** 48;

/** 0, 1 or 2 for less, equal or greater. It skips equal chunks, and then looks at the bytes. */
function compareChunks({ code, use }: Writer, a: Value, b: Value): Value {
  const split = (gate: "div" | "mod"): Value[] =>
    [a, b].map((text) => code.gate(gate, text, code.atom(CHUNK)));
  return code.either(
    code.equal(a, b),
    () => code.atom(1),
    () => {
      const [first, second] = split("mod") as [Value, Value];
      return code.either(
        code.equal(first, second),
        () => use("string-compare", ...split("div")),
        () => use("compare bytes", first, second),
      );
    },
  );
}

/** 0 or 2, for strings that differ. A string that has ended reads as zero bytes. */
function compareBytes({ code, use }: Writer, a: Value, b: Value): Value {
  const [first, second] = [firstByte(code, a), firstByte(code, b)];
  return code.either(
    code.equal(first, second),
    () => use("compare bytes", laterBytes(code, a), laterBytes(code, b)),
    () =>
      code.either(
        code.gate("lth", first, second),
        () => code.atom(0),
        () => code.atom(2),
      ),
  );
}

function prependDigits({ code, use }: Writer, nat: Value, text: Value): Value {
  const digit = code.gate("add", code.gate("mod", nat, code.atom(10)), code.atom(DIGIT_ZERO));
  const longer = prependByte(code, digit, text);
  return code.either(
    code.gate("lth", nat, code.atom(10)),
    () => longer,
    () => use("prepend digits", code.gate("div", nat, code.atom(10)), longer),
  );
}

function isBetween(code: Builder, byte: Value, low: string, high: string): Value {
  return code.either(
    code.gate("lth", byte, code.text(low)),
    () => code.bool(false),
    () => code.gate("lte", byte, code.text(high)),
  );
}

/** White space and the control characters, and so the end of the text too. */
function isBlank(code: Builder, byte: Value): Value {
  return code.gate("lte", byte, code.text(" "));
}

function readNat({ code, use }: Writer, text: Value): Value {
  const byte = firstByte(code, text);
  const skipBlank = (): Value =>
    code.either(
      isBetween(code, byte, "\t", " "),
      () => use("string-to-nat", laterBytes(code, text)),
      () => notANumber(code),
    );
  return code.either(
    isBetween(code, byte, "0", "9"),
    () => use("read digits", text, code.atom(0)),
    skipBlank,
  );
}

function readDigits({ code, use }: Writer, text: Value, soFar: Value): Value {
  const byte = firstByte(code, text);
  return code.either(
    isBetween(code, byte, "0", "9"),
    () => {
      const digit = code.gate("sub", byte, code.atom(DIGIT_ZERO));
      const number = code.gate("add", code.gate("mul", soFar, code.atom(10)), digit);
      return use("read digits", laterBytes(code, text), number);
    },
    () => use("expect blanks", text, soFar),
  );
}

function expectBlanks({ code, use }: Writer, text: Value, result: Value): Value {
  return code.either(
    code.isZero(text),
    () => result,
    () =>
      code.either(
        isBlank(code, firstByte(code, text)),
        () => use("expect blanks", laterBytes(code, text), result),
        () => notANumber(code),
      ),
  );
}

function notANumber(code: Builder): Value {
  return code.crash("the string is not a natural number");
}

export const text: Builtins = {
  "string-eq": equality,
  "string-concat": inline(({ code }, a, b) => code.gate("cat", a, b)),
  "string-compare": routine(compareChunks),
  "compare bytes": routine(compareBytes),

  "nat-to-string": evalOnly(
    NO_CONVERSIONS,
    routine(({ code, use }, nat) => use("prepend digits", nat, code.text(""))),
  ),
  "int-to-string": evalOnly(
    NO_CONVERSIONS,
    routine(({ code, use }, int) => {
      const digits = (nat: Value): Value => use("prepend digits", nat, code.text(""));
      return bySign(code, int, (nat) => prependByte(code, code.text("-"), digits(nat)), digits);
    }),
  ),
  "string-to-nat": evalOnly(NO_CONVERSIONS, routine(readNat)),
  "prepend digits": routine(prependDigits),
  "read digits": routine(readDigits),
  "expect blanks": routine(expectBlanks),

  "bytearray-length": inline(({ code }, bytes) => code.head(bytes)),
  "bytearray-from-list-byte": routine(({ code, use }, list) =>
    code.either(
      code.isCell(list),
      () => {
        const rest = use("bytearray-from-list-byte", code.tail(list));
        const contents = prependByte(code, code.head(list), code.tail(rest));
        return code.cell(code.increment(code.head(rest)), contents);
      },
      () => code.cell(code.atom(0), code.atom(0)),
    ),
  ),
};
