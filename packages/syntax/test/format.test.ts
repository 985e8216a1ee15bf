import { describe, expect, test } from "vitest";
import { formatSource } from "../src/format/index.ts";
import { parseModule } from "../src/index.ts";
import { tokenize } from "../src/lexer.ts";
import { ownSources, randomSource, tour } from "../../../test/support/sources.ts";
import { shapeOf } from "./support.ts";

function format(text, file = "M.juvix") {
  const result = formatSource(text, file);
  expect(result.diagnostics, text).toEqual([]);
  return result.text;
}

const formatBody = (body) => format(`module M;\n${body}`).slice("module M;\n\n".length, -1);

test("the tour is already formatted", () => expect(format(tour)).toBe(tour));

test.each([
  ["a   :  Nat\n:=\n1", "a : Nat := 1;"],
  ["import A;import B;a : T := [1;2;];", "import A;\nimport B;\n\na : T := [1; 2];"],
  ["type T := a | b {x : T};", "type T :=\n  | a\n  | b@{\n      x : T;\n    };"],
  ["a : T := case b of {c := 1; | d := 2};", "a : T :=\n  case b of\n    | c := 1\n    | d := 2;"],
  ["a : T := f case b of c := 1;", "a : T := f case b of {c := 1};"],
  ["a : T := all (x in xs) p x;", "a : T :=\n  all (x in xs) {\n    p x\n  };"],
  ["a : T := b ; -- why\nend;", "a : T := b; -- why"],
  ["f (x : A) -- first\n (y : B) : C := x;", "f\n  (x : A) -- first\n  (y : B)\n  : C := x;"],
  ["a : T := f { -1} { {x} } \\{ - := 1};", "a : T := f { -1} { {x}} \\{ - := 1};"],
  ["a : T := case b of {{c} := 1};", "a : T := case b of | {c} := 1;"],
  ['a : T :=   "one\n  two";', 'a : T :=\n  "one\n  two";'],
  [
    "a : T := firstOfTheLongNames * secondOfTheLongNames + thirdOfTheLongNames * 4 + fifthOfThem 5;",
    "a : T :=\n  firstOfTheLongNames * secondOfTheLongNames\n    + thirdOfTheLongNames * 4\n    + fifthOfThem 5;",
  ],
])("%j", (body, expected) => expect(formatBody(body)).toBe(expected));

test("a case in a clause that is not the last keeps its braces", () => {
  expect(formatBody("a : T := \\{x := case x of {y := 1} | z := 2};")).toContain(
    "| x := case x of {y := 1}\n",
  );
});

test("line endings are kept", () => {
  expect(format("module M;\r\na  : T := b;")).toBe("module M;\r\n\r\na : T := b;\r\n");
});

test("broken files and those that opt out are left alone", () => {
  expect(formatSource("module M;  a :", "M.juvix")).toMatchObject({
    text: "module M;  a :",
    diagnostics: [{}],
  });
  expect(format("{-# format: false #-} module   M;")).toBe("{-# format: false #-} module   M;");
});

test("only the code of a literate file changes", () => {
  const page = (first, second) =>
    `#  Title \n\`\`\`juvix hide\n${first}\n\`\`\`\n*  item\n   \`\`\`juvix\n${second}\n   \`\`\`\n\`\`\`js\na  =  1\n\`\`\``;
  expect(format(page("module  M ;", "type T := a | b"), "M.juvix.md")).toBe(
    page("module M;", "   type T :=\n     | a\n     | b;"),
  );
});

describe("our own sources with their layout scrambled", () => {
  /** The text with each run of space between two tokens replaced. */
  function respace(text, gap) {
    const { tokens } = tokenize(text, [{ start: 0, end: text.length }]);
    return tokens
      .map((token, index) => {
        const previous = tokens[index - 1];
        const between = text.slice(previous?.end ?? 0, token.start);
        const mustStay = between.trim() !== "" || previous?.image.startsWith("---");
        const isDoubleBrace = between === "" && previous?.image === token.image;
        return (mustStay || isDoubleBrace ? between : gap(between)) + token.image;
      })
      .join("");
  }

  function holds(original, text) {
    const formatted = format(text);
    const [before, after] = [text, formatted].map((source) => parseModule(source, "M.juvix").tree);
    const comments = (source, tree) =>
      tree.comments.map(({ start, end }) => source.slice(start, end));
    expect(shapeOf(after.statements)).toBe(
      shapeOf(parseModule(original, "M.juvix").tree.statements),
    );
    expect(comments(formatted, after)).toEqual(comments(text, before));
    expect(format(formatted)).toBe(formatted);
  }

  const sources = ownSources();

  test("the tree and comments stay, and a second run changes nothing", () => {
    const random = randomSource(1);
    const gaps = [" ", " ", "   ", "\n", "\n\t", "\n\n\n "];
    for (const { text } of sources)
      holds(
        text,
        respace(text, () => gaps[random(gaps.length)]),
      );
  });

  test("the same, with comments put anywhere", () => {
    const random = randomSource(2);
    const gaps = [
      " -- a\n",
      "\n-- b\n",
      " {- c -} ",
      "\n\n-- d\n\n",
      " {- e\n f -}\n",
      " {- g -} -- h\n -- i\n",
    ];
    for (let round = 0; round < 80; round++) {
      const { text } = round % 2 === 0 ? sources[0] : sources[random(sources.length)];
      holds(
        text,
        respace(text, (between) => (random(2 + round) === 0 ? gaps[random(gaps.length)] : between)),
      );
    }
  });

  test("spacing within lines makes no difference", () => {
    const spread = respace(tour, (between) =>
      between.includes("\n") ? between.replace(/ +/g, "") : "  ",
    );
    expect(format(spread)).toBe(tour);
  });
});
