// Semantic tokens. They cover keywords, comments and literals too, so an editor needs no grammar.
import type { LexemeKind, Span } from "@jvx/syntax";
import { originOf, type Declaration } from "../names/declarations.ts";
import type { Mention } from "../names/mention.ts";
import { indexOf } from "../names/module-index.ts";
import type { DeclarationKind } from "../names/outline.ts";
import { lexemesOf, textAt } from "../text.ts";
import { isBundled, type View } from "../workspace.ts";

// prettier-ignore
export const TOKEN_TYPES = [
  "namespace", "type", "interface", "typeParameter", "enumMember", "property", "function",
  "parameter", "variable", "operator", "macro", "keyword", "comment", "string", "number",
] as const;
export const TOKEN_MODIFIERS = ["declaration", "defaultLibrary", "documentation"] as const;

type TokenType = (typeof TOKEN_TYPES)[number];

export interface Token extends Span {
  readonly type: TokenType;
  readonly modifiers: readonly (typeof TOKEN_MODIFIERS)[number][];
}

const OF_DECLARATION: Record<DeclarationKind, TokenType> = {
  module: "namespace",
  type: "type",
  trait: "interface",
  constructor: "enumMember" as const,
  field: "property",
  function: "function",
  instance: "function",
  axiom: "function",
  alias: "function",
  fixity: "macro",
  parameter: "parameter",
  variable: "variable",
};

const OF_LEXEME: Partial<Record<LexemeKind, TokenType>> = {
  keyword: "keyword",
  "soft-keyword": "keyword",
  number: "number",
  string: "string",
  comment: "comment",
  judoc: "comment",
  pragma: "macro",
};

/** In order. None overlaps another, or spans lines. */
export function semanticTokens(view: View): Token[] {
  const names = indexOf(view.module)
    .mentions.filter(({ start }, index, all) => start !== all[index - 1]?.start)
    .flatMap((mention) => nameToken(view, mention) ?? []);
  const others: Token[] = [];
  let next = 0;
  for (const { kind, start, end } of lexemesOf(view.module)) {
    const type = OF_LEXEME[kind];
    if (!type) continue;
    const modifiers = kind === "judoc" ? (["documentation"] as const) : [];
    // Names cut holes in Judoc, and take the place of soft keywords.
    let from = start;
    for (let name = names[next]; name && name.start < end; name = names[++next]) {
      if (name.start < start) continue;
      others.push({ start: from, end: name.start, type, modifiers });
      from = name.end;
    }
    others.push({ start: from, end, type, modifiers });
  }
  return [...names, ...others.flatMap((token) => byLine(view.module.text, token))].sort(
    (left, right) => left.start - right.start,
  );
}

function nameToken(view: View, { start, end, text, target }: Mention): Token | undefined {
  const declaration = originOf(view, target);
  if (!declaration) return undefined;
  const { module, name } = declaration;
  const isDeclaration = module.file === view.module.file && name.start === start;
  return {
    start,
    end,
    type: /[\p{L}\p{N}]/u.test(text) ? typeOf(declaration) : "operator",
    modifiers: [
      ...(isDeclaration ? (["declaration"] as const) : []),
      ...(isBundled(module.file) ? (["defaultLibrary"] as const) : []),
    ],
  };
}

function typeOf({ kind, node, span, module }: Declaration): TokenType {
  if (kind === "parameter") {
    const isType = /^[^:]*$|^[^:]*:.*\bType\s*[)}]$/s.test(textAt(module.text, span));
    return isType ? "typeParameter" : "parameter";
  }
  if (node?.kind !== "function" && node?.kind !== "axiom") return OF_DECLARATION[kind];
  const result = node.result?.kind === "sequence" ? node.result.items.at(-1) : node.result;
  return result?.kind === "universe" ? "type" : "function";
}

function byLine(text: string, token: Token): Token[] {
  return [...textAt(text, token).matchAll(/[^\r\n]+/g)].map(({ index, 0: line }) => ({
    ...token,
    start: token.start + index,
    end: token.start + index + line.length,
  }));
}
