// Prose, parsed. Its Juvix passes through Markdown as numbered marks, so that neither disturbs the other.
import type { MarkdownIt, Token } from "markdown-it";
import { textOf } from "../code.ts";
import type { Code, Prose } from "../model.ts";
import { firstFree } from "./addresses.ts";
import { createDialect } from "./dialect.ts";

/** Noncharacters, which Markdown cannot produce even from an entity. */
const [OPEN, CLOSE] = ["\ufdd0", "\ufdd1"];
export const MARK = /\ufdd0(\d+)\ufdd1/g;

let dialect: MarkdownIt | undefined;

export function markdown(): MarkdownIt {
  return (dialect ??= createDialect());
}

export interface Text {
  readonly tokens: Token[];
  readonly codes: readonly Code[];
}

export interface Chapter {
  readonly level: number;
  readonly title: string;
  readonly id: string;
  text: string;
}

/** A README or a literate file. */
export interface Document extends Text {
  /** From its front matter, or else its first top-level heading. */
  readonly title: string | undefined;
  readonly hasTopHeading: boolean;
  /** The first holds whatever comes before any heading. */
  readonly chapters: readonly Chapter[];
}

function withMarks(prose: Prose): { source: string; codes: Code[] } {
  const codes: Code[] = [];
  const parts = prose.map((part) =>
    typeof part === "string"
      ? part.replace(/[\ufdd0\ufdd1]/g, "\ufffd")
      : OPEN + String(codes.push(part.code) - 1) + CLOSE,
  );
  return { source: parts.join(""), codes };
}

export function withoutMarks(text: string, codes: readonly Code[]): string {
  return text.replace(MARK, (_, index: string) => textOf(codes[Number(index)] ?? []));
}

function plainText({ children, content, type }: Token): string {
  if (children) return children.map(plainText).join("");
  return type.endsWith("break") ? " " : content;
}

export function parseText(prose: Prose): Text {
  const { source, codes } = withMarks(prose);
  return { tokens: markdown().parse(source, {}), codes };
}

/** The first sentence of the first paragraph. */
export function parseSummary(prose: Prose): Text {
  const { source, codes } = withMarks(prose);
  const [paragraph = ""] = source.trimStart().split(/\n\s*(?:\n|```|[-*] )/, 1);
  const isOutsideCode = (at: number): boolean => paragraph.slice(0, at).split("`").length % 2 === 1;
  const ends = paragraph.matchAll(/(?<!\b(?:e\.g|i\.e|cf|vs))[.!?](?=\s+\P{Ll})/gu);
  const end = [...ends].find(({ index }) => isOutsideCode(index))?.index ?? Infinity;
  const sentence = paragraph.slice(0, end + 1).replace(/^#+ |^```[^]*/, "");
  return { tokens: markdown().parseInline(sentence, {}), codes };
}

/** `reserved` are the ids that no heading may take. */
export function parseDocument(prose: Prose, reserved: Iterable<string> = []): Document {
  const { source, codes } = withMarks(prose);
  const frontMatter = /^---\r?\n(?:[^\ufdd0]*?\n)?---\r?\n/.exec(source)?.[0] ?? "";
  const tokens = markdown().parse(source.slice(frontMatter.length), { isDocument: true });

  const taken = new Set(reserved);
  let chapter: Chapter = { level: 0, title: "", id: "", text: "" };
  const chapters = [chapter];
  tokens.forEach((token, index) => {
    if (token.type !== "inline") return;
    const text = withoutMarks(plainText(token), codes);
    const opening = tokens[index - 1];
    if (opening?.type !== "heading_open") return void (chapter.text += `${text} `);
    const id = firstFree(slugOf(text) || "section", (name) => taken.has(name));
    taken.add(id);
    opening.attrSet("id", id);
    chapters.push((chapter = { level: Number(opening.tag.slice(1)), title: text, id, text: "" }));
  });

  const heading = chapters.find(({ level }) => level === 1);
  const title = /^title: *["']?(.+?)["']?\r?$/m.exec(frontMatter)?.[1] ?? heading?.title;
  return { tokens, codes, title, hasTopHeading: heading !== undefined, chapters };
}

/** As GitHub and MkDocs make them, so that existing links to a heading still work. */
export function slugOf(title: string): string {
  const words = title.toLowerCase().replace(/[^\p{L}\p{N}\s_-]/gu, "");
  return words.trim().replace(/\s+/g, "-");
}
