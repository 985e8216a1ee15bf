// The names in Judoc that the checker does not see: those of `@param` lines and `>>>` examples.
import { partsOf } from "@jvx/syntax";
import type { ProjectModule } from "@jvx/compiler";
import type { Analysis, VisibleName } from "@jvx/compiler/query";
import { findExamples } from "@jvx/docs/examples";
import type { Identifier } from "@jvx/syntax";
import { parseExpression } from "@jvx/syntax";
import { textAt, touches } from "../text.ts";
import { asTarget, labelsIn, mentionOf, type Mention, type Target } from "./mention.ts";
import type { Declared, Outline } from "./outline.ts";
import { isName, nodesOf } from "./walk.ts";

const PARAMETER = /(^[ \t]*(?:---|\{--)?[ \t]*@param[ \t]+)(\S+)/gm;

export function parameterMentions(text: string, { doc, labels }: Declared): Mention[] {
  if (!doc) return [];
  return [...textAt(text, doc).matchAll(PARAMETER)].flatMap(({ index, 1: lead = "", 2: name }) => {
    const parameter = labels.findLast((label) => label.text === name);
    if (!parameter) return [];
    const start = doc.start + index + lead.length;
    const written = { start, end: start + parameter.text.length, text: parameter.text };
    return mentionOf(written, { kind: "declared", start: parameter.start });
  });
}

export function exampleMentions(
  { text, tree }: ProjectModule,
  outline: Outline,
  analysis: Analysis,
): Mention[] {
  return findExamples(text, tree).flatMap(({ expression, expected, scope }) => {
    // The comment of a local module stands before it, but sees what is inside.
    const span = outline.find("module", scope.join("."))?.span ?? tree;
    const offset = touches(span, expression.start) ? expression.start : span.end;
    // What follows an example may be prose that happens to parse; a value has no functions in it.
    const inValue = expected ? mentionsIn(expected, offset, analysis) : [];
    return [
      ...mentionsIn(expression, offset, analysis),
      ...inValue.filter(({ target }) => target.kind !== "function"),
    ];
  });
}

/** `code` is read in the scope at `offset`. */
function mentionsIn(code: Identifier, offset: number, analysis: Analysis): Mention[] {
  const { tree, diagnostics } = parseExpression(code.text, "");
  if (diagnostics.length > 0) return [];
  const visible = new Map<string, readonly VisibleName[]>();
  const lookUp = (path: readonly Identifier[], isModule: boolean): Target | undefined => {
    const qualifier = path.slice(0, -1).map((part) => part.text);
    const key = qualifier.join(".");
    if (!visible.has(key)) visible.set(key, analysis.namesAt(offset, qualifier));
    const fits = ({ name, referent }: VisibleName): boolean =>
      name === path.at(-1)?.text && (referent.kind === "module") === isModule;
    return asTarget(visible.get(key)?.find(fits)?.referent);
  };

  const bound = namesBoundIn(tree);
  const mentions = partsOf(tree)
    .filter(isName)
    .flatMap(({ qualifier, last }) => {
      const path = [...qualifier, last];
      return path.flatMap((part, index) => {
        const target = lookUp(path.slice(0, index + 1), part !== last);
        const isOwn = path.length === 1 && bound.has(part.text) && target?.kind !== "constructor";
        return target && !isOwn ? mentionOf(part, target) : [];
      });
    });
  const targetAt = (at: number): Target | undefined =>
    mentions.find(({ start }) => start === at)?.target;
  return [...mentions, ...labelsIn(nodesOf(tree), targetAt)].map((mention) => ({
    ...mention,
    start: code.start + mention.start,
    end: code.start + mention.end,
  }));
}

/** Constructors in patterns are among them. */
function namesBoundIn(tree: object): Set<string> {
  const patterns = partsOf(tree).flatMap((part) => {
    const { pattern, patterns = pattern } = part as { pattern?: object; patterns?: object };
    return patterns ? [patterns] : [];
  });
  return new Set([
    ...partsOf(patterns).flatMap((part) => (isName(part) ? part.last.text : [])),
    ...nodesOf(tree).flatMap((node) => (node.kind === "function" ? node.name.text : [])),
  ]);
}
