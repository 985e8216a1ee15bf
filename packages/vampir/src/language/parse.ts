import { EOF, tokenMatcher, type IToken, type TokenType } from "chevrotain";
import { error, Stop, type Problem } from "../errors.ts";
import { limits } from "../limits.ts";
import { quoted } from "../words.ts";
import { Grammar } from "./grammar.ts";
import * as T from "./lexer.ts";
import { spanOf, tokenize } from "./lexer.ts";
import type { Definition, Expression, Name, Program } from "./tree.ts";

let grammar: Grammar | undefined;

/** Each item is parsed by itself, so that one run reports a mistake in each. */
export function parse(text: string, problems: Problem[]): Program {
  const publics: Name[] = [];
  const definitions: Definition[] = [];
  const expressions: Expression[] = [];
  const tokens = tokenize(text, problems);
  const items = problems.length > 0 ? [] : splitItems(tokens, problems);
  let isInHeader = true;

  for (const item of items) {
    if (problems.length >= limits.errors) break;
    const parser = (grammar ??= new Grammar(false)).load(item);
    try {
      if (item[0]!.tokenType === T.Pub) {
        if (!isInHeader) problems.push(latePub(item[0]!));
        for (const name of parser.declaration() ?? []) publics.push(name);
      } else {
        isInHeader = false;
        const statement = parser.item();
        if (statement?.kind === "def") definitions.push(statement);
        else if (statement) expressions.push(statement);
      }
      const [found] = parser.errors;
      if (found) problems.push(unexpected(item, found.token, found.message));
    } catch (thrown) {
      if (thrown instanceof Stop) problems.push(thrown.problem);
      else if (thrown instanceof RangeError) problems.push(outOfStack(item[0]!));
      else throw thrown;
    }
  }
  if (isInHeader && problems.length === 0) {
    const message = "this file has no definition and no equation";
    problems.push(error("vampir/syntax", { start: 0, end: 0 }, message));
  }
  return { publics, definitions, expressions };
}

const CLOSERS = new Map<TokenType, TokenType>([
  [T.OpenParen, T.CloseParen],
  [T.OpenBrace, T.CloseBrace],
  [T.OpenSquare, T.CloseSquare],
]);
const IS_CLOSER = new Set(CLOSERS.values());

/** Cuts after each `;` that is outside all brackets. After a bracket fault, nothing can be cut. */
function splitItems(tokens: readonly IToken[], problems: Problem[]): IToken[][] {
  const items: IToken[][] = [[]];
  const open: IToken[] = [];
  let firstWithLocal: number | undefined;
  for (const token of tokens) {
    const { tokenType } = token;
    const item = items.at(-1)!;
    item.push(token);
    if (CLOSERS.has(tokenType)) open.push(token);
    else if (IS_CLOSER.has(tokenType)) {
      const opener = open.pop();
      if (opener && CLOSERS.get(opener.tokenType) === tokenType) continue;
      const message = `this ${quoted(token.image)} closes nothing`;
      problems.push(opener ? unclosed(opener) : error("vampir/syntax", spanOf(token), message));
      return [];
    } else if (open.length > 0) continue;
    else if (tokenType === T.Semicolon) items.push([]);
    else if (tokenType === T.Def && item.length > 1) {
      // After a whole operand it would be an argument, and a forgotten `;` would go unnoticed.
      if (tokenMatcher(item.at(-2)!, T.Operator)) firstWithLocal ??= items.length - 1;
      else items.push([item.pop()!]);
    }
  }
  if (open.length > 0) {
    problems.push(unclosed(open.at(-1)!));
    return [];
  }
  if (items.at(-1)!.length === 0) items.pop();
  if (firstWithLocal === undefined) return items;
  // In `def a = def b = 1; b; …` the local `def` takes all up to the file's last expression.
  const end =
    Math.max(
      items.findLastIndex(([first]) => first!.tokenType !== T.Def),
      firstWithLocal,
    ) + 1;
  return [
    ...items.slice(0, firstWithLocal),
    items.slice(firstWithLocal, end).flat(),
    ...items.slice(end),
  ];
}

function unclosed(opener: IToken): Problem {
  return error("vampir/syntax", spanOf(opener), `this ${quoted(opener.image)} is never closed`);
}

function latePub(keyword: IToken): Problem {
  const message = "`pub` must come before every definition and equation";
  return error("vampir/syntax", spanOf(keyword), message, { hint: "move it to the top" });
}

function outOfStack(first: IToken): Problem {
  return error("vampir/limit", spanOf(first), "this is nested too deeply for the stack");
}

function unexpected(item: readonly IToken[], found: IToken, expected: string): Problem {
  if (found.tokenType === EOF) {
    const last = item.at(-1)!;
    const { end } = spanOf(last);
    const message = `expected ${expected} after ${quoted(last.image)}`;
    const edits = [{ start: end, end, text: ";" }];
    const details = expected === T.Semicolon.LABEL ? { fixes: [{ title: "add `;`", edits }] } : {};
    return error("vampir/syntax", { start: end, end }, message, details);
  }
  const hint = hintFor(item, item.indexOf(found), expected);
  const message = `expected ${expected}, found ${quoted(found.image)}`;
  return error("vampir/syntax", spanOf(found), message, hint === undefined ? {} : { hint });
}

function hintFor(item: readonly IToken[], index: number, expected: string): string | undefined {
  const [previous, found] = [item[index - 1]?.tokenType, item[index]!.tokenType];
  if (found === T.Minus && expected === "an expression") return "write a negation as `(-x)`";
  if (found === T.CloseBrace && previous === T.Semicolon) return "a block takes no final `;`";
  if (found === T.OpenBrace || previous === T.CloseBrace) {
    return "a block is not an operand; put it in parentheses, or end it with `;`";
  }
  if (previous === T.OpenSquare) return "write a list as `1 : 2 : []`";
  if (found === T.Equals && previous === T.Equals) return "an equation has a single `=`";
  if (expected === T.CloseParen.LABEL && found.CATEGORIES?.includes(T.Operator)) {
    return "a negation has parentheses of its own: `((-x) + y)`";
  }
  return undefined;
}
