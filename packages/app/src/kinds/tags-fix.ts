// The pragma that gives a type back the tags that its lock records.
import type { Edit, Fix, Statement, TypeDefinition } from "@jvx/syntax";
import { parseModule } from "@jvx/syntax";
import type { Layout } from "./lock.ts";
import type { SurveyedType } from "./survey.ts";

/** Fields are in parentheses, so no other layout looks like `[tag … 0]`. */
const TAG = /(?<=^\[)[1-9]\d*(?= (?:.* )?0\]$)/s;

export function tagOf(noun: string | undefined): number | undefined {
  const digits = noun === undefined ? undefined : TAG.exec(noun)?.[0];
  return digits === undefined ? undefined : Number(digits);
}

export function differsOnlyInTag(left: string, right: string): boolean {
  return left !== right && left.replace(TAG, "") === right.replace(TAG, "");
}

/** `tags: {…}`, if any tag has moved. A new constructor gets one that no old one had. */
export function tagsSetting(was: Layout, now: Layout): string | undefined {
  const old = new Map(Object.entries(was).map(([name, noun]) => [name, tagOf(noun)]));
  const current = Object.entries(now).map(([name, noun]) => [name, tagOf(noun)] as const);
  if ([...old, ...current].some(([, tag]) => tag === undefined)) return undefined;
  const oldTags = [...old.values()] as number[];
  const hasMoved = current.some(([name, tag]) =>
    old.has(name) ? old.get(name) !== tag : oldTags.includes(tag!),
  );
  if (!hasMoved) return undefined;
  let last = Math.max(...oldTags);
  const key = (name: string): string =>
    /^[\p{L}\p{N}_'-]+$/u.test(name) ? name : JSON.stringify(name);
  return `tags: {${current.map(([name]) => `${key(name)}: ${old.get(name) ?? ++last}`).join(", ")}}`;
}

export function tagsFix(type: SurveyedType, setting: string, text: string): Fix | undefined {
  const definition = typeAt(parseModule(text, type.file).tree.statements, type.start);
  return definition && { title: "keep its tags", edits: [editFor(definition, setting, text)] };
}

function typeAt(statements: readonly Statement[], at: number): TypeDefinition | undefined {
  const statement = statements.find(({ start, end }) => start <= at && at < end);
  if (statement?.kind === "module") return typeAt(statement.statements, at);
  if (statement?.kind !== "type") return undefined;
  return statement.name.start === at ? statement : typeAt(statement.members ?? [], at);
}

function editFor({ pragmas, doc, start }: TypeDefinition, setting: string, text: string): Edit {
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const lineBreakAt = (at: number): string =>
    newline + /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", at) + 1, at))![0];
  if (pragmas) {
    // JSON is YAML, so the other settings can be written back whatever style they had.
    const others = Object.entries(pragmas.values).filter(([key]) => key !== "tags");
    const settings = [setting, ...others.map(([key, value]) => `${key}: ${JSON.stringify(value)}`)];
    return { start: pragmas.start, end: pragmas.end, text: `{-# ${settings.join(", ")} #-}` };
  }
  const after = Math.max(start, doc?.end ?? 0);
  const at = after + text.slice(after).search(/\S/);
  return { start: at, end: at, text: `{-# ${setting} #-}${lineBreakAt(at)}` };
}
