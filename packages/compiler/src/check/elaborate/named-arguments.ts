import { positionsOf } from "../../common/collections.ts";
import { constructorName, nameOf } from "../../common/ids.ts";
import { quotedList, spanOf } from "../../common/problems.ts";
import {
  localExpr,
  type Binder,
  type ExprOf,
  type LocalDefinition,
} from "../../resolve/resolved.ts";
import type { Call, Slot } from "./application.ts";
import { nameOfCallee } from "./callee.ts";
import type { Elaborator } from "./elaborator.ts";
import { check } from "./expressions.ts";
import { checkLocalGroup } from "./functions.ts";
import { reportUnknownLabel } from "./records.ts";
import { variableTerm, type LetBinding, type Term } from "../../model/term.ts";
import { INVALID } from "../../model/value.ts";

/** Supplies the parameters up to the last one named. The arguments are checked as a `let`. */
export function supplyNamedArguments(e: Elaborator, call: Call, expr: ExprOf<"named-call">): void {
  const binders: Binder[] = [];
  const defaults = new Set<Binder | undefined>();
  for (const { definitions } of expr.groups) {
    for (const { binder } of definitions) {
      binders.push(binder);
      binder.parameters?.forEach(({ defaultValue }) => defaults.add(defaultValue));
    }
  }
  const given = binders.filter((binder) => !defaults.has(binder));
  const placed =
    call.callee.term.kind === "invalid" || reportMistakenRecord(e, call, given, expr)
      ? undefined
      : place(e, call, given, expr);

  const slots = new Map<Binder, Slot>();
  call.later(() => checkArguments(e, call, expr, slots));
  for (const binder of placed ?? []) {
    const pi = e.evaluator.force(call.type);
    if (pi.kind !== "pi") return call.abandon();
    if (binder) slots.set(binder, call.reserve(pi));
    else if (pi.passing === "explicit") call.reserve(pi);
    else call.insert(pi);
  }
  if (!placed) call.abandon();
}

/** `Point@{x := 1}` was meant to build a record, and `point@{x := 1}` to update one. */
function reportMistakenRecord(
  e: Elaborator,
  { callee }: Call,
  given: readonly Binder[],
  expr: ExprOf<"named-call">,
): boolean {
  const isType = callee.global?.kind === "type";
  const data = isType ? callee.global : e.evaluator.headOf(callee.type);
  const [first] = data?.kind === "type" ? data.constructors : [];
  const namesParameter = ({ name }: Binder): boolean =>
    callee.parameters.some((each) => each.name === name);
  const constructor =
    first === undefined || given.some(namesParameter) ? undefined : e.module.global(first);
  if (constructor?.kind !== "constructor" || !constructor.isRecord) return false;
  const name = nameOfCallee(callee);
  const message = `\`${name}\` is a ${isType ? "type" : "record"}, and takes no such arguments`;
  e.problems.error("scope/unknown-parameter", expr.callee, message, {
    hint: isType
      ? `to build one, name its constructor: \`${constructorName(constructor.id)}@{…}\``
      : `to update it, name its type: \`${name}@${nameOf(constructor.data)}{…}\``,
  });
  return true;
}

/** The argument for each parameter. A stray or missing one is reported, and the rest still checked. */
function place(
  e: Elaborator,
  { callee }: Call,
  given: readonly Binder[],
  expr: ExprOf<"named-call">,
): (Binder | undefined)[] | undefined {
  const { parameters, global } = callee;
  const owner = (): string => nameOfCallee(callee) ?? "this";
  const names = parameters.map(({ name }) => name);
  const positions = positionsOf(names);
  const placed = parameters.map((): Binder | undefined => undefined);
  let length = 0;
  let hasStray = false;
  for (const binder of given.toSorted((a, b) => a.start - b.start)) {
    const { name } = binder;
    const index = positions.get(name) ?? -1;
    length = Math.max(length, index + 1);
    const earlier = placed[index];
    if (index < 0) {
      const noun = global?.kind === "constructor" && global.isRecord ? "field" : "parameter";
      const offered = parameters.filter(
        ({ plicity }) => noun === "parameter" || plicity !== "implicit",
      );
      const label = { ...spanOf(binder), text: name };
      reportUnknownLabel(
        e,
        label,
        owner(),
        noun,
        offered.flatMap((parameter) => parameter.name ?? []),
      );
      hasStray = true;
    } else if (earlier) e.module.names.reportDuplicate(name, binder, earlier);
    else placed[index] = binder;
    if (index >= 0 && global && e.module.names.isAnalysing)
      e.module.names.note(binder, { kind: "label", owner: global.id, name });
  }

  const missing: number[] = [];
  parameters.forEach(({ name, plicity }, index) => {
    const isRequired = plicity === "explicit" && (name !== undefined || index < length);
    if (isRequired && !placed[index]) missing.push(index);
  });
  // A misspelt name leaves its parameter without an argument, which is not a second mistake.
  if (missing.length > 0 && !hasStray)
    reportMissing(
      e,
      owner(),
      missing.map((index) => names[index] ?? "_"),
      expr,
    );
  if (hasStray && length === 0) return undefined;
  return placed.slice(0, Math.max(length, (missing.at(-1) ?? -1) + 1));
}

function reportMissing(
  e: Elaborator,
  owner: string,
  names: readonly string[],
  expr: ExprOf<"named-call">,
): void {
  e.problems.error(
    "scope/missing-argument",
    expr.callee,
    `this call of \`${owner}\` leaves out ${quotedList(names)}`,
    {
      hint: names.includes("_")
        ? "a parameter with no name can be given only by position"
        : `add \`${names.map((name) => `${name} := …`).join("; ")}\``,
    },
  );
}

function checkArguments(
  e: Elaborator,
  call: Call,
  expr: ExprOf<"named-call">,
  slots: ReadonlyMap<Binder, Slot>,
): void {
  for (const group of expr.groups) {
    const references = new Map<Binder, Term>();
    const { isRecursive, bindings } = checkLocalGroup(e, group, {
      expectationFor: (binder) => slots.get(binder)?.expected ?? { type: INVALID },
      // An argument with a signature of its own may be more general than its parameter.
      afterSignatures: () => {
        for (const { binder, result } of group.definitions) {
          const expected = result && slots.get(binder)?.expected;
          if (expected) references.set(binder, check(e, localExpr(binder), expected));
        }
      },
    });
    const kept = bindings.filter(({ variable, value }: LetBinding, index) => {
      const { binder } = group.definitions[index] as LocalDefinition;
      const slot = slots.get(binder);
      const reference = references.get(binder);
      const isInline = slot && !binder.isUsed && (!reference || reference.kind === "variable");
      slot?.fill(isInline ? value : (reference ?? variableTerm(variable)));
      return !isInline;
    });
    call.shared.push({ isRecursive, bindings: kept });
  }
}
