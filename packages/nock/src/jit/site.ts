// A call of an unknown closure mostly meets the same few batteries. Compiled code reports those
// that it meets, and is then compiled again with a test for each, behind which the callee is known
// and can be inlined: a polymorphic inline cache (Hölzle, Chambers and Ungar, 1991).
import type { Noun } from "../noun.ts";
import type { Arm } from "./arm.ts";
import { shapeOfNoun, widen, type Shape } from "./shape.ts";

/** A site that meets more batteries than this gives up on the rest. */
const MAX_TARGETS = 4;

export interface Target {
  readonly battery: Noun;
  /** What has held of the contexts of its closures here. */
  context: Shape;
}

/** What one call in one formula has met, whichever function it was compiled into. */
export class Site {
  readonly targets: Target[] = [];
  isFull = false;

  note(battery: Noun, context: Noun): void {
    const seen = shapeOfNoun(context);
    const known = this.targets.find((target) => target.battery === battery);
    if (known !== undefined) known.context = widen(known.context, seen);
    else if (this.targets.length < MAX_TARGETS) this.targets.push({ battery, context: seen });
    else this.isFull = true;
  }
}

/** Hears of the closures that one compiled function has no test for. */
export class Lookout {
  /** Whether the function has a call that reports here. */
  isNeeded = false;
  #missesLeft: number;
  readonly #onNote: () => void;
  readonly #discard: () => void;

  /** `discard` is called when the function has missed so often that it should be compiled again. */
  constructor(patience: number, onNote: () => void, discard: () => void) {
    this.#onNote = onNote;
    this.#missesLeft = patience;
    this.#discard = discard;
  }

  report(site: Site, arm: Arm, context: Noun): void {
    if (this.#missesLeft === 0) return;
    site.note(arm.formula, context);
    this.#onNote();
    if (--this.#missesLeft === 0) this.#discard();
  }
}
