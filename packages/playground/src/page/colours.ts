// Code is coloured twice: at once by the lexer, and a moment later by what the checker knows of names.
import { Prec, StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import { lexemesOf, type Token } from "@jvx/lsp/tooling";
import { classOf } from "../common/highlight.ts";

const STYLES: Partial<Record<Token["type"], string>> = {
  namespace: "module",
  type: "inductive",
  interface: "inductive",
  enumMember: "constructor" as const,
  property: "function",
  function: "function",
  operator: "function",
  typeParameter: "var",
  parameter: "var",
  variable: "var",
};

/** Beyond this, lexing at each key would be felt. */
const LONGEST_COLOURED = 300_000;

export const setTokens = StateEffect.define<readonly Token[]>();

const names = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const tokens = effects.find((effect) => effect.is(setTokens))?.value;
    if (!tokens) return marks.map(changes);
    return Decoration.set(
      tokens.flatMap(({ type, start, end }: Token) =>
        STYLES[type] && start < end
          ? Decoration.mark({ class: `ju-${STYLES[type]}` }).range(start, end)
          : [],
      ),
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function colours(file: string): Extension {
  const lexemes = EditorView.decorations.compute(["doc"], ({ doc }) => {
    if (doc.length > LONGEST_COLOURED) return Decoration.none;
    const text = doc.toString();
    return Decoration.set(
      lexemesOf({ file, text })
        .filter(({ start, end }) => start < end)
        .map((it) => Decoration.mark({ class: classOf(text, it) }).range(it.start, it.end)),
    );
  });
  // The higher precedence makes the inner element, whose colour shows.
  return [Prec.high(names), lexemes];
}
