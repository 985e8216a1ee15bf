// What both tiers must agree on about the form of a formula.
import { isCell, type Cell, type Noun } from "./noun.ts";

/** The tags of the hints that have an effect; docs/nock.md describes them. */
export const HINTS = {
  /** `[11 [%puts f] g]` traces the value of `f`. */
  puts: 0x73747570,
  /** `[11 [%mean f] 0 0]` crashes with the value of `f` as its message. */
  mean: 0x6e61656d,
  /** `[11 [%spot 1 id] f]` tells crashes and the profiler that `f` belongs to `id`. */
  spot: 0x746f7073,
} as const;

/** The spot outside every `%spot` hint. */
export const NO_SPOT = -1;

/** Whether some rule of Nock fits the outermost layer of a formula. */
export function isWellFormed(formula: Noun): formula is Cell {
  if (typeof formula !== "object") return false;
  const { head: opcode, tail: operands } = formula;
  if (typeof opcode !== "number") return typeof opcode === "object";
  if (opcode === 1 || opcode === 3 || opcode === 4) return true;
  if (typeof operands !== "object") return opcode === 0;
  switch (opcode) {
    case 6:
      return isCell(operands.tail);
    case 9:
      return !isCell(operands.head);
    case 10:
      return isCell(operands.head) && !isCell(operands.head.head);
    default:
      return opcode !== 0 && opcode <= 12;
  }
}

/** The id in the hint `[%spot 1 id]`, or `NO_SPOT` for any other hint. */
export function spotOf(hint: Noun): number {
  if (!isCell(hint) || hint.head !== HINTS.spot) return NO_SPOT;
  const clue = hint.tail;
  return isCell(clue) && clue.head === 1 && typeof clue.tail === "number" ? clue.tail : NO_SPOT;
}

/** Whether a dynamic hint's value is the message of a crash that follows at once. */
export function announcesFailure(tag: Noun, body: Noun): boolean {
  const crashes = isCell(body) && body.head === 0 && body.tail === 0;
  return crashes && (tag === HINTS.puts || tag === HINTS.mean);
}
