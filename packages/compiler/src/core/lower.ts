// From erased terms to Core. Every lambda is lifted here, before any optimisation, so what a closure
// captures and which code it holds are settled by the source alone.
import { specOf, type BuiltinName } from "../model/builtins.ts";
import { atom } from "@jvx/nock";
import type { GlobalId } from "../common/ids.ts";
import { Builder } from "./builder.ts";
import { IO_TAGS } from "./builtins/control.ts";
import { components } from "../common/components.ts";
import type { Erased, ErasedBinding, Level } from "../model/erased.ts";
import { freeLevels } from "./free-levels.ts";
import { NEGATIVE } from "./beside-int.ts";
import type { Constructor } from "./layout.ts";
import { bindingsOf, chainOf, inOrderOfUse } from "./local-order.ts";
import { lowerMatch, type MatchHost } from "./match.ts";
import { remember } from "../common/remember.ts";
import type { Routines } from "./routines.ts";
import { isUsers } from "./sites.ts";
import { descend, done, finish, type Task } from "./task.ts";
import {
  isConstant,
  type Body,
  type Parameter,
  type Routine,
  type Site,
  type Value,
} from "./terms.ts";

type Term<Kind> = Extract<Erased, { kind: Kind }>;

/** A value, in the routine that computes it. */
interface Variable {
  readonly level: Level;
  readonly owner: Lowering;
  readonly value: Value;
}

/** A local function, which takes the variables that it needs before its own parameters. */
interface LocalFunction {
  readonly routine: Routine;
  readonly needs: readonly Variable[];
}

/** By level. Lowering goes depth first, so one array serves all of a definition's scopes. */
type Scope = (Variable | LocalFunction | undefined)[];

/** The fields of a wider record are read in place, as a routine for each would be as long as the record. */
const WIDE_RECORD = 256;

/** The number of parameters of the lambdas that the term starts with. */
export function arityOf(term: Erased): number {
  let arity = 0;
  for (let inner = term; inner.kind === "lambda"; inner = inner.body) {
    arity += inner.parameters.length;
  }
  return arity;
}

export function lowerDefinition(routines: Routines, site: Site, term: Erased): Body {
  return finish(new Lowering(routines, site, []).body(term));
}

/** The lowering of one routine. */
class Lowering implements MatchHost {
  readonly code: Builder;
  readonly #routines: Routines;
  readonly #site: Site;
  readonly #scope: Scope;
  /** The variables of enclosing routines that this one reads, in the order of first use. */
  readonly #captured = new Map<Variable, Parameter>();

  constructor(routines: Routines, site: Site, scope: Scope) {
    this.code = new Builder(routines.pool);
    this.code.site = site;
    this.#routines = routines;
    this.#site = site;
    this.#scope = scope;
  }

  *body(term: Erased, ignoredParameters = 0): Task<Body> {
    const own = this.code.freshParameters(ignoredParameters);
    let inner = term;
    for (; inner.kind === "lambda"; inner = inner.body) {
      for (const level of inner.parameters) {
        own.push(this.code.parameter());
        this.bind(level, own.at(-1)!);
      }
    }
    const { block } = this.code.finish(yield* descend(this.lower(inner)));
    return { parameters: [...this.#captured.values(), ...own], block };
  }

  constructorOf(id: GlobalId): Constructor {
    return this.#routines.constructorOf(id);
  }

  bind(level: Level, value: Value): void {
    this.#scope[level] = { level, owner: this, value };
  }

  *lower(term: Erased): Task<Value> {
    switch (term.kind) {
      case "apply":
        return yield* this.#application(term);
      case "lambda":
        return yield* this.#closure(term, 0);
      case "let":
      case "letrec":
        return yield* this.#definitions(term);
      case "match":
        return yield* lowerMatch(this, yield* this.#all(term.subjects), term.rows);
      case "list": {
        const cons = this.constructorOf(term.cons);
        return (yield* this.#all(term.items)).reduceRight(
          (tail, head) => cons.build(this.code, [head, tail]),
          this.constructorOf(term.nil).build(this.code, []),
        );
      }
      default:
        return this.#use(term, []);
    }
  }

  *#definitions(term: Erased): Task<Value> {
    const scope = this.#scope;
    const { chain, body } = chainOf(term);
    const meanings = new Map<Level, Scope[number]>();
    let highest = -1;
    // Nobody can reorder the libraries' definitions, and stored logics hold them as they are.
    for (const definition of isUsers(this.#site) ? inOrderOfUse(chain, body) : chain) {
      const levels = bindingsOf(definition).map(({ level }) => level);
      if (definition.kind === "letrec") yield* this.#localFunctions(definition.bindings);
      else this.bind(definition.level, yield* descend(this.lower(definition.value)));
      for (const level of levels) meanings.set(level, scope[level]);
      // The binders within a definition reuse the levels of those that were written after it.
      if (levels[0]! < highest) for (const [level, meaning] of meanings) scope[level] = meaning;
      highest = Math.max(highest, ...levels);
    }
    return yield* descend(this.lower(body));
  }

  *#all(terms: readonly Erased[]): Task<Value[]> {
    const values: Value[] = [];
    for (const term of terms) {
      values.push(isLeaf(term) ? this.#use(term, []) : yield* descend(this.lower(term)));
    }
    return values;
  }

  *#application(term: Term<"apply">): Task<Value> {
    let { callee, args } = term;
    for (; callee.kind === "apply"; callee = callee.callee) args = [...callee.args, ...args];
    if (!isLeaf(callee)) {
      const closure = yield* descend(this.lower(callee));
      return this.code.apply(closure, yield* this.#all(args));
    }
    const builtin = callee.kind === "global" ? this.#routines.builtinOf(callee.id) : undefined;
    const lazy =
      specOf(builtin)?.evaluation === "as needed"
        ? yield* this.#lazyApplication(builtin!, args)
        : undefined;
    return lazy ?? this.#use(callee, yield* this.#all(args));
  }

  /** Gives nothing unless the builtin has all of its arguments. */
  *#lazyApplication(builtin: BuiltinName, args: readonly Erased[]): Task<Value | undefined> {
    const [first, second, third] = args;
    if (first === undefined || second === undefined) return undefined;
    const { code } = this;
    if (builtin === "bool-or" || builtin === "bool-and") {
      const decisive = builtin === "bool-or";
      return yield* code.branch(yield* descend(this.lower(first)), (truth) =>
        truth === decisive ? done(code.bool(truth)) : this.lower(second),
      );
    }
    if (builtin === "bool-if") {
      if (third === undefined) return undefined;
      const condition = yield* descend(this.lower(first));
      const chosen = yield* code.branch(condition, (truth) => this.lower(truth ? second : third));
      return code.apply(chosen, yield* this.#all(args.slice(3)));
    }
    const action = yield* descend(this.lower(first));
    return code.tuple([code.atom(IO_TAGS.sequence), action, yield* this.#closure(second, 1)]);
  }

  /** A name or a literal, given any number of arguments. */
  #use(term: Leaf, args: readonly Value[]): Value {
    const routines = this.#routines;
    const { code } = this;
    switch (term.kind) {
      case "type":
        return code.atom(0);
      case "literal":
        return this.#literal(term);
      case "variable": {
        const meaning = this.#scope[term.level]!;
        if ("owner" in meaning) return code.apply(this.#read(meaning), args);
        return code.invoke(meaning.routine, [...this.#readAll(meaning.needs), ...args]);
      }
      case "constructor": {
        const constructor = this.constructorOf(term.id);
        if (args.length < constructor.arity) {
          return code.closure(routines.constructorRoutine(term.id), args);
        }
        const fields = args.slice(0, constructor.arity);
        routines.options.onConstruct?.(term.id, fields, this.#site);
        const built = constructor.build(code, fields);
        return code.apply(built, args.slice(constructor.arity));
      }
      case "global": {
        code.site = { definition: this.#site.definition, offset: term.at };
        const value = this.#useGlobal(term, args);
        code.site = this.#site;
        return value;
      }
    }
  }

  #useGlobal({ id }: Term<"global">, args: readonly Value[]): Value {
    const routines = this.#routines;
    const { code } = this;
    const builtin = routines.builtinOf(id);
    if (builtin !== undefined) return routines.useBuiltin(code, builtin, args);
    const field = routines.fieldOf(id);
    if (!field || field.count <= WIDE_RECORD || !args[0])
      return code.invoke(routines.global(id), args);
    let rest = args[0];
    for (let passed = 0; passed < field.index; passed++) rest = code.tail(rest);
    return code.apply(field.index < field.count - 1 ? code.head(rest) : rest, args.slice(1));
  }

  #literal({ type, value }: Term<"literal">): Value {
    const { code } = this;
    if (type === "string") return code.text(value);
    const number = BigInt(value);
    if (number >= 0n) return code.atom(atom(number));
    return code.cell(code.atom(NEGATIVE), code.atom(atom(-number)));
  }

  #read(variable: Variable): Value {
    if (variable.owner === this || isConstant(variable.value)) return variable.value;
    return remember(this.#captured, variable, () => this.code.parameter());
  }

  #readAll(variables: readonly Variable[]): Value[] {
    return variables.map((variable) => this.#read(variable));
  }

  *#closure(term: Erased, ignoredParameters: number): Task<Value> {
    const routines = this.#routines;
    const site = this.#site;
    const inner = new Lowering(routines, site, this.#scope);
    const body = yield* descend(inner.body(term, ignoredParameters));
    const captured = [...inner.#captured.keys()];
    const routine = routines.local(
      { arity: body.parameters.length, site, role: "lambda" },
      { term, captures: captured.map(({ level }) => level) },
    );
    routine.body = body;
    return this.code.closure(routine, this.#readAll(captured));
  }

  /** Each function takes only the variables that it, or a function that it calls, reads. */
  *#localFunctions(bindings: readonly ErasedBinding[]): Task<void> {
    const routines = this.#routines;
    const site = this.#site;
    const scope = this.#scope;
    const byLevel = new Map(bindings.map((binding) => [binding.level, binding]));
    const places = new Map(bindings.map((binding, place) => [binding, place]));
    const innerLevels = Math.max(...byLevel.keys()) + 1;
    const reads = new Map(bindings.map((it) => [it, freeLevels(it.value, innerLevels)]));
    const siblingsOf = (binding: ErasedBinding): ErasedBinding[] =>
      reads.get(binding)!.flatMap((level) => byLevel.get(level) ?? []);

    for (const level of byLevel.keys()) scope[level] = undefined;
    for (const { members } of components(bindings, siblingsOf)) {
      const inOrder = members.toSorted((a, b) => places.get(a)! - places.get(b)!);
      const needs = this.#variablesBehind(inOrder.flatMap((member) => reads.get(member)!));
      const captures = needs.map(({ level }) => level);
      for (const { level, value } of inOrder) {
        const arity = needs.length + arityOf(value);
        const routine = routines.local(
          { arity, site, role: "function" },
          { term: value, captures },
        );
        scope[level] = { routine, needs };
      }
    }

    for (const { level, value } of bindings) {
      const { routine, needs } = scope[level] as LocalFunction;
      const inner = new Lowering(routines, site, scope);
      inner.#readAll(needs);
      routine.body = yield* descend(inner.body(value));
    }
  }

  #variablesBehind(levels: readonly Level[]): Variable[] {
    const variables = levels.flatMap((level) => {
      const meaning = this.#scope[level];
      if (meaning === undefined) return [];
      return "owner" in meaning ? [meaning] : meaning.needs;
    });
    return [...new Set(variables)].filter((variable) => !isConstant(variable.value));
  }
}

type Leaf = Term<"type" | "literal" | "variable" | "constructor" | "global">;

function isLeaf(term: Erased): term is Leaf {
  const { kind } = term;
  return (
    kind === "variable" ||
    kind === "global" ||
    kind === "constructor" ||
    kind === "literal" ||
    kind === "type"
  );
}
