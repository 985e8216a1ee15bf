// The code for a constructor of two fields whose sibling holds an Int. `besideInt`, which does the
// same to nouns, explains the layout.
import { besideInt } from "@jvx/anoma-encode";
import type { Builder } from "./builder.ts";
import type { Value } from "./terms.ts";

export const NEGATIVE = besideInt.NEGATIVE;
const ESCAPE = besideInt.ESCAPE;

/** Whether the value is the Int. Where no pair can start with the marker, that alone tells. */
export function isInt(code: Builder, value: Value, isEscaped: boolean): Value {
  const isMarked = (): Value => code.equal(code.head(value), code.atom(NEGATIVE));
  const isNegative = (): Value => both(code, isMarked(), () => isMagnitude(code, code.tail(value)));
  return code.either(code.isCell(value), isEscaped ? isNegative : isMarked, () => code.bool(true));
}

/** What stands for `first` in its pair with `second`. */
export function escaped(code: Builder, first: Value, second: Value): Value {
  const escape = (count: Value): Value => code.cell(code.atom(ESCAPE), count);
  const shifted = (): Value =>
    code.either(
      isEscape(code, first),
      () => escape(code.increment(code.tail(first))),
      () => first,
    );
  return code.either(
    isMagnitude(code, second),
    () => code.either(code.equal(first, code.atom(NEGATIVE)), () => escape(code.atom(0)), shifted),
    () => first,
  );
}

/** The inverse of `escaped`. */
export function unescaped(code: Builder, head: Value, second: Value): Value {
  return code.either(
    both(code, isEscape(code, head), () => isMagnitude(code, second)),
    () =>
      code.either(
        code.isZero(code.tail(head)),
        () => code.atom(NEGATIVE),
        () => code.cell(code.atom(ESCAPE), code.gate("dec", code.tail(head))),
      ),
    () => head,
  );
}

function isEscape(code: Builder, value: Value): Value {
  return both(code, code.isCell(value), () =>
    both(code, code.equal(code.head(value), code.atom(ESCAPE)), () =>
      code.not(code.isCell(code.tail(value))),
    ),
  );
}

function isMagnitude(code: Builder, value: Value): Value {
  return both(code, code.not(code.isCell(value)), () => code.not(code.isZero(value)));
}

function both(code: Builder, first: Value, second: () => Value): Value {
  return code.either(first, second, () => code.bool(false));
}
