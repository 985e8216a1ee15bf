// Turns "this token was not expected" into the mistake that the author most likely made.
import type { Span } from "../diagnostic.ts";
import { limits } from "../limits.ts";
import { point, problem, quoted, replacing, type Problem } from "../problem.ts";
import * as T from "../tokens.ts";
import type { Token } from "../tokens.ts";
import type { Lookahead } from "./lookahead.ts";

export function missingSemicolon(previous: Token): Problem {
  return problem(
    "missing-semicolon",
    point(previous.end),
    `expected \`;\` after ${describe(previous)}`,
    {
      label: "a `;` is missing here",
      fixes: replacing("add `;`", point(previous.end), ";"),
    },
  );
}

export function equalsForAssign(sign: Token): Problem {
  return problem("expected-assign", sign, `expected \`:=\`, found ${quoted(sign.image)}`, {
    hint: "Juvix writes `:=` in definitions, clauses and branches",
    fixes: replacing("use `:=`", sign, ":="),
  });
}

export function missingAt(name: Token, brace: Token): Problem {
  const gap = { start: name.end, end: brace.start };
  return problem(
    "missing-at",
    { start: name.start, end: brace.end },
    "named arguments need an `@` before the brace",
    {
      hint: `write ${quoted(`${name.image}@{…}`)}`,
      fixes: replacing("add `@`", gap, "@"),
    },
  );
}

export function danglingJudoc(span: Span): Problem {
  return problem("dangling-judoc", span, "this documentation comment has nothing to document", {
    hint: "put it just before a definition, a field or a constructor's name, or use `--` for a plain comment",
  });
}

export function tooDeep(span: Span, reason = `the limit is ${limits.depth} levels`): Problem {
  return problem("too-deep", span, `this is nested too deeply: ${reason}`, {
    hint: "move the inner parts into definitions of their own",
  });
}

function describe(token: Token): string {
  const { tokenType, image } = token;
  if (tokenType === T.Semicolon && image === "") return "the end of the code block";
  if (image === "" || tokenType === T.Judoc || tokenType === T.Pragma) return tokenType.label;
  return T.isReserved(token) ? `the keyword ${quoted(image)}` : quoted(image);
}

/** The tokens before `found` and at its level of brackets, back to the last separator; nearest first. */
function phraseBefore(ahead: Lookahead, found: Token): Token[] {
  const phrase: Token[] = [];
  for (let index = found.index - 1; index >= 0; index--) {
    const token = ahead.at(index);
    if (T.closerOf(token) !== undefined) break;
    if (
      token.tokenType === T.Semicolon ||
      token.tokenType === T.Pipe ||
      token.tokenType === T.Assign
    )
      break;
    if (token.partner >= 0) index = token.partner;
    else phrase.push(token);
  }
  return phrase;
}

/** `x:Nat` or `x:=`, which the lexer had to read as one name. */
function gluedKeyword(token: Token): Problem | undefined {
  const match = T.isName(token) ? /^([\p{L}\d_']*)(:=|:)([\p{L}\d_'.]*)$/u.exec(token.image) : null;
  if (match === null) return undefined;
  const spaced = match.slice(1).join(" ").trim();
  return problem("missing-space", token, `${quoted(token.image)} is read as one name`, {
    hint: `a name may contain symbols, so \`${match[2]}\` needs a space on each side`,
    fixes: replacing("add spaces", token, spaced),
  });
}

function unclosedBracket(opener: Token, found: Token, previous: Token): Problem {
  const closer = T.closerOf(opener)?.label ?? "";
  // A final `;` is the statement's own.
  const place = previous.tokenType === T.Semicolon ? previous.start : previous.end;
  return problem("unclosed-bracket", opener, `this ${quoted(opener.image)} is never closed`, {
    label: "opened here",
    related: [
      {
        start: found.start,
        end: found.end,
        message: `expected ${closer} before ${describe(found)}`,
      },
    ],
    fixes: replacing(`add ${closer}`, point(place), closer.slice(1, -1)),
  });
}

const COMMENT = "a comment starts with `--`, or stands between `{-` and `-}`";
const TYPE = "a type is declared as `type Colour := red | green;`";
const FUNCTION = "a function needs no keyword: `double (n : Nat) : Nat := n + n;`";

/** The words that start a statement in other languages. */
const FOREIGN_STATEMENTS = new Map([
  ...["//", "/*", "#"].map((word) => [word, COMMENT] as const),
  ...["data", "enum", "struct", "record"].map((word) => [word, TYPE] as const),
  ...["def", "fn", "fun", "function"].map((word) => [word, FUNCTION] as const),
  ["class", "a class is a record with `trait` before its `type`"],
]);

function hintFor(expected: string, found: Token, previous: Token): string | undefined {
  const { tokenType } = found;
  if (tokenType === T.Where) return "Juvix has no `where`; put local definitions in `let … in`";
  if (expected.startsWith("`:` and a type, then") && T.isWord(found)) {
    return (
      FOREIGN_STATEMENTS.get(previous.image) ??
      "a parameter is written with its type: `f (x : Nat) : Nat := …`"
    );
  }
  if (previous.image === "open" && found.image === "import") return "write `import Module open;`";
  if (expected === "a constructor" && found.image === "{") {
    return "a record needs a constructor's name: `mk@{field : Nat}`";
  }
  if (expected === "the iterator's body") return "to pass arguments by name, write `f@{x := 1}`";
  if (expected === "`:=` or a clause" && tokenType === T.Semicolon) {
    return "the body follows the type directly, as in `a : Nat := 1`; an `axiom` has none";
  }
  if (tokenType === T.Dot)
    return "a `.` joins a module and a name, with no space: `List.map`; there are no decimal fractions";
  if (previous.tokenType === T.If && expected === T.Pipe.label)
    return "write `if | condition := a | else := b`";
  if (previous.tokenType === T.Lambda) return "write a function as `\\{x := body}`";
  if (expected === "a pattern" && tokenType === T.Else)
    return "a `case` takes every `|` after it; put it in parentheses";
  if (tokenType === T.Integer || tokenType === T.Text) {
    if (expected === "a pattern" || expected === T.Assign.label) {
      return "a literal cannot be a pattern; bind a name and compare it with `==`";
    }
  }
  if (T.isReserved(found) && (expected.endsWith("name") || expected === "a pattern")) {
    return `${quoted(found.image)} is reserved, so it cannot be a name`;
  }
  return undefined;
}

/** `opener` is the innermost bracket that the parser was inside. */
export function unexpected(
  ahead: Lookahead,
  found: Token,
  expected: string,
  opener: Token | undefined,
): Problem {
  const previous = ahead.at(found.index - 1);
  if (found.tokenType === T.Judoc && !(opener?.partner === -1)) return danglingJudoc(found);

  const phrase = [found, ...phraseBefore(ahead, found)];
  const glued = phrase.map(gluedKeyword).findLast((candidate) => candidate !== undefined);
  if (glued !== undefined) return glued;
  if (expected.includes("`:=`")) {
    const sign = phrase.findLast(({ image }) => image === "=" || image === "=>");
    if (sign !== undefined) return equalsForAssign(sign);
    if (found.tokenType === T.Arrow) return equalsForAssign(found);
  }
  if (opener?.partner === -1) return unclosedBracket(opener, found, previous);
  if (T.isCloser(found) && found.partner < 0) {
    return problem("unmatched-bracket", found, `this ${quoted(found.image)} closes nothing`, {
      fixes: replacing("remove it", found, ""),
    });
  }
  // In `x := 1 ⏎ y := 2`, the `y` was taken as an argument.
  const isNextField = found.tokenType === T.Assign && previous.indent >= 0 && T.isWord(previous);
  if (isNextField && expected.includes("`;`")) return missingSemicolon(ahead.at(found.index - 2));
  if (expected.includes("`;`") && found.indent >= 0 && ahead.beginsStatement(found.index)) {
    return missingSemicolon(previous);
  }
  const hasComma = found.tokenType === T.Colon && ahead.at(found.index - 2).image === ",";
  const hint = hasComma
    ? "fields are separated by `;`, not `,`"
    : hintFor(expected, found, previous);
  const message = `expected ${expected}, found ${describe(found)}`;
  return problem("unexpected-token", found, message, hint === undefined ? {} : { hint });
}
