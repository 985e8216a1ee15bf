import { fragment } from "../axis.ts";
import { crashes } from "../crash.ts";
import { EVALUATE } from "../interpreter.ts";
import type { Jet } from "../jets.ts";
import type { Machine } from "../machine.ts";
import { isCell, type Atom, type Cell, type Noun } from "../noun.ts";

export interface Resumable {
  resume(value: Noun): Noun;
}

/** Decides how each call is run. */
export class Dispatcher {
  readonly #machine: Machine;
  readonly #jets = new WeakMap<Cell, readonly Jet[]>();

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  call(core: Noun, axis: Atom): Noun {
    const formula = fragment(core, axis);
    if (formula === undefined) throw crashes.axis(axis);
    if (isCell(core) && isCell(core.head)) {
      let jets = this.#jets.get(core.head);
      if (!jets) this.#jets.set(core.head, (jets = this.#machine.jets.withBattery(core.head)));
      const jet = this.#machine.jets.select(jets, core, axis);
      if (jet) return this.#machine.runJet(jet, core);
    }
    return this.apply(core, formula);
  }

  apply(subject: Noun, formula: Noun): Noun {
    this.#machine.stack.push(subject, formula, EVALUATE);
    return 0;
  }

  resume(frame: Resumable, value: Noun): Noun {
    return frame.resume(value);
  }
}
