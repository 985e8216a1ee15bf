// Follows a run, and knows at each moment why the latest Bool is what it is.
//
// Juvix is strict and `&&` stops at the first false operand, so the Bool that a function gives is
// nearly always the last one that its code produced. It is enough, then, to remember the reason for
// that one, and to put reasons aside where a Bool waits: in a `let`, or as an argument.
import type { Noun } from "@jvx/nock";
import type { CallProbe, EnterProbe, LiteralProbe, Probe, ReadProbe } from "../twin/probes.ts";

/** A call that has not returned. */
export interface Frame {
  readonly probe: EnterProbe | CallProbe;
  readonly values: readonly Noun[];
  readonly outer: Frame | undefined;
  /** Why each of a call's `conditions` is what it is. */
  readonly given: readonly (Verdict | undefined)[];
  /** The latest verdict when it started. */
  readonly before: Verdict | undefined;
  lets?: Map<Probe, Verdict | undefined>;
}

/** An expression that gave a Bool, and within which nothing more can be said. */
export interface Reason {
  readonly probe: CallProbe | LiteralProbe | ReadProbe;
  readonly values: readonly Noun[];
  readonly truth: boolean;
  readonly frame: Frame | undefined;
  /** For a branch, the conditions that chose it. */
  readonly causes: readonly Reason[];
}

/** A Bool, with its reason. That has the other truth if a `not` stands between them. */
export interface Verdict {
  readonly truth: boolean;
  readonly reason: Reason;
  /** The earlier operands of `||` that were false as well. */
  readonly alternatives: readonly Reason[];
}

/** A variable's frame is nearly always at hand, and a search must not cost a deep recursion dearly. */
const FRAMES_SEARCHED = 32;
const MOST_ALTERNATIVES = 8;

export class Reasons {
  frame: Frame | undefined;
  /** How many frames are open. */
  depth = 0;
  latest: Verdict | undefined;
  readonly #lists: (Verdict | undefined)[][] = [];
  /** The conditions that led to the latest branch. */
  #chosenBy: (Verdict | undefined)[] = [];
  /** Stands in for a frame's `lets` in a closure that is called from outside. */
  readonly #outermostLets = new Map<Probe, Verdict | undefined>();

  observe(probe: Probe, values: readonly Noun[]): void {
    const { frame, latest } = this;
    const truth = values[0] === 0;
    switch (probe.kind) {
      case "enter":
      case "call": {
        const given = probe.kind === "call" && probe.conditions.length > 0 && this.#lists.pop();
        this.frame = { probe, values, outer: frame, given: given || [], before: latest };
        this.depth++;
        return;
      }
      case "return":
        this.frame = frame?.outer;
        this.depth--;
        if (frame?.probe.kind === "call" && frame.probe.isCondition) {
          this.latest = this.#resultOf(frame, frame.probe, truth);
        }
        return;
      case "begin":
        return void this.#lists.push([]);
      case "note":
        return void this.#lists.at(-1)?.push(latest?.truth === truth ? latest : undefined);
      case "chosen":
        return void (this.#chosenBy = this.#lists.pop() ?? []);
      case "either": {
        const [first] = this.#lists.pop() ?? [];
        if (truth || !first || latest?.truth !== false) return;
        const alternatives = [...first.alternatives, first.reason, ...latest.alternatives];
        this.latest = { ...latest, alternatives: alternatives.slice(-MOST_ALTERNATIVES) };
        return;
      }
      case "literal": {
        const chosenBy = probe.isBranch ? this.#chosenBy : [];
        // Past a condition that held, those that did not are no news.
        const causes = chosenBy.at(-1)?.truth ? chosenBy.slice(-1) : chosenBy;
        const reasons = causes.flatMap((cause) => cause?.reason ?? []);
        return void (this.latest = this.#because(probe, values, probe.truth, reasons));
      }
      case "bind":
        return void (frame ? (frame.lets ??= new Map()) : this.#outermostLets).set(probe, latest);
      case "read": {
        const known = this.#verdictOn(probe);
        // A copy, so that a call that only reads a variable is seen to have produced a Bool.
        this.latest = known?.truth === truth ? { ...known } : this.#because(probe, values, truth);
        return;
      }
      case "trace":
      case "count":
      case "outcome":
      case "leaving":
      case "arriving":
        return;
    }
  }

  #resultOf({ before, given, values }: Frame, probe: CallProbe, truth: boolean): Verdict {
    const { latest } = this;
    if (!probe.isComparison && latest !== before && latest?.truth === truth) return latest;
    // A function of one Bool, such as `not`, adds nothing to the reason for it.
    const [only] = given;
    if (only && probe.operands.length === 1) return { ...only, truth };
    return this.#because(probe, values, truth);
  }

  #because(
    probe: Reason["probe"],
    values: readonly Noun[],
    truth: boolean,
    causes: readonly Reason[] = [],
  ): Verdict {
    const shallow = causes.map((cause) => ({ ...cause, causes: [] }));
    const reason = { probe, values, truth, frame: this.frame, causes: shallow };
    return { truth, reason, alternatives: [] };
  }

  #verdictOn({ source }: ReadProbe): Verdict | undefined {
    // As the accumulator of a fold, it is what the lambda gave a moment ago.
    if (source?.kind === "lambda") {
      return this.latest === this.frame?.before ? undefined : this.latest;
    }
    let { frame } = this;
    for (let left = source ? FRAMES_SEARCHED : 0; frame && left > 0; frame = frame.outer, left--) {
      if (source?.kind === "let" && frame.lets?.has(source.probe)) {
        return frame.lets.get(source.probe);
      }
      if (source?.kind === "parameter" && frame.probe === source.of) {
        const call = directCallOf(frame);
        return call && frame.outer!.given[call.conditions.indexOf(source.index)];
      }
    }
    return source?.kind === "let" && !frame ? this.#outermostLets.get(source.probe) : undefined;
  }
}

/** The call by name that led straight to a function's body, if that is how it was entered. */
export function directCallOf({ probe, outer }: Frame): CallProbe | undefined {
  const isDirect = outer?.probe.kind === "call" && outer.probe.callee === probe.place.definition;
  return probe.kind === "enter" && isDirect ? (outer.probe as CallProbe) : undefined;
}
