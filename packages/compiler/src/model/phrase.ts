// Juvix text with just the parentheses that it needs: for types, patterns and values alike.
import type { Fixity } from "./namespace.ts";

/** Juvix text that knows whether it needs parentheses. */
export interface Phrase {
  readonly text: string;
  /** How its outermost operator binds; absent if it is a single atom. */
  readonly binding?: Pick<Fixity, "precedence" | "associativity">;
}

const APPLICATION = { precedence: Infinity, associativity: "left" } as const;
const ARROW = { precedence: -Infinity, associativity: "right" } as const;

/** Text that never needs parentheses. */
export function atom(text: string): Phrase {
  return { text };
}

/** The text as an argument: in parentheses, unless it is an atom. */
export function enclosed({ text, binding }: Phrase): string {
  return binding ? `(${text})` : text;
}

/** A function or a constructor with its arguments. */
export function applied(name: string, args: readonly Phrase[]): Phrase {
  if (args.length === 0) return atom(name);
  return {
    text: args.reduce((text, arg) => `${text} ${enclosed(arg)}`, name),
    binding: APPLICATION,
  };
}

export function arrow(from: Phrase, to: Phrase): Phrase {
  return { text: `${operand(from, ARROW, "left")} -> ${to.text}`, binding: ARROW };
}

/** An application of `name`, written as an operator if it is one and has its operands. */
export function infix(name: string, fixity: Fixity | undefined, args: readonly Phrase[]): Phrase {
  if (!fixity || fixity.arity === "none") return applied(name, args);
  const [left, right] = args;
  if (!left || args.length !== (fixity.arity === "unary" ? 1 : 2))
    return applied(`(${name})`, args);
  const start = `${operand(left, fixity, "left")}${name === "," ? "" : " "}${name}`;
  return { text: right ? `${start} ${operand(right, fixity, "right")}` : start, binding: fixity };
}

function operand(
  phrase: Phrase,
  outer: NonNullable<Phrase["binding"]>,
  side: "left" | "right",
): string {
  const inner = phrase.binding;
  if (!inner || inner.precedence > outer.precedence) return phrase.text;
  const chains =
    inner.precedence === outer.precedence &&
    inner.associativity === side &&
    outer.associativity === side;
  return chains ? phrase.text : `(${phrase.text})`;
}
