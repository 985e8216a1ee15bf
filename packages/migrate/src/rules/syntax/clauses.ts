import type { Edit } from "@jvx/syntax";
import type { SyntaxRule } from "../../rule.ts";
import { insert, replace } from "../../source/edits.ts";
import type { Source } from "../../source/source.ts";
import type { Token } from "../../source/tokens.ts";

const MODIFIERS = ["terminating", "instance", "coercion"];

export const separateClauses: SyntaxRule = {
  name: "separate-clauses",
  was: "before Juvix 0.5, a signature stood apart from its clauses: `f : A -> B; f x := e;`",
  shows: "0.5.0",
  *find(source) {
    if (source.syntaxErrors.length === 0) return;
    for (const name of source.tokens) {
      const first = name.isName && name.next?.is(":") ? startOfStatement(name) : undefined;
      const stop = first && name.next?.seek(";", ":=", "|");
      const clause = stop?.is(";") ? firstClause(name, stop) : undefined;
      if (!first || !stop || !clause) continue;
      const at = { start: name.start, end: clause.end };
      if (clause === stop.next) yield { at, edits: join(source, first, clause) };
      else yield { at, edits: moveSignature(source, first, stop, clause) };
    }
  },
};

function startOfStatement(name: Token): Token | undefined {
  let first = name;
  while (first.previous?.is(...MODIFIERS)) first = first.previous;
  if (first.previous?.previous?.is("builtin")) return startOfStatement(first.previous.previous);
  return first.previous?.is(";", "let") ? first : undefined;
}

/** Signatures of functions that call each other stood first, and their clauses later. */
function firstClause(name: Token, semicolon: Token): Token | undefined {
  let stop: Token | undefined = semicolon;
  for (; stop?.is(";") && !stop.next?.is("in", "end"); stop = stop.next?.seek(";", "in")) {
    if (isClauseOf(name, stop.next)) return stop.next;
  }
  return undefined;
}

function isClauseOf(name: Token, head: Token | undefined): boolean {
  return head?.text === name.text && head.seek(":", ":=", ";")?.is(":=") === true;
}

function moveSignature(source: Source, first: Token, stop: Token, clause: Token): Edit[] {
  const above = source.lexemes.filter(
    ({ kind, start }) =>
      (kind === "judoc" || kind === "pragma") &&
      first.previous!.end <= start &&
      start < first.start,
  );
  const signature = { start: above[0]?.start ?? first.start, end: stop.end };
  const text = source.slice(signature) + source.lineBreakAt(clause.start);
  return [source.remove(signature), insert(clause.start, text)];
}

function join(source: Source, first: Token, head: Token): Edit[] {
  const edits: Edit[] = [];
  const gapBefore = (token: Token): string =>
    source.slice({ start: token.previous!.end, end: token.start });
  let clause: Token | undefined = head;
  while (clause && isClauseOf(head, clause)) {
    const semicolon: Token = clause.previous!;
    const stop: Token | undefined = clause.seek(";", "in");
    if (clause.next!.is(":=")) {
      const isBare = gapBefore(clause).trim() === "";
      const whole = replace({ start: semicolon.start, end: clause.end }, "");
      return isBare ? [whole] : [replace(semicolon, ""), replace(clause, " ")];
    }
    const isOwnLine = gapBefore(clause).includes("\n");
    const isIndented = source.lineBreakAt(clause.start) !== source.lineBreakAt(first.start);
    edits.push(replace(semicolon, ""), replace(clause, isOwnLine && !isIndented ? "  |" : "|"));
    clause = stop?.is(";") ? stop.next : undefined;
  }
  return edits;
}
