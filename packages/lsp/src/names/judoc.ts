// The names in Judoc that the checker does not see: those of `@param` lines and `>>>` examples.
import type { Analysis, VisibleName } from "@jvx/compiler";
import type { Identifier, Judoc } from "@jvx/syntax";
import { parseExpression } from "@jvx/syntax";
import { textAt } from "../text.ts";
import { asTarget, labelsIn, mentionOf, type Mention, type Target } from "./mention.ts";
import type { Declared } from "./outline.ts";
import { isName, nodesOf, partsOf } from "./walk.ts";

const PARAMETER = /^[ \t]*(?:--- +)?@param[ \t]+([^\s:]+)/dgm;
/** An expression, and on the next line perhaps its value. */
const EXAMPLE = /^[ \t]*(?:--- +)?>>>(.*)(?:\r?\n(?![ \t-]*>>>)[ \t]*(?:---)?(.*))?/dgm;

export function judocMentions(text: string, declared: Declared, analysis: Analysis): Mention[] {
  const { doc, labels } = declared;
  if (!doc) return [];
  const parameters = captures(text, doc, PARAMETER, 1).flatMap((name) => {
    const parameter = labels.findLast((label) => label.text === name.text);
    return parameter ? mentionOf(name, { kind: "declared", start: parameter.start }) : [];
  });
  const within = (group: number): Mention[] =>
    captures(text, doc, EXAMPLE, group).flatMap((code) => exampleMentions(code, analysis));
  // What follows an example may be prose that happens to parse; a value has no functions in it.
  const values = within(2).filter(({ target }) => target.kind !== "function");
  return [...parameters, ...within(1), ...values];
}

function captures(text: string, doc: Judoc, pattern: RegExp, group: number): Identifier[] {
  return [...textAt(text, doc).matchAll(pattern)].flatMap((match) => {
    const [start, end] = match.indices?.[group] ?? [];
    if (start === undefined || end === undefined) return [];
    return { start: doc.start + start, end: doc.start + end, text: match[group] ?? "" };
  });
}

function exampleMentions(code: Identifier, analysis: Analysis): Mention[] {
  const { tree, diagnostics } = parseExpression(code.text, "");
  if (diagnostics.length > 0) return [];
  const visible = new Map<string, readonly VisibleName[]>();
  const lookUp = (path: readonly Identifier[], isModule: boolean): Target | undefined => {
    const qualifier = path.slice(0, -1).map((part) => part.text);
    const key = qualifier.join(".");
    if (!visible.has(key)) visible.set(key, analysis.namesAt(code.start, qualifier));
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
