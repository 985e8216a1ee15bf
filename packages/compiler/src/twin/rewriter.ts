// Copies a definition for the twin. This much is done to all code: each `trace` becomes a probe
// that knows its type, and whatever could see a closure's bytes is given the real closure.
// Subclasses add the probes that the user's own code gets.
//
// No rewriter adds, drops or reorders a lambda, nor puts anything between two nested ones, so that
// each closure has a counterpart that takes the same arguments.
import { moduleOf, type GlobalId } from "../common/ids.ts";
import type { Annotations } from "../model/annotations.ts";
import type { Erased, ErasedRow, Level } from "../model/erased.ts";
import type { StoredFunction } from "../model/module.ts";
import { INVALID_TERM, type Term } from "../model/term.ts";
import type { Environment } from "../model/value.ts";
import type { Type } from "../query/type.ts";
import type { Probe, TraceProbe } from "./probes.ts";
import type { TwinProgram } from "./program.ts";

export type Form<Kind> = Extract<Erased, { kind: Kind }>;
export type Outcome = ErasedRow["outcomes"][number];

/** A definition at the types that one copy of it is used at. */
export interface Source {
  readonly stored: StoredFunction;
  readonly given: readonly Type[];
  /** Binds its type parameters to `given`. */
  readonly types: Environment;
  /** Present for the user's own code, if it is watched. */
  readonly annotations: Annotations | undefined;
}

const REPORT_MODULE = "stdlib/Jvx.Test.Report";

/** Above the level of any variable of the source. */
const FIRST_TEMPORARY: Level = 1_000_000;

export class Rewriter {
  protected readonly program: TwinProgram;
  protected readonly source: Source;
  #nextTemporary = FIRST_TEMPORARY;

  constructor(program: TwinProgram, source: Source) {
    this.program = program;
    this.source = source;
  }

  definition(body: Erased): Erased {
    return this.term(body);
  }

  protected term(term: Erased): Erased {
    switch (term.kind) {
      case "variable":
      case "constructor":
      case "literal":
      case "type":
        return term;
      case "global":
        return this.application(term, term, []);
      case "list":
        return { ...term, items: term.items.map((item) => this.term(item)) };
      case "apply": {
        let { callee, args } = term;
        for (; callee.kind === "apply"; callee = callee.callee) args = [...callee.args, ...args];
        return this.application(term, callee, args);
      }
      case "lambda":
        return this.lambda(term);
      case "let":
        return this.let(term);
      case "letrec":
        return this.letrec(term);
      case "match":
        return this.match(term);
    }
  }

  /** `whole` is `callee` with all its arguments, of which a global may have none. */
  protected application(_whole: Erased, callee: Erased, args: readonly Erased[]): Erased {
    const head = this.callee(callee);
    return this.call(
      head,
      args.map((arg) => this.term(arg)),
    );
  }

  protected lambda(term: Form<"lambda">): Erased {
    return { ...term, body: this.term(term.body) };
  }

  protected let(term: Form<"let">): Erased {
    return { ...term, value: this.term(term.value), body: this.term(term.body) };
  }

  protected letrec(term: Form<"letrec">): Erased {
    const bindings = term.bindings.map((it) => ({ ...it, value: this.term(it.value) }));
    return { ...term, bindings, body: this.term(term.body) };
  }

  protected match(term: Form<"match">): Erased {
    const subjects = term.subjects.map((subject) => this.term(subject));
    return withOutcomes({ ...term, subjects }, ({ condition, body }) => ({
      condition: condition && this.term(condition),
      body: this.term(body),
    }));
  }

  /** The head of a call. A global is left for `call`, which knows how many arguments it has. */
  protected callee(term: Erased): Erased {
    return term.kind === "global" || term.kind === "variable" ? term : this.term(term);
  }

  /** Applies what `callee` gave to arguments that are rewritten already. */
  protected call(callee: Erased, args: readonly Erased[]): Erased {
    if (callee.kind !== "global") return applied(callee, args);
    const { program } = this;
    if (program.builtinOf(callee.id) !== "trace") {
      return applied({ ...callee, id: this.#counterpartOf(callee) }, args);
    }
    const probe = this.#traceAt(callee.at);
    if (args.length === 0) return { ...callee, id: program.tracer(probe) };
    return this.holding(args, ([value, ...rest]) =>
      this.after(probe, [value!], applied(value!, rest)),
    );
  }

  /** Evaluates the terms in order, and gives `use` a variable for each. */
  protected holding(terms: readonly Erased[], use: (held: Erased[]) => Erased): Erased {
    const levels = terms.map(() => this.#nextTemporary++);
    return terms.reduceRight<Erased>(
      (body, value, index) => ({ kind: "let", level: levels[index]!, value, body }),
      use(levels.map((level) => ({ kind: "variable", level }))),
    );
  }

  /** `rest`, once the probe has reported `values`, which must be variables. */
  protected after(probe: Probe, values: readonly Erased[], rest: Erased): Erased {
    return this.holding([this.program.ask(probe, values)], () => rest);
  }

  /** The value of `term`, which the probe reports. */
  protected reported(term: Erased, probe: Probe): Erased {
    return this.holding([term], (held) => this.after(probe, held, held[0]!));
  }

  protected typeFrom(type: Term): Type {
    return this.program.evaluate(type, this.source.types);
  }

  #traceAt(offset: number): TraceProbe {
    const { id, traces } = this.source.stored;
    const type = traces?.find(([at]) => at === offset)?.[1] ?? INVALID_TERM;
    const isCaption = moduleOf(id) === REPORT_MODULE;
    return { kind: "trace", definition: id, offset, type: this.typeFrom(type), isCaption };
  }

  #counterpartOf(callee: Form<"global">): GlobalId {
    const { program, source } = this;
    const types =
      callee.use !== undefined && program.mayTraceAnyType(callee.id)
        ? source.stored.uses?.[callee.use]
        : this.typeArgumentsOf(callee);
    return program.counterpartOf(callee.id, types?.map((type) => this.typeFrom(type)) ?? []);
  }

  /** The types for which a function that does not trace still needs a copy of its own. */
  protected typeArgumentsOf(_callee: Form<"global">): readonly Term[] | undefined {
    return undefined;
  }
}

export function applied(callee: Erased, args: readonly Erased[]): Erased {
  return args.length === 0 ? callee : { kind: "apply", callee, args };
}

export function withOutcomes(match: Form<"match">, change: (it: Outcome) => Outcome): Erased {
  const rows = match.rows.map((row) => ({ ...row, outcomes: row.outcomes.map(change) }));
  return { ...match, rows };
}
