import { LAST_BREAK } from "../../releases.ts";
import type { SyntaxRule } from "../../rule.ts";
import { insert, replace } from "../../source/edits.ts";
import type { Token } from "../../source/tokens.ts";

export const ifFunction: SyntaxRule = {
  name: "if-function",
  was: "before Juvix 0.6.4, `if c a b` was a function, which is now `ite`",
  shows: LAST_BREAK,
  *find(source) {
    if (source.syntaxErrors.length === 0) return;
    for (const token of source.tokens) {
      const { previous, next } = token;
      if (!token.is("if") || previous?.is("|") || next?.is("|")) continue;
      // `if c then a else b` is a habit of other languages, and `if c := a` lacks its `|`.
      const stop = next?.seek("then", ":=", "|", ";", "in");
      const isDefinition = !previous || previous.is(";", "bool-if");
      if (stop?.is("then") || (stop?.is(":=") && !isDefinition)) continue;
      yield { at: token, edits: [replace(token, "ite")] };
    }
  },
};

export const caseWithoutOf: SyntaxRule = {
  name: "case-without-of",
  was: "before Juvix 0.6.2, `case` needed no `of`",
  shows: LAST_BREAK,
  *find(source) {
    if (source.syntaxErrors.length === 0) return;
    for (const token of source.tokens) {
      const stop = token.is("case") && token.next?.seek("of", "|", "case", "if", ";", ":=");
      if (!stop || !stop.is("|") || stop.previous === token) continue;
      yield {
        at: { start: token.start, end: stop.end },
        edits: [insert(stop.previous!.end, " of")],
      };
    }
  },
};

/** Words that were names once, each with a test for its use as the keyword that it has become. */
const RESERVED: Readonly<Record<string, (token: Token) => boolean>> = {
  do: ({ next }) => next?.is("{") === true && !isBinding(next.partner?.next),
  deriving: ({ next }) => next?.is("instance") === true,
  else: ({ previous, next }) => previous?.is("|") === true && next?.is(":=") === true,
  with: () => false,
};

function isBinding(next: Token | undefined): boolean {
  return next?.is(":", ":=") === true;
}

export const reservedWords: SyntaxRule = {
  name: "reserved-words",
  was: "`else`, `do`, `deriving` and `with` were once ordinary names",
  *find(source) {
    if (source.syntaxErrors.length === 0) return;
    const { tokens } = source;
    const hasMembers = source.nodes("type").some(({ members }) => members?.length);
    const hasThen = tokens.some((token) => token.is("then") && !isBinding(token.next));
    for (const [word, isKeyword] of Object.entries(RESERVED)) {
      const names = tokens.filter((token) => token.is(word) && !isKeyword(token));
      const isDeclared = names.some(({ next }) => isBinding(next));
      const isMistake = (word === "with" && hasMembers) || (word === "else" && hasThen);
      const isRefused = names.some(({ start }) =>
        source.syntaxErrors.some((it) => it.start === start),
      );
      if (isMistake ? !isDeclared : !isRefused && !isDeclared) continue;
      // Other modules make the same choice, so an exported name stays one name.
      const qualified = tokens.filter(({ isName, text }) => isName && text.endsWith(`.${word}`));
      const edits = [...names, ...qualified].map(({ end }) => insert(end, "'"));
      yield { at: names[0]!, edits };
    }
  },
};

export const openImport: SyntaxRule = {
  name: "open-import",
  was: "before Juvix 0.5, `import M open` was written `open import M`",
  shows: "0.5.0",
  *find(source) {
    if (source.syntaxErrors.length === 0) return;
    for (const open of source.tokens) {
      const name = open.is("open") && open.next?.is("import") ? open.next.next : undefined;
      if (!name || !open.previous?.is(";")) continue;
      const last = name.next?.is("as") ? (name.next.next ?? name) : name;
      const edits = [
        replace({ start: open.start, end: open.next!.start }, ""),
        insert(last.end, " open"),
      ];
      yield { at: { start: open.start, end: last.end }, edits };
    }
  },
};
