// Where two branches meet, a cell that either has only virtually stays unbuilt. The records, options
// and negative numbers that a choice gives are mostly taken apart again at once.
import type { Noun } from "../noun.ts";
import { constant, deferredCell, held, UNBUILT, virtual } from "./value.ts";
import type { Deferred, Value } from "./value.ts";

/** The most cells to keep apart, since each of their leaves takes a variable. */
const MAX_CELLS = 12;

/** What is known of a value at the end of its branch; the value itself forgets it there. */
export interface Outline {
  readonly value: Value;
  readonly constant: Noun | undefined;
  /** For a virtual cell. */
  readonly halves: readonly [Outline, Outline] | undefined;
  /** For a deferred cell that this branch has not built. */
  readonly deferred: Deferred | undefined;
}

/** What a variable gets from one branch: a value as a noun, or an expression as it stands. */
type Source = Value | string;

export interface Move {
  readonly variable: string;
  readonly sources: readonly [yes: Source, no: Source];
}

export function outlineOf(result: Value): Outline {
  let cellsLeft = MAX_CELLS;
  const visit = (value: Value): Outline => {
    const { head, tail, constant } = value;
    const exists = constant !== undefined || value.variable !== undefined;
    const deferred = exists ? undefined : value.deferred;
    const isVirtual = !exists && deferred === undefined && value.kind === "cell" && cellsLeft-- > 0;
    return {
      value,
      constant,
      deferred,
      halves: isVirtual ? [visit(head!), visit(tail!)] : undefined,
    };
  };
  return visit(result);
}

/** The value of whichever branch ran. `move` makes a variable that each branch sets at its end. */
export function join(
  yes: Outline,
  no: Outline,
  move: (...sources: Move["sources"]) => string,
): Value {
  if (yes.halves && no.halves) {
    return virtual(
      join(yes.halves[0], no.halves[0], move),
      join(yes.halves[1], no.halves[1], move),
    );
  }
  if (yes.constant !== undefined && yes.constant === no.constant) return constant(yes.constant);
  if (isLoobean(yes) && isLoobean(no)) return held(move(flagText(yes), flagText(no)), "flag");
  if (!(yes.halves ?? yes.deferred ?? no.halves ?? no.deferred))
    return held(move(yes.value, no.value));
  const [first, second] = [piecesOf(yes), piecesOf(no)];
  const piece = (name: keyof Deferred): string => move(first[name], second[name]);
  return deferredCell({ whole: piece("whole"), head: piece("head"), tail: piece("tail") });
}

function piecesOf({ value, halves, deferred }: Outline): Record<keyof Deferred, Source> {
  if (halves) return { whole: UNBUILT, head: halves[0].value, tail: halves[1].value };
  return deferred ?? { whole: value, head: "0", tail: "0" };
}

function isLoobean({ value, constant }: Outline): boolean {
  return value.kind === "flag" || constant === 0 || constant === 1;
}

function flagText({ value, constant }: Outline): string {
  return value.variable ?? String(constant === 0);
}
