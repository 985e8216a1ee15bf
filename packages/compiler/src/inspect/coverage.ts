// Coverage counts regions: stretches of code that run whole or not at all, short of a crash. A
// function's body is one, and so is each branch and each operand that is evaluated only at need.
import { LineIndex, type Span } from "@jvx/syntax";
import { pathOf, type GlobalId } from "../common/ids.ts";
import { remember } from "../common/remember.ts";
import { subtermsOf } from "../core/free-levels.ts";
import type { Erased } from "../model/erased.ts";
import type { ProjectModule } from "../project/build.ts";
import type { Counter } from "../twin/probes.ts";
import type { Probing, TwinProgram } from "../twin/program.ts";
import { Rewriter, withOutcomes, type Form, type Source } from "../twin/rewriter.ts";
import type { AnnotatedSources } from "./annotated.ts";

/** What ran of one module. Lines count from 1. */
export interface ModuleCoverage {
  readonly module: string;
  readonly file: string;
  readonly functions: readonly (CoveredLine & { readonly name: string })[];
  /** Those on which some expression starts. */
  readonly lines: readonly CoveredLine[];
  readonly branches: readonly CoveredBranch[];
}

/** A line, and how often it ran. */
export interface CoveredLine {
  readonly line: number;
  readonly count: number;
}

/** One way out of a choice: a clause or a branch, or one truth of an operand of `&&` or `||`. */
export interface CoveredBranch extends CoveredLine, Span {
  readonly kind: "taken" | "true" | "false";
  /** The same for the branches of one choice. */
  readonly choice: number;
  /** The names of the logics that it is part of. */
  readonly logics: readonly string[];
}

interface Region extends Counter {
  readonly offsets: Set<number>;
}

interface Branch extends Span {
  readonly kind: CoveredBranch["kind"];
  readonly counter: Counter;
}

/** The counters of one definition, by the parts of its source, so that its copies share them. */
interface Counters {
  readonly entry: Region;
  readonly regions: Map<object, Region>;
  readonly choices: Map<object, readonly Branch[]>;
}

const newRegion = (): Region => ({ count: 0, offsets: new Set() });

export class Coverage implements Probing {
  readonly #sources: AnnotatedSources;
  readonly #counters = new Map<GlobalId, Counters>();

  constructor(sources: AnnotatedSources) {
    this.#sources = sources;
  }

  annotated: Probing["annotated"] = (id) => this.#sources.of(id);

  rewriterFor(program: TwinProgram, source: Source): Rewriter {
    const counters = remember(this.#counters, source.stored.id, () => {
      return { entry: newRegion(), regions: new Map(), choices: new Map() };
    });
    return new CoverageRewriter(program, source, counters);
  }

  /** The user's definitions that each logic's definition leads to, with those logics' names. */
  logicsBehind(logics: readonly { name: string; definition: GlobalId }[]): Map<GlobalId, string[]> {
    const names = new Map<GlobalId, string[]>();
    for (const { name, definition } of logics) {
      const reached = new Set([definition]);
      for (const id of reached) {
        remember(names, id, () => []).push(name);
        const terms = [this.#sources.of(id)?.stored.body].filter((it) => it !== undefined);
        for (const term of terms) {
          if (term.kind === "global") reached.add(term.id);
          for (const part of subtermsOf(term)) terms.push(part);
        }
      }
    }
    return names;
  }

  /** Tests are left out: they are what covers, not what is to be covered. */
  of(
    { id, name, file, text }: ProjectModule,
    program: TwinProgram,
    logics: ReadonlyMap<GlobalId, readonly string[]>,
  ): ModuleCoverage {
    const index = new LineIndex(text);
    const lineOf = (offset: number): number => index.position(offset).line;
    const counts = new Map<number, number>();
    const functions: ModuleCoverage["functions"][number][] = [];
    const branches: CoveredBranch[] = [];
    for (const { stored } of this.#sources.inModule(id).values()) {
      // Rewriting makes the counters of code that no test has reached.
      if (!stored.pragmas?.["test"]) program.definition(stored.id);
      const counters = stored.pragmas?.["test"] ? undefined : this.#counters.get(stored.id);
      if (!counters) continue;
      const { entry, regions, choices } = counters;
      functions.push({ name: pathOf(stored.id), line: lineOf(stored.start), count: entry.count });
      for (const { offsets, count } of [entry, ...regions.values()]) {
        for (const line of [...offsets].map(lineOf)) {
          counts.set(line, Math.max(counts.get(line) ?? 0, count));
        }
      }
      for (const ways of choices.values()) {
        const common = { choice: branches.length, logics: logics.get(stored.id) ?? [] };
        for (const { start, end, kind, counter } of ways) {
          branches.push({ start, end, line: lineOf(start), kind, count: counter.count, ...common });
        }
      }
    }
    const lines = [...counts].map(([line, count]) => ({ line, count }));
    return {
      module: name,
      file,
      functions: functions.sort((a, b) => a.line - b.line),
      lines: lines.sort((a, b) => a.line - b.line),
      branches: branches.sort((a, b) => a.start - b.start),
    };
  }
}

class CoverageRewriter extends Rewriter {
  readonly #counters: Counters;
  #region: Region;

  constructor(program: TwinProgram, source: Source, counters: Counters) {
    super(program, source);
    this.#counters = counters;
    this.#region = counters.entry;
  }

  override definition(body: Erased): Erased {
    this.#region.offsets.add(this.source.stored.start);
    const counted = (term: Erased): Erased =>
      term.kind === "lambda"
        ? { ...term, body: counted(term.body) }
        : this.after({ kind: "count", counter: this.#region }, [], this.term(term));
    return counted(body);
  }

  protected override term(term: Erased): Erased {
    const written = this.#spanOf(term);
    if (written) this.#region.offsets.add(written.start);
    return super.term(term);
  }

  protected override lambda(term: Form<"lambda">): Erased {
    const { body } = term;
    return { ...term, body: body.kind === "lambda" ? this.term(body) : this.#inRegion(body, body) };
  }

  protected override match(term: Form<"match">): Erased {
    const outcomes = term.rows.flatMap((row) => row.outcomes);
    if (outcomes.length === 1) return super.match(term);
    this.#choice(term, () =>
      outcomes.map((outcome) =>
        this.#taken(outcome, this.source.annotations!.outcomes.get(outcome)!),
      ),
    );
    const subjects = term.subjects.map((subject) => this.term(subject));
    return withOutcomes({ ...term, subjects }, (outcome) => ({
      condition: outcome.condition && this.#inRegion(outcome.condition, outcome.condition),
      body: this.#inRegion(outcome, outcome.body),
    }));
  }

  protected override application(whole: Erased, callee: Erased, args: readonly Erased[]): Erased {
    const builtin = this.#builtinOf(callee);
    const [first, second, third] = args;
    if (builtin === "bool-if" && third && this.#spanOf(second!) && this.#spanOf(third)) {
      this.#choice(whole, () => [second!, third].map((it) => this.#taken(it, this.#spanOf(it)!)));
      const rewrite = (arg: Erased, at: number): Erased =>
        at === 1 || at === 2 ? this.#inRegion(arg, arg) : this.term(arg);
      return this.call(callee, args.map(rewrite));
    }
    if (!this.#isConnective(callee) || !second) return super.application(whole, callee, args);
    return this.call(callee, [
      this.#operand(first!, this.term(first!)),
      this.#operand(second, this.#inRegion(second, second)),
    ]);
  }

  #operand(term: Erased, rewritten: Erased): Erased {
    const at = this.#spanOf(term);
    const isCompound = term.kind === "apply" && this.#isConnective(term.callee);
    if (!at || isCompound || term.kind === "constructor") return rewritten;
    const ways = this.#choice(at, () =>
      (["true", "false"] as const).map((kind) => ({ ...at, kind, counter: { count: 0 } })),
    );
    return this.reported(rewritten, { kind: "outcome", outcomes: ways.map((it) => it.counter) });
  }

  #choice(key: object, list: () => readonly Branch[]): readonly Branch[] {
    return remember(this.#counters.choices, key, list);
  }

  #taken(key: object, { start, end }: Span): Branch {
    return { start, end, kind: "taken", counter: remember(this.#counters.regions, key, newRegion) };
  }

  #inRegion(key: object, term: Erased): Erased {
    const outer = this.#region;
    const counter = (this.#region = remember(this.#counters.regions, key, newRegion));
    const rewritten = this.term(term);
    this.#region = outer;
    return this.after({ kind: "count", counter }, [], rewritten);
  }

  #isConnective(callee: Erased): boolean {
    const builtin = this.#builtinOf(callee);
    return builtin === "bool-and" || builtin === "bool-or";
  }

  #builtinOf(callee: Erased): string | undefined {
    return callee.kind === "global" ? this.program.builtinOf(callee.id) : undefined;
  }

  #spanOf(term: Erased): Span | undefined {
    return this.source.annotations!.expressions.get(term);
  }
}
