// Where two branches meet, a cell that either has only virtually stays unbuilt. The records, options
// and negative numbers that a choice gives are mostly taken apart again at once.
//
// For example, `if a < b then [%negative (b - a)] else a - b` joins as a `Choice` of two numbers,
// told apart by the flag of `a < b`. Asking whether it is a cell then tests that flag again.
import type { Noun } from "../noun.ts";
import { js, type Code } from "./code.ts";
import { constant, eitherOf, flag, held, isKnownAtom, isUnbuilt, isVirtual } from "./value.ts";
import { loobean, settled, virtual, type Value } from "./value.ts";

/** The most cells to keep apart, since each of their leaves takes a variable. */
const MAX_CELLS = 12;
/** The same, where the other branch may give a real cell, so that each access needs a test. */
const MAX_CELLS_BESIDE_REAL = 2;

/** What is known of a value at the end of its branch; the value itself forgets it there. */
export interface Outline {
  readonly value: Value;
  readonly kind: Value["kind"];
  readonly constant: Noun | undefined;
  /** For a virtual cell. */
  readonly halves?: readonly [Outline, Outline];
  /** For a choice that this branch has not built. */
  readonly choice?: Sides;
  /** How many virtual cells it has. */
  readonly cells: number;
}

/** An outline as a choice. A side that it never takes is absent. */
interface Sides {
  readonly isVirtual: Outline;
  readonly cell: Outline | undefined;
  readonly otherwise: Outline | undefined;
}

/** What a variable gets from one branch: a value as a noun, or an expression as it stands. */
export type Source = Value | Code;

/** The branch whose two sides are being joined. */
export interface Fork {
  /** The flag that chose between them. */
  readonly test: Value;
  /** Makes a variable that each side sets at its end. */
  move(yes: Source, no: Source): Code;
  assume(flag: Value, holds: boolean): void;
}

export function outlineOf(result: Value): Outline {
  let cellsLeft = MAX_CELLS;
  const visit = (given: Value): Outline => {
    const value = settled(given);
    const leaf = leafOf(value);
    if (isVirtual(value) && cellsLeft-- > 0) {
      const halves = [visit(value.head!), visit(value.tail!)] as const;
      return { ...leaf, halves, cells: halves[0].cells + halves[1].cells + 1 };
    }
    if (value.choice === undefined || !isUnbuilt(value)) return leaf;
    const cell = visit(value.choice.cell);
    if (cell.halves === undefined) return leaf;
    const otherwise = leafOf(value.choice.otherwise);
    const choice = { isVirtual: leafOf(value.choice.isVirtual), cell, otherwise };
    return { ...leaf, choice, cells: cell.cells };
  };
  return visit(result);
}

function leafOf(value: Value): Outline {
  return { value, kind: value.kind, constant: value.constant, cells: 0 };
}

/** The value of whichever branch ran. An absent side is one on which nothing will look at it. */
export function join(fork: Fork, yes: Outline | undefined, no: Outline | undefined): Value {
  const present = [yes, no].filter((side) => side !== undefined);
  const [first] = present as [Outline];
  // Both branches can name a value only if it is older than they are.
  if (yes?.value === no?.value) return first.value;
  if (present.every(({ halves }) => halves !== undefined)) {
    const half = (side: 0 | 1): Value => join(fork, yes?.halves![side], no?.halves![side]);
    return virtual(half(0), half(1));
  }
  if (first.constant !== undefined && present.every((side) => side.constant === first.constant)) {
    return constant(first.constant);
  }
  if (present.every(isLoobean)) return joinFlags(fork, yes, no);
  const [left, right] = [yes && sidesOf(yes), no && sidesOf(no)];
  const cells = Math.max(...present.map((side) => side.cells));
  const isBesideAtoms = [left, right].every(
    (side) => !side?.otherwise || isKnownAtom(side.otherwise),
  );
  if (cells > 0 && (isBesideAtoms || cells <= MAX_CELLS_BESIDE_REAL)) {
    return eitherOf({
      isVirtual: joinFlags(fork, left?.isVirtual, right?.isVirtual),
      cell: join(fork, left?.cell, right?.cell),
      otherwise: join(fork, left?.otherwise, right?.otherwise),
    });
  }
  // Zero is a small integer, so that the engine can still keep the variable unboxed.
  const variable = fork.move(yes?.value ?? js`0`, no?.value ?? js`0`);
  if (present.every(isKnownAtom)) return held(variable, "atom");
  return held(variable, present.every(({ kind }) => kind === "cell") ? "cell" : "unknown");
}

function sidesOf(outline: Outline): Sides {
  if (outline.choice !== undefined) return outline.choice;
  return outline.halves === undefined
    ? { isVirtual: leafOf(loobean(false)), cell: undefined, otherwise: outline }
    : { isVirtual: leafOf(loobean(true)), cell: outline, otherwise: undefined };
}

function joinFlags(fork: Fork, yes: Outline | undefined, no: Outline | undefined): Value {
  const { test } = fork;
  if (yes?.constant === 0 && no?.constant === 1) return test;
  if (yes?.constant === 1 && no?.constant === 0) {
    return flag(js`!${test.variable!}`, (holds) => fork.assume(test, !holds));
  }
  // An outcome that one side never gives shows that the other ran: this is `and` and `or`.
  return flag(fork.move(flagText(yes), flagText(no)), (holds) => {
    const excludes = (side: Outline | undefined): boolean => side?.constant === (holds ? 1 : 0);
    const taken = excludes(yes) ? no : excludes(no) ? yes : undefined;
    if (taken === undefined) return;
    fork.assume(test, taken === yes);
    fork.assume(taken.value, holds);
  });
}

function isLoobean({ kind, constant }: Outline): boolean {
  return kind === "flag" || constant === 0 || constant === 1;
}

function flagText(side: Outline | undefined): Code {
  if (side === undefined || side.constant === 1) return js`false`;
  return side.constant === 0 ? js`true` : side.value.variable!;
}
