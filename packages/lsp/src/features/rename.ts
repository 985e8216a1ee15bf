import type { Build } from "@jvx/compiler";
import { childPath } from "@jvx/compiler/project";
import type { Edit, Identifier } from "@jvx/syntax";
import { findLexemes, isLiterate, parseExpression } from "@jvx/syntax";
import { declarationOf, isFileModule, type Declaration } from "../names/declarations.ts";
import type { Mention } from "../names/mention.ts";
import { indexOf } from "../names/module-index.ts";
import { nodesOf } from "../names/walk.ts";
import { isBundled, isFetched, type View, type Workspace } from "../workspace.ts";
import { mentionsOf, viewsOf } from "./references.ts";
import { hiddenUse, tryOut, type Plan, type RenameEdit } from "./rename-trial.ts";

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

export interface Renaming {
  /** By file, each in source order. */
  readonly edits: ReadonlyMap<string, readonly Edit[]>;
  /** A file's module is named after its path, so the file moves, after the edits. */
  readonly move?: Plan["move"];
}

/** The name that would be replaced. Throws a {@link RenameRefusal} if it is not the user's. */
export function prepareRename(workspace: Workspace, view: View, offset: number): Identifier {
  return subjectAt(workspace, view, offset).written;
}

/** Throws a {@link RenameRefusal} unless every name would still mean what it means now. */
export function rename(
  workspace: Workspace,
  view: View,
  offset: number,
  newName: string,
): Renaming {
  const { written, declaration, home } = subjectAt(workspace, view, offset);
  const oldName = written.text;
  const isAlias = oldName !== declaration.name.text;
  const isPath = isFileModule(declaration);
  if (!(isPath ? newName.split(".") : [newName]).every(isPlainName)) {
    throw new RenameRefusal(`\`${newName}\` is not a valid name`);
  }
  if (newName === oldName) return { edits: new Map() };
  const refuseFor = (reason: string | undefined): void => {
    if (reason === undefined) return;
    throw new RenameRefusal(`\`${oldName}\` cannot be renamed to \`${newName}\`: ${reason}`);
  };
  const move = isPath && !isAlias ? { from: home, to: fileFor(declaration, newName) } : undefined;
  if (move) refuseFor(obstacleToMove(workspace, declaration, newName, move.to));

  const local = declaration.kind === "variable" ? declaration : undefined;
  const check = (): Build[] =>
    local ? [workspace.projectOf(home).check([home])] : workspace.builds(home);
  const builds = check();
  const views = viewsOf(builds).filter(({ module: { file, text } }) =>
    local ? file === home : text.includes(oldName) || text.includes(newName),
  );
  const edits = new Map<string, RenameEdit[]>();
  for (const each of views) {
    refuseFor(hiddenUse(each, oldName, local));
    const mentions = mentionsOf(each, declaration).filter(({ text }) => text === oldName);
    const isOtherAlias = isAlias && each.module.file !== home && givesAlias(each, mentions);
    if (mentions.length === 0 || isOtherAlias) continue;
    edits.set(each.module.file, editsOf(mentions, newName));
  }
  refuseFor(tryOut(workspace, { names: [oldName, newName], builds, views, edits, move }, check));
  return { edits, move };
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
  const isAtHand = module.file === view.module.file || workspace.owns(module.file);
  if (!isAtHand || isFetched(module.file)) {
    refuse(`it belongs to the dependency \`${module.package.manifest.name}\``);
  }
  if (isAlias) {
    const alike = mentionsOf(view, declaration).filter(({ text }) => text === written.text);
    if (!givesAlias(view, alike)) refuse("it is not given this name by an `as` in this file");
  } else if (isFileModule(declaration) && module.package.origin === "description") {
    refuse("the description of a package must keep its name");
  }
  return { written, declaration, home: module.file };
}

function fileFor({ module }: Declaration, name: string): string {
  const extension = isLiterate(module.file) ? ".juvix.md" : ".juvix";
  return childPath(module.package.root, name.replaceAll(".", "/") + extension);
}

function obstacleToMove(
  workspace: Workspace,
  { module }: Declaration,
  name: string,
  target: string,
): string | undefined {
  if (/[/\\:*?<>|]/.test(name) || name === "Package") return "no module's file can have that name";
  const isTaken = workspace.importableBy(module).includes(name) || workspace.textOf(target) !== "";
  if (isTaken) return "there is a module of that name already";
  const isMain = workspace.projectOf(module.file).mainFile === module.file;
  return isMain ? "the package's description names its file as `main`" : undefined;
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

/** A pun is spelled out, unless both of its halves are renamed. */
function editsOf(mentions: readonly Mention[], newName: string): RenameEdit[] {
  return mentions.flatMap(({ start, end, text, pun }, index) => {
    if (mentions[index - 1]?.start === start) return [];
    if (!pun || mentions[index + 1]?.start === start) {
      return { start, end, text: newName, valueOffset: 0 };
    }
    const [label, value] = pun === "label" ? [newName, text] : [text, newName];
    return { start, end, text: `${label} := ${value}`, valueOffset: `${label} := `.length };
  });
}
