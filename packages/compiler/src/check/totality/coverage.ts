// Finds missing and unreachable patterns, by Maranget's "Warnings for pattern matching" (2007).
import type { Span } from "@jvx/syntax";
import { constructorName, nameOf, type GlobalId } from "../../common/ids.ts";
import { spanOf } from "../../common/problems.ts";
import { constructorHint } from "../../resolve/patterns.ts";
import type { ModuleChecker } from "../module-checker.ts";
import type { ConstructorGlobal, TypeGlobal } from "../../model/module.ts";
import { atom, enclosed, infix, type Phrase } from "../../model/phrase.ts";
import {
  ANY_PATTERN,
  telescopeOf,
  type MatchTerm,
  type TermOutcome,
  type TermPattern,
} from "../../model/term.ts";

type Vector = readonly TermPattern[];

const MAX_SHOWN = 6;

export function checkCoverage(module: ModuleChecker, match: MatchTerm): void {
  if (listsEachConstructor(module, match)) return;
  const covered: Vector[] = [];
  for (const { at, patterns, outcomes } of match.rows) {
    if (uncovered(module, covered, patterns, 1).length === 0) {
      module.problems.error("coverage/redundant", at, "this pattern can never match", {
        label: "the patterns above it match all of these values",
        hint:
          mistakenConstructor(module, match, at) ??
          "remove it, or move it above the more general pattern",
      });
    }
    const certain = outcomes.findIndex((outcome) => isCertain(module, outcome));
    const beyond = certain < 0 ? undefined : outcomes[certain + 1];
    if (beyond)
      module.problems.error(
        "coverage/redundant",
        beyond.at,
        "this is never reached: a condition above it is always true",
      );
    if (certain >= 0) covered.push(patterns);
  }
  const missing = uncovered(
    module,
    covered,
    match.subjects.map(() => ANY_PATTERN),
    MAX_SHOWN + 1,
  );
  if (missing.length > 0) reportMissing(module, match, missing, covered.length < match.rows.length);
}

/** Most matches are of one value, with a plain row for each constructor of its type. */
function listsEachConstructor(module: ModuleChecker, { subjects, rows }: MatchTerm): boolean {
  const listed = new Set<GlobalId>();
  let last: GlobalId | undefined;
  for (const { patterns, outcomes } of subjects.length === 1 ? rows : []) {
    const test = patterns[0]?.test;
    if (!test || outcomes[0]?.condition || test.fields.some((field) => field.test)) return false;
    listed.add((last = test.id));
  }
  return (
    last !== undefined &&
    listed.size === rows.length &&
    listed.size === siblingsOf(module, last).length
  );
}

/** The usual cause of an unreachable pattern is a constructor above it that is not in scope. */
function mistakenConstructor(
  { names }: ModuleChecker,
  match: MatchTerm,
  before: Span,
): string | undefined {
  const above = match.rows.filter(({ at }) => at.start < before.start);
  return names.expectedUses
    .filter((binder) => above.some(({ at }) => at.start <= binder.start && binder.end <= at.end))
    .map((binder) => constructorHint(names, binder.name))
    .find((hint) => hint !== undefined);
}

function isCertain(module: ModuleChecker, { condition }: TermOutcome): boolean {
  if (!condition) return true;
  const global = condition.kind === "global" ? module.global(condition.id) : undefined;
  return global?.kind === "constructor" && global.role === "true";
}

/** Up to `limit` instances of `vector` that no row matches. */
function uncovered(
  module: ModuleChecker,
  rows: readonly Vector[],
  vector: Vector,
  limit: number,
): Vector[] {
  module.evaluator.burn();
  if (rows.length === 0) return [vector];
  const first = vector[0];
  if (!first || rows.some((row) => row.every(({ test }) => !test))) return [];
  const rest = vector.slice(1);

  const within = (id: GlobalId, fields: Vector, room: number): Vector[] => {
    const blanks = fields.map(() => ANY_PATTERN);
    const narrowed = rows
      .filter((row) => (row[0]?.test?.id ?? id) === id)
      .map((row) => [...(row[0]?.test?.fields ?? blanks), ...row.slice(1)]);
    return uncovered(module, narrowed, [...fields, ...rest], room).map((found) => [
      { test: { id, fields: found.slice(0, fields.length) } },
      ...found.slice(fields.length),
    ]);
  };
  if (first.test) return within(first.test.id, first.test.fields, limit);

  const tested = new Set<GlobalId>();
  for (const row of rows) if (row[0]?.test) tested.add(row[0].test.id);
  const [sample] = tested;
  const siblings = sample === undefined ? [] : siblingsOf(module, sample);
  // If some constructor goes untested, the rows that take anything decide whether there is a gap.
  if (tested.size < siblings.length || sample === undefined) {
    const general = rows.filter((row) => !row[0]?.test).map((row) => row.slice(1));
    const gaps = uncovered(module, general, rest, limit);
    if (gaps.length === 0 || sample === undefined || limit === 1)
      return gaps.map((gap) => [ANY_PATTERN, ...gap]);
  }
  const found: Vector[] = [];
  for (const id of siblings) {
    if (found.length < limit)
      found.push(...within(id, blanksFor(module, id), limit - found.length));
  }
  return found;
}

function siblingsOf(module: ModuleChecker, id: GlobalId): readonly GlobalId[] {
  return (module.global((module.global(id) as ConstructorGlobal).data) as TypeGlobal).constructors;
}

function blanksFor(module: ModuleChecker, id: GlobalId): Vector {
  const { parameters } = telescopeOf((module.global(id) as ConstructorGlobal).type);
  return parameters.filter(({ passing }) => passing !== "erased").map(() => ANY_PATTERN);
}

function reportMissing(
  module: ModuleChecker,
  match: MatchTerm,
  missing: readonly Vector[],
  hasConditions: boolean,
): void {
  const print = match.form === "case" ? (phrase: Phrase): string => phrase.text : enclosed;
  const texts = missing.map((vector) =>
    vector.map((pattern) => print(printPattern(module, pattern))).join(" "),
  );
  const shown = texts.slice(0, MAX_SHOWN);
  const [first] = shown;
  const notes = texts.length > 1 ? shown.map((text) => `\`${text}\` is missing`) : [];
  if (texts.length > MAX_SHOWN) notes.push("and more besides");
  if (hasConditions)
    notes.push("a pattern with conditions covers nothing unless they end in `else`");
  const { end } = match;
  const text = shown.map((pattern) => `\n  | ${pattern} := _`).join("");
  const message =
    texts.length === 1 ? `no pattern matches \`${first}\`` : "the patterns do not cover every case";
  module.problems.error("coverage/missing", spanOf(match.at), message, {
    notes,
    hint: "add the missing patterns, or end with one that takes anything, `_`",
    ...(end !== undefined && {
      fixes: [{ title: "Add the missing patterns", edits: [{ start: end, end, text }] }],
    }),
  });
}

function printPattern(module: ModuleChecker, { test }: TermPattern): Phrase {
  if (!test) return atom("_");
  const isOpen = module.names.root
    .entries("symbols", nameOf(test.id))
    ?.some(({ item }) => item.id === test.id);
  const name = isOpen ? nameOf(test.id) : constructorName(test.id);
  const fields = test.fields.map((field) => printPattern(module, field));
  return infix(name, isOpen ? module.global(test.id)?.fixity : undefined, fields);
}
