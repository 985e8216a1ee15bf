// Drops types from a checked term, leaving what the back end compiles.
import type { BuiltinName } from "../../model/builtins.ts";
import type { Erased, ErasedPattern, Level } from "../../model/erased.ts";
import { moduleOf, modulePathOf, type GlobalId } from "../../common/ids.ts";
import type { Annotator } from "./annotator.ts";
import { findDeferredLets } from "./deferred-lets.ts";
import type { Definitions, Evaluator } from "../../model/evaluator.ts";
import {
  mayEncodeAnyType,
  mayTraceAnyType,
  type Global,
  type StoredFunction,
  type TypeGlobal,
} from "../../model/module.ts";
import {
  applyTerm,
  spineOf,
  telescopeOf,
  type LetGroup,
  type MatchTerm,
  type Term,
  type TermArgument,
  type TermPattern,
  type Variable,
} from "../../model/term.ts";
import { zonk } from "../elaborate/zonk.ts";

export interface ErasingScope extends Definitions {
  readonly evaluator: Evaluator;
  /** The variables of a kind such as `Type -> Type`, with how many arguments each takes. */
  readonly typeFormers: ReadonlyMap<number, number>;
  findBuiltin(name: BuiltinName): GlobalId | undefined;
}

const TYPE: Erased = { kind: "type" };

/** `at` places the references that the user did not write, such as those to instances. */
export function erase(
  module: ErasingScope,
  term: Term,
  at: number,
  annotator?: Annotator,
): Pick<StoredFunction, "body" | "traces" | "uses" | "encodings" | "typeParameters"> {
  const eraser = new Eraser(module, at, annotator);
  const body = eraser.erase(term);
  const { traces, uses, encodings } = eraser;
  const typeParameters: number[] = [];
  for (let inner = term; inner.kind === "lambda"; inner = inner.body) {
    if (inner.passing === "erased") typeParameters.push(inner.variable.id);
  }
  annotator?.annotations.typeParameters.set(body, typeParameters);
  if (traces.length + uses.length + encodings.length === 0) return { body };
  return { body, traces, uses, encodings, typeParameters };
}

/** Only the bundled testing modules have the parameter that `#tracer` fills. */
function isAssertion(id: GlobalId): boolean {
  return modulePathOf(moduleOf(id)).startsWith("Jvx.Test");
}

interface Facts {
  readonly id: GlobalId;
  readonly global: Global | undefined;
  readonly givesType: boolean;
  readonly arityAsFormer: number;
}

class Eraser {
  readonly traces: [number, Term][] = [];
  readonly uses: Term[][] = [];
  readonly encodings: [number, GlobalId, Term[]][] = [];
  readonly #module: ErasingScope;
  readonly #at: number;
  readonly #annotator: Annotator | undefined;
  readonly #levels = new Map<number, Level>();
  readonly #localFormers = new Map<number, number>();
  /** Known while within a `let`. */
  #deferred: ReadonlyMap<number, Term> | undefined;
  #facts: Facts | undefined;
  #depth = 0;

  constructor(module: ErasingScope, at: number, annotator: Annotator | undefined) {
    this.#annotator = annotator;
    this.#module = module;
    this.#at = at;
  }

  /** A type former holds nothing, but code that takes it for any function may call it. */
  erase(term: Term): Erased {
    const arity = this.#arityAsFormer(term);
    if (arity === 0) return this.#eraseBare(term);
    const parameters = Array.from({ length: arity }, (_, index) => this.#depth + index);
    return { kind: "lambda", parameters, body: TYPE };
  }

  /** How many more arguments the term takes, if it is a name that gives a type. */
  #arityAsFormer(term: Term): number {
    const head = term.kind === "apply" ? term.callee : term;
    const arity = this.#arityOfHead(head);
    if (arity === 0 || term.kind !== "apply") return arity;
    return Math.max(0, arity - term.args.filter(({ passing }) => passing !== "erased").length);
  }

  #arityOfHead(head: Term): number {
    if (head.kind === "variable")
      return this.#module.typeFormers.get(head.id) ?? this.#localFormers.get(head.id) ?? 0;
    return head.kind === "global" ? this.#factsOf(head.id).arityAsFormer : 0;
  }

  #factsOf(id: GlobalId): Facts {
    // A call asks about its callee several times over.
    if (this.#facts?.id === id) return this.#facts;
    const global = this.#module.global(id);
    let result = global?.type;
    let arity = 0;
    for (; result?.kind === "pi"; result = result.codomain)
      if (result.passing !== "erased") arity++;
    const givesType = !result || result.kind === "universe";
    return (this.#facts = { id, global, givesType, arityAsFormer: givesType ? arity : 0 });
  }

  #eraseBare(term: Term): Erased {
    const depth = this.#depth;
    const erased = this.#eraseByKind(term);
    this.#depth = depth;
    this.#annotator?.erased(term, erased);
    return erased;
  }

  #eraseByKind(term: Term): Erased {
    switch (term.kind) {
      case "variable": {
        const value = this.#deferred?.get(term.id);
        if (value) return this.#eraseBare(value);
        const level = this.#levels.get(term.id);
        return level === undefined ? TYPE : { kind: "variable", level };
      }
      case "global":
        return this.#global(term.id, term.at?.start ?? this.#at);
      case "literal":
        return term;
      case "lambda":
        return this.#lambda(term);
      case "apply":
        return this.#apply(term);
      case "successor":
        return this.#successor(BigInt(term.count), this.erase(term.of));
      case "list": {
        const [nil, cons] = (this.#module.global(term.type) as TypeGlobal).constructors as [
          GlobalId,
          GlobalId,
        ];
        return { kind: "list", nil, cons, items: term.items.map((item) => this.erase(item)) };
      }
      case "let": {
        const outer = this.#deferred;
        this.#deferred ??= findDeferredLets(this.#module, term);
        const erased = this.#let(term.groups, term.body);
        this.#deferred = outer;
        return erased;
      }
      case "match":
        return this.#match(term);
      case "meta": {
        const { evaluator } = this.#module;
        if (!term.meta.solution) return TYPE;
        return this.erase(
          term.substitution?.length
            ? evaluator.quote(evaluator.evaluate(term))
            : term.meta.solution,
        );
      }
      case "pi":
      case "universe":
      case "invalid":
        return TYPE;
    }
  }

  #bind({ id }: Variable): Level {
    this.#levels.set(id, this.#depth);
    return this.#depth++;
  }

  #global(id: GlobalId, at: number): Erased {
    const { global, givesType } = this.#factsOf(id);
    if (!global || givesType) return TYPE;
    return global.kind === "constructor" ? { kind: "constructor", id } : { kind: "global", id, at };
  }

  #lambda(term: Term): Erased {
    const parameters: Level[] = [];
    let inner = term;
    for (; inner.kind === "lambda"; inner = inner.body) {
      if (inner.passing !== "erased") parameters.push(this.#bind(inner.variable));
    }
    const body = this.erase(inner);
    return parameters.length > 0 ? { kind: "lambda", parameters, body } : body;
  }

  #apply(term: Term & { kind: "apply" }): Erased {
    const { callee: head, args: all } = term;
    if (this.#arityOfHead(head) > 0) return TYPE;
    const callee = this.#callee(head, all);
    if (callee.kind === "type") return TYPE;
    if (
      callee.kind === "global" &&
      all[0] &&
      this.#factsOf(callee.id).global?.builtin === "trace"
    ) {
      this.traces.push([callee.at, zonk(this.#module.evaluator, all[0].term)]);
    }
    const args: Erased[] = [];
    for (let index = 0; index < all.length; index++) {
      const arg = all[index] as TermArgument;
      if (arg.passing === "erased") continue;
      args.push(
        (arg.passing === "implicit" && this.#tracer(callee, all, index)) || this.#argument(arg),
      );
    }
    return args.length > 0 ? { kind: "apply", callee, args } : callee;
  }

  #argument({ term, isTypeFormer }: TermArgument): Erased {
    return isTypeFormer ? this.#eraseBare(term) : this.erase(term);
  }

  #callee(head: Term, args: readonly TermArgument[]): Erased {
    const callee = this.#eraseBare(head);
    if (callee.kind !== "global") return callee;
    const { global } = this.#factsOf(callee.id);
    if (!mayTraceAnyType(global) && !mayEncodeAnyType(global)) return callee;
    const types = args
      .filter(({ passing }) => passing === "erased")
      .map(({ term }) => zonk(this.#module.evaluator, term));
    if (mayEncodeAnyType(global)) this.encodings.push([callee.at, callee.id, types]);
    return mayTraceAnyType(global) ? { ...callee, use: this.uses.push(types) - 1 } : callee;
  }

  /**
   * A parameter `{traceAtCall : T -> T := trace}` that a call leaves out gets a `trace` of the
   * call's own. That is how an assertion knows where it stands, and the type of what it shows.
   */
  #tracer(callee: Erased, args: readonly TermArgument[], index: number): Erased | undefined {
    if (callee.kind !== "global") return undefined;
    const { global } = this.#factsOf(callee.id);
    const parameter = global?.parameters[index];
    if (!global || parameter?.name !== "traceAtCall" || !isAssertion(global.id)) return undefined;
    const { head } = spineOf(args[index]!.term);
    const { parameters } = telescopeOf(global.type);
    const tracer = parameters[index]?.domain;
    const id = this.#module.findBuiltin("trace");
    const isLeftOut = head.kind === "global" && head.id === parameter.defaultValue;
    if (!isLeftOut || tracer?.kind !== "pi" || id === undefined) return undefined;

    const traced = parameters.slice(0, index).reduceRight((body, { variable, passing }, at) => {
      if (!variable || passing !== "erased") return body;
      const term = zonk(this.#module.evaluator, args[at]!.term);
      return applyTerm({ kind: "lambda", passing, variable, body }, [{ passing, term }]);
    }, tracer.domain);
    this.traces.push([callee.at, traced]);
    return { kind: "global", id, at: callee.at };
  }

  #successor(count: bigint, rest: Erased): Erased {
    const nat = this.#module.findBuiltin("nat");
    const id = nat && (this.#module.global(nat) as TypeGlobal).constructors[1];
    let sum = rest;
    for (let left = count; id && left > 0n; left--) {
      this.#module.evaluator.burn();
      sum = { kind: "apply", callee: { kind: "constructor", id }, args: [sum] };
    }
    return sum;
  }

  #let(groups: readonly LetGroup[], result: Term): Erased {
    const wrappers = groups.flatMap(({ isRecursive, bindings }): ((body: Erased) => Erased)[] => {
      if (!isRecursive) {
        for (const { variable, value } of bindings) {
          const arity = this.#arityAsFormer(value);
          if (arity > 0) this.#localFormers.set(variable.id, arity);
        }
        const kept = bindings.filter(({ variable }) => !this.#deferred?.has(variable.id));
        return kept.map(({ variable, value: term }) => {
          const value = this.#eraseBare(term);
          const level = this.#bind(variable);
          return (body) => ({ kind: "let", level, value, body });
        });
      }
      const erased = bindings
        .map((binding) => ({ ...binding, level: this.#bind(binding.variable) }))
        .map(({ level, variable, value }) => ({
          level,
          name: variable.name,
          value: this.erase(value),
        }));
      return [(body) => ({ kind: "letrec", bindings: erased, body })];
    });
    return wrappers.reduceRight((body, wrap) => wrap(body), this.erase(result));
  }

  #match(match: MatchTerm): Erased {
    const subjects = match.subjects.map((subject) => this.erase(subject));
    const depth = this.#depth;
    const rows = match.rows.map((row) => {
      this.#depth = depth;
      const patterns = row.patterns.map((pattern) => this.#pattern(pattern));
      const outcomes = row.outcomes.map(({ condition, body }) =>
        condition
          ? { condition: this.erase(condition), body: this.erase(body) }
          : { body: this.erase(body) },
      );
      return { patterns, outcomes };
    });
    return { kind: "match", subjects, rows };
  }

  #pattern({ variable, test }: TermPattern): ErasedPattern {
    const level = variable && this.#bind(variable);
    if (!test) return level === undefined ? {} : { level };
    const erased = { id: test.id, fields: test.fields.map((field) => this.#pattern(field)) };
    return level === undefined ? { test: erased } : { level, test: erased };
  }
}
