import { describe, expect, test } from "vitest";
import { decodeSource, LineIndex, renderDiagnostic } from "../src/index.ts";

describe("decodeSource", () => {
  const text = "module Café;\n-- λ 😀\n";
  const utf16 = (source) => Buffer.from(source, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16(text)],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(text).swap16()],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
  ])("%s", (_, bytes) => expect(decodeSource(bytes, "A.juvix")).toEqual({ text, diagnostics: [] }));

  const utf32 = (source) =>
    new Uint8Array(Uint32Array.from(source, (character) => character.codePointAt(0)).buffer);

  test.each([
    ["Latin-1", Buffer.from("module Café;", "latin1")],
    ["UTF-32", utf32(text)],
    ["UTF-32", utf32(`\ufeff${text}`)],
    ["cut short", utf16(`\ufeff${text}`).subarray(0, 9)],
    ["not text", Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0])],
  ])("names %s as the cause", (cause, bytes) => {
    expect(decodeSource(bytes, "A.juvix").diagnostics).toMatchObject([
      { code: "syntax/encoding", message: expect.stringContaining(cause) },
    ]);
  });

  test("points at the first bad byte", () => {
    const bytes = Buffer.concat([Buffer.from("\ufeffλ\ufffd ab"), Buffer.from([0xef, 0x20])]);
    expect(decodeSource(bytes, "A.juvix").diagnostics[0].start).toBe(5);
  });
});

test("LineIndex converts both ways and clamps", () => {
  const lines = new LineIndex("ab\r\n\ncd");
  expect([0, 2, 4, 6, 99].map((offset) => Object.values(lines.position(offset)).join(":"))).toEqual(
    ["1:1", "1:3", "2:1", "3:2", "3:3"],
  );
  expect([
    lines.offset({ line: 3, column: 2 }),
    lines.offset({ line: 1, column: 50 }),
    lines.offset({ line: 9, column: 1 }),
  ]).toEqual([6, 2, 7]);
  expect([lines.lineText(1), lines.lineCount]).toEqual(["ab", 3]);
});

describe("renderDiagnostic", () => {
  const spanOf = (text, part) => ({
    start: text.indexOf(part),
    end: text.indexOf(part) + part.length,
  });
  const render = (text, part, more = {}, options = {}) =>
    renderDiagnostic(
      {
        severity: "error",
        code: "a/b",
        message: "wrong",
        file: "A.juvix",
        ...spanOf(text, part),
        ...more,
      },
      {
        source: (file) => ({ "A.juvix": text, "B.juvix": "axiom get : Maybe Nat;" })[file],
        ...options,
      },
    );

  test("labels, notes, hint and fix", () => {
    const text = "size : Nat :=\n  get;\n";
    const more = {
      label: "this has type `Maybe Nat`",
      related: [
        { ...spanOf(text, "Nat"), message: "declared here" },
        { file: "B.juvix", start: 6, end: 9, message: "defined here" },
      ],
      notes: ["a note"],
      hint: "give a default",
      fixes: [
        { title: "add a default", edits: [{ ...spanOf(text, "get"), text: "fromMaybe 0 get" }] },
      ],
    };
    expect(render(text, "get", more)).toMatchInlineSnapshot(`
      "error[a/b]: wrong
       --> A.juvix:2:3
        |
      1 | size : Nat :=
        |        --- declared here
      2 |   get;
        |   ^^^ this has type \`Maybe Nat\`
        |
       ::: B.juvix:1:7
        |
      1 | axiom get : Maybe Nat;
        |       --- defined here
        |
      note: a note
      help: give a default
      2 |   fromMaybe 0 get;"
    `);
  });

  test("a span of many lines is shortened", () => {
    const body = `let\n${"  x := 1;\n".repeat(9)}in x`;
    expect(render(`a : T := ${body};`, body, { label: "all this" })).toMatchInlineSnapshot(`
      "error[a/b]: wrong
        --> A.juvix:1:10
         |
       1 | a : T := let
         |          ^^^
       2 |   x := 1;
         |   ^^^^^^^
      ...
      11 | in x;
         | ^^^^ all this"
    `);
  });

  test("the mark lines up under tabs, wide characters and accents", () => {
    expect(render('\t"漢字e\u0301" oops', "oops").split("\n").at(-1)).toBe(
      `  | ${" ".repeat(12)}^^^^`,
    );
  });

  test("a very long line is clipped around the mark", () => {
    const [source, mark] = render(`${"a ".repeat(5000)}oops${" b".repeat(5000)}`, "oops")
      .split("\n")
      .slice(-2);
    expect(source.length).toBeLessThan(200);
    expect(mark.indexOf("^^^^")).toBe(source.indexOf("oops"));
  });

  test("only its own colours reach the terminal", () => {
    const hostile = "\x1b[2J\x07\u202e";
    const more = { message: hostile, label: hostile, hint: hostile, notes: [hostile] };
    expect(render(`${hostile} oops`, "oops", more).replaceAll("\n", "")).not.toMatch(
      /[\p{Cc}\u202e]/u,
    );
    expect(render("oops", "oops", {}, { colour: true })).toContain("\x1b[1;31m^^^^\x1b[0m");
  });

  test("a file without text is still named", () => {
    expect(render("x", "x", { file: "Gone.juvix" })).toBe("error[a/b]: wrong\n --> Gone.juvix");
  });
});
