import type { Diagnostic, Span } from "./diagnostic.ts";
import { Grammar } from "./grammar/modules.ts";
import { tokenize, type Lexed } from "./lexer.ts";
import { isTooLarge, limits, tooLarge } from "./limits.ts";
import { findCodeBlocks, isLiterate } from "./literate.ts";
import { inFile, point, problem, type Problem } from "./problem.ts";
import * as T from "./tokens.ts";
import type { Expression, SourceModule, Statement } from "./tree.ts";

/** A tree, with placeholders where the text was broken, and the errors in source order. */
export interface Parsed<Tree> {
  readonly tree: Tree;
  readonly diagnostics: Diagnostic[];
}

function parserFor(text: string, { tokens, problems }: Lexed): Grammar {
  return new Grammar(tokens, problems, (span) => {
    const code = tokenize(text, [span]);
    const expression = parserFor(text, code).wholeExpression();
    return code.problems.length === 0 ? expression : undefined;
  });
}

function lex(text: string, stretches: readonly Span[] = [{ start: 0, end: text.length }]): Lexed {
  return isTooLarge(text)
    ? { ...tokenize("", []), problems: [tooLarge()] }
    : tokenize(text, stretches);
}

/** These hide the rest of the file, so whatever is reported after them is noise. */
const fatalCodes = new Set(["syntax/unclosed-comment", "syntax/too-large"]);

function diagnose(file: string, { tokens, problems }: Lexed): Diagnostic[] {
  if (problems.length === 0) return [];
  const fatal = problems.find(({ code }) => fatalCodes.has(code));
  const end = tokens.at(-1)?.end ?? 0;
  const isNoise = (found: Problem): boolean =>
    fatal !== undefined &&
    found !== fatal &&
    (found.start >= end || found.code === "syntax/missing-end");
  return problems
    .filter((found) => !isNoise(found))
    .sort((a, b) => a.start - b.start)
    .filter((found, index, all) => found.start !== all[index - 1]?.start)
    .slice(0, limits.errors)
    .map((found) => inFile(file, found));
}

function missingHeader(file: string, at: Span): Problem {
  const name = /([^/\\.]*)[^/\\]*$/.exec(file)?.[1] || "Main";
  return problem("missing-header", at, "a file must begin with the name of its module", {
    hint: `start it with \`module ${name};\``,
  });
}

/**
 * Parses a file, and never throws. A `file` that ends in `.md` is read as literate Juvix;
 * offsets are always those of the whole text.
 */
export function parseModule(text: string, file: string): Parsed<SourceModule> {
  const stretches = isLiterate(file) ? findCodeBlocks(text).map(({ code }) => code) : undefined;
  const lexed = lex(text, stretches);
  const { tokens, comments, problems } = lexed;
  const first = tokens.find(({ tokenType }) => tokenType !== T.Judoc && tokenType !== T.Pragma);
  if (stretches?.length === 0) {
    const hint = "put the module in code blocks whose language is `juvix`";
    problems.push(
      problem("no-code-blocks", point(0), "this Markdown file has no Juvix code", { hint }),
    );
  } else if (first !== undefined && first.tokenType !== T.Module)
    problems.push(missingHeader(file, first));
  const tree = { ...parserFor(text, lexed).wholeModule(), comments, start: 0, end: text.length };
  return { tree, diagnostics: diagnose(file, lexed) };
}

/** Parses one expression, which a `;` may follow. */
export function parseExpression(text: string, file: string): Parsed<Expression> {
  const lexed = lex(text);
  return { tree: parserFor(text, lexed).wholeExpression(), diagnostics: diagnose(file, lexed) };
}

/** Parses statements that have no module header, as typed at a prompt. The last `;` is optional. */
export function parseStatements(text: string, file: string): Parsed<Statement[]> {
  const lexed = lex(text);
  return {
    tree: parserFor(text, lexed).wholeStatements(false),
    diagnostics: diagnose(file, lexed),
  };
}

/** For the formatter: a module or a code block with its tokens, unless it has errors. */
export function parseFragment(
  text: string,
  hasHeader: boolean,
): (Lexed & Pick<SourceModule, "statements">) | undefined {
  const lexed = lex(text);
  const parser = parserFor(text, lexed);
  const statements = hasHeader ? parser.wholeModule().statements : parser.wholeStatements(false);
  return lexed.problems.length > 0 ? undefined : { ...lexed, statements };
}
