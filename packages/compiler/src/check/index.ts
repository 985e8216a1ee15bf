import { findPartners } from "./instances/partners.ts";
import { components } from "../common/components.ts";
import type { GlobalId } from "../common/ids.ts";
import { Problems, spanOf } from "../common/problems.ts";
import { nameFinder, resolveComments, resolveModule } from "../resolve/index.ts";
import type { Definition } from "../resolve/resolved.ts";
import { warnOfUnusedBindings, warnOfUnusedImports } from "../resolve/unused.ts";
import type { Analysis } from "../model/analysis.ts";
import { checkBlock, declaredBy, splitIntoBlocks, type Output } from "./block.ts";
import { validBuiltin } from "./builtins.ts";
import { writtenFieldCount } from "./elaborate/data.ts";
import { CheckedDefinition } from "./definition.ts";
import { Elaborator } from "./elaborate/elaborator.ts";
import { check } from "./elaborate/expressions.ts";
import { elaboratePi } from "./elaborate/functions.ts";
import { withinLimits } from "./limits.ts";
import { ModuleChecker } from "./module-checker.ts";
import { settlePostponed } from "./elaborate/postponed.ts";
import { zonk } from "./elaborate/zonk.ts";
import { printType } from "../model/print.ts";
import type { CheckRequest, CheckResult } from "../model/request.ts";

/** Resolves and checks one file. A mistake never stops it: each is reported, and stood in for. */
export function checkModule(request: CheckRequest): CheckResult {
  const { id, file } = request;
  const problems = new Problems(file);
  const names = resolveModule(request, problems);
  const module = new ModuleChecker(names);

  const recursive = recursiveFunctions(names.definitions);
  const definitions = names.definitions.map((definition) => {
    const checked = new CheckedDefinition(module, definition, recursive.has(definition.id));
    for (const declared of declaredBy(definition)) module.demands.set(declared.id, checked);
    registerBuiltins(module, definition);
    return checked;
  });
  const checkedOf = (definition: Definition): CheckedDefinition =>
    module.demands.get(definition.id) as CheckedDefinition;
  for (const [instance, partners] of findPartners(names.definitions))
    checkedOf(instance).partners = partners.map(checkedOf);
  const output: Output = { functions: [], data: [], lastTag: 0 };
  for (const block of splitIntoBlocks(definitions)) checkBlock(module, block, output);

  // Broken code may well have been meant to use what now looks unused.
  const isSound = !problems.hasErrors && definitions.every(({ isBroken }) => !isBroken);
  if (isSound && !names.hasMissingImport && !names.hasBrokenStatement) {
    warnOfUnusedBindings(names);
    warnOfUnusedImports(names, module.providers);
  }
  const analysis = names.isAnalysing ? analyse(module, definitions) : undefined;

  const imports = [...new Set(names.imports.map((use) => use.module))];
  return {
    module: {
      header: { id, file, imports, instances: module.instances, builtins: [...module.builtins] },
      exports: [...names.modules.keys()].map((namespace) => names.namespace(namespace)),
      globals: [...module.own.values()],
      erased: { functions: output.functions, data: output.data },
    },
    diagnostics: problems.sorted(),
    unfolded: [...module.unfolded],
    ...(analysis && { analysis }),
    ...(module.annotator && { annotations: module.annotator.annotations }),
  };
}

function recursiveFunctions(definitions: readonly Definition[]): Set<GlobalId> {
  const functions = new Map<GlobalId, Definition>();
  const recursive = new Set<GlobalId>();
  for (const definition of definitions)
    if (definition.kind === "function") functions.set(definition.id, definition);
  // A cycle has a reference ahead, or to the function itself, and most functions have neither.
  const ahead = new Set(functions.keys());
  const starts: GlobalId[] = [];
  for (const { id, references } of functions.values()) {
    for (const reference of references) if (ahead.has(reference)) starts.push(id);
    ahead.delete(id);
  }
  const callees = (id: GlobalId): GlobalId[] =>
    [...(functions.get(id)?.references ?? [])].filter((each) => functions.has(each));
  for (const { isCyclic, members } of components(starts, callees)) {
    if (isCyclic) for (const member of members) recursive.add(member);
  }
  return recursive;
}

function registerBuiltins({ problems, builtins }: ModuleChecker, definition: Definition): void {
  for (const declared of declaredBy(definition)) {
    if (!declared.builtin) continue;
    const isOwner = declared === definition;
    const form =
      isOwner && (definition.kind === "type" || definition.kind === "axiom")
        ? definition.kind
        : "function";
    const fields =
      isOwner && definition.kind === "type" ? definition.constructors.map(writtenFieldCount) : [];
    const name = validBuiltin(problems, declared, form, fields);
    if (name === undefined) continue;
    if (!builtins.has(name)) builtins.set(name, declared.id);
    else
      problems.error(
        "scope/builtin",
        declared.name,
        `the builtin \`${name}\` is declared twice in this file`,
      );
  }
}

function analyse(module: ModuleChecker, definitions: readonly CheckedDefinition[]): Analysis {
  const { names, problems, evaluator } = module;
  for (const { parameters, expression } of resolveComments(names)) {
    if (["global", "local", "invalid"].includes(expression.kind)) continue;
    const e = new Elaborator(module);
    // A comment need not decide every type, so it is checked as if an error had excused that.
    e.placeholder();
    evaluator.refuel();
    problems.inComment(() =>
      withinLimits(module, { ...spanOf(expression), text: "this" }, () => {
        elaboratePi(e, parameters, () => check(e, expression, { type: e.freshType() }));
        settlePostponed(e);
      }),
    );
  }
  const locals = names.binders.map((binder) => ({
    name: binder.name,
    ...spanOf(binder),
    scope: spanOf(binder.scope),
    get type(): string | undefined {
      const type = module.localTypes?.get(binder);
      evaluator.refuel();
      return type && printType(evaluator, type);
    },
  }));
  return {
    occurrences: names.occurrences.toSorted((a, b) => a.start - b.start),
    locals,
    namesAt: nameFinder(names),
    bodyOf(id) {
      const body = definitions.find(({ definition }) => definition.id === id)?.body;
      evaluator.refuel();
      return body && zonk(evaluator, body, true);
    },
  };
}
