// The calls that a program makes with no word of them in its text: through instances, and through
// implicit arguments that were inferred from a type. Juvix lets these loop, so they earn a warning.
//
// Each field of an instance counts as a function of its own, a method, so that `-` may be written
// with `+`. A projection calls its one method. Any other function that is given the instance may
// call them all, with its own explicit arguments. A use that comes with a smaller value, as in
// `xs == ys` or `map show children`, is taken to work on that value, and is not followed.
import type { Span } from "@jvx/syntax";
import type { GlobalId } from "../../common/ids.ts";
import type { Evaluator } from "../../model/evaluator.ts";
import type { Global } from "../../model/module.ts";
import {
  INVALID_TERM,
  spineOf,
  telescopeOf,
  type Term,
  type TermArgument,
} from "../../model/term.ts";
import { CallFinder, type Frame, type Recursor, type TopFunction } from "./call-graph.ts";

export class HiddenCallFinder extends CallFinder {
  readonly #evaluator: Evaluator;
  /** The methods of each instance of the block. The instance's own recursor stands for building it. */
  readonly #methods = new Map<Recursor, Recursor[]>();
  /** The instance that is being built, while the term in hand is evaluated as a part of that. */
  #building: Recursor | undefined;
  /** The term in hand is an argument of a call that is also given a smaller value. */
  #isBesideSmaller = false;

  constructor(evaluator: Evaluator) {
    super();
    this.#evaluator = evaluator;
  }

  protected override declareAll(functions: readonly TopFunction[]): void {
    super.declareAll(functions);
    for (const { id, type } of functions.filter(({ isInstance }) => isInstance)) {
      const instance = this.recursors.get(id) as Recursor;
      const methods = Array.from({ length: this.#countFields(type) }, (_, index) =>
        this.declare(`${id} ${index}`, instance, undefined),
      );
      this.#methods.set(instance, methods);
    }
  }

  protected override scanDefinition({ body }: TopFunction, frame: Frame): void {
    if (body) this.scan(body, frame, true);
  }

  protected override scan(written: Term, frame: Frame, isResult: boolean): void {
    const term = this.#solved(written);
    const methods = isResult ? this.#methods.get(frame.recursor) : undefined;
    if (methods && term.kind === "apply" && this.#isConstructor(term.callee)) {
      return this.#scanFields(term.args, methods, frame.recursor);
    }
    if (term.kind !== "lambda") return super.scan(term, frame, isResult);
    const building = this.#building;
    this.#building = undefined;
    // A method is called with explicit arguments only.
    const isSkipped = term.passing !== "explicit" && isResult && this.#isMethod(frame.recursor);
    if (isSkipped) this.scan(term.body, frame, true);
    else super.scan(term, frame, isResult);
    this.#building = building;
  }

  protected override scanCall(term: Term, frame: Frame): void {
    const { head, args } = spineOf(term);
    const at = "at" in head ? head.at : undefined;
    const explicit = args.filter(({ passing }) => passing === "explicit").map((arg) => arg.term);
    const wasBesideSmaller = this.#isBesideSmaller;
    const passesWhole = explicit.some((arg) => this.sizes.sizeOf(arg, 0, frame.parameters));
    this.#isBesideSmaller =
      explicit.some((arg) => this.#isPart(arg)) || (wasBesideSmaller && !passesWhole);

    const callee = this.#recursorOf(head);
    if (callee && this.#methods.has(callee)) this.#use(callee, undefined, [], frame, at);
    else if (callee) this.#call(callee, args, frame, at);
    else if (head.kind !== "global" && head.kind !== "variable") this.scan(head, frame, false);

    let field = this.#fieldOf(head);
    for (const arg of args) {
      if (arg.passing === "erased") continue;
      const given = spineOf(this.#solved(arg.term));
      const instance = arg.passing === "instance" ? this.#recursorOf(given.head) : undefined;
      if (instance && this.#methods.has(instance)) {
        this.#use(instance, field, explicit, frame, at);
        for (const premise of given.args)
          if (premise.passing !== "erased") this.scan(premise.term, frame, false);
      } else this.scan(arg.term, frame, false);
      // Only a projection's first argument is the record.
      field = undefined;
    }
    this.#isBesideSmaller = wasBesideSmaller;
  }

  #scanFields(
    args: readonly TermArgument[],
    methods: readonly Recursor[],
    instance: Recursor,
  ): void {
    args
      .filter(({ passing }) => passing !== "erased")
      .forEach(({ term }, index) => {
        const recursor = methods[index] ?? instance;
        const { head, args: given } = spineOf(term);
        const named = this.#recursorOf(head);
        if (named && given.length < named.passings.length) {
          // In `Eq.mk same`, the method hands its arguments on as they are.
          let next = 0;
          const sizes = named.passings.map((passing, place) =>
            place >= given.length && passing === "explicit"
              ? { index: next++, isSmaller: false }
              : undefined,
          );
          recursor.calls.push({
            callee: named,
            sizes,
            at: ("at" in head && head.at) || recursor.at,
          });
          for (const arg of given)
            this.scan(arg.term, { recursor, parameters: [], outer: undefined }, false);
          return;
        }
        this.#building = instance;
        this.scan(term, { recursor, parameters: [], outer: undefined }, true);
        this.#building = undefined;
      });
  }

  #call(callee: Recursor, args: readonly TermArgument[], frame: Frame, at: Span | undefined): void {
    this.addCall(
      callee,
      args.map((arg) => arg.term),
      frame,
      at,
    );
    const isMade = args.length >= callee.passings.length;
    if (isMade) this.#building?.calls.push({ callee, sizes: [], at: at ?? callee.at });
  }

  /** A use builds the instance, and then calls one method of it, or any. */
  #use(
    instance: Recursor,
    field: number | undefined,
    args: readonly Term[],
    frame: Frame,
    at: Span | undefined,
  ): void {
    if (this.#isBesideSmaller) return;
    const building = { callee: instance, sizes: [], at: at ?? frame.recursor.at };
    (this.#building ?? frame.recursor).calls.push(building);
    for (const [index, method] of (this.#methods.get(instance) ?? []).entries()) {
      if (field === undefined || field === index) this.addCall(method, args, frame, at);
    }
  }

  /** A pattern or a projection has taken it out of another value. */
  #isPart(term: Term): boolean {
    const { head, args } = spineOf(term);
    const record = args.find(({ passing }) => passing !== "erased");
    if (this.#fieldOf(head) !== undefined) return record?.passing === "explicit";
    return this.sizes.knownOf(term)?.whole !== undefined;
  }

  #solved(term: Term): Term {
    if (term.kind !== "meta" || !term.meta.solution) return term;
    const evaluator = this.#evaluator;
    return this.#solved(
      term.substitution?.length ? evaluator.quote(evaluator.evaluate(term)) : term.meta.solution,
    );
  }

  #recursorOf(head: Term): Recursor | undefined {
    return head.kind === "global" || head.kind === "variable"
      ? this.recursors.get(head.id)
      : undefined;
  }

  #isMethod(recursor: Recursor): boolean {
    return [...this.#methods.values()].some((methods) => methods.includes(recursor));
  }

  #fieldOf(head: Term): number | undefined {
    const global = head.kind === "global" ? this.#global(head.id) : undefined;
    return global?.kind === "function" ? global.field : undefined;
  }

  #isConstructor(head: Term): boolean {
    return head.kind === "global" && this.#global(head.id)?.kind === "constructor";
  }

  #countFields(type: Term): number {
    const evaluator = this.#evaluator;
    const trait = evaluator.headOf(evaluator.resultOf(evaluator.evaluate(type)));
    const counts = (trait?.kind === "type" ? trait.constructors : []).map((id) => {
      const { parameters } = telescopeOf(this.#global(id)?.type ?? INVALID_TERM);
      return parameters.filter(({ passing }) => passing !== "erased").length;
    });
    return Math.max(0, ...counts);
  }

  #global(id: GlobalId): Global | undefined {
    return this.#evaluator.definitions.global(id);
  }
}
