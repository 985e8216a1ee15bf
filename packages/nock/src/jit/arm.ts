import type { Jet } from "../jets.ts";
import { Cell, type Noun } from "../noun.ts";
import type { Dispatcher } from "./dispatch.ts";
import type { Compiled } from "./link.ts";
import { shapeOfNoun, widen, type Shape } from "./shape.ts";

/**
 * A formula as a caller that does not know it finds it. While it is cold it is interpreted, and
 * the arm notes which parts of its subjects never change. Once it is hot it is compiled under a
 * guard on those parts; a subject that fails the guard makes it cold again.
 */
export class Arm {
  readonly formula: Noun;
  /** The compiled code, if callers may go straight to it. */
  run: Compiled | undefined = undefined;
  readonly #dispatcher: Dispatcher;
  /** A gate's formula is its battery, and it is entered with a sample and a context. */
  readonly #isGate: boolean;
  readonly #jets: readonly Jet[];
  #compiled: Compiled | undefined;
  #shape: Shape | undefined;
  #interpretedCalls = 0;
  #watchedCalls = 0;
  #discards = 0;

  constructor(dispatcher: Dispatcher, formula: Noun, isGate: boolean) {
    this.formula = formula;
    this.#dispatcher = dispatcher;
    this.#isGate = isGate;
    this.#jets = isGate ? dispatcher.jetsOf(formula) : [];
  }

  /** Runs the arm on a gate's sample and context, or else on the subject `first`. */
  enter(room: number, spot: number, first: Noun, context: Noun): Noun | undefined {
    const dispatcher = this.#dispatcher;
    const subject = this.#isGate ? new Cell(this.formula, new Cell(first, context)) : first;
    const jetted = dispatcher.tryJets(this.#jets, spot, subject, 2);
    if (jetted !== undefined) return jetted;
    if (this.#compiled === undefined) this.#warm(this.#isGate ? context : first);
    if (this.#compiled === undefined) return dispatcher.interpret(spot, subject, this.formula);
    return this.#compiled(room, spot, first, context);
  }

  #warm(watched: Noun): void {
    if (!this.#dispatcher.isWarming(++this.#interpretedCalls)) return;
    const seen = shapeOfNoun(watched);
    const shape = (this.#shape = this.#shape === undefined ? seen : widen(this.#shape, seen));
    if (++this.#watchedCalls < this.#dispatcher.hotAfter) return;
    const miss: Compiled = (room, spot, first = 0, context = 0) => {
      this.run = this.#compiled = undefined;
      this.#watchedCalls = 0;
      return this.enter(room, spot, first, context);
    };
    const discard = (): void => {
      this.run = this.#compiled = undefined;
      this.#discards++;
    };
    const entry = { formula: this.formula, isGate: this.#isGate, shape, miss, discard };
    this.#compiled = this.#dispatcher.compile({ ...entry, discards: this.#discards });
    if (this.#jets.length === 0) this.run = this.#compiled;
  }
}
