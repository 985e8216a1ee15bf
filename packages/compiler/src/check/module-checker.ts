import { remember } from "../common/remember.ts";
import type { BuiltinName } from "../model/builtins.ts";
import type { Span } from "@jvx/syntax";
import { moduleOf, nameOf, type GlobalId, type ModuleId } from "../common/ids.ts";
import type { Problems } from "../common/problems.ts";
import type { Binder } from "../resolve/resolved.ts";
import type { Resolver } from "../resolve/resolver.ts";
import { Evaluator, type Definitions } from "../model/evaluator.ts";
import { firstHeadOf, InstanceIndex, type Trait } from "../model/instance-index.ts";
import type { Global, Instance } from "../model/module.ts";
import type { CheckOptions } from "../model/request.ts";
import type { Term } from "../model/term.ts";
import { Annotator } from "./erase/annotator.ts";
import { Unifier } from "./elaborate/unifier.ts";
import type { Value } from "../model/value.ts";
import type { ModuleSet, World } from "../model/world.ts";

/** A definition of this module, which is elaborated no sooner than it is needed. */
export interface Demand {
  /** Puts the definition's globals in `own`, unless that is under way already. */
  declare(id: GlobalId): void;
  unfolding(): Term | undefined;
  /** Its block has been checked, so nothing that is checked later can lead back to itself through it. */
  readonly isFinished: boolean;
}

/** What all the definitions of one module are checked against: each other, and their imports. */
export class ModuleChecker implements Definitions {
  readonly names: Resolver;
  readonly problems: Problems;
  readonly options: CheckOptions;
  readonly evaluator: Evaluator = new Evaluator(this);
  readonly unifier: Unifier = new Unifier(this.evaluator);

  readonly own: ReadonlyMap<GlobalId, Global> = new Map();
  readonly demands = new Map<GlobalId, Demand>();
  readonly builtins = new Map<BuiltinName, GlobalId>();
  readonly instances: Instance[] = [];
  /** The modules whose instances or builtins have been used. */
  readonly providers = new Set<ModuleId>();
  hasRefusedInstance = false;
  /** The imported functions whose bodies have been asked for. */
  readonly unfolded = new Set<GlobalId>();
  readonly typeFormers = new Map<number, number>();
  readonly localTypes: Map<Binder, Value> | undefined;
  readonly annotator: Annotator | undefined;
  /** Those of `own`, and the imported ones that have been asked for. */
  readonly #globals = new Map<GlobalId, Global>();
  readonly #importedBuiltins = new Map<BuiltinName, GlobalId>();
  readonly #world: World;
  readonly #visible: ModuleSet;
  readonly #ownInstances = new InstanceIndex<Instance>();

  constructor(names: Resolver) {
    this.names = names;
    this.problems = names.problems;
    this.options = names.request.options ?? {};
    this.localTypes = names.isAnalysing ? new Map() : undefined;
    this.annotator = names.isAnalysing ? new Annotator(this.evaluator) : undefined;
    this.#world = names.request.world;
    this.#visible = this.#world.reach(names.imports.map(({ module }) => module));
  }

  global(id: GlobalId): Global | undefined {
    return this.#globals.get(id) ?? this.#fetch(id);
  }

  #fetch(id: GlobalId): Global | undefined {
    const demand = this.demands.get(id);
    if (demand) {
      demand.declare(id);
      return this.own.get(id);
    }
    const global = this.#world.global(id);
    this.#globals.set(id, global);
    this.names.consulted.globals.push(id);
    return global;
  }

  define(global: Global): void {
    (this.own as Map<GlobalId, Global>).set(global.id, global);
    this.#globals.set(global.id, global);
  }

  unfolding(id: GlobalId): Term | undefined {
    const demand = this.demands.get(id);
    if (demand) return demand.unfolding();
    const global = this.global(id);
    if (global?.kind !== "function") return undefined;
    this.unfolded.add(id);
    return global.unfolding;
  }

  /** A global that the user's code mentions at `at`. */
  use(id: GlobalId, at: Span): Global | undefined {
    const global = this.global(id);
    if (!global) this.reportCycle(nameOf(id), at);
    return global;
  }

  reportCycle(name: string, at: Span): void {
    this.problems.error("type/cycle", at, `the type of \`${name}\` depends on \`${name}\` itself`);
  }

  instancesOf(trait: GlobalId): readonly Instance[] {
    this.#noteGoal(trait, null);
    return this.#world.instances(trait, this.#visible).concat(this.#ownInstances.all(trait));
  }

  /** Those whose shape could fit the goal. */
  instancesFor(goal: Trait): readonly Instance[] {
    this.#noteGoal(goal.id, firstHeadOf(this.evaluator, goal));
    const imported = this.#world.instancesFor(this.evaluator, goal, this.#visible);
    const own = this.#ownInstances.find(this.evaluator, goal);
    return own.length === 0 ? imported : [...imported, ...own];
  }

  #noteGoal(trait: GlobalId, head: string | null): void {
    remember(this.names.consulted.goals, trait, () => new Set()).add(head);
  }

  /** An instance that seems to be missing may be one whose error has been reported. */
  get mayLackInstances(): boolean {
    return this.hasRefusedInstance || this.names.hasMissingImport || this.names.hasBrokenStatement;
  }

  addInstance(instance: Instance): void {
    this.#ownInstances.add(instance, instance);
    this.instances.push(instance);
  }

  findBuiltin(name: BuiltinName): GlobalId | undefined {
    const known = this.builtins.get(name) ?? this.#importedBuiltins.get(name);
    if (known !== undefined) return known;
    this.names.consulted.builtins.add(name);
    const id = this.#world.builtin(name, this.#visible);
    if (id === undefined) return undefined;
    this.providers.add(moduleOf(id));
    this.#importedBuiltins.set(name, id);
    return id;
  }

  /** The builtin that `feature` rests on; its absence is reported. */
  builtin(name: BuiltinName, feature: string, at: Span): GlobalId | undefined {
    const id = this.findBuiltin(name);
    if (id === undefined && !this.names.hasMissingImport) {
      this.problems.error(
        "scope/missing-builtin",
        at,
        `${feature} needs the builtin \`${name}\`, and no import provides it`,
        {
          hint: "add `import Stdlib.Prelude open;`",
        },
      );
    }
    return id;
  }

  /** Two modules may each declare a builtin; the expected type then says which is meant. */
  builtinFor(expected: Value, name: BuiltinName, feature: string, at: Span): GlobalId | undefined {
    const head = this.evaluator.headOf(expected);
    return head?.builtin === name ? head.id : this.builtin(name, feature, at);
  }
}
