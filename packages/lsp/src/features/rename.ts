// A rename is tried out before it is offered: the edited files are checked, and it is refused if
// that finds a new error, or any name that has come to mean something else.
import type { Build } from "@jvx/compiler";
import type { Diagnostic, Edit, Identifier } from "@jvx/syntax";
import { findLexemes, LineIndex, parseExpression } from "@jvx/syntax";
import { declarationOf, isSameDeclaration, type Declaration } from "../names/declarations.ts";
import type { Mention } from "../names/mention.ts";
import { indexOf } from "../names/module-index.ts";
import { nodesOf } from "../names/walk.ts";
import { applyEdits, lexemesOf, textAt, touches } from "../text.ts";
import { isBundled, type View, type Workspace } from "../workspace.ts";
import { mentionsOf, viewsOf } from "./references.ts";

/** Why a rename cannot be done, in words for the user. */
export class RenameRefusal extends Error {
  override readonly name = "RenameRefusal";
}

interface Subject {
  readonly written: Identifier;
  readonly declaration: Declaration;
  /** The file that gives the name: that of the declaration, or of an `as`. */
  readonly home: string;
}

interface RenameEdit extends Edit {
  /** How far into `text` the value of a pun has moved. */
  readonly valueOffset: number;
}

type Edits = ReadonlyMap<string, readonly RenameEdit[]>;

/** The name that would be replaced. Throws a {@link RenameRefusal} if it is not the user's. */
export function prepareRename(workspace: Workspace, view: View, offset: number): Identifier {
  return subjectAt(workspace, view, offset).written;
}

/** The edits by file, each in source order. Throws a {@link RenameRefusal}. */
export function rename(
  workspace: Workspace,
  view: View,
  offset: number,
  newName: string,
): ReadonlyMap<string, readonly Edit[]> {
  const { written, declaration, home } = subjectAt(workspace, view, offset);
  const oldName = written.text;
  if (!isPlainName(newName)) throw new RenameRefusal(`\`${newName}\` is not a valid name`);
  if (newName === oldName) return new Map();

  const isLocal = declaration.kind === "variable";
  const check = (): Build[] =>
    isLocal ? [workspace.projectOf(home).check([home])] : workspace.builds(home);
  const before = check();
  const concerned = viewsOf(before).filter(({ module: { file, text } }) =>
    isLocal ? file === home : text.includes(oldName) || text.includes(newName),
  );
  const edits = new Map<string, RenameEdit[]>();
  const texts = new Map<string, string>();
  for (const each of concerned) {
    const { file, text } = each.module;
    requireUnderstood(each, oldName, isLocal ? declaration : undefined);
    const mentions = mentionsOf(each, declaration).filter((mention) => mention.text === oldName);
    const isOtherAlias =
      oldName !== declaration.name.text && file !== home && givesAlias(each, mentions);
    if (mentions.length === 0 || isOtherAlias) continue;
    const own = mentions.map((mention) => editOf(mention, newName));
    edits.set(file, own);
    texts.set(file, applyEdits(text, own));
  }

  workspace.supposing(texts, () => {
    const after = check();
    const problem =
      newError(workspace, before, after) ??
      changedMeaning(concerned, viewsOf(after), edits, [oldName, newName]);
    if (problem) {
      throw new RenameRefusal(`\`${oldName}\` cannot be renamed to \`${newName}\`: ${problem}`);
    }
  });
  return edits;
}

function subjectAt(workspace: Workspace, view: View, offset: number): Subject {
  const written = indexOf(view.module).mentionAt(offset);
  const declaration = written && declarationOf(view, written.target);
  if (!declaration) throw new RenameRefusal("there is no name here that can be renamed");
  const refuse = (reason: string): never => {
    throw new RenameRefusal(`\`${written.text}\` cannot be renamed: ${reason}`);
  };

  const isAlias = written.text !== declaration.name.text;
  const { module } = isAlias ? view : declaration;
  if (isBundled(module.file)) refuse(`it belongs to the library module \`${module.name}\``);
  if (module.file !== view.module.file || module.file.includes("/jvx/dependencies/")) {
    if (module.package.origin === "git" || !workspace.owns(module.file)) {
      refuse(`it belongs to the dependency \`${module.package.manifest.name}\``);
    }
  }
  if (isAlias) {
    const alike = mentionsOf(view, declaration).filter(({ text }) => text === written.text);
    if (!givesAlias(view, alike)) refuse("it is not given this name by an `as` in this file");
  } else if (isSameDeclaration({ ...indexOf(module).outline.root, module }, declaration)) {
    refuse("a file's module is named after its path, so move the file instead");
  }
  return { written, declaration, home: module.file };
}

/** Whether one of the mentions follows the `as` of an import or of a `using` list. */
function givesAlias({ module }: View, mentions: readonly Mention[]): boolean {
  const aliases = nodesOf(indexOf(module).tree).flatMap((node) => {
    if (node.kind !== "import" && node.kind !== "open") return [];
    const selections = [node.selection, node.kind === "import" ? node.open?.selection : undefined];
    return [node, ...selections.flatMap((selection) => selection?.items ?? [])];
  });
  return aliases.some(
    (it) => "alias" in it && mentions.some(({ start }) => start === it.alias?.start),
  );
}

function isPlainName(text: string): boolean {
  const [lexeme] = findLexemes(text);
  const isOneWord = lexeme?.start === 0 && lexeme.end === text.length && !text.includes(".");
  const { tree, diagnostics } = parseExpression(text, "");
  return isOneWord && tree.kind === "name" && diagnostics.length === 0;
}

function editOf({ start, end, text, isPun, target }: Mention, newName: string): RenameEdit {
  if (!isPun) return { start, end, text: newName, valueOffset: 0 };
  const [label, value] = target.kind === "label" ? [newName, text] : [text, newName];
  return { start, end, text: `${label} := ${value}`, valueOffset: `${label} := `.length };
}

/** Broken code may hold a use of the name that would be left behind. */
function requireUnderstood({ build, module }: View, name: string, local?: Declaration): void {
  const isBroken = errorsOf([build]).some(({ file }) => file === module.file);
  if (!isBroken) return;
  const { mentions, analysis } = indexOf(module);
  const scope = local && analysis.locals.findLast(({ start }) => start === local.name.start)?.scope;
  for (const lexeme of lexemesOf(module)) {
    if (lexeme.kind !== "name" && lexeme.kind !== "soft-keyword") continue;
    if (scope && !touches(scope, lexeme.start)) continue;
    const at = `.${textAt(module.text, lexeme)}.`.indexOf(`.${name}.`);
    if (at < 0 || mentions.some((mention) => touches(mention, lexeme.start + at))) continue;
    const where = describePlace(module.file, module.text, lexeme.start);
    throw new RenameRefusal(`an error hides what \`${name}\` means at ${where}; fix that first`);
  }
}

function errorsOf(builds: readonly Build[]): Diagnostic[] {
  return builds.flatMap((build) => build.diagnostics).filter((it) => it.severity === "error");
}

function newError(workspace: Workspace, before: Build[], after: Build[]): string | undefined {
  const known = errorsOf(before);
  for (const { file, code, start, message } of errorsOf(after)) {
    const match = known.findIndex((old) => old.file === file && old.code === code);
    if (match < 0) return `${message} (${describePlace(file, workspace.textOf(file), start)})`;
    known.splice(match, 1);
  }
  return undefined;
}

/** A name can be captured without any error: by a variable, or by a constructor in a pattern. */
function changedMeaning(
  before: readonly View[],
  after: readonly View[],
  edits: Edits,
  names: readonly string[],
): string | undefined {
  for (const view of before) {
    const { file, text } = view.module;
    const edited = after.find(({ module }) => module.file === file);
    const now = new Set(edited && meanings(edited, names, new Map()).map(({ key }) => key));
    const lost = meanings(view, names, edits).find(({ key }) => !now.has(key));
    if (!lost) continue;
    return `the name at ${describePlace(file, text, lost.start)} would then mean something else`;
  }
  return undefined;
}

/** Each mention of the names with its declaration, both where they will be after the edits. */
function meanings(
  view: View,
  names: readonly string[],
  edits: Edits,
): { start: number; key: string }[] {
  const moved = (file: string, offset: number, isValue: boolean): number =>
    (edits.get(file) ?? []).reduce((sum, { start, end, text, valueOffset }) => {
      if (start === offset) return sum + (isValue ? valueOffset : 0);
      return start < offset ? sum + text.length - (end - start) : sum;
    }, offset);
  return indexOf(view.module).mentions.flatMap(({ start, text, target }) => {
    const declaration = names.includes(text) ? declarationOf(view, target) : undefined;
    if (!declaration) return [];
    const { file } = declaration.module;
    const use = moved(view.module.file, start, target.kind !== "label");
    return { start, key: `${use} ${moved(file, declaration.name.start, true)} ${file}` };
  });
}

function describePlace(file: string, text: string, offset: number): string {
  return `${file.slice(file.lastIndexOf("/") + 1)}:${new LineIndex(text).position(offset).line}`;
}
