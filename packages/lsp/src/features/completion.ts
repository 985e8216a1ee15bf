import type { Lexeme, Span } from "@jvx/syntax";
import { labelsOf, originOf } from "../names/declarations.ts";
import { asTarget, type Target } from "../names/mention.ts";
import { indexOf } from "../names/module-index.ts";
import type { DeclarationKind } from "../names/outline.ts";
import { codeOf, lexemesOf, lineStart, textAt, touches } from "../text.ts";
import type { View, Workspace } from "../workspace.ts";
import { describe, type Description } from "./hover.ts";
import { soundView, unclosed } from "./repair.ts";

export interface Completion {
  readonly label: string;
  readonly kind: DeclarationKind | "keyword";
  /** Left until the editor shows it, as that reads the module that declares it. */
  describe?(): Description | undefined;
}

/** The span is what each item replaces. */
export interface Completions extends Span {
  /** The nearest first. */
  readonly items: readonly Completion[];
}

const KEYWORDS = `axiom case coercion deriving do else end hiding if import in instance let module
  of open positive public syntax terminating trait type Type using with`.split(/\s+/);

const WORD_SO_FAR = /[^\s;(){}@"[\],]*$/;

/** What could be written at an offset. */
export function complete(workspace: Workspace, view: View, offset: number): Completions {
  const { text } = view.module;
  const line = text.slice(Math.max(lineStart(text, offset), offset - 500), offset);
  const word = WORD_SO_FAR.exec(line)?.[0] ?? "";
  const wordStart = offset - word.length;
  const replacing = { start: wordStart + word.lastIndexOf(".") + 1, end: offset };
  const lexemes = lexemesOf(view.module);
  if (!isCodeAt(view, lexemes, offset, line)) return { ...replacing, items: [] };

  const before = lexemes.filter(({ end, kind }) => end <= wordStart && kind !== "comment");
  if (wordAt(text, before.at(-1)) === "import") {
    const paths = workspace.importableBy(view.module);
    const items = paths.map((label): Completion => ({ label, kind: "module" }));
    return { start: wordStart, end: offset, items };
  }

  const sound = soundView(workspace, view, offset);
  const qualifier = word.split(".").slice(0, -1);
  const listed = qualifier.length === 0 ? listItems(sound, before) : undefined;
  return { ...replacing, items: listed ?? visibleNames(sound, offset, qualifier) };
}

function isCodeAt({ module }: View, lexemes: Lexeme[], offset: number, line: string): boolean {
  if (!codeOf(module).some((code) => touches(code, offset))) return false;
  const around = lexemes.find(({ start, end }) => start < offset && offset <= end);
  if (around?.kind === "judoc") return line.includes(">>>") || line.split(";").length % 2 === 0;
  return !around || !["comment", "string", "pragma", "number"].includes(around.kind);
}

function wordAt(text: string, lexeme: Span | undefined): string {
  return lexeme ? textAt(text, lexeme) : "";
}

/** At the start of an item in `f@{…}`, `r@T{…}` or `using {…}`, only a few names will do. */
function listItems(view: View, before: readonly Lexeme[]): Completion[] | undefined {
  const { text } = view.module;
  const brace = unclosed(text, before).at(-1);
  if (!brace || wordAt(text, brace) !== "{") return undefined;
  if (!["{", ";"].includes(wordAt(text, before.at(-1)))) return undefined;
  const lead = before.slice(0, before.indexOf(brace));
  const [second, first] = [lead.at(-2), lead.at(-1)];
  const targetOf = (name: Lexeme | undefined): Target | undefined =>
    name && indexOf(view.module).mentionAt(name.end - 1)?.target;

  if (wordAt(text, first) === "@") return labels(view, targetOf(second), false);
  if (wordAt(text, second) === "@") return labels(view, targetOf(first), true);
  if (!["using", "hiding"].includes(wordAt(text, first))) return undefined;
  const module = targetOf(lead.findLast(({ kind }) => kind === "name"));
  if (module?.kind !== "module") return [];
  const { symbols } = view.build.world.namespace(module.id);
  return symbols.map(({ name, kind, id, alias }) => item(view, name, { kind, id, alias }));
}

function labels(view: View, owner: Target | undefined, isUpdate: boolean): Completion[] {
  const declaration = owner && originOf(view, owner);
  if (!declaration) return [];
  const isRecord = declaration.children.length > 0;
  const names =
    isRecord && !isUpdate
      ? declaration.children.map(({ name }) => name)
      : labelsOf(declaration, isUpdate);
  return names.map(({ text }) => ({
    ...item(view, text, { kind: "label", owner, name: text, isUpdate }),
    kind: isRecord ? "field" : "parameter",
  }));
}

function visibleNames(view: View, offset: number, qualifier: readonly string[]): Completion[] {
  const { analysis, outline } = indexOf(view.module);
  const isInScope = (target: Target): boolean => {
    const local = target.kind === "local" ? analysis.locals[target.index] : undefined;
    // A local function is visible before its definition, and a plain value is not.
    return !local || local.end < offset || (outline.at(local.start)?.labels.length ?? 0) > 0;
  };
  const distance = (target: Target): number =>
    !("id" in target) ? 0 : target.id.startsWith(`${view.module.id}#`) ? 1 : 2;
  const names = analysis
    .namesAt(offset, qualifier)
    .flatMap(({ name, referent }) => {
      const target = asTarget(referent);
      return target && isInScope(target) ? { name, target } : [];
    })
    .sort((left, right) => distance(left.target) - distance(right.target));
  // A type and its module are one entry.
  const types = new Set(
    names.flatMap(({ name, target }) => (["type", "invalid"].includes(target.kind) ? name : [])),
  );
  return [
    ...names
      .filter(({ name, target }) => target.kind !== "module" || !types.has(name))
      .map(({ name, target }) => item(view, name, target)),
    ...(qualifier.length > 0 ? [] : KEYWORDS).map((label) => ({ label, kind: "keyword" as const })),
  ];
}

function item(view: View, label: string, target: Target): Completion {
  return { label, kind: kindOf(target), describe: () => describe(view, target) };
}

function kindOf({ kind }: Target): DeclarationKind {
  if (kind === "local" || kind === "label" || kind === "declared") return "variable";
  return kind === "invalid" ? "function" : kind;
}
