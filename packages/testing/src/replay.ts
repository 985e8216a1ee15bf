// A test is run as it would ship, and that run decides its verdict. Anything more is learnt from a
// replay: the same case again, with probes in its code.
import type { Call, Explanation, Inspector, Traced, Watch, Watching } from "@jvx/compiler";
import type { Outcome } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import { NockCrash } from "@jvx/nock";
import type { Subject } from "./batch.ts";
import { BATCH_NAME } from "./batch.ts";

/** A compiled test, with what can look inside its runs. */
export interface Inspected extends Subject {
  readonly inspector: Inspector;
}

/** What a case is played on. */
export interface Stage {
  readonly subject: Inspected;
  readonly gasLeft: number;
  /** The test, waiting for a 0 and then for each argument. */
  readonly closure: Noun;
  /** @throws NockCrash */
  call(closure: Noun, argument: Noun): Noun;
  /** A scenario's ledger has checked a transaction. */
  checked(outcome: Outcome): void;
}

/**
 * Plays one case of a test, and gives its value.
 * @throws NockCrash
 */
export type Play = (stage: Stage) => Noun;

/** What the run that counted came to. */
export interface Original {
  readonly gasLimit: number;
  /** Without that of any ledger. */
  readonly ownGas: number;
  readonly wasCutShort: boolean;
}

/** A loop may trace without end, and the last traces say the most. */
const MAX_TRACES = 200;

export class Replay implements Stage {
  readonly subject: Inspected;
  readonly watch: Watch;
  readonly traces: Traced[] = [];
  /** Absent if it crashed. */
  readonly value: Noun | undefined;
  readonly #original: Original;
  readonly #what: Watching;
  readonly #depth: number | undefined;
  readonly #logicTrees: Call[] = [];
  #ledgerGas = 0;
  #latest: Outcome | undefined;

  constructor(subject: Inspected, play: Play, original: Original, what: Watching, depth?: number) {
    this.subject = subject;
    this.#original = original;
    this.#what = what;
    this.#depth = depth;
    this.watch = subject.inspector.watch(what, { onTrace: this.#onTrace, depth }, subject.build);
    try {
      this.value = play(this);
    } catch (error) {
      if (!(error instanceof NockCrash)) throw error;
    }
  }

  get gasLeft(): number {
    return Math.max(0, this.#original.gasLimit - this.#ledgerGas);
  }

  get closure(): Noun {
    const { id, body } = this.subject;
    return this.watch.call(this.watch.entry(`${id}${BATCH_NAME}`, 0, body), []);
  }

  /** The calls of the test itself, and then of each logic that it had run. */
  get trees(): Call[] {
    const own = this.watch.tree("the test", undefined, this.#original.ownGas);
    return own ? [own, ...this.#logicTrees] : [];
  }

  /** Why logics refused the latest transaction. */
  get rejections(): Explanation[] {
    const outcome = this.#latest;
    return (
      outcome?.failures.flatMap((it) => this.subject.inspector.explain(outcome, it) ?? []) ?? []
    );
  }

  call(closure: Noun, argument: Noun): Noun {
    const { ownGas: gas, wasCutShort } = this.#original;
    return this.watch.call(closure, [argument], { gas, wasCutShort });
  }

  checked(outcome: Outcome): void {
    const { inspector } = this.subject;
    const depth = this.#depth;
    this.#ledgerGas += outcome.gasUsed;
    this.#latest = outcome;
    for (const run of outcome.logics ?? []) {
      if (this.#what === "coverage") inspector.cover(run);
      else if (run.traceCount > 0 || depth !== undefined) {
        const { tree } = inspector.replayLogic(run, { onTrace: this.#onTrace, depth });
        if (tree) this.#logicTrees.push(tree);
      }
    }
  }

  readonly #onTrace = (traced: Traced): void => {
    if (this.traces.push(traced) > MAX_TRACES) this.traces.shift();
  };
}
