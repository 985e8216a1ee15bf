// Tells the errors of older code from mistakes: an error is old if a rule would mend it.
import type { Build, Host, ProjectModule } from "@jvx/compiler";
import { childPath } from "@jvx/compiler/project";
import type { Diagnostic, Span } from "@jvx/syntax";
import { ageOfPins, looksCurrent } from "./age.ts";
import { JUVIX_LOCK_FILE } from "./description.ts";
import { readText } from "./draft.ts";
import type { Finding, Rule } from "./rule.ts";
import { MODULE_RULES, SYNTAX_RULES } from "./rules/index.ts";
import { RENAMES } from "./rules/libraries/names.ts";
import { Module } from "./source/module.ts";
import { Source } from "./source/source.ts";

/** Each file is checked once more, and nobody reads this far. */
const MAX_FILES = 20;

/** Adds a note to each error that `jvx migrate` would mend. */
export function pointToMigration(
  diagnostics: readonly Diagnostic[],
  host: Host,
  build: Build | undefined,
  isOwn: (file: string) => boolean,
): Diagnostic[] {
  const errors = diagnostics.filter(({ severity, file }) => severity === "error" && isOwn(file));
  const advised = new Map<Diagnostic, Diagnostic>();
  for (const file of [...new Set(errors.map((error) => error.file))].slice(0, MAX_FILES)) {
    const text = /\.juvix(?:\.md)?$/.test(file) ? readText(host, file) : undefined;
    if (text === undefined) continue;
    const source = new Source(file, text);
    const here = errors.filter((error) => error.file === file);
    const advise = <Subject>(
      rules: readonly Rule<Subject>[],
      subject: Subject,
      errorOf: (at: Span) => Diagnostic | undefined,
    ): void => {
      for (const rule of rules) {
        for (const finding of rule.shows ? rule.find(subject) : []) {
          const error = errorOf(finding.at);
          if (error && !advised.has(error)) advised.set(error, withAdvice(error, rule, finding));
        }
      }
    };
    const unparsed = here.filter(({ code }) => code.startsWith("syntax/"));
    advise(SYNTAX_RULES, source, (at) => touching(here, at) ?? nearest(unparsed, at));
    const location = build?.moduleAt(file);
    const module = build && location && moduleToAsk(source, build, location, here, host);
    if (module) advise(MODULE_RULES, module, (at) => touching(here, at) ?? belowPattern(here, at));
  }
  return diagnostics.map((diagnostic) => advised.get(diagnostic) ?? diagnostic);
}

/** Most errors are mistakes in today's code, and should cost no second check. */
function moduleToAsk(
  source: Source,
  build: Build,
  location: ProjectModule,
  errors: readonly Diagnostic[],
  host: Host,
): Module | undefined {
  const { manifest, root } = location.package;
  const pinned = ageOfPins(manifest, readText(host, childPath(root, JUVIX_LOCK_FILE)));
  const ofNames = errors.filter(
    ({ code }) => code.startsWith("scope/") || code === "coverage/redundant",
  );
  if (ofNames.length === 0 && !pinned.before) return undefined;
  if (
    build.diagnostics.some(
      ({ code }) => code.startsWith("compile/") || code === "scope/import-cycle",
    )
  )
    return undefined;
  const age = looksCurrent(source) ? { isCurrent: true } : pinned;
  const isOldName = (error: Span): boolean =>
    RENAMES.some(({ old }) => source.slice(error) === old);
  if (age.isCurrent && !ofNames.some(isOldName)) return undefined;
  return new Module(
    source,
    { build, location, age, isMigrating: false, areImportsSound: false },
    errors,
  );
}

function touching(errors: readonly Diagnostic[], at: Span): Diagnostic | undefined {
  return errors.find(({ start, end }) => start < at.end && at.start < end);
}

/** The parser may notice older syntax a little before its place, or well after. */
function nearest(errors: readonly Diagnostic[], at: Span): Diagnostic | undefined {
  const distance = ({ start }: Span): number => Math.abs(start - at.start);
  return errors.toSorted((one, other) => distance(one) - distance(other))[0];
}

/** A constructor that has become a variable makes the row after it redundant. */
function belowPattern(errors: readonly Diagnostic[], at: Span): Diagnostic | undefined {
  return errors.find(({ code, start }) => code === "coverage/redundant" && start > at.end);
}

function withAdvice(
  error: Diagnostic,
  { was, message }: Rule<never>,
  { edits }: Finding,
): Diagnostic {
  const { severity, code, file, start, end } = error;
  const kept = message ? { severity, code, message, file, start, end } : error;
  const { notes = [], fixes = [] } = kept as Diagnostic;
  return {
    ...kept,
    notes: [...notes, `${was}; \`jvx migrate\` mends this`],
    ...(message &&
      fixes.length === 0 && { fixes: [{ title: "Write it as Juvix does today", edits }] }),
  };
}
