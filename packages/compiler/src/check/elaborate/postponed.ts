// Settles what a definition left open, always taking the step that guesses least.
import { reportMisfit } from "./mismatch.ts";
import { moduleOf, nameOf, pathOf, type GlobalId } from "../../common/ids.ts";
import type { Elaborator, InstanceGoal, Unknown } from "./elaborator.ts";
import type { Evaluator } from "../../model/evaluator.ts";
import {
  findRoutes,
  followRoute,
  knownnessOf,
  type Knownness,
  type Provider,
  type Route,
} from "../instances/search.ts";
import {
  completeLiteral,
  defaultLiterals,
  hasKnownType,
  reportLiteralMismatch,
} from "./literals.ts";
import { mentions, subterms, type Term } from "../../model/term.ts";
import { lastMetaOf, metaValue, type Meta, type Value } from "../../model/value.ts";

const MAX_GOAL_DEPTH = 500;
const MAX_LISTED = 8;

/** What to write where a familiar operator has no instance, by trait and builtin type. */
const INSTEAD = new Map([
  ["Integral nat", "a `Nat` cannot be negative: write `sub a b`, which stops at 0, or use `Int`"],
  ["Numeric nat", "to divide whole numbers, write `div a b`"],
  ["Numeric int", "to divide whole numbers, write `div a b`"],
  ["Natural string", "to join strings, write `++str`"],
  ["Natural list", "to join lists, write `++`"],
]);

export function settlePostponed(e: Elaborator): void {
  const { goals, literals, fallbacks } = e.postponed;
  let hasMoved = goals.length + literals.length + fallbacks.length > 0;
  while (hasMoved) hasMoved = takeSurestStep(e);
  for (const goal of e.postponed.goals) reportAmbiguous(e, goal);
}

/** Each step guesses more than the one above it, and any progress may let a surer one go on. */
function takeSurestStep(e: Elaborator): boolean {
  return (
    completeLiterals(e) ||
    solveGoals(e, "known") ||
    solveGoals(e, "partly known") ||
    takeFallbacks(e) ||
    defaultLiterals(e) ||
    solveGoals(e, "unknown")
  );
}

function completeLiterals(e: Elaborator): boolean {
  const { literals } = e.postponed;
  if (literals.length === 0) return false;
  const known = literals.filter((literal) => hasKnownType(e, literal));
  if (known.length === 0) return false;
  e.postponed.literals =
    known.length < literals.length ? literals.filter((literal) => !hasKnownType(e, literal)) : [];
  for (const literal of known) completeLiteral(e, literal);
  return true;
}

function takeFallbacks(e: Elaborator): boolean {
  const { fallbacks } = e.postponed;
  if (fallbacks.length === 0) return false;
  e.postponed.fallbacks = [];
  for (const [unknown, value] of fallbacks) e.unifier.unify(unknown, value);
  return true;
}

const SURENESS: Readonly<Record<Knownness, number>> = { unknown: 0, "partly known": 1, known: 2 };

/** Solves each goal that is known at least this well, and that one instance fits. */
function solveGoals(e: Elaborator, least: Knownness): boolean {
  const queue = e.postponed.goals;
  if (queue.length === 0) return false;
  const waiting: InstanceGoal[] = [];
  for (const goal of queue) {
    const type = e.evaluator.force(goal.type);
    const knownness = knownnessOf(e.evaluator, type);
    const isReady = SURENESS[knownness] >= SURENESS[least] && depthOf(goal) < MAX_GOAL_DEPTH;
    const routes = isReady ? routesFor(e, type, goal) : undefined;
    const preferred =
      knownness === "known" ? routes?.find(([provider]) => provider === goal.preferred) : undefined;
    const route = preferred ?? routes?.[0];
    if (!routes || (routes.length > 1 && !preferred)) waiting.push(goal);
    else if (!route) reportMissing(e, goal);
    else {
      for (const provider of route) if ("id" in provider) noteUse(e, provider.id);
      queue.push(
        ...followRoute(e, goal, route, (meta, term) => reportMisfit(e, meta, term, goal.at)),
      );
    }
  }
  e.postponed.goals = waiting;
  return waiting.length < queue.length;
}

function noteUse(e: Elaborator, instance: GlobalId): void {
  const own = e.module.demands.get(instance);
  if (!own) e.module.providers.add(moduleOf(instance));
  else if (!own.isFinished) e.hasHiddenCalls = true;
}

/** An instance that stands further down is called on only where the search would otherwise fail. */
function routesFor(e: Elaborator, type: Value, { locals }: InstanceGoal): Route[] {
  const routes = findRoutes(e, type, locals);
  return routes.length === 0 && e.admitPartners?.() ? findRoutes(e, type, locals) : routes;
}

function depthOf(goal: InstanceGoal): number {
  let depth = 0;
  for (let { parent } = goal; parent; parent = parent.parent) depth++;
  return depth;
}

function reportMissing(e: Elaborator, goal: InstanceGoal): void {
  const { evaluator } = e;
  const type = evaluator.force(goal.type);
  if (type.kind !== "global" || isVague(e, goal.type)) return void e.placeholder();
  // In `1 + 2` at a type with no numbers, three goals fail for the one unknown that they share.
  const unknowns = type.spine.flatMap(({ value }) => lastMetaOf(value) ?? []);
  if (unknowns.some((meta) => e.blamed.has(meta))) return;
  for (const meta of unknowns) e.blamed.add(meta);
  if (goal.literal) return reportLiteralMismatch(e, goal.literal);
  if (e.module.mayLackInstances) return void e.placeholder();

  const wanted = e.show(goal.type);
  const known = e.module.instancesOf(type.id).filter(({ isCoercion }) => !isCoercion);
  const notes = goal.parent ? [`it is needed for \`${e.show(goal.parent.type)}\``] : [];
  if (known.length > 0)
    notes.push(
      `there are instances for ${listed(known.map((each) => `\`${resultOf(e, each)}\``))}`,
    );
  const isGeneric = type.spine.some(({ value }) => evaluator.force(value).kind === "variable");
  const isDerivable = ["eq", "ord"].includes(evaluator.headOf(type)?.builtin ?? "");
  const isFunction = type.spine.some(({ value }) => evaluator.force(value).kind === "pi");
  const [subject] = type.spine;
  const instead = INSTEAD.get(
    `${nameOf(type.id)} ${subject && evaluator.headOf(subject.value)?.builtin}`,
  );
  const hint = isGeneric
    ? `add the parameter \`{{${wanted}}}\` to the definition`
    : isFunction
      ? "the type is that of a function: is an argument missing?"
      : isDerivable
        ? `derive one above this definition: \`deriving instance name : ${wanted};\``
        : "define the instance above this definition, or import the module that does";
  e.problems.error("type/no-instance", goal.at, `there is no instance of \`${wanted}\``, {
    notes,
    hint: instead ?? hint,
  });
}

function reportAmbiguous(e: Elaborator, goal: InstanceGoal): void {
  if (isVague(e, goal.type)) return;
  const wanted = e.show(goal.type);
  const routes = findRoutes(e, goal.type, goal.locals);
  const isOpen = mentions(e.evaluator.quote(goal.type), "meta");
  const notes = routes
    .slice(0, MAX_LISTED)
    .map((route) => `it could be ${describeRoute(e, route)}`);
  if (routes.length > MAX_LISTED) notes.push(`or one of ${routes.length - MAX_LISTED} more`);
  const message = isOpen
    ? `cannot tell which instance of \`${wanted}\` is meant`
    : `several instances of \`${wanted}\` fit`;
  e.problems.error("type/ambiguous-instance", goal.at, message, {
    notes,
    hint: isOpen
      ? "state the type, as in `f {Nat}` or `x : Nat := …`"
      : "pass the one that you mean, as in `f {{name}}`",
  });
}

/** Whether an earlier error left the type too unclear to say anything about it. */
function isVague(e: Elaborator, type: Value): boolean {
  const term = e.evaluator.quote(type);
  return mentions(term, "invalid") || (e.isBroken && mentions(term, "meta"));
}

function describeRoute(e: Elaborator, route: Route): string {
  return route
    .toReversed()
    .map((provider, index) => {
      if ("variable" in provider)
        return `the parameter \`${provider.variable.name} : ${e.show(provider.type)}\``;
      return index === 0
        ? `\`${nameOf(provider.id)} : ${resultOf(e, provider)}\``
        : `\`${pathOf(provider.id)}\``;
    })
    .join(", through ");
}

function resultOf(e: Elaborator, provider: Provider & { id: string }): string {
  const type = e.module.global(provider.id)?.type;
  return type ? e.show(e.evaluator.resultOf(e.evaluator.evaluate(type))) : "_";
}

function listed(items: readonly string[]): string {
  const shown = items.slice(0, MAX_LISTED).join(", ");
  return items.length > MAX_LISTED ? `${shown} and ${items.length - MAX_LISTED} more` : shown;
}

/** The unknowns that nothing has decided; of several that must be equal, the first. */
export function undecided(evaluator: Evaluator, lists: readonly (readonly Unknown[])[]): Unknown[] {
  const found: Unknown[] = [];
  const seen = new Set<Meta>();
  const openIn = (term: Term): Meta[] =>
    term.kind === "meta" ? [term.meta] : subterms(term).flatMap(openIn);
  for (const unknowns of lists) {
    for (const unknown of unknowns) {
      const { meta, kind } = unknown;
      const solved = meta.solution?.kind;
      if (solved === "universe" || (solved !== undefined && solved !== "meta" && kind !== "hole"))
        continue;
      const value = evaluator.resolve(metaValue(meta));
      const open =
        value.kind === "flexible"
          ? [value.meta]
          : kind === "hole"
            ? openIn(evaluator.quote(value))
            : [];
      if (open.some((each) => !seen.has(each))) found.push(unknown);
      for (const each of open) seen.add(each);
    }
  }
  return found;
}
