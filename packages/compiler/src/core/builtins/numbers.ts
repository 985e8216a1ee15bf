// Nat, Int, Byte and Field, on the library's arithmetic for natural numbers.
import type { Builder } from "../builder.ts";
import { NEGATIVE } from "../beside-int.ts";
import type { Gate, Value } from "../terms.ts";
import {
  inline,
  routine,
  type Builtin,
  type Builtins,
  type CodeName,
  type Writer,
} from "./builtin.ts";

/** The size of Cairo's field, which is Juvix's default. */
export const PRIME = 2n ** 251n + 17n * 2n ** 192n + 1n;

const gate = (name: Gate): Builtin => inline(({ code }, a, b) => code.gate(name, a, b));
export const equality = inline(({ code }, a, b) => code.equal(a, b));
export const identity = inline((_, value) => value);

/** `magnitude` must not be 0. */
function negative(code: Builder, magnitude: Value): Value {
  return code.cell(code.atom(NEGATIVE), magnitude);
}

/** Branches on the sign of an Int; each side gets the magnitude. */
export function bySign(
  code: Builder,
  int: Value,
  whenNegative: (magnitude: Value) => Value,
  otherwise: (magnitude: Value) => Value,
): Value {
  return code.either(
    code.isCell(int),
    () => whenNegative(code.tail(int)),
    () => otherwise(int),
  );
}

function magnitudeOf(code: Builder, int: Value): Value {
  return bySign(
    code,
    int,
    (magnitude) => magnitude,
    (magnitude) => magnitude,
  );
}

/** Natural operands, the usual case, stay in line; any other pair goes to the routine `signed`. */
function onInts(signed: CodeName, natural: CodeName): Builtin {
  return routine(
    ({ code, use }, a, b) => {
      const eitherIsNegative = code.either(
        code.isCell(a),
        () => code.bool(true),
        () => code.isCell(b),
      );
      return code.either(
        eitherIsNegative,
        () => use(signed, a, b),
        () => use(natural, a, b),
      );
    },
    { inline: true },
  );
}

/** Operates on the magnitudes, and negates the result where `isNegative` says so. */
function onMagnitudes(
  name: Gate,
  isNegative: (code: Builder, a: Value, b: Value) => Value,
): Builtin {
  return routine(({ code, use }, a, b) => {
    const magnitude = code.gate(name, magnitudeOf(code, a), magnitudeOf(code, b));
    return code.either(
      isNegative(code, a, b),
      () => use("int-neg-nat", magnitude),
      () => magnitude,
    );
  });
}

function signsDiffer(code: Builder, a: Value, b: Value): Value {
  return code.not(code.equal(code.isCell(a), code.isCell(b)));
}

function intComparison(name: "lte" | "lth"): Builtin {
  return routine(({ code }, a, b) =>
    bySign(
      code,
      a,
      (m) =>
        bySign(
          code,
          b,
          (n) => code.gate(name, n, m),
          () => code.bool(true),
        ),
      (m) =>
        bySign(
          code,
          b,
          () => code.bool(false),
          (n) => code.gate(name, m, n),
        ),
    ),
  );
}

function reduced(code: Builder, value: Value): Value {
  return code.gate("mod", value, code.atom(PRIME));
}

function fieldPower({ code, use }: Writer, base: Value, exponent: Value): Value {
  return code.either(
    code.isZero(exponent),
    () => code.atom(1),
    () => {
      const half = code.gate("div", exponent, code.atom(2));
      const even = use("field power", use("field-mul", base, base), half);
      return code.either(
        code.isZero(code.gate("mod", exponent, code.atom(2))),
        () => even,
        () => use("field-mul", base, even),
      );
    },
  );
}

export const numbers: Builtins = {
  "nat-plus": gate("add"),
  "nat-mul": gate("mul"),
  "nat-div": gate("div"),
  "nat-mod": gate("mod"),
  "nat-le": gate("lte"),
  "nat-lt": gate("lth"),
  "nat-eq": equality,
  "nat-sub": inline(({ code }, a, b) =>
    code.either(
      code.gate("lth", a, b),
      () => code.atom(0),
      () => code.gate("sub", a, b),
    ),
  ),
  "nat-udiv": routine(({ code, use }, a, b) =>
    code.gate("div", code.gate("add", a, use("nat-sub", b, code.atom(1))), b),
  ),

  "int-eq": equality,
  "int-le": intComparison("lte"),
  "int-lt": intComparison("lth"),
  "int-nonneg": inline(({ code }, int) => code.not(code.isCell(int))),
  "int-neg-nat": inline(({ code }, nat) =>
    code.either(
      code.isZero(nat),
      () => code.atom(0),
      () => negative(code, nat),
    ),
  ),
  "int-neg": routine(({ code, use }, int) =>
    bySign(
      code,
      int,
      (magnitude) => magnitude,
      (magnitude) => use("int-neg-nat", magnitude),
    ),
  ),
  "int-sub-nat": inline(({ code }, a, b) =>
    code.either(
      code.gate("lth", a, b),
      () => negative(code, code.gate("sub", b, a)),
      () => code.gate("sub", a, b),
    ),
  ),
  "int-plus": onInts("signed plus", "nat-plus"),
  "int-sub": onInts("signed minus", "int-sub-nat"),
  "int-mul": onInts("signed times", "nat-mul"),
  "int-div": onInts("signed quotient", "nat-div"),
  "int-mod": onInts("signed remainder", "nat-mod"),
  "signed plus": routine(({ code, use }, a, b) =>
    bySign(
      code,
      a,
      (m) =>
        bySign(
          code,
          b,
          (n) => negative(code, code.gate("add", m, n)),
          (n) => use("int-sub-nat", n, m),
        ),
      (m) =>
        bySign(
          code,
          b,
          (n) => use("int-sub-nat", m, n),
          (n) => code.gate("add", m, n),
        ),
    ),
  ),
  "signed minus": routine(({ use }, a, b) => use("signed plus", a, use("int-neg", b)), {
    inline: false,
  }),
  "signed times": onMagnitudes("mul", signsDiffer),
  "signed quotient": onMagnitudes("div", signsDiffer),
  "signed remainder": onMagnitudes("mod", (code, dividend) => code.isCell(dividend)),

  "byte-eq": equality,
  "byte-to-nat": identity,
  "byte-from-nat": inline(({ code }, nat) => code.gate("mod", nat, code.atom(256))),

  "field-eq": equality,
  "field-to-nat": identity,
  "field-from-int": routine(({ code, use }, int) =>
    bySign(
      code,
      int,
      (magnitude) => use("field-sub", code.atom(0), reduced(code, magnitude)),
      (magnitude) => reduced(code, magnitude),
    ),
  ),
  "field-add": inline(({ code }, a, b) => reduced(code, code.gate("add", a, b))),
  "field-mul": inline(({ code }, a, b) => reduced(code, code.gate("mul", a, b))),
  "field-sub": inline(({ code }, a, b) =>
    reduced(code, code.gate("sub", code.gate("add", a, code.atom(PRIME)), b)),
  ),
  // The inverse is by Fermat's little theorem.
  "field-div": routine(({ code, use }, a, b) =>
    code.either(
      code.isZero(b),
      () => code.crash("division by zero"),
      () => use("field-mul", a, use("field power", b, code.atom(PRIME - 2n))),
    ),
  ),
  "field power": routine(fieldPower),
};
