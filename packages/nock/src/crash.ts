import { atomToText, textToAtom } from "./atom.ts";
import { isAtom, type Noun } from "./noun.ts";
import { printNoun } from "./print.ts";

/** Why an evaluation gave no value. */
export type CrashReason =
  /** The program gave up: `[0 0]`, with a message in `detail` if a hint supplied one. */
  | "failure"
  /** Opcode 0, 9 or 10 named a part that the noun lacks. */
  | "axis"
  /** Opcode 4 was given a cell. */
  | "increment"
  /** Opcode 6 was given neither 0 nor 1. */
  | "condition"
  /** No rule of Nock fits the formula. */
  | "formula"
  /** Opcode 12 found no value. */
  | "scry"
  /** A jet refused its sample. */
  | "jet"
  | "gas"
  | "memory"
  | "interrupt";

/** What `evaluate` throws when the program crashes or reaches a limit. */
export class NockCrash extends Error {
  override readonly name = "NockCrash";
  readonly reason: CrashReason;
  /** The noun at fault: the message of a failure, the axis, the formula, the scry key… */
  readonly detail: Noun | undefined;
  /** The id of the innermost `%spot` hint that was active. Set by the evaluator. */
  spot: number | undefined;
  /** The gas spent up to the crash. Set by the evaluator. */
  gasUsed = 0;

  constructor(reason: CrashReason, message: string, detail?: Noun) {
    super(message);
    this.reason = reason;
    this.detail = detail;
  }
}

function brief(noun: Noun): string {
  return printNoun(noun, { maxLength: 80 });
}

/** Text is shown as text, with a Juvix escape for each character that could drive a terminal. */
function describeFailure(message: Noun): string {
  if (!isAtom(message)) return brief(message);
  const text = atomToText(message);
  if (textToAtom(text) !== message) return brief(message);
  if (text === "") return '""';
  return text.replace(
    /([^\P{Cc}\n\t])(?=(\d?))/gu,
    (_, control: string, digit: string) => `\\${control.charCodeAt(0)}${digit && "\\&"}`,
  );
}

/** The crashes that the rules of Nock give rise to, worded once for both tiers. */
export const crashes = {
  failure: (message: Noun) => new NockCrash("failure", describeFailure(message), message),
  axis: (axis: Noun) =>
    axis === 0
      ? new NockCrash("failure", "the program crashed with [0 0]")
      : new NockCrash("axis", `the noun has no axis ${brief(axis)}`, axis),
  increment: (noun: Noun) =>
    new NockCrash("increment", `cannot increment the cell ${brief(noun)}`, noun),
  condition: (noun: Noun) =>
    new NockCrash("condition", `a condition must be 0 or 1, but is ${brief(noun)}`, noun),
  formula: (noun: Noun) => new NockCrash("formula", `${brief(noun)} is not a formula`, noun),
  scry: (key: Noun) => new NockCrash("scry", `no value is stored under ${brief(key)}`, key),
} satisfies Partial<Record<CrashReason, (detail: Noun) => NockCrash>>;
