// Normalisation by evaluation: terms become values, and values are quoted back into terms.
import { LetValues } from "./let-values.ts";
import { substitute } from "./substitute.ts";
import type { GlobalId } from "../common/ids.ts";
import type { Global } from "./module.ts";
import {
  applyTerm,
  globalTerm,
  INVALID_TERM,
  UNIVERSE_TERM,
  variableTerm,
  type Substitution,
  type Term,
  type TermArgument,
  type Variable,
} from "./term.ts";
import {
  canMention,
  INVALID,
  isNeutral,
  namedValue,
  NO_ARGUMENTS,
  UNIVERSE,
  variableValue,
  withSpine,
  type Argument,
  type Closure,
  type Environment,
  type Flexible,
  type Spine,
  type Value,
} from "./value.ts";

export interface Definitions {
  /** Absent while the definition's own type is being worked out. */
  global(id: GlobalId): Global | undefined;
  unfolding(id: GlobalId): Term | undefined;
}

/** Thrown when types grow without bound, or exponentially. */
export class OutOfFuel extends Error {}

const FUEL = 2_000_000;

/** Lets the unifier vet and rename what it quotes as the solution of a meta. */
export interface QuoteRules {
  admits(variable: Variable): boolean;
  variable(variable: Variable): Variable;
  meta(flexible: Flexible): Flexible;
}

export class Evaluator {
  readonly definitions: Definitions;
  readonly lets = new LetValues((term) => this.evaluate(term));
  nextVariable = 0;
  #fuel = FUEL;
  readonly #plainValues = new Map<GlobalId, Value>();

  constructor(definitions: Definitions) {
    this.definitions = definitions;
  }

  refuel(steps = FUEL): void {
    this.#fuel = steps;
  }

  burn(): void {
    if (--this.#fuel < 0) throw new OutOfFuel();
  }

  freshVariable(name = "_"): Variable {
    return { id: this.nextVariable++, name };
  }

  evaluate(term: Term, environment?: Environment): Value {
    switch (term.kind) {
      case "variable":
        return this.#lookUp(term, environment);
      case "global":
        return term.written === undefined
          ? this.#plain(term.id)
          : namedValue(term.id, NO_ARGUMENTS, term.written);
      case "universe":
        return UNIVERSE;
      case "pi": {
        const codomain = { variable: term.variable, body: term.codomain, environment };
        const domain = this.evaluate(term.domain, environment);
        return { kind: "pi", passing: term.passing, domain, codomain };
      }
      case "lambda": {
        const body = { variable: term.variable, body: term.body, environment };
        return { kind: "lambda", passing: term.passing, body };
      }
      case "apply": {
        const { callee, args } = term;
        const spine: Argument[] = [];
        for (let index = 0; index < args.length; index++) {
          const arg = args[index] as TermArgument;
          spine.push({ passing: arg.passing, value: this.evaluate(arg.term, environment) });
        }
        return callee.kind === "global"
          ? namedValue(callee.id, spine, callee.written)
          : this.apply(this.evaluate(callee, environment), spine);
      }
      case "literal":
        if (term.type !== "nat") return { kind: "literal", type: term.type, value: term.value };
        return { kind: "natural", count: BigInt(term.value), rest: undefined };
      case "successor":
        return {
          kind: "natural",
          count: BigInt(term.count),
          rest: this.evaluate(term.of, environment),
        };
      case "let": {
        if (term.groups.some((group) => group.isRecursive))
          return { kind: "stuck", term, environment, spine: NO_ARGUMENTS };
        let inner = environment;
        for (const { variable, value } of term.groups.flatMap((group) => group.bindings)) {
          inner = { id: variable.id, value: this.evaluate(value, inner), outer: inner };
        }
        return this.evaluate(term.body, inner);
      }
      case "meta": {
        let inner = environment;
        if (term.substitution) {
          for (const [id, replacement] of term.substitution) {
            inner = { id, value: this.evaluate(replacement, environment), outer: inner };
          }
        }
        return { kind: "flexible", meta: term.meta, environment: inner, spine: NO_ARGUMENTS };
      }
      case "list": {
        const items = term.items.map((item) => this.evaluate(item, environment));
        return { kind: "list", type: term.type, items };
      }
      case "match":
        return { kind: "stuck", term, environment, spine: NO_ARGUMENTS };
      case "invalid":
        return INVALID;
    }
  }

  /** One value for each name, so that what is learnt of it is learnt once. */
  #plain(id: GlobalId): Value {
    let value = this.#plainValues.get(id);
    if (!value) this.#plainValues.set(id, (value = namedValue(id, NO_ARGUMENTS, undefined)));
    return value;
  }

  #lookUp(variable: Variable, environment: Environment): Value {
    for (let entry = environment; entry; entry = entry.outer) {
      if (entry.id === variable.id) return entry.value;
    }
    return this.lets.expanded(variable.id) ?? variableValue(variable);
  }

  instantiate({ variable, body, environment }: Closure, value: Value): Value {
    return this.evaluate(
      body,
      variable ? { id: variable.id, value, outer: environment } : environment,
    );
  }

  /** The body of a closure for an unknown argument, and the variable that stands for it. */
  open(closure: Closure): { variable: Variable | undefined; body: Value } {
    const variable = closure.variable && this.freshVariable(closure.variable.name);
    return {
      variable,
      body: this.instantiate(closure, variable ? variableValue(variable) : INVALID),
    };
  }

  apply(callee: Value, spine: Spine): Value {
    if (spine.length === 0) return callee;
    if (isNeutral(callee))
      return withSpine(callee, callee.spine.length === 0 ? spine : callee.spine.concat(spine));
    if (callee.kind === "stuck") return { ...callee, spine: callee.spine.concat(spine) };
    if (callee.kind !== "lambda") return callee;
    this.burn();
    return this.apply(this.instantiate(callee.body, (spine[0] as Argument).value), spine.slice(1));
  }

  /** Replaces a solved meta at the head by its solution, and leaves names folded. */
  resolve(value: Value): Value {
    let current = value;
    while (current.kind === "flexible" && current.meta.solution) {
      const { meta, environment, spine } = current;
      const solution = environment
        ? this.evaluate(meta.solution as Term, environment)
        : (meta.value ??= this.evaluate(meta.solution as Term));
      current = spine.length === 0 ? solution : this.apply(solution, spine);
    }
    return current;
  }

  /** Computes until the head shows what the value is. */
  force(value: Value): Value {
    const { kind } = value;
    if (kind === "global" ? value.rigid : kind === "pi" || kind === "universe") return value;
    let current = kind === "flexible" ? this.resolve(value) : value;
    for (let next = this.#unfold(current); next; next = this.#unfold(current)) {
      this.burn();
      current = this.resolve(next);
    }
    if (current.kind !== "natural" || !current.rest) return current;
    const rest = this.force(current.rest);
    return rest.kind === "natural" ? { ...rest, count: rest.count + current.count } : current;
  }

  #unfold(value: Value): Value | undefined {
    if (value.kind === "variable") {
      const definition = this.lets.folded(value.variable.id);
      return definition && this.apply(definition, value.spine);
    }
    if (value.kind !== "global" || value.rigid) return undefined;
    const global = this.definitions.global(value.id);
    if (global?.kind === "type" || global?.kind === "axiom") return void (value.rigid = global);
    if (global?.kind === "function") {
      const body = this.definitions.unfolding(value.id);
      return body && this.apply(this.evaluate(body), value.spine);
    }
    const role = global?.kind === "constructor" ? global.role : undefined;
    if (role === "zero") return { kind: "natural", count: 0n, rest: undefined };
    const rest = role === "suc" ? value.spine[0]?.value : undefined;
    return rest && { kind: "natural", count: 1n, rest };
  }

  /** The global at the head of a type, once aliases are seen through. */
  headOf(type: Value): Global | undefined {
    const forced = this.force(type);
    return forced.kind === "global"
      ? (forced.rigid ?? this.definitions.global(forced.id))
      : undefined;
  }

  /** Whether a type's values are themselves types, or functions that give types. */
  isKind(type: Value): boolean {
    return this.resultOf(type).kind === "universe";
  }

  /** How many arguments a type former of this kind takes at run time; 0 for any other type. */
  arityOfKind(type: Value): number {
    let arity = 0;
    let rest = this.force(type);
    for (; rest.kind === "pi"; rest = this.force(this.open(rest.codomain).body)) {
      if (rest.passing !== "erased") arity++;
    }
    return rest.kind === "universe" ? arity : 0;
  }

  resultOf(type: Value): Value {
    let result = this.force(type);
    while (result.kind === "pi") result = this.force(this.open(result.codomain).body);
    return result;
  }

  quote(value: Value, rules?: QuoteRules): Term {
    this.burn();
    const current = this.resolve(value);
    switch (current.kind) {
      case "universe":
        return UNIVERSE_TERM;
      case "invalid":
        return INVALID_TERM;
      case "literal":
        return current;
      case "list": {
        const items = current.items.map((item) => this.quote(item, rules));
        return { kind: "list", type: current.type, items };
      }
      case "stuck":
        return this.#quoteSpine(
          substitute(this, current.term, current.environment, rules),
          current.spine,
          rules,
        );
      case "natural": {
        const count = String(current.count);
        if (!current.rest) return { kind: "literal", type: "nat", value: count };
        return { kind: "successor", count, of: this.quote(current.rest, rules) };
      }
      case "pi": {
        const domain = this.quote(current.domain, rules);
        const { variable, body } = this.open(current.codomain);
        return {
          kind: "pi",
          passing: current.passing,
          variable,
          domain,
          codomain: this.quote(body, rules),
        };
      }
      case "lambda": {
        const { variable = this.freshVariable(), body } = this.open(current.body);
        return {
          kind: "lambda",
          passing: current.passing,
          variable,
          body: this.quote(body, rules),
        };
      }
      case "variable": {
        const unfolded = rules?.admits(current.variable) === false && this.#unfold(current);
        if (unfolded) return this.quote(unfolded, rules);
        const variable = rules ? rules.variable(current.variable) : current.variable;
        return this.#quoteSpine(variableTerm(variable), current.spine, rules);
      }
      case "global": {
        const { id, written, spine } = current;
        return this.#quoteSpine(globalTerm(id, undefined, written), spine, rules);
      }
      case "flexible": {
        const flexible = rules ? rules.meta(current) : current;
        const substitution = flexible.environment && this.substitutionOf(flexible, rules);
        return this.#quoteSpine(
          { kind: "meta", meta: flexible.meta, substitution },
          current.spine,
          rules,
        );
      }
    }
  }

  substitutionOf(flexible: Flexible, rules?: QuoteRules): Substitution {
    return [...replacementsIn(flexible)].map(([id, value]) => [id, this.quote(value, rules)]);
  }

  #quoteSpine(head: Term, spine: Spine, rules: QuoteRules | undefined): Term {
    if (spine.length === 0) return head;
    return applyTerm(
      head,
      spine.map(({ passing, value }) => ({ passing, term: this.quote(value, rules) })),
    );
  }
}

/** The part of a meta's environment that its solution could feel. */
export function replacementsIn({ meta, environment }: Flexible): Map<number, Value> {
  const replacements = new Map<number, Value>();
  for (let entry = environment; entry; entry = entry.outer) {
    const { id, value } = entry;
    if (canMention(meta, id) && !replacements.has(id)) replacements.set(id, value);
  }
  return replacements;
}
