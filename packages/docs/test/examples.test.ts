import { parseModule } from "@jvx/syntax";
import { expect, test } from "vitest";
import { findExamples } from "../src/examples.ts";

function examplesOf(text: string) {
  const { tree, diagnostics } = parseModule(text, "Main.juvix");
  expect(diagnostics).toEqual([]);
  return findExamples(text, tree).map(({ owner, scope, expression, expected }) => {
    expect(text.slice(expression.start, expression.end)).toBe(expression.text);
    return [owner, scope.join("."), expression.text, expected?.text];
  });
}

const SOURCE = `--- >>> 1 + 1
--- 2
module Main;
--- Some prose.
--- >>> reverse [1; 2; 3]
--- [3; 2; 1]
--- >>> unchecked
---
--- \`\`\`
--- >>> fenced
--- \`\`\`
f : Nat := 0;
module Inner;
  {-- A block.
      >>> g
      0 --}
  g : Nat := 0;
end;
type Box := mk@{
  --- >>> Box.size (Box.mk 3)
  --- 3
  size : Nat;
} with
  --- >>> empty
  --- mk 0
  empty : Box := mk 0;
end;
`;

test.each(["\n", "\r\n"])("finds examples, with lines that end in %j", (lineEnd) => {
  expect(examplesOf(SOURCE.replaceAll("\n", lineEnd))).toEqual([
    ["", "", "1 + 1", "2"],
    ["f", "", "reverse [1; 2; 3]", "[3; 2; 1]"],
    ["f", "", "unchecked", undefined],
    ["Inner.g", "Inner", "g", "0"],
    ["Box.size", "", "Box.size (Box.mk 3)", "3"],
    ["Box.empty", "Box", "empty", "mk 0"],
  ]);
});

test("a semicolon in an example, a fence, backticks or plain prose opens no reference", () => {
  const text = [">>> [a; b; c]", "[d; e; f]", "`g; h;` and so; too; ;real;", "```", "i; j;", "```"]
    .map((line) => `--- ${line}\n`)
    .join("");
  const { doc } = parseModule(`${text}module Main;`, "Main.juvix").tree;
  expect(doc?.parts.filter(({ kind }) => kind === "code").map((it) => it.text)).toEqual(["real"]);
});
