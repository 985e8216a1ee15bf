// While a statement is being typed it seldom parses, and a statement that does not parse has no
// local names. Completion and signature help ask about a copy in which it is finished off.
import type { Lexeme, SourceModule, Statement } from "@jvx/syntax";
import { findLexemes, parseStatements } from "@jvx/syntax";
import { textAt, touches } from "../text.ts";
import type { View, Workspace } from "../workspace.ts";

/** What finishes each construct, and the word that shows it to be finished already. */
const ENDINGS = new Map([
  ["(", { closer: ")", ending: ")" }],
  ["[", { closer: "]", ending: "]" }],
  ["{", { closer: "}", ending: "}" }],
  ["let", { closer: "in", ending: " in x" }],
  ["case", { closer: "of", ending: " of x := x" }],
  ["if", { closer: "else", ending: " | else := x" }],
]);

/** The brackets and keywords that are still open after these lexemes, outermost first. */
export function unclosed(text: string, lexemes: readonly Lexeme[]): Lexeme[] {
  const open: Lexeme[] = [];
  for (const lexeme of lexemes) {
    const word = textAt(text, lexeme);
    if (ENDINGS.has(word)) open.push(lexeme);
    const at = open.findLastIndex((opener) => ENDINGS.get(textAt(text, opener))?.closer === word);
    // The `in` of an iterator's range closes no `let` outside its parentheses.
    if (at >= 0 && (lexeme.kind === "delimiter" || at === open.length - 1)) open.length = at;
  }
  return open;
}

/** The module with the statement at `offset` finished off, if that is needed and can be done. */
export function soundView(workspace: Workspace, view: View, offset: number): View {
  const { text, file, tree } = view.module;
  const whole = repaired(text, tree, offset);
  return (
    (whole && workspace.supposing(new Map([[file, whole]]), () => workspace.view(file))) || view
  );
}

/** The same text up to `offset`. Nothing if the statement there is sound, or beyond repair. */
function repaired(text: string, tree: SourceModule, offset: number): string | undefined {
  const broken = brokenStatement(tree.statements, offset);
  if (!broken) return undefined;
  const end = Math.max(broken.end, offset);
  const typed = text.slice(broken.start, offset);
  const head = /[\s.;({[]$/.test(typed) ? `${typed}x` : typed;
  const endings = unclosed(head, findLexemes(head))
    .map((opener) => ENDINGS.get(textAt(head, opener))?.ending)
    .reverse()
    .join("");
  const tails = [
    text.slice(offset, end),
    endings,
    ` := x${endings}`,
    `${endings} := x`,
    `${endings} : x := x`,
  ];
  const tail = tails.find((it) => parseStatements(head + it, "").diagnostics.length === 0);
  if (tail === undefined) return undefined;
  const statement = (head + tail).replace(/;\s*$/, "");
  return `${text.slice(0, broken.start)}${statement};${text.slice(end).replace(/^\s*;/, "")}`;
}

function brokenStatement(statements: readonly Statement[], offset: number): Statement | undefined {
  const last = statements.findLast(({ start }) => start <= offset);
  if (last?.kind === "invalid") return last;
  if (last?.kind === "function") return last.body.kind === "invalid" ? last : undefined;
  if (!last || !touches(last, offset)) return undefined;
  if (last.kind === "module") return brokenStatement(last.statements, offset);
  return last.kind === "type" ? brokenStatement(last.members ?? [], offset) : undefined;
}
