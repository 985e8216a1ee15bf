// Drift as diagnostics, for a terminal and an editor alike.
import type { Diagnostic } from "@jvx/syntax";
import type { Drift } from "./drift.ts";
import type { Layout } from "./lock.ts";
import { LOCK_FILE } from "./lock.ts";
import type { Surveyed, SurveyedType } from "./survey.ts";
import { differsOnlyInTag, tagOf, tagsFix, tagsSetting } from "./tags-fix.ts";

/** What an explanation draws on. */
export interface DriftContext {
  /** The path of the lock, where a name that the source no longer has is pointed at. */
  readonly lockFile: string;
  textOf(file: string): string | undefined;
  /** How many unspent resources have the logic with this hash, if a ledger can say. */
  unspent?(hash: string): number | undefined;
}

const UPDATE = "`jvx kinds update`";
const MAX_NOTES = 8;

/** A warning that names the logic or the type, and what changed in it. */
export function explainDrift(drift: Drift, context: DriftContext): Diagnostic {
  const subject = `the ${drift.subject} \`${drift.name}\``;
  const stale = (now: Surveyed, message: string): Diagnostic =>
    warning("kinds/stale-lock", now, message, { hint: `run ${UPDATE}` });
  switch (drift.change) {
    case "logic": {
      const { now, was, causes } = drift;
      const unknown = "none of the project's code that it uses has changed; has a library?";
      return warning("kinds/logic-changed", now, `${subject} has changed${holders(was, context)}`, {
        label: `its hash was ${was.slice(0, 8)}, and is ${now.hash.slice(0, 8)}`,
        notes: causes.length > 0 ? capped(causes) : [unknown],
        hint: `old and new resources will not balance each other; undo the change, or accept it with ${UPDATE}`,
      });
    }
    case "layout":
      return explainLayout(drift.now, drift.was, context);
    case "removed": {
      const key = JSON.stringify(drift.name);
      const start = Math.max(0, context.textOf(context.lockFile)?.indexOf(key) ?? 0);
      const place = { file: context.lockFile, start, end: start + key.length };
      const count = drift.was === undefined ? "" : holders(drift.was, context);
      return warning("kinds/removed", place, `${subject} is no longer in the project${count}`, {
        hint: `bring it back, or accept that with ${UPDATE}`,
      });
    }
    case "renamed":
      return stale(drift.now, `${subject} is now called \`${drift.now.name}\`, and is unchanged`);
    case "added":
      return stale(drift.now, `${subject} is not in \`${LOCK_FILE}\``);
    case "unused":
      return stale(drift.now, `${subject} is in \`${LOCK_FILE}\`, but is no longer stored`);
  }
}

function warning(
  code: string,
  { file, start, end }: Omit<Surveyed, "name">,
  message: string,
  details: Partial<Diagnostic>,
): Diagnostic {
  return { severity: "warning", code, message, file, start, end, ...details };
}

function holders(hash: string, context: DriftContext): string {
  const count = context.unspent?.(hash);
  if (count === undefined) return "";
  const resources = count === 1 ? "1 unspent resource has" : `${count} unspent resources have`;
  return `: ${resources} the old kind`;
}

function capped(notes: readonly string[]): readonly string[] {
  if (notes.length <= MAX_NOTES) return notes;
  return [...notes.slice(0, MAX_NOTES - 1), `and ${notes.length - MAX_NOTES + 1} more`];
}

function explainLayout(type: SurveyedType, was: Layout, context: DriftContext): Diagnostic {
  const [before, after] = [new Map(Object.entries(was)), new Map(Object.entries(type.layout))];
  const notes = [...before].flatMap(([name, old]) => {
    const now = after.get(name);
    if (now === old) return [];
    const tag = tagOf(old);
    const heir = [...after].find(([other, noun]) => other !== name && tag && tagOf(noun) === tag);
    const misreading = heir ? `, so a stored \`${name}\` reads as \`${heir[0]}\`` : "";
    if (now === undefined) return `\`${name}\` is gone${misreading}`;
    return differsOnlyInTag(old, now)
      ? `\`${name}\` had the tag ${tag}, and has ${tagOf(now)}${misreading}`
      : `\`${name}\` was stored as \`${old}\`, and is now \`${now}\`${misreading}`;
  });
  const isExtension = notes.length === 0;
  notes.push(...[...after.keys()].filter((it) => !before.has(it)).map((it) => `\`${it}\` is new`));

  const setting = tagsSetting(was, type.layout);
  const text = setting && context.textOf(type.file);
  const fix = text ? tagsFix(type, setting, text) : undefined;
  const advice = setting
    ? `keep its tags with \`{-# ${setting} #-}\``
    : isExtension
      ? `stored values still read as they did; accept it with ${UPDATE}`
      : `stored values may be misread; undo the change, or accept it with ${UPDATE}`;
  return warning("kinds/layout-changed", type, `the layout of \`${type.name}\` has changed`, {
    notes: capped(notes),
    hint: advice,
    ...(fix && { fixes: [fix] }),
  });
}
