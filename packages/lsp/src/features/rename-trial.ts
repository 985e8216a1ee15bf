// A rename is tried out before it is offered: the edited files are checked, and it is refused if
// that finds a new error, or any name that has come to mean something else.
import type { Build } from "@jvx/compiler";
import type { Diagnostic, Edit } from "@jvx/syntax";
import { LineIndex } from "@jvx/syntax";
import { declarationOf, type Declaration } from "../names/declarations.ts";
import { indexOf } from "../names/module-index.ts";
import { applyEdits, lexemesOf, textAt, touches, type Source } from "../text.ts";
import type { View, Workspace } from "../workspace.ts";
import { viewsOf } from "./references.ts";

export interface RenameEdit extends Edit {
  /** How far into `text` the value of a pun has moved. */
  readonly valueOffset: number;
}

interface Changes {
  readonly edits: ReadonlyMap<string, readonly RenameEdit[]>;
  readonly move?: { readonly from: string; readonly to: string } | undefined;
}

export interface Plan extends Changes {
  /** The old one and the new. */
  readonly names: readonly string[];
  /** As things stand. */
  readonly builds: readonly Build[];
  /** The modules that have either name in their text. */
  readonly views: readonly View[];
}

/** What would go wrong, if anything. `check` builds again what `plan.builds` holds. */
export function tryOut(workspace: Workspace, plan: Plan, check: () => Build[]): string | undefined {
  const old = plan.views.find(
    ({ module: { file, text } }) => plan.edits.has(file) && text !== workspace.textOf(file),
  );
  if (old)
    return `\`${old.module.name}\` was written for an older Juvix; migrate its package first`;
  const texts = plan.views.flatMap(({ module: { file, text } }) => {
    const edits = plan.edits.get(file);
    return edits ? [[fileAfter(plan, file), applyEdits(text, edits)] as const] : [];
  });
  return workspace.supposing(new Map(texts), () => {
    const after = check();
    return newError(workspace, plan, after) ?? changedMeaning(plan, viewsOf(after));
  });
}

/** Broken code may hold a use of the name that would be left behind. */
export function hiddenUse(
  { build, module }: View,
  name: string,
  local?: Declaration,
): string | undefined {
  if (!errorsOf([build]).some(({ file }) => file === module.file)) return undefined;
  const { mentions, analysis } = indexOf(module);
  const scope = local && analysis.locals.findLast(({ start }) => start === local.name.start)?.scope;
  const hidden = lexemesOf(module).find((lexeme) => {
    if (lexeme.kind !== "name" && lexeme.kind !== "soft-keyword") return false;
    if (scope && !touches(scope, lexeme.start)) return false;
    const at = `.${textAt(module.text, lexeme)}.`.indexOf(`.${name}.`);
    return at >= 0 && !mentions.some((mention) => touches(mention, lexeme.start + at));
  });
  return (
    hidden && `an error hides what it means at ${placeIn(module, hidden.start)}; fix that first`
  );
}

function fileAfter({ move }: Changes, file: string): string {
  return file === move?.from ? move.to : file;
}

function errorsOf(builds: readonly Build[]): Diagnostic[] {
  return builds.flatMap((build) => build.diagnostics).filter((it) => it.severity === "error");
}

function newError(workspace: Workspace, plan: Plan, after: Build[]): string | undefined {
  const known = errorsOf(plan.builds);
  // The trial leaves a moved file in its old place too.
  const found = errorsOf(after).filter(({ file }) => file !== plan.move?.from);
  for (const { file, code, start, message } of found) {
    const match = known.findIndex((old) => fileAfter(plan, old.file) === file && old.code === code);
    if (match < 0) return `${message} (${placeIn({ file, text: workspace.textOf(file) }, start)})`;
    known.splice(match, 1);
  }
  return undefined;
}

/** A name can be captured without any error: by a variable, or by a constructor in a pattern. */
function changedMeaning(plan: Plan, after: readonly View[]): string | undefined {
  for (const view of plan.views) {
    const edited = after.find(({ module }) => module.file === fileAfter(plan, view.module.file));
    const now = edited ? meanings(edited, plan.names, { edits: new Map() }) : [];
    const kept = new Set(now.map(({ key }) => key));
    const lost = meanings(view, plan.names, plan).find(({ key }) => !kept.has(key));
    if (lost)
      return `the name at ${placeIn(view.module, lost.start)} would then mean something else`;
  }
  return undefined;
}

/** Each mention of the names with its declaration, both where they will be after the changes. */
function meanings(
  view: View,
  names: readonly string[],
  changes: Changes,
): { start: number; key: string }[] {
  const moved = (file: string, offset: number, isValue: boolean): number =>
    (changes.edits.get(file) ?? []).reduce((sum, { start, end, text, valueOffset }) => {
      if (start === offset) return sum + (isValue ? valueOffset : 0);
      return start < offset ? sum + text.length - (end - start) : sum;
    }, offset);
  return indexOf(view.module).mentions.flatMap(({ start, text, target, pun }) => {
    const declaration = names.includes(text) ? declarationOf(view, target) : undefined;
    if (!declaration) return [];
    const { file } = declaration.module;
    const use = moved(view.module.file, start, pun === "value");
    const home = moved(file, declaration.name.start, true);
    return { start, key: `${use} ${home} ${fileAfter(changes, file)}` };
  });
}

function placeIn({ file, text }: Source, offset: number): string {
  return `${file.slice(file.lastIndexOf("/") + 1)}:${new LineIndex(text).position(offset).line}`;
}
