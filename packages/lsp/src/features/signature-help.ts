// A call that is being typed seldom parses, so the call is found among the lexemes before the cursor.
import type * as Syntax from "@jvx/syntax";
import type { Lexeme, Span } from "@jvx/syntax";
import { parseStatements } from "@jvx/syntax";
import { declarationOf } from "../names/declarations.ts";
import { indexOf } from "../names/module-index.ts";
import { lexemesOf, textAt } from "../text.ts";
import type { View, Workspace } from "../workspace.ts";
import { describe, type Description } from "./hover.ts";
import { soundView, unclosed } from "./repair.ts";

export interface SignatureHelp extends Description {
  /** Where each parameter stands in `signature`. */
  readonly parameters: readonly Span[];
  /** The parameter that the cursor is at. */
  readonly active: number;
}

interface Call {
  readonly callee: Lexeme;
  /** How many explicit arguments come before the one at the cursor, or that argument's label. */
  readonly argument: number | string;
}

interface Parameter extends Span {
  readonly name?: string;
  readonly isExplicit: boolean;
}

/** The innermost call around an offset that can take an argument there. */
export function signatureHelp(
  workspace: Workspace,
  typed: View,
  offset: number,
): SignatureHelp | undefined {
  const { text } = typed.module;
  const before = lexemesOf(typed.module).filter(({ start }) => start < offset);
  const last = before.at(-1);
  if (last && !isCode(last) && offset <= last.end) return undefined;
  const view = soundView(workspace, typed, offset);
  for (const { callee, argument } of callsAround(text, before.filter(isCode), offset)) {
    const target = indexOf(view.module).mentionAt(callee.end - 1)?.target;
    const declared = target && declarationOf(view, target);
    if (!declared || (declared.module === view.module && declared.name.end === callee.end))
      continue;
    const description = describe(view, target);
    if (!description) continue;
    const signature = description.signature
      .replace(/^.*;\n|^(?:instance|axiom) /, "")
      .replace(/\n */g, " ");
    const all = parametersIn(signature);
    const parameters = typeof argument === "string" ? all : all.filter((it) => it.isExplicit);
    const active =
      typeof argument === "string" ? all.findIndex(({ name }) => name === argument) : argument;
    if (parameters.length > Math.max(active, 0))
      return { ...description, signature, parameters, active };
  }
  return undefined;
}

function isCode({ kind }: Lexeme): boolean {
  return kind !== "comment" && kind !== "judoc" && kind !== "pragma";
}

/** From the inside out, as far as brackets lead. */
function* callsAround(text: string, lexemes: readonly Lexeme[], offset: number): Generator<Call> {
  const word = (at: number): string => (lexemes[at] ? textAt(text, lexemes[at]) : "");
  const openers = unclosed(text, lexemes).filter(({ kind }) => kind === "delimiter");
  let end = lexemes.length;
  let isWithinLast = (lexemes.at(-1)?.end ?? 0) >= offset;
  for (;;) {
    const [head, ...args] = atomsBefore(text, lexemes, end);
    if (head?.kind === "name" && (args.length > 0 || !isWithinLast)) {
      const given = args.filter((it) => textAt(text, it) !== "{").length;
      yield { callee: head, argument: Math.max(0, isWithinLast ? given - 1 : given) };
    }
    const opener = openers.pop();
    if (!opener) return;
    const at = lexemes.indexOf(opener);
    if (word(at) === "{") {
      const callee = lexemes[at - 2];
      const item = lexemes.findLastIndex((_, it) => it === at || (it < end && word(it) === ";"));
      if (callee && word(at - 1) === "@") yield { callee, argument: word(item + 1) };
      return;
    }
    [end, isWithinLast] = [at, false];
  }
}

/** The first lexeme of each atom of the application that ends before `end`. */
function atomsBefore(text: string, lexemes: readonly Lexeme[], end: number): Lexeme[] {
  const atoms: Lexeme[] = [];
  let depth = 0;
  for (let at = end - 1; at >= 0; at--) {
    const lexeme = lexemes[at]!;
    const word = textAt(text, lexeme);
    if (/^[)\]}]$/.test(word)) depth++;
    else if (/^[([{]$/.test(word)) {
      if (depth === 0) break;
      if (--depth === 0) atoms.unshift(lexeme);
    } else if (depth > 0) continue;
    // A lambda is an explicit argument, though it has braces.
    else if (word === "\\" && atoms.length > 0) atoms[0] = lexeme;
    // `f@{…}` is one atom with the name before it.
    else if (word === "@") atoms.shift();
    else if (isAtom(lexeme, word)) atoms.unshift(lexeme);
    else break;
  }
  return atoms;
}

function isAtom({ kind }: Lexeme, word: string): boolean {
  const isOperator = /(?:^|\.)[^\p{L}\p{N}_.][^.]*$/u.test(word);
  return kind === "name" ? !isOperator : kind === "number" || kind === "string" || word === "_";
}

function parametersIn(signature: string): Parameter[] {
  const lead = "axiom ";
  const [axiom] = parseStatements(lead + signature, "").tree;
  if (axiom?.kind !== "axiom") return [];
  const found = axiom.parameters.flatMap(membersOf);
  let type = axiom.result;
  for (; type?.kind === "function-type"; type = type.result)
    found.push(...membersOf(type.parameters));
  if (type?.kind === "sequence") found.push(...domainsOf(type));
  return found.map((it) => ({ ...it, start: it.start - lead.length, end: it.end - lead.length }));
}

function membersOf(group: Syntax.Parameters): Parameter[] {
  const isExplicit = group.plicity === "explicit";
  return group.names.map((name) => {
    const { start, end } = group.names.length === 1 ? group : name;
    return { start, end, name: name.text, isExplicit };
  });
}

/** What stands before each arrow of `A -> B -> C`. */
function domainsOf({ items }: Syntax.Sequence): Parameter[] {
  const domains: Parameter[] = [];
  let first = items[0];
  items.forEach((item, at) => {
    if (item.kind !== "arrow" || !first) return;
    const isExplicit = first.kind !== "group" || first.plicity === "explicit";
    domains.push({ start: first.start, end: items[at - 1]?.end ?? first.end, isExplicit });
    first = items[at + 1];
  });
  return domains;
}
