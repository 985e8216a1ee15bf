// A block is a run of definitions tied together by references ahead. Its metas stay open until
// its end; then the checks that need finished terms run, and the results take their stored form.
import type { Unknown } from "./elaborate/elaborator.ts";
import { isInstance } from "./instances/partners.ts";
import type { ConstructorShape, DataShape } from "../model/erased.ts";
import type { GlobalId } from "../common/ids.ts";
import { spanOf } from "../common/problems.ts";
import type { DataDefinition, Declared, Definition } from "../resolve/resolved.ts";
import { checkBuiltinSignature } from "./builtins.ts";
import type { TopFunction } from "./totality/call-graph.ts";
import { checkCoverage } from "./totality/coverage.ts";
import { fieldShapes } from "./elaborate/data.ts";
import type { CheckedDefinition } from "./definition.ts";
import { erase } from "./erase/erase.ts";
import { withinLimits } from "./limits.ts";
import type { ModuleChecker } from "./module-checker.ts";
import { fixedTags } from "./tags.ts";
import {
  mayEncodeAnyType,
  mayTraceAnyType,
  type FunctionGlobal,
  type Global,
  type Mutable,
  type Polarity,
  type StoredFunction,
} from "../model/module.ts";
import { startsWithNoNumber } from "./large-atoms.ts";
import { checkFieldTypes } from "./plain-types.ts";
import { checkPositivity } from "./totality/positivity.ts";
import { undecided } from "./elaborate/postponed.ts";
import { INVALID_TERM, type Term } from "../model/term.ts";
import { checkTermination } from "./totality/termination.ts";
import { zonk, zonkUnfolding } from "./elaborate/zonk.ts";

export interface Output {
  readonly functions: StoredFunction[];
  readonly data: DataShape[];
  /** Constructors are numbered through the whole module, as Anoma's layouts require. */
  lastTag: number;
}

/** The definition itself, and for a type its constructors and projections. */
export function declaredBy(definition: Definition): readonly Declared[] {
  return definition.kind === "type"
    ? [definition, ...definition.constructors, ...definition.projections]
    : [definition];
}

export function splitIntoBlocks(definitions: readonly CheckedDefinition[]): CheckedDefinition[][] {
  const positions = new Map<GlobalId, number>();
  definitions.forEach(({ definition }, index) => {
    for (const { id } of declaredBy(definition)) positions.set(id, index);
  });
  const blocks: CheckedDefinition[][] = [];
  let blockEnd = -1;
  definitions.forEach((checked, index) => {
    if (index > blockEnd) blocks.push([]);
    blocks.at(-1)?.push(checked);
    for (const id of checked.definition.references)
      blockEnd = Math.max(blockEnd, positions.get(id) ?? -1);
    const partner = checked.partners.at(-1)?.definition.id;
    if (partner !== undefined) blockEnd = Math.max(blockEnd, positions.get(partner) ?? -1);
  });
  return blocks;
}

export function checkBlock(
  module: ModuleChecker,
  block: readonly CheckedDefinition[],
  output: Output,
): void {
  for (const checked of block) {
    module.evaluator.refuel();
    checked.complete();
  }
  const first = block[0];
  if (!first) return;
  const guarded = <Result>(
    { definition }: CheckedDefinition,
    action: () => Result,
  ): Result | undefined => {
    module.evaluator.refuel();
    return withinLimits(module, definition.name, action);
  };

  const isSound = block.every(({ isBroken }) => !isBroken);
  if (isSound && block.some(({ unknowns }) => unknowns.length > 0))
    guarded(first, () => reportUndecided(module, block));
  const types = block.map(({ definition }) => definition).filter((each) => each.kind === "type");
  const polarities =
    types.length > 0 ? guarded(first, () => checkPositivity(module, types)) : undefined;
  const hasHiddenCalls = block.some((each) => each.hasHiddenCalls);
  if (mayRecurse(block, hasHiddenCalls) && !module.options.skipTermination) {
    const functions = block.filter(isScanned).map((each) => topFunction(module, each));
    guarded(first, () => checkTermination(module, functions, hasHiddenCalls));
  }

  for (const checked of block) {
    const { definition, matches, isBroken } = checked;
    const isWritten = definition.kind !== "deriving" && !isBroken;
    if (matches.length > 0 && isWritten && !module.options.skipCoverage)
      guarded(checked, () => matches.forEach((match) => checkCoverage(module, match)));
    if (definition.kind === "type" && isSound)
      guarded(checked, () => checkFieldTypes(module, definition));
    const store = (term: Term): Term =>
      guarded(checked, () => zonk(module.evaluator, term)) ?? INVALID_TERM;
    storeGlobals(module, checked, store, polarities?.get(definition.id) ?? []);
  }
  markGenerics(module, block);
  for (const checked of block) {
    const { definition, body } = checked;
    checked.isFinished = true;
    if (definition.kind === "type") {
      storeData(module, definition, output);
      continue;
    }
    const annotator = definition.kind === "function" ? module.annotator : undefined;
    const erased =
      body && guarded(checked, () => erase(module, body, definition.name.start, annotator));
    const stored = Object.assign(storedFunction(module, definition), erased);
    if (isInstance(definition)) stored.isInstance = true;
    output.functions.push(stored);
  }
}

/** Most blocks plainly cannot, and need no call graph. */
function mayRecurse(block: readonly CheckedDefinition[], hasHiddenCalls: boolean): boolean {
  return block.some(({ definition, isRecursive, hasLocalRecursion }) => {
    if (isRecursive || hasLocalRecursion) return true;
    if (definition.kind === "function")
      return hasHiddenCalls && (block.length > 1 || isInstance(definition));
    // Only functions are known to be recursive, and the type of anything else may mention one.
    return definition.kind !== "deriving" && (block.length > 1 || definition.kind === "axiom");
  });
}

function isScanned({ definition, isBroken }: CheckedDefinition): boolean {
  return definition.kind !== "deriving" && !isBroken;
}

function reportUndecided(module: ModuleChecker, block: readonly CheckedDefinition[]): void {
  for (const { at, describe } of undecided(module.evaluator, block.map(unknownsToDecide))) {
    module.problems.error("type/undecided", at, `nothing decides ${describe()}`, {
      hint: "write it out; an implicit argument goes in braces, as in `f {Nat}`",
    });
  }
}

/**
 * An input at the prompt or an example has a name that cannot be written, so nothing uses it, and
 * the types that it leaves open, as `nil` does, are of no consequence.
 */
function unknownsToDecide({ definition, unknowns }: CheckedDefinition): readonly Unknown[] {
  return definition.name.text.startsWith("(")
    ? unknowns.filter(({ kind }) => kind !== "type")
    : unknowns;
}

function topFunction(module: ModuleChecker, { definition, body }: CheckedDefinition): TopFunction {
  const { id, name } = definition;
  return {
    id,
    name: name.text,
    at: spanOf(name),
    isTrusted: definition.kind === "function" && definition.isTerminating,
    isInstance: isInstance(definition),
    type: module.own.get(id)?.type ?? INVALID_TERM,
    body,
  };
}

function storeGlobals(
  module: ModuleChecker,
  checked: CheckedDefinition,
  store: (term: Term) => Term,
  polarities: readonly Polarity[],
): void {
  for (const { id } of declaredBy(checked.definition)) {
    const global = module.own.get(id) as Mutable<Global> | undefined;
    if (!global) continue;
    const unfolding = id === checked.definition.id ? checked.unfolding() : undefined;
    global.type = store(global.type);
    if (global.kind === "type") global.polarities = polarities;
    else if (unfolding && global.kind === "function") {
      const isAlias = module.evaluator.isKind(module.evaluator.evaluate(global.type));
      global.unfolding = isAlias ? store(unfolding) : zonkUnfolding(module.evaluator, unfolding);
    }
    if (global.builtin || global.kind === "constructor") checkBuiltinSignature(module, global);
  }
}

/** Notes the polymorphic functions whose type arguments tools will want to know. */
function markGenerics(module: ModuleChecker, block: readonly CheckedDefinition[]): void {
  const generic: Mutable<FunctionGlobal>[] = [];
  let traces = false;
  let encodes = false;
  for (const { definition } of block) {
    const global = module.own.get(definition.id);
    if (global?.kind !== "function" || !hasTypeParameter(global.type)) continue;
    generic.push(global);
    for (const id of definition.references) {
      const mentioned = module.global(id);
      traces ||= mentioned?.builtin === "trace" || mayTraceAnyType(mentioned);
      encodes ||= mayEncodeAnyType(mentioned);
    }
  }
  for (const global of generic) {
    if (traces) global.mayTraceAnyType = true;
    if (encodes) global.mayEncodeAnyType = true;
  }
}

function hasTypeParameter(type: Term): boolean {
  return type.kind === "pi" && (type.passing === "erased" || hasTypeParameter(type.codomain));
}

function storeData(module: ModuleChecker, data: DataDefinition, output: Output): void {
  const tags = fixedTags(module.problems, data);
  // Fixed tags are counted too, so that the pragma leaves the types below as they were.
  const firstTag = output.lastTag + 1;
  output.lastTag += data.constructors.length;
  const constructors = data.constructors.map(({ id }, index): ConstructorShape => {
    const tag = tags?.[index] ?? firstTag + index;
    const fields = fieldShapes(module.evaluator, module.own.get(id)?.type ?? INVALID_TERM);
    const isMarked = data.constructors.length === 2 && startsWithNoNumber(module, id);
    return isMarked ? { id, tag, fields, startsWithNoNumber: true } : { id, tag, fields };
  });
  const builtin = module.own.get(data.id)?.builtin;
  output.data.push(
    builtin ? { id: data.id, constructors, builtin } : { id: data.id, constructors },
  );
  const record = constructors[0];
  data.projections.forEach((projection, index) => {
    const stored = storedFunction(module, projection);
    if (record) stored.projects = [record.id, index];
    output.functions.push(stored);
  });
}

function storedFunction(
  module: ModuleChecker,
  { id, name, pragmas }: Declared,
): Mutable<StoredFunction> {
  const stored: Mutable<StoredFunction> = { id, start: name.start, end: name.end };
  const builtin = module.own.get(id)?.builtin;
  if (builtin) stored.builtin = builtin;
  if (pragmas) stored.pragmas = pragmas.values;
  return stored;
}
