// A block is a run of definitions tied together by references ahead. Its metas stay open until
// its end; then the checks that need finished terms run, and the results take their stored form.
import type { Unknown } from "./elaborate/elaborator.ts";
import { isInstance } from "./instances/partners.ts";
import type { DataShape } from "../model/erased.ts";
import type { GlobalId } from "../common/ids.ts";
import { spanOf } from "../common/problems.ts";
import type { DataDefinition, Declared, Definition } from "../resolve/resolved.ts";
import { checkBuiltinSignature } from "./builtins.ts";
import type { TopFunction } from "./totality/call-graph.ts";
import { checkCoverage } from "./totality/coverage.ts";
import { fieldShapes, projectionBody } from "./elaborate/data.ts";
import type { CheckedDefinition } from "./definition.ts";
import { erase } from "./erase/erase.ts";
import { withinLimits } from "./limits.ts";
import type { ModuleChecker } from "./module-checker.ts";
import { fixedTags } from "./tags.ts";
import {
  mayEncodeAnyType,
  mayTraceAnyType,
  type Polarity,
  type StoredFunction,
} from "../model/module.ts";
import { startsWithNoNumber } from "./large-atoms.ts";
import { checkFieldTypes } from "./plain-types.ts";
import { checkPositivity } from "./totality/positivity.ts";
import { undecided } from "./elaborate/postponed.ts";
import { INVALID_TERM, telescopeOf, type Term } from "../model/term.ts";
import { checkTermination } from "./totality/termination.ts";
import { zonk } from "./elaborate/zonk.ts";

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
  const [first] = block;
  if (!first) return;
  const guarded = <Result>(
    { definition }: CheckedDefinition,
    action: () => Result,
  ): Result | undefined => {
    module.evaluator.refuel();
    return withinLimits(module, definition.name, action);
  };

  const isSound = block.every(({ isBroken }) => !isBroken);
  if (isSound) guarded(first, () => reportUndecided(module, block));
  const types = block.flatMap(({ definition }) => (definition.kind === "type" ? [definition] : []));
  const polarities =
    types.length > 0 ? guarded(first, () => checkPositivity(module, types)) : undefined;
  const { id, references } = first.definition;
  const mayRecurse =
    block.length > 1 ||
    first.hasLocalRecursion ||
    references.has(id) ||
    (first.definition.kind === "function" && isInstance(first.definition));
  if (mayRecurse && !module.options.skipTermination)
    guarded(first, () =>
      checkTermination(
        module,
        block.flatMap((each) => topFunction(module, each)),
      ),
    );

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
    if (definition.kind === "type") storeData(module, definition, output);
    else {
      const annotator = definition.kind === "function" ? module.annotator : undefined;
      const erased =
        body && guarded(checked, () => erase(module, body, definition.name.start, annotator));
      output.functions.push({
        ...storedFunction(module, definition),
        ...erased,
        ...(isInstance(definition) && { isInstance: true }),
      });
    }
  }
}

function reportUndecided(module: ModuleChecker, block: readonly CheckedDefinition[]): void {
  for (const { at, describe } of undecided(module.evaluator, block.flatMap(unknownsToDecide))) {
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

function topFunction(
  module: ModuleChecker,
  { definition, body, isBroken }: CheckedDefinition,
): TopFunction[] {
  const { id, kind, name } = definition;
  if (kind === "deriving" || isBroken) return [];
  const isTrusted = definition.kind === "function" && definition.isTerminating;
  return [
    {
      id,
      name: name.text,
      at: spanOf(name),
      isTrusted,
      isInstance: isInstance(definition),
      type: module.own.get(id)?.type ?? INVALID_TERM,
      body,
    },
  ];
}

function storeGlobals(
  module: ModuleChecker,
  checked: CheckedDefinition,
  store: (term: Term) => Term,
  polarities: readonly Polarity[],
): void {
  for (const { id } of declaredBy(checked.definition)) {
    const global = module.own.get(id);
    if (!global) continue;
    const type = store(global.type);
    if (global.builtin || global.kind === "constructor")
      checkBuiltinSignature(module, { ...global, type });
    const unfolding = id === checked.definition.id ? checked.unfolding() : undefined;
    if (global.kind === "type") module.own.set(id, { ...global, type, polarities });
    else if (unfolding && global.kind === "function")
      module.own.set(id, { ...global, type, unfolding: store(unfolding) });
    else module.own.set(id, { ...global, type });
  }
}

/** Notes the polymorphic functions whose type arguments tools will want to know. */
function markGenerics(module: ModuleChecker, block: readonly CheckedDefinition[]): void {
  const generic = block.flatMap(({ definition }) => {
    const global = module.own.get(definition.id);
    const isGeneric =
      global?.kind === "function" &&
      telescopeOf(global.type).parameters.some(({ passing }) => passing === "erased");
    return isGeneric ? [{ global, references: definition.references }] : [];
  });
  const traces = (id: GlobalId): boolean => {
    const global = module.global(id);
    return global?.builtin === "trace" || mayTraceAnyType(global);
  };
  const mentioned = generic.flatMap(({ references }) => [...references]);
  const marks = {
    ...(mentioned.some(traces) && { mayTraceAnyType: true as const }),
    ...(mentioned.some((id) => mayEncodeAnyType(module.global(id))) && {
      mayEncodeAnyType: true as const,
    }),
  };
  if (Object.keys(marks).length === 0) return;
  for (const { global } of generic) module.own.set(global.id, { ...global, ...marks });
}

function storeData(module: ModuleChecker, data: DataDefinition, output: Output): void {
  const tags = fixedTags(module.problems, data);
  // Fixed tags are counted too, so that the pragma leaves the types below as they were.
  const firstTag = output.lastTag + 1;
  output.lastTag += data.constructors.length;
  const constructors = data.constructors.map(({ id }, index) => ({
    id,
    tag: tags?.[index] ?? firstTag + index,
    fields: fieldShapes(module.evaluator, module.own.get(id)?.type ?? INVALID_TERM),
    ...(data.constructors.length === 2 &&
      startsWithNoNumber(module, id) && { startsWithNoNumber: true }),
  }));
  const builtin = module.own.get(data.id)?.builtin;
  output.data.push({ id: data.id, constructors, ...(builtin && { builtin }) });
  const [record] = constructors;
  data.projections.forEach((projection, index) => {
    if (record)
      output.functions.push({
        ...storedFunction(module, projection),
        body: projectionBody(record, index),
      });
  });
}

function storedFunction(module: ModuleChecker, { id, name, pragmas }: Declared): StoredFunction {
  const builtin = module.own.get(id)?.builtin;
  return {
    id,
    ...spanOf(name),
    ...(builtin && { builtin }),
    ...(pragmas && { pragmas: pragmas.values }),
  };
}
