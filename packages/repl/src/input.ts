// What was typed at the prompt: an expression, statements, or only the start of one of those.
import type { Diagnostic, Expression, Span, Statement } from "@jvx/syntax";
import { findLexemes, parseExpression, parseStatements } from "@jvx/syntax";

export type Reading =
  | { readonly kind: "expression"; readonly expression: Expression }
  | { readonly kind: "statements"; readonly statements: readonly Statement[] }
  | { readonly kind: "error"; readonly diagnostics: readonly Diagnostic[] };

const LET = "let ";

/** Reads a text as if it stood at `offset` in a file. */
export function readInput(text: string, file: string, offset = 0): Reading {
  const padded = " ".repeat(offset) + text;
  const asExpression = parseExpression(padded, file);
  if (asExpression.diagnostics.length === 0)
    return { kind: "expression", expression: asExpression.tree };
  const asStatements = parseStatements(padded, file);
  if (asStatements.diagnostics.length === 0)
    return { kind: "statements", statements: asStatements.tree };

  // A file must give each value a type, but a `let` need not, and nor need a prompt.
  const inLet = LET.padStart(offset) + text;
  const asLet = parseExpression(`${inLet}\nin 0`, file);
  if (
    asLet.diagnostics.length === 0 &&
    asLet.tree.kind === "let" &&
    asLet.tree.body.start > inLet.length
  ) {
    return { kind: "statements", statements: asLet.tree.statements };
  }
  const excess = inLet.length - padded.length;
  const ofLet = parseExpression(inLet, file).diagnostics.map((it) => movedBack(it, excess));

  if (ofLet[0]?.code === "syntax/missing-type" && text.includes(":=")) {
    return { kind: "error", diagnostics: ofLet.slice(0, 1) };
  }
  // The reading that gets furthest is the one that was meant.
  const isDefinition = padded.startsWith(":=", asExpression.diagnostics[0]!.start);
  const readings = [
    ...(isDefinition ? [] : [asExpression.diagnostics]),
    asStatements.diagnostics,
    ofLet,
  ];
  const diagnostics = readings.reduce((best, next) =>
    next[0] && progress(next[0]) > progress(best[0]!) ? next : best,
  );
  return { kind: "error", diagnostics };
}

function movedBack(
  { fixes: _fixes, related = [], ...diagnostic }: Diagnostic,
  distance: number,
): Diagnostic {
  const move = <Place extends Span>(place: Place): Place => ({
    ...place,
    start: Math.max(0, place.start - distance),
    end: Math.max(0, place.end - distance),
  });
  return { ...move(diagnostic), related: related.map(move) };
}

/** These point at an opener, but are found only at the end of the text. */
const LEFT_OPEN = new Set([
  "syntax/unclosed-bracket",
  "syntax/unclosed-comment",
  "syntax/missing-end",
  "syntax/missing-else",
]);

/** Each may be a name, but alone on a line it begins a definition. */
const MODIFIERS = /^(?:\s*(?:instance|coercion|terminating|deriving|trait|positive)\b)+\s*$/;

function progress({ code, start }: Diagnostic): number {
  return LEFT_OPEN.has(code) ? Infinity : start;
}

/** Whether a prompt should ask for another line. An empty line ends any input. */
export function isIncomplete(text: string): boolean {
  if (/\n[ \t]*$/.test(text)) return false;
  const lexemes = findLexemes(text).filter(({ kind }) => kind !== "comment");
  const last = lexemes.at(-1);
  if (last?.kind === "judoc" || last?.kind === "pragma" || MODIFIERS.test(text)) return true;
  const reading = readInput(text, "");
  if (reading.kind === "error") return progress(reading.diagnostics[0]!) >= (last?.end ?? 0);
  // Another alternative could follow one that has a line of its own.
  return /\n\s*\|/.test(text) && text[last?.start ?? 0] !== ";";
}
