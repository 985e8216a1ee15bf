import * as T from "../tokens.ts";
import type { Token } from "../tokens.ts";
import type { Identifier } from "../tree.ts";
import type { Lookahead } from "./lookahead.ts";

export function identifier({ image, start, end }: Token): Identifier {
  return { text: image, start, end };
}

/**
 * Where parsing resumes after the statement at `first` failed at `failure`. Its own `;` is found
 * by counting brackets and blocks; where those are broken too, the indentation decides.
 */
export function nextStatement(ahead: Lookahead, first: number, failure: number): number {
  const indent = ahead.at(first).indent;
  let brackets = 0;
  let lets = 0;
  let blocks = 0;
  for (let index = first; ; index++) {
    const token = ahead.at(index);
    const type = token.tokenType;
    if (type === T.Finish) return index;
    if (index >= failure && index > first && blocks === 0) {
      const isOutdented = token.indent >= 0 && token.indent <= indent;
      const followsSemicolon = ahead.is(index - 1, T.Semicolon);
      if (type === T.End && (followsSemicolon || token.indent >= 0)) return index;
      if (followsSemicolon && brackets <= 0 && lets <= 0) return index;
      if (isOutdented && (ahead.beginsStatement(index) || (followsSemicolon && T.isWord(token)))) {
        return index;
      }
    }
    if (T.closerOf(token) !== undefined) brackets++;
    else if (T.isCloser(token)) brackets--;
    else if (brackets > 0) continue;
    else if (type === T.Let) lets++;
    else if (type === T.In) lets--;
    else if (type === T.Module || (type === T.With && ahead.at(index + 1).indent >= 0)) blocks++;
    else if (type === T.End && blocks > 0) blocks--;
  }
}

const introducers = new Set([T.Type, T.Axiom, T.Module, T.Alias, T.Fixity]);

/** The names that a broken statement seems to define: its own, and a type's constructors. */
export function namesDefined(ahead: Lookahead, first: number, end: number): Identifier[] {
  const names: Identifier[] = [];
  let isType = false;
  let expectsName = true;
  for (let index = first; index < end; index = ahead.after(index)) {
    const token = ahead.at(index);
    const type = token.tokenType;
    if (type === T.Import || type === T.Open || type === T.Operator || type === T.Iterator) {
      if (names.length === 0) break;
    } else if (type === T.With) break;
    else if (type === T.Builtin && names.length === 0) index++;
    else if (introducers.has(type) && names.length === 0) isType = type === T.Type;
    else if (isType && (type === T.Pipe || type === T.Assign || token.image === "="))
      expectsName = true;
    else if (expectsName && type === T.Word) {
      names.push(identifier(token));
      expectsName = false;
    }
  }
  return names;
}
