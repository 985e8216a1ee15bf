// The probes from which `Reasons` works out why a Bool is what it is, and `CallTree` who called whom.
import { isBundled, moduleOf } from "../common/ids.ts";
import type { Annotations } from "../model/annotations.ts";
import { specOf } from "../model/builtins.ts";
import type { Erased, ErasedPattern, Level } from "../model/erased.ts";
import type { Term } from "../model/term.ts";
import { typeOf, type Type } from "../query/type.ts";
import type { Binder, CallProbe, EnterProbe, Operand, Place, Probe } from "../twin/probes.ts";
import { Rewriter, withOutcomes, type Form } from "../twin/rewriter.ts";

export class CallRewriter extends Rewriter {
  /** What bound each variable in scope, where that helps to explain its value. */
  readonly #binders = new Map<Level, Binder | undefined>();

  get #annotations(): Annotations {
    return this.source.annotations!;
  }

  override definition(body: Erased): Erased {
    const { id, start, end, isInstance } = this.source.stored;
    if (isInstance) return this.term(body);
    const lambdas: Form<"lambda">[] = [];
    let inner = body;
    for (; inner.kind === "lambda"; inner = inner.body) lambdas.push(inner);
    const levels = lambdas.flatMap(({ parameters }) => parameters);
    const { operands, result } = this.#signature(levels.length);
    const place = { definition: id, start, end };
    const enter: EnterProbe = { kind: "enter", place, operands, result };
    levels.forEach((level, index) =>
      this.#binders.set(level, { kind: "parameter", of: enter, index }),
    );
    const parameters = levels.map((level): Erased => ({ kind: "variable", level }));
    return lambdas.reduceRight<Erased>(
      (rest, lambda) => ({ ...lambda, body: rest }),
      this.after(enter, parameters, this.reported(this.term(inner), { kind: "return" })),
    );
  }

  protected override term(term: Erased): Erased {
    const place = this.#isCondition(term) ? this.#placeOf(term) : undefined;
    if (place && term.kind === "constructor") return this.#literal(term, false, [], []);
    if (!place || term.kind !== "variable") return super.term(term);
    return this.reported(term, { kind: "read", place, source: this.#binders.get(term.level) });
  }

  protected override lambda(term: Form<"lambda">): Erased {
    for (const level of term.parameters) this.#binders.set(level, { kind: "lambda" });
    return super.lambda(term);
  }

  protected override let(term: Form<"let">): Erased {
    const probe: Probe | undefined = this.#isCondition(term.value) ? { kind: "bind" } : undefined;
    const value = this.term(term.value);
    this.#binders.set(term.level, probe && { kind: "let", probe });
    const body = this.term(term.body);
    return { ...term, value, body: probe ? this.after(probe, [], body) : body };
  }

  protected override letrec(term: Form<"letrec">): Erased {
    for (const { level } of term.bindings) this.#binders.delete(level);
    return super.letrec(term);
  }

  protected override match(term: Form<"match">): Erased {
    const outcomes = term.rows.flatMap((row) => row.outcomes);
    const givesLiteral = outcomes.some(({ body }) => this.#isLiteral(body));
    const note = (part: Erased): Erased =>
      givesLiteral && this.#isCondition(part) ? this.#noted(part) : this.term(part);
    const operands = this.#operandsOf(term.subjects).filter(({ type }) => type.builtin !== "bool");
    const match = this.holding(term.subjects.map(note), (subjects) =>
      withOutcomes({ ...term, subjects }, (outcome) => {
        term.rows.find((row) => row.outcomes.includes(outcome))!.patterns.forEach(this.#forget);
        const condition = outcome.condition && note(outcome.condition);
        const { body } = outcome;
        return {
          condition,
          body: givesLiteral ? this.#branch(body, operands, subjects) : this.term(body),
        };
      }),
    );
    return givesLiteral ? this.after({ kind: "begin" }, [], match) : match;
  }

  protected override application(whole: Erased, callee: Erased, args: readonly Erased[]): Erased {
    const { program } = this;
    const id = callee.kind === "global" ? callee.id : undefined;
    const builtin = id === undefined ? undefined : program.builtinOf(id);
    const place = this.#placeOf(whole);
    const isCondition = this.#isCondition(whole);
    const [first, second, third] = args;
    if (builtin === "bool-or" && args.length === 2) {
      const either = this.call(callee, [this.#noted(first!), this.term(second!)]);
      return this.after({ kind: "begin" }, [], this.reported(either, { kind: "either" }));
    }
    if (builtin === "bool-if" && args.length === 3 && isCondition) {
      const condition = this.#noted(first!);
      const branches = [second!, third!].map((branch) => this.#branch(branch, [], []));
      return this.after({ kind: "begin" }, [], this.call(callee, [condition, ...branches]));
    }
    const isUsers = id !== undefined && program.probing!.annotated(id) !== undefined;
    // `a && b`, `a >-> b` and `trace a` are whatever their last operand is.
    const isTransparent = specOf(builtin)?.evaluation !== undefined || builtin === "trace";
    if (!place || isTransparent || !(isCondition || isUsers)) {
      return super.application(whole, callee, args);
    }

    const operands = this.#operandsOf(args);
    const conditions = args.flatMap((arg, index) => (this.#isCondition(arg) ? index : []));
    const isComparison =
      id !== undefined &&
      isBundled(moduleOf(id)) &&
      operands.length < args.length &&
      operands.every(({ type }) => type.form.kind !== "function");
    const probe: CallProbe = {
      kind: "call",
      place,
      callee: id,
      operands,
      isCondition,
      conditions,
      isComparison,
    };
    const head = this.callee(callee);
    const given = args.map((arg) => (this.#isCondition(arg) ? this.#noted(arg) : this.term(arg)));
    const callWith = (target: Erased): Erased =>
      this.holding(given, (held) =>
        this.after(probe, held, this.reported(this.call(target, held), { kind: "return" })),
      );
    const call = head === callee ? callWith(head) : this.holding([head], ([it]) => callWith(it!));
    return conditions.length > 0 ? this.after({ kind: "begin" }, [], call) : call;
  }

  protected override typeArgumentsOf(callee: Form<"global">): readonly Term[] | undefined {
    const isUsers = this.program.probing!.annotated(callee.id) !== undefined;
    return isUsers ? this.#annotations.typeArguments.get(callee)?.() : undefined;
  }

  #noted(condition: Erased): Erased {
    return this.reported(this.term(condition), { kind: "note" });
  }

  /** Ends the list of the conditions that led to a branch. */
  #branch(body: Erased, operands: readonly Operand[], subjects: readonly Erased[]): Erased {
    const rest = this.#isLiteral(body)
      ? this.#literal(body, true, operands, subjects)
      : this.term(body);
    return this.after({ kind: "chosen" }, [], rest);
  }

  #literal(
    term: Form<"constructor">,
    isBranch: boolean,
    operands: readonly Operand[],
    values: readonly Erased[],
  ): Erased {
    const global = this.program.world.global(term.id);
    const truth = global.kind === "constructor" && global.role === "true";
    const place = this.#placeOf(term)!;
    return this.after({ kind: "literal", place, truth, isBranch, operands }, values, term);
  }

  #isLiteral(term: Erased): term is Form<"constructor"> {
    return term.kind === "constructor" && this.#isCondition(term);
  }

  readonly #forget = ({ level, test }: ErasedPattern): void => {
    if (level !== undefined) this.#binders.delete(level);
    test?.fields.forEach(this.#forget);
  };

  #isCondition(term: Erased): boolean {
    const type = this.#typeOf(term);
    return type?.builtin === "bool" && type.form.kind === "named";
  }

  /** Those that the user wrote, which leaves out instances and defaults. */
  #operandsOf(terms: readonly Erased[]): Operand[] {
    return terms.flatMap((term, index) => {
      const type = this.#typeOf(term);
      return type ? { index, type, at: this.#placeOf(term)! } : [];
    });
  }

  readonly #types = new Map<Erased, Type | undefined>();

  #typeOf(term: Erased): Type | undefined {
    if (!this.#types.has(term)) {
      const written = this.#annotations.expressions.get(term);
      this.#types.set(term, written && this.typeFrom(written.type()));
    }
    return this.#types.get(term);
  }

  #placeOf(term: Erased): Place | undefined {
    const written = this.#annotations.expressions.get(term);
    return written && { definition: this.source.stored.id, start: written.start, end: written.end };
  }

  /** The definition's first `arity` parameters, without its instances, and what follows them. */
  #signature(arity: number): { operands: Operand[]; result: Type } {
    const given = [...this.source.given];
    const operands: Operand[] = [];
    let result = typeOf(this.program.world, this.source.stored.id);
    for (let index = 0, { form } = result; form.kind === "function"; { form } = result) {
      if (form.passing === "erased") {
        result = form.result(given.shift());
        continue;
      }
      if (index === arity) break;
      if (form.passing !== "instance") operands.push({ index, type: form.parameter });
      result = form.result();
      index++;
    }
    return { operands, result };
  }
}
