// The checker's own search for instances, put to a module that is already checked.
import type { Trait } from "../model/instance-index.ts";
import type { BuiltinName } from "../model/builtins.ts";
import { erase, type ErasingScope } from "../check/erase/erase.ts";
import type { InstanceGoal } from "../check/elaborate/elaborator.ts";
import { Unifier } from "../check/elaborate/unifier.ts";
import { findRoutes, followRoute, type Searcher } from "../check/instances/search.ts";
import { moduleOf, type GlobalId } from "../common/ids.ts";
import type { Erased } from "../model/erased.ts";
import type { Evaluator } from "../model/evaluator.ts";
import type { Global, Instance } from "../model/module.ts";
import type { Term } from "../model/term.ts";
import { metaValue, newMeta, type Meta, type Value } from "../model/value.ts";
import type { ModuleSet, World } from "../model/world.ts";
import { evaluatorOf } from "./show-value.ts";
import { Type } from "./type.ts";

/** The outcome of `findInstance`. */
export type InstanceSearch =
  /** `code` builds the instance, and can stand in the body that `compileToEvaluate` takes. */
  | { readonly kind: "found"; readonly code: Erased }
  /** `goal` is the one that was asked for, or one that its instance needs in turn. */
  | { readonly kind: "missing" | "ambiguous"; readonly goal: Type };

/** The instance that the checker would find for `goal`, at the end of the file that defines `user`. */
export function findInstance(goal: Type, user: GlobalId): InstanceSearch {
  const scope = new FinishedModule(goal.world, user);
  const at = goal.world.global(user);
  const meta = scope.freshMeta();
  let goals: InstanceGoal[] = [{ meta, type: goal.value, locals: undefined, at }];
  // One goal's answer may decide the type of another, so an ambiguous one waits its turn.
  while (goals.length > 0) {
    const waiting: InstanceGoal[] = [];
    for (const each of goals) {
      const [route, rival] = findRoutes(scope, each.type, undefined);
      if (!route) return { kind: "missing", goal: scope.typeOf(each.type) };
      if (rival) waiting.push(each);
      else goals.push(...followRoute(scope, each, route));
    }
    if (waiting[0] && waiting.length === goals.length)
      return { kind: "ambiguous", goal: scope.typeOf(waiting[0].type) };
    goals = waiting;
  }
  return { kind: "found", code: erase(scope, { kind: "meta", meta }, at.start).body as Erased };
}

/** What a polymorphic function takes at run time where it gives a `result`, if it can give one. */
export function parametersFor(callee: GlobalId, result: Type): Type[] | undefined {
  const scope = new FinishedModule(result.world, callee);
  const { evaluator } = scope;
  const parameters: Value[] = [];
  let rest = evaluator.force(evaluator.evaluate(result.world.global(callee).type));
  while (rest.kind === "pi") {
    if (rest.passing !== "erased") parameters.push(rest.domain);
    rest = evaluator.force(evaluator.instantiate(rest.codomain, metaValue(scope.freshMeta())));
  }
  if (!scope.unifier.unify(rest, result.value)) return undefined;
  return parameters.map((parameter) => scope.typeOf(parameter));
}

class FinishedModule implements Searcher, ErasingScope {
  readonly evaluator: Evaluator;
  readonly unifier: Unifier;
  readonly typeFormers = new Map<number, number>();
  readonly #world: World;
  readonly #visible: ModuleSet;

  constructor(world: World, member: GlobalId) {
    this.evaluator = evaluatorOf(world);
    this.unifier = new Unifier(this.evaluator);
    this.#world = world;
    this.#visible = world.reach([moduleOf(member)]);
  }

  typeOf(value: Value): Type {
    return new Type(this.#world, this.evaluator, value);
  }

  /** No variable is bound here, so a solution may mention any that the goal does. */
  freshMeta(): Meta {
    return newMeta(0, Infinity);
  }

  instancesFor(goal: Trait): readonly Instance[] {
    return this.#world.instancesFor(this.evaluator, goal, this.#visible);
  }

  findBuiltin(name: BuiltinName): GlobalId | undefined {
    return this.#world.builtin(name, this.#visible);
  }

  global(id: GlobalId): Global {
    return this.#world.global(id);
  }

  unfolding(id: GlobalId): Term | undefined {
    return this.evaluator.definitions.unfolding(id);
  }
}
