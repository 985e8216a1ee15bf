// The closures of a compilation as nouns, built one at a time where a program builds them all at
// its start. With those at hand, a noun from anywhere can be recognised as one of them.
import { edit, equal, evaluate, fragment, isCell, mug, type Cell, type Noun } from "@jvx/nock";
import { anomaLibrary } from "@jvx/runtime";
import { append } from "../common/collections.ts";
import type { GlobalId } from "../common/ids.ts";
import { remember } from "../common/remember.ts";
import { done, finish } from "../core/task.ts";
import type { Routine } from "../core/terms.ts";
import type { Compilation } from "../emit/compilation.ts";
import { CAPTURED, CLOSURE_CONTEXT, CONTEXT, quote, slot, type Formula } from "../emit/formulas.ts";
import type { Arm } from "../emit/graph.ts";
import { pull } from "../emit/library.ts";
import { coreOf, itemsInOrder } from "../emit/link.ts";
import { isUnit, type Item } from "../emit/units.ts";
import { buildConstant, closureOver } from "../emit/values.ts";

/** What all the closures of one lambda, or of one partial application, have in common. */
export interface Template {
  readonly routine: Routine;
  /** How many values each holds. */
  readonly held: number;
  /** The closure with 0 in the place of those values. */
  readonly blank: Cell;
}

export class Closures {
  readonly compilation: Compilation;
  readonly #nouns = new Map<Item, Noun>();
  readonly #entries = new Map<string, Noun>();
  readonly #templates = new Map<Arm, Template>();
  /** By the mug of their code, the one to prefer first. */
  readonly #byCode = new Map<number, Template[]>();

  constructor(compilation: Compilation) {
    this.compilation = compilation;
  }

  /** A closure that takes the tuple of `arity` arguments to a definition. */
  entry(id: GlobalId, arity: number): Noun {
    const { graph, routines } = this.compilation;
    return remember(this.#entries, `${arity} ${id}`, () =>
      this.#coreOf(graph.entryOf(routines.lowerEntry(id, arity))),
    );
  }

  template(routine: Routine, held: number): Template {
    const arm = this.compilation.graph.closureArmOf(routine, held);
    this.#coreOf(arm);
    return this.#templates.get(arm)!;
  }

  /** The template that a noun is an instance of, among those that have been built so far. */
  recognise(noun: Noun): Template | undefined {
    if (!isCell(noun) || !isCell(noun.head)) return undefined;
    return this.#byCode.get(mug(noun.head))?.find((template) => isInstance(noun, template));
  }

  /** Two lambdas may have the same code. From now on that code is taken for this one's. */
  prefer(template: Template): void {
    const alike = this.#byCode.get(mug(template.blank.head))!;
    alike.unshift(...alike.splice(alike.indexOf(template), 1));
  }

  #coreOf(start: Arm): Noun {
    const { units } = this.compilation;
    for (const item of itemsInOrder(units, start, (it) => this.#nouns.has(it))) {
      const noun = evaluate(anomaLibrary(), this.#formulaFor(item)).value;
      this.#nouns.set(item, noun);
      for (const arm of isUnit(item) ? item.arms.keys() : []) {
        if (arm.closureOf !== undefined) this.#addTemplate(arm, arm.closureOf, noun);
      }
    }
    return this.#nouns.get(units.unitOf(start))!;
  }

  #formulaFor(item: Item): Formula {
    if (typeof item === "string") return pull(item, slot(1));
    const built = (part: Item): Formula => {
      const noun = this.#nouns.get(part);
      return noun === undefined ? this.#formulaFor(part) : quote(noun);
    };
    const { compilation } = this;
    if (isUnit(item))
      return coreOf(item, quote(compilation.batteryOf(item)), item.context.map(built));
    return finish(buildConstant(compilation.units, item, (part) => done(built(part))));
  }

  #addTemplate(arm: Arm, routine: Routine, core: Noun): void {
    const held = arm.routine.arity - 1;
    const captured = held === 0 ? [] : [quote(0)];
    const formula = closureOver(this.compilation.units, arm, captured, quote(core));
    const blank = evaluate(0, formula).value as Cell;
    const template = { routine, held, blank };
    this.#templates.set(arm, template);
    append(this.#byCode, mug(blank.head), template);
  }
}

export function isInstance(noun: Cell, { blank, held }: Template): boolean {
  const axis = held === 0 ? CONTEXT : CLOSURE_CONTEXT;
  const context = fragment(noun, axis);
  if (context === undefined || !equal(noun.head, blank.head)) return false;
  // Mugs are remembered, so they tell most contexts apart without a walk.
  const own = fragment(blank, axis)!;
  return mug(context) === mug(own) && equal(context, own);
}

/** The closure that holds `captured`, a balanced tree of values. */
export function instantiate({ blank, held }: Template, captured: Noun): Noun {
  return held === 0 ? blank : edit(blank, CAPTURED, captured)!;
}
