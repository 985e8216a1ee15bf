// An instance that fits a goal directly is preferred to a coercion; two that fit are ambiguous.
import type { Trait } from "../../model/instance-index.ts";
import type { InstanceGoal, Local, LocalInstances } from "../elaborate/elaborator.ts";
import type { Unifier } from "../elaborate/unifier.ts";
import type { Evaluator } from "../../model/evaluator.ts";
import type { Instance } from "../../model/module.ts";
import {
  applyTerm,
  globalTerm,
  variableTerm,
  type Term,
  type TermArgument,
} from "../../model/term.ts";
import { metaValue, type Meta, type Value } from "../../model/value.ts";

/** Where a search takes place: in a definition that is being checked, or in a finished module. */
export interface Searcher {
  readonly evaluator: Evaluator;
  readonly unifier: Unifier;
  /** Set where an instance has a value among its implicit parameters. */
  hasHiddenCalls?: boolean;
  freshMeta(): Meta;
  /** Those whose shape could fit the goal. */
  instancesFor(goal: Trait): readonly Instance[];
}

export type Provider = Instance | Local;

/** Coercions, outermost first, and then the instance that they start from. */
export type Route = readonly Provider[];

/** Coercions are checked for cycles where they are declared, but two modules can close one together. */
const MAX_COERCIONS = 32;

export function findRoutes(
  e: Searcher,
  type: Value,
  locals: LocalInstances,
  via: readonly Instance[] = [],
): Route[] {
  const goal = e.evaluator.force(type);
  if (goal.kind !== "global" || via.length > MAX_COERCIONS) return [];
  const isKnown = knownnessOf(e.evaluator, goal) === "known";
  const declared = e.instancesFor(goal);

  const fitting: Provider[] = [];
  for (let entry = locals; entry; entry = entry.outer) {
    const held = e.evaluator.force(entry.local.type);
    if (held.kind === "global" && held.id === goal.id && fits(e, entry.local, goal))
      fitting.push(entry.local);
  }
  for (const instance of declared)
    if (!instance.isCoercion && fits(e, instance, goal)) fitting.push(instance);
  if (fitting.length > 0) {
    const firm =
      fitting.length > 1 && isKnown ? fitting.filter((each) => !("isOverridable" in each)) : [];
    return (firm.length > 0 ? firm : fitting).map((provider) => [...via, provider]);
  }

  return declared.flatMap((coercion) => {
    if (!coercion.isCoercion || (via.includes(coercion) && !isKnown)) return [];
    return e.unifier.probe(() => {
      const source = applyProvider(e, coercion, goal)?.needs.at(-1);
      return source ? findRoutes(e, source.type, locals, [...via, coercion]) : [];
    });
  });
}

/** Solves the goal, and returns the goals that the instances on the route bring with them. */
export function followRoute(
  e: Searcher,
  goal: InstanceGoal,
  route: Route,
  onMisfit?: (meta: Meta, term: Term) => void,
): InstanceGoal[] {
  const further: InstanceGoal[] = [];
  let target: Need | undefined = goal;
  for (const provider of route) {
    const use: Use | undefined = target && applyProvider(e, provider, target.type);
    if (!target || !use) break;
    if (!e.unifier.fill(target.meta, use.term)) onMisfit?.(target.meta, use.term);
    target = "isCoercion" in provider ? use.needs.pop() : undefined;
    const { locals, at } = goal;
    for (const { meta, type } of use.needs) further.push({ meta, type, locals, at, parent: goal });
  }
  return further;
}

interface Need {
  readonly meta: Meta;
  readonly type: Value;
}

interface Use {
  readonly term: Term;
  readonly needs: Need[];
}

/** Gives the provider unknown arguments, and makes its result the goal if that can be done. */
export function applyProvider(e: Searcher, provider: Provider, goal: Value): Use | undefined {
  const { evaluator, unifier } = e;
  if ("variable" in provider) {
    return unifier.unify(provider.type, goal)
      ? { term: variableTerm(provider.variable), needs: [] }
      : undefined;
  }
  const global = evaluator.definitions.global(provider.id);
  if (!global) return undefined;
  const args: TermArgument[] = [];
  const needs: Need[] = [];
  let type = evaluator.force(evaluator.evaluate(global.type));
  while (type.kind === "pi") {
    const meta = e.freshMeta();
    args.push({ passing: type.passing, term: { kind: "meta", meta } });
    if (type.passing === "implicit") e.hasHiddenCalls = true;
    if (type.passing === "instance") needs.push({ meta, type: type.domain });
    type = evaluator.force(evaluator.instantiate(type.codomain, metaValue(meta)));
  }
  return unifier.unify(type, goal)
    ? { term: applyTerm(globalTerm(global.id), args), needs }
    : undefined;
}

function fits(e: Searcher, provider: Provider, goal: Value): boolean {
  const mark = e.unifier.begin();
  try {
    return applyProvider(e, provider, goal) !== undefined;
  } finally {
    e.unifier.undo(mark);
  }
}

/** Of how many of a goal's arguments the head is known: all, some or none. */
export type Knownness = "known" | "partly known" | "unknown";

export function knownnessOf(evaluator: Evaluator, goal: Value): Knownness {
  if (goal.kind !== "global") return "unknown";
  let open = 0;
  for (const { value } of goal.spine) {
    const { kind } = evaluator.force(value);
    if (kind === "flexible" || kind === "invalid" || kind === "lambda") open++;
  }
  return open === 0 ? "known" : open < goal.spine.length ? "partly known" : "unknown";
}
