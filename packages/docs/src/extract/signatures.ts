// Signatures keep their author's words, and are laid out anew to fit a page.
import type { Expression, Span } from "@jvx/syntax";
import { joinCode, keyword, textOf } from "../code.ts";
import type { Code } from "../model.ts";
import type { Highlighter } from "./highlighter.ts";

const WIDTH = 84;
const NEW_LINE = "\n  ";

export interface SignatureParts {
  readonly head: Code;
  readonly parameters: readonly Span[];
  readonly result?: Expression | undefined;
  /** The right-hand side of a type synonym. */
  readonly body?: Span | undefined;
}

/** A function type, cut after each of its outermost arrows. */
function arrowParts(type: Expression): Span[] {
  const starts = [type.start];
  for (let rest: Expression | undefined = type; rest;) {
    if (rest.kind === "function-type") {
      starts.push(rest.result.start);
      rest = rest.result;
    } else if (rest.kind === "sequence") {
      const { items }: typeof rest = rest;
      items.forEach((item, at) => items[at - 1]?.kind === "arrow" && starts.push(item.start));
      const last = items.at(-1);
      rest = last?.kind === "function-type" ? last : undefined;
    } else rest = undefined;
  }
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? type.end }));
}

export function layOutSignature(highlighter: Highlighter, parts: SignatureParts): Code {
  const { head, parameters, result, body } = parts;
  const fits = (code: Code): boolean => textOf(code).length <= WIDTH;
  const lines = [head, ...parameters.map((group) => highlighter.flat(group))];
  if (result) {
    const whole = highlighter.flat(result);
    const pieces = fits(whole) ? [whole] : arrowParts(result).map((it) => highlighter.flat(it));
    lines.push([keyword(":"), " ", ...joinCode(pieces, `${NEW_LINE}  `)]);
  }
  const oneLine = joinCode(lines, " ");
  const declared = fits(oneLine) ? oneLine : joinCode(lines, NEW_LINE);
  if (!body) return declared;
  const value = highlighter.flat(body);
  const assigned = [...declared, " ", keyword(":=")];
  return [...assigned, fits([...assigned, ...value]) ? " " : NEW_LINE, ...value];
}
