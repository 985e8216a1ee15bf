import type { Edit, Expression, Name, RecordUpdate, Span } from "@jvx/syntax";
import { isBefore } from "../../age.ts";
import { LAST_BREAK } from "../../releases.ts";
import type { ModuleRule } from "../../rule.ts";
import { contains, insert, replace, surround } from "../../source/edits.ts";
import type { Module } from "../../source/module.ts";
import { spell } from "../../source/scope.ts";

export const fieldsInUpdates: ModuleRule = {
  name: "fields-in-updates",
  was: "before Juvix 0.6.7, a field's name in `r@T{…}` stood for its old value",
  shows: LAST_BREAK,
  *find(module) {
    const isOld = isBefore(module.age, "0.6.7");
    for (const sequence of module.source.nodes("sequence")) {
      for (const [index, update] of sequence.items.entries()) {
        if (update.kind !== "update" || !(isOld || module.hasErrorIn(update))) continue;
        const before = sequence.items[index - 1] as Expression | undefined;
        const uses = fieldUses(module, update, before);
        const edits = uses.length > 0 ? project(module, update, before, uses) : undefined;
        if (edits && (isOld || module.isMendedBy(edits))) yield { at: update, edits };
      }
    }
  },
};

function fieldUses(module: Module, update: RecordUpdate, before: Span | undefined): Name[] {
  const type = module.idAt(update.type.last);
  const data = type === undefined ? undefined : module.world.global(type);
  const [constructor] = data?.kind === "type" ? data.constructors : [];
  if (constructor === undefined) return [];
  const { parameters } = module.world.global(constructor);
  const fields = parameters.filter(({ plicity }) => plicity !== "implicit").map(({ name }) => name);
  const record = before && module.source.slice(before);
  return module.source.names.filter((name) => {
    const field = update.fields.find(({ value }) => value && contains(value, name));
    if (!field || name.qualifier.length > 0 || !fields.includes(name.last.text)) return false;
    const referent = module.referentAt(name);
    if (referent?.kind === "local" && contains(update, module.analysis.locals[referent.index]!)) {
      return false;
    }
    // `x := x` did nothing then, and `x r` read the field only if `x` was no variable.
    const isCopy = module.source.slice(field.value!) === field.name.text;
    const isProjection =
      referent?.kind === "function" && module.source.tokenFrom(name.end)?.text === record;
    return !isProjection && !(isCopy && referent?.kind === "local");
  });
}

/** Reads each field from the record, which gets a name unless it is a variable that nothing hides. */
function project(
  module: Module,
  update: RecordUpdate,
  before: Expression | undefined,
  uses: readonly Name[],
): Edit[] | undefined {
  const { source } = module;
  const isTouching = before !== undefined && before.kind === "name" && !isOperator(module, before);
  const isHidden = module.analysis.locals.some(
    (local) => before && contains(update, local) && local.name === source.slice(before),
  );
  const record = isTouching && !isHidden ? source.slice(before) : source.freshName("old");
  const edits: Edit[] = [];
  for (const use of uses) {
    const getter = spell(module, use, `${module.idAt(update.type.last)}.${use.last.text}`);
    if (!getter) return undefined;
    const isWhole = update.fields.some(({ value }) => value && contains(use, value));
    // The bare name may be the getter's today, but would be taken for the field by a later run.
    const read = `${getter.includes(".") ? getter : `${source.slice(update.type)}.${getter}`} ${record}`;
    edits.push(replace(use, isWhole ? read : `(${read})`));
  }
  if (isTouching && !isHidden) return edits;
  if (!before || (before.kind as string) === "arrow" || isOperator(module, before)) {
    return [...surround(update, `\\{${record} := ${record}`, "}"), ...edits];
  }
  const first = firstOfChain(module, before);
  return [
    insert(first.start, `(let ${record} := `),
    insert(update.start, `; in ${record}`),
    ...edits,
    insert(update.end, ")"),
  ];
}

/** In `r@T{…}@T{…}` the record is all that stands before the last update. */
function firstOfChain({ source }: Module, last: Span): Span {
  const { items } = source.nodes("sequence").find(({ items }) => items.some((it) => it === last))!;
  const upTo = items.slice(0, items.findIndex((it) => it === last) + 1);
  return upTo.findLast(({ kind }) => kind !== "update") ?? last;
}

function isOperator(module: Module, item: Expression): boolean {
  const id = item.kind === "name" ? module.idAt(item.name.last) : undefined;
  return id !== undefined && module.world.global(id).fixity?.arity === "binary";
}

export const partialCalls: ModuleRule = {
  name: "partial-calls",
  was: "before Juvix 0.6.9, a call with named arguments could leave out the last ones",
  *find(module) {
    if (!isBefore(module.age, "0.6.9")) return;
    const { source } = module;
    const callees = module.namesWith("scope/missing-argument");
    for (const call of source.nodes("named-call")) {
      const id = callees.includes(call.name) ? module.idAt(call.name.last) : undefined;
      if (!id) continue;
      const explicit = module.world.global(id).parameters.filter((it) => it.plicity === "explicit");
      const isGiven = explicit.map(({ name }) => call.args.some((arg) => arg.name.text === name));
      const gap = isGiven.indexOf(false);
      const rest = explicit.slice(gap).flatMap(({ name }) => name ?? []);
      // A constructor's fields were all required, and so was every argument before a given one.
      if (
        gap <= 0 ||
        isGiven.includes(true, gap) ||
        module.referentAt(call.name.last)?.kind === "constructor"
      )
        continue;
      const variables = rest.map((name) => source.freshName(`${name}'`));
      const added = rest.map((name, index) => `; ${name} := ${variables[index]}`).join("");
      const edits = [
        ...surround(call, `\\{${variables.join(" ")} := `, "}"),
        insert(call.args.at(-1)!.end, added),
      ];
      yield { at: call.name, edits };
    }
  },
};
