import { positionsOf } from "../../common/collections.ts";
import type { Identifier, Span } from "@jvx/syntax";
import { constructorName, nameOf } from "../../common/ids.ts";
import { quotedList, spanOf } from "../../common/problems.ts";
import { didYouMean } from "../../resolve/name-errors.ts";
import type { ExprOf } from "../../resolve/resolved.ts";
import type { Elaborator, Expectation } from "./elaborator.ts";
import { check } from "./expressions.ts";
import { fit } from "./mismatch.ts";
import type { ConstructorGlobal, TypeGlobal } from "../../model/module.ts";
import { fieldTypesOf } from "./patterns.ts";
import {
  applyTerm,
  variableTerm,
  type Term,
  type TermArgument,
  type TermPattern,
} from "../../model/term.ts";
import { globalValue, INVALID, type Value } from "../../model/value.ts";

/** Puts labelled items at the positions of their fields. Gives nothing after reporting a stray one. */
export function placeFields<Item extends { readonly name: Identifier }>(
  e: Elaborator,
  constructor: ConstructorGlobal,
  items: readonly Item[],
  at: Span,
): (Item | undefined)[] | undefined {
  const owner = constructorName(constructor.id);
  if (items.length > 0 && !constructor.isRecord) {
    e.problems.error("type/not-a-record", at, `the fields of \`${owner}\` have no names`, {
      hint: `give them by position: \`${owner} …\``,
    });
    return undefined;
  }
  const skipped = (e.module.global(constructor.data) as TypeGlobal).parameters.length;
  const names = constructor.parameters.slice(skipped).map(({ name }) => name ?? "_");
  const placed: (Item | undefined)[] = [];
  const positions = positionsOf(names);
  const { mark } = e.problems;
  for (const item of items) {
    const { name } = item;
    const index = positions.get(name.text) ?? -1;
    const earlier = placed[index];
    if (index < 0) reportUnknownLabel(e, name, owner, "field", names);
    else if (earlier) e.module.names.reportDuplicate(name.text, name, earlier.name);
    else placed[index] = item;
    if (index >= 0)
      e.module.names.note(name, { kind: "label", owner: constructor.id, name: name.text });
  }
  return e.problems.hasErrorsSince(mark) ? undefined : placed;
}

export function reportUnknownLabel(
  e: Elaborator,
  label: Identifier,
  owner: string,
  noun: "field" | "parameter",
  known: readonly string[],
): void {
  const advice = e.module.names.request.adviceOnName?.(label.text);
  e.problems.error(
    `scope/unknown-${noun}`,
    label,
    `\`${owner}\` has no ${noun} named \`${label.text}\``,
    {
      notes: [known.length > 0 ? `it has ${quotedList(known)}` : `it has no named ${noun}s`],
      ...(advice ? { hint: advice } : didYouMean(label, label.text, known)),
    },
  );
}

/** `r@T{x := v}` takes `r` apart and builds it again, possibly at other type arguments. */
export function checkUpdate(e: Elaborator, expr: ExprOf<"update">, expected: Expectation): Term {
  const constructor = recordConstructor(e, expr.type);
  const placed = constructor && placeFields(e, constructor, expr.fields, expr);
  if (!constructor || !placed) return e.placeholder();

  const { parameters } = e.module.global(constructor.data) as TypeGlobal;
  const instantiate = (): {
    type: Value;
    fields: { passing: TermArgument["passing"]; type: Value }[];
  } => {
    const type = globalValue(constructor.data, ...parameters.map(() => e.freshType()));
    const fields = [];
    let rest = e.evaluator.force(fieldTypesOf(e, constructor, { type }, expr) ?? INVALID);
    for (; rest.kind === "pi"; rest = e.evaluator.force(e.evaluator.open(rest.codomain).body)) {
      fields.push({ passing: rest.passing, type: rest.domain });
    }
    return { type, fields };
  };
  const [before, after] = [instantiate(), instantiate()];
  const reason = (): string => `\`@${nameOf(constructor.data)}{…}\` updates a record of that type`;
  const subject = check(e, expr.record, { type: before.type, reason });
  const kept = before.fields.map(({ type }, index): TermPattern => {
    if (placed[index]) return {};
    e.unifier.unify(type, after.fields[index]?.type ?? INVALID);
    return { variable: e.evaluator.freshVariable() };
  });
  e.postponed.fallbacks.push([after.type, before.type]);
  e.unifier.unify(after.type, expected.type);

  const args = after.fields.map(({ passing, type }, index): TermArgument => {
    const { variable } = kept[index] ?? {};
    const value = placed[index]?.value;
    return {
      passing,
      term: variable ? variableTerm(variable) : value ? check(e, value, { type }) : e.placeholder(),
    };
  });
  const at = spanOf(expr);
  const body = applyTerm({ kind: "global", id: constructor.id }, args);
  const row = {
    at,
    patterns: [{ test: { id: constructor.id, fields: kept } }],
    outcomes: [{ at, body }],
  };
  return fit(
    e,
    { kind: "match", form: "case", at, subjects: [subject], rows: [row] },
    after.type,
    expected,
    expr,
  );
}

function recordConstructor(
  e: Elaborator,
  type: ExprOf<"update">["type"],
): ConstructorGlobal | undefined {
  const data = e.module.use(type.id, type);
  if (data?.kind !== "type") return undefined;
  const [first, second] = data.constructors;
  const constructor = first === undefined ? undefined : e.module.use(first, type);
  if (constructor?.kind === "constructor" && constructor.isRecord && !second) return constructor;
  e.problems.error(
    "type/not-a-record",
    type,
    `\`${nameOf(type.id)}\` is not a record, so it cannot be updated`,
    {
      notes: ["a record has a single constructor, with named fields"],
    },
  );
  return undefined;
}
