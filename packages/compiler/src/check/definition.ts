// One top-level definition on its way through the checker. Its signature, and the body of an
// alias, are elaborated when first needed, which is how definitions can refer ahead.
import { constructorSpecs, isBuiltinName } from "../model/builtins.ts";
import type { GlobalId } from "../common/ids.ts";

import type {
  DataDefinition,
  Declared,
  Definition,
  FunctionDefinition,
} from "../resolve/resolved.ts";
import { elaborateMembers, elaborateTypeFormer } from "./elaborate/data.ts";
import { deriveBody } from "./elaborate/deriving.ts";
import { Elaborator, type Unknown } from "./elaborate/elaborator.ts";
import { isComputable } from "../model/let-values.ts";
import { checkFunction, elaborateSignature } from "./elaborate/functions.ts";
import { admitInstance, type InstanceClaim } from "./instances/rules.ts";
import type { Demand, ModuleChecker } from "./module-checker.ts";
import type {
  ConstructorGlobal,
  FunctionGlobal,
  Global,
  Mutable,
  TypeGlobal,
} from "../model/module.ts";
import { settlePostponed } from "./elaborate/postponed.ts";
import { INVALID_TERM, telescopeOf, type MatchTerm, type Term } from "../model/term.ts";
import { withinLimits } from "./limits.ts";
import type { Value } from "../model/value.ts";

type Stage = "signature" | "contents" | "admission";

export class CheckedDefinition implements Demand {
  readonly definition: Definition;
  readonly unknowns: Unknown[] = [];
  readonly matches: MatchTerm[] = [];
  /** The instances that it may use though they stand below it, and that may use it. */
  partners: readonly CheckedDefinition[] = [];
  body: Term | undefined;
  isBroken = false;
  isFinished = false;
  /** Its body may make calls that are not written in it. */
  hasHiddenCalls = false;
  hasLocalRecursion = false;
  readonly #module: ModuleChecker;
  /** It calls itself, perhaps through other functions, so unfolding it might not end. */
  readonly isRecursive: boolean;
  readonly #begun: Record<Stage, boolean> = { signature: false, contents: false, admission: false };
  #unfolding: { readonly term: Term | undefined } | undefined;

  constructor(module: ModuleChecker, definition: Definition, isRecursive: boolean) {
    this.#module = module;
    this.definition = definition;
    this.isRecursive = isRecursive;
  }

  declare(id: GlobalId): void {
    if (this.#begin("signature")) this.#elaborateSignature();
    if (id !== this.definition.id) this.complete();
  }

  /** Elaborates the body of a function, or the constructors of a type. */
  complete(): void {
    const { definition } = this;
    const type = this.#module.global(definition.id)?.type;
    if (!type || !this.#begin("contents")) return;
    if (definition.kind === "type") return this.#elaborateMembers(definition, type);
    if (definition.kind === "axiom") return;
    const value = this.#module.evaluator.evaluate(type);
    this.body = this.#elaborate(INVALID_TERM, (e) => {
      const isDerived = definition.kind === "deriving";
      if (this.partners.length > 1)
        e.admitPartners = () => this.partners.filter((each) => each.#admitItself()).length > 0;
      const written = isDerived
        ? { ...definition, body: deriveBody(e, definition, value), isTerminating: true }
        : definition;
      const body = checkFunction(e, written, { type: value });
      // Before its own goals are solved, so that an instance can use itself.
      if (isDerived || definition.role !== "plain") this.#admitItself();
      if (!isDerived && !e.isBroken) requireSimpleAlias(e, definition, value);
      return body;
    });
  }

  unfolding(): Term | undefined {
    if (this.#unfolding) return this.#unfolding.term;
    const { evaluator, own } = this.#module;
    const type = own.get(this.definition.id)?.type;
    if (!type || this.definition.kind !== "function" || this.isRecursive) return undefined;
    // Types compute with what gives a type, a number for an index, or any type at all, like `id`.
    const result = evaluator.resultOf(evaluator.evaluate(type));
    const isWanted =
      result.kind === "global"
        ? evaluator.headOf(result)?.builtin === "nat"
        : result.kind !== "stuck";
    if (isWanted) this.complete();
    if (isWanted && !this.body) return undefined;
    const isAlias = result.kind === "universe";
    const term = isWanted && this.body && isComputable(this.body, isAlias) ? this.body : undefined;
    this.#unfolding = { term };
    return term;
  }

  #begin(stage: Stage): boolean {
    if (this.#begun[stage]) return false;
    this.#begun[stage] = true;
    return true;
  }

  #elaborate<Result>(fallback: Result, action: (e: Elaborator) => Result): Result {
    const { unifier, problems } = this.#module;
    // What demands this definition may be only a trial, and be undone. This is done once, for good.
    if (unifier.isAttempting)
      return problems.apart(() => unifier.apart(() => this.#elaborate(fallback, action)));
    const e = new Elaborator(this.#module);
    const result = withinLimits(this.#module, this.definition.name, () => {
      const value = action(e);
      settlePostponed(e);
      return value;
    });
    this.isBroken ||= e.isBroken;
    this.hasLocalRecursion ||= e.hasLocalRecursion;
    this.hasHiddenCalls ||= e.hasHiddenCalls && this.#begun.contents;
    for (const unknown of e.postponed.unknowns) this.unknowns.push(unknown);
    for (const match of e.postponed.matches) this.matches.push(match);
    return result ?? fallback;
  }

  #elaborateSignature(): void {
    const { definition } = this;
    if (definition.kind === "type") {
      const type = this.#elaborate(INVALID_TERM, (e) => elaborateTypeFormer(e, definition));
      const global = this.#global("type", definition, type) as Mutable<TypeGlobal>;
      global.isTrait = definition.isTrait;
      global.constructors = definition.constructors.map(({ id }) => id);
      global.polarities = [];
      this.#module.define(global);
    } else {
      const type = this.#elaborate(INVALID_TERM, (e) => elaborateSignature(e, definition));
      this.#module.define(
        this.#global(definition.kind === "axiom" ? "axiom" : "function", definition, type),
      );
    }
  }

  #elaborateMembers(data: DataDefinition, former: Term): void {
    const members = this.#elaborate(undefined, (e) => elaborateMembers(e, data, former));
    const specs = constructorSpecs(this.#module.own.get(data.id)?.builtin, data.constructors);
    data.constructors.forEach((constructor, index) => {
      const type = members?.constructors[index] ?? INVALID_TERM;
      const global = this.#global("constructor", constructor, type) as Mutable<ConstructorGlobal>;
      global.role = specs[index]?.role;
      global.data = data.id;
      global.isRecord = constructor.isRecord;
      this.#module.define(global);
    });
    data.projections.forEach((projection, index) => {
      const type = members?.projections[index] ?? INVALID_TERM;
      const global = this.#global("function", projection, type) as Mutable<FunctionGlobal>;
      global.field = index;
      this.#module.define(global);
      // A trait's instance field makes an instance of the trait serve as one of the field's.
      if (!data.isTrait || data.constructors[0]?.parameters[index]?.plicity !== "instance") return;
      const coercion = { ...projection, parameters: [], result: undefined, isCoercion: true };
      if (telescopeOf(type).result.kind !== "invalid")
        this.#admit(this.#module.evaluator.evaluate(type), coercion);
    });
  }

  /** Says whether there was anything left to do. */
  #admitItself(): boolean {
    const type = this.#module.global(this.definition.id)?.type;
    if (!type || !this.#begin("admission")) return false;
    this.#admit(this.#module.evaluator.evaluate(type), claimOf(this.definition));
    return true;
  }

  #admit(type: Value, claim: InstanceClaim): void {
    const instance = this.#elaborate(undefined, (e) => admitInstance(e, claim, type));
    if (instance) this.#module.addInstance(instance);
    else this.#module.hasRefusedInstance = true;
  }

  /** What every kind of global has. The caller adds the rest, which is quicker than spreading this. */
  #global(
    kind: Global["kind"],
    { id, name, namedParameters, builtin }: Declared,
    type: Term,
  ): Global {
    const { builtins, names } = this.#module;
    const claim = builtin && isBuiltinName(builtin.text) ? builtin.text : undefined;
    const fixity = names.fixities.get(id);
    return {
      kind,
      id,
      start: name.start,
      end: name.end,
      type,
      parameters: namedParameters,
      builtin: claim && builtins.get(claim) === id ? claim : undefined,
      fixity,
    } as Global;
  }
}

function claimOf(definition: Definition): InstanceClaim {
  return {
    ...definition,
    isCoercion: definition.kind === "function" && definition.role === "coercion",
  };
}

function requireSimpleAlias(e: Elaborator, { body, name }: FunctionDefinition, type: Value): void {
  const matches =
    body.kind === "lambda" &&
    (body.clauses.length > 1 || body.clauses[0]?.patterns.some(({ shape }) => shape));
  if (!matches || !e.evaluator.isKind(type)) return;
  e.problems.error(
    "type/type-function",
    name,
    "a function that gives a type cannot match on its arguments",
    {
      hint: "give it a single clause with variables only, or use a trait",
    },
  );
}
