import { describe, expect, test } from "vitest";
import { diagnosticsPass } from "../src/diagnostics-pass.ts";
import { complete } from "../src/features/completion.ts";
import { quickFixes } from "../src/features/fixes.ts";
import { hover } from "../src/features/hover.ts";
import { definitions, references } from "../src/features/references.ts";
import { semanticTokens } from "../src/features/tokens.ts";
import { indexOf } from "../src/names/module-index.ts";
import { applyEdits, lexemesOf, textAt } from "../src/text.ts";
import { moduleText, setUp } from "./support.ts";

const POINT = "type Point := mk@{\n--- Eastwards.\nx : Nat; y : Nat};\n";

describe("hover", () => {
  function at(sources) {
    const { view, offset } = setUp(sources);
    return hover(view, offset)!;
  }

  test.each([
    [
      "f {n : Nat := 1}\n  (a -- the first\n  b : Nat) : Nat := n + a + b; g : Nat := ‸f 1 2;",
      "f {n : Nat := 1} (a b : Nat) : Nat",
    ],
    ["f : Nat := let ‸xs := [1; 2]; in length xs;", "xs : List Nat"],
    ['f : Maybe String -> String | (just s) := s‸ | _ := "";', "s : String"],
    [`${POINT}p : Point := Point.‸mk 1 2;`, "mk : Nat -> Nat -> Point"],
    [`${POINT}p : Point := Point.mk@{‸x := 1; y := 2};`, "x : Point -> Nat"],
    ["type ‸Tree A := leaf | node (Tree A) A;", "type Tree A :=\n  | leaf\n  | node (Tree A) A"],
    ["axiom a : Nat; syntax alias b := a; c : Nat := ‸b;", "syntax alias b := a;\naxiom a : Nat"],
    ["type T := t; deriving instance ‸eqT : Eq T;", "instance eqT : Eq T"],
    ["f (‸n : Nat) : Nat := ;", "n : Nat"],
  ])("on %j", (source, signature) => expect(at(source).signature).toBe(signature));

  test("shows Judoc as Markdown, and where the name is from", () => {
    const Lib =
      "--- Like ;suc n;.\n--- @param n Any.\n--- @return More.\n---\n--- >>> map next [1; 2; 3]\n--- [2; 3; 4]\nnext (n : Nat) : Nat := suc n;";
    expect(at({ Lib, Main: "import Lib open; m : Nat := ‸next 1;" }).documentation).toBe(
      "Like `suc n`.\n- `n`: Any.\n- Returns: More.\n\n```juvix\n>>> map next [1; 2; 3]\n[2; 3; 4]\n```\n\nFrom `Lib`.",
    );
    expect(at({ Lib, Main: "import Lib open; m : Nat := next@{‸n := 1};" }).documentation).toMatch(
      /^Any\./,
    );
    expect(at("n : Nat := ‸length [];").documentation).toMatch(/From `Stdlib.Data.List/);
  });
});

describe("navigation", () => {
  test("follows a declaration that has moved, though its importer is not checked again", () => {
    const { workspace, view, offset, file } = setUp({
      Lib: "a : Nat := 1;",
      Main: "import Lib open; b : Nat := ‸a;",
    });
    const [before] = definitions(view, offset);
    workspace.edit(before.file, `\n\n${workspace.textOf(before.file)}`);
    const again = workspace.view(file)!;
    expect(again.module.checked).toBe(view.module.checked);
    expect(definitions(again, offset)).toEqual([
      { ...before, start: before.start + 2, end: before.end + 2 },
    ]);
  });

  test("a pun leads to both of its meanings", () => {
    const { view, offset } = setUp(`${POINT}p (x : Nat) : Point := Point.mk@{‸x; y := 2};`);
    const { text } = view.module;
    expect(definitions(view, offset).map(({ start }) => start)).toEqual([
      text.indexOf("x : Nat)"),
      text.indexOf("x : Nat;"),
    ]);
  });

  test("references to a module and to a library's name", () => {
    const files = (sources) => {
      const { workspace, view, offset } = setUp(sources);
      return references(workspace, view, offset).map(({ file }) => file.split("/").at(-1));
    };
    expect(files({ Lib: "a : Nat := 1;", Main: "import ‸Lib; b : Nat := Lib.a;" })).toEqual([
      "Main.juvix",
      "Main.juvix",
      "Lib.juvix",
    ]);
    expect(files({ A: "a : Nat := length [];", Main: "b : Nat := ‸length [1];" })).toContain(
      "A.juvix",
    );
  });

  test.each([
    "stdlib/Stdlib/Data/Map",
    "stdlib/Stdlib/Data/List/Base",
    "applib/BaseLayer/ResourceMachine",
  ])("every name in %s has a token, a hover and a definition", (path) => {
    const view = setUp("").workspace.view(`jvx:/${path}.juvix`)!;
    const tokens = semanticTokens(view);
    const { text } = view.module;
    const isSetting = (start: number) =>
      /(builtin\s+|syntax iterator.*)$/.test(text.slice(start - 60, start));
    const bare = lexemesOf(view.module).filter(
      ({ kind, start, end }) =>
        kind === "name" && !tokens.some((it) => it.end === end) && !isSetting(start),
    );
    expect(bare.map((lexeme) => textAt(text, lexeme))).toEqual([]);
    expect(tokens.filter(({ start }, index) => start < (tokens[index - 1]?.end ?? 0))).toEqual([]);
    const { mentions } = indexOf(view.module);
    expect(
      mentions.filter(({ start }) => !hover(view, start) || definitions(view, start).length === 0),
    ).toEqual([]);
  });
});

describe("completion", () => {
  function labels(sources) {
    const { workspace, view, offset, file, texts } = setUp(sources);
    const { items } = complete(workspace, view, offset);
    expect(workspace.textOf(file)).toBe(texts.get(file));
    return items.map(({ label }) => label);
  }

  test.each([
    "f (first : Nat) : Nat := let second := 1; in sec‸;",
    "f (first : Nat) : Nat := let second := 1; in ‸",
    "f (first : Nat) : Nat := let second := 1; in (first + ‸\n\ng : Nat := 1;",
    "f (first : Nat) : Nat := let second := 1; in sec‸\n\ng : Nat := 1;",
    "f (first : Nat) : Nat := let second := 1; third := ‸\ng : Nat := 1;",
    "f (first : Nat) : Nat := case first of suc second := [(‸;\ng : Nat := 1;",
    "f : Nat -> Nat | first := map \\{second := if | s‸",
    "f (first : Nat) : Nat := for (second := 0) (x in [1]) {x + ‸",
    "f (first : Nat) (second : Nat) (third : ‸",
    "module In;\n  f (first second : Nat) : Nat := ‸\nend;",
  ])("offers the variables first in %j", (source) => {
    const found = labels(source);
    expect(found.slice(0, 3)).toEqual(expect.arrayContaining(["first", "second"]));
    expect(found).toEqual(expect.arrayContaining(["map", "Nat", "case"]));
  });

  test("offers no variable outside its scope", () => {
    expect(labels("f (gone : Nat) : Nat := gone; g : Nat := ‸;")).not.toContain("gone");
    expect(labels("g : Nat := let a := ‸1; later := 2; in a;")).not.toContain("later");
  });

  test.each([
    [`${POINT}p : Point := Point.‸`, ["mk", "x", "y"]],
    [`${POINT}p : Point := Point.m‸ 1 2;`, ["mk", "x", "y"]],
    [`${POINT}p : Point := Point.mk@{‸`, ["x", "y"]],
    [`${POINT}p : Point := Point.mk@{x := 1; ‸};`, ["x", "y"]],
    [`${POINT}f (p : Point) : Point := p@Point{‸};`, ["x", "y"]],
    ["f (a b : Nat) : Nat := a; g : Nat := f@{‸};", ["a", "b"]],
    [{ Lib: "a : Nat := 1;", Main: "import Lib open using {‸};" }, ["a"]],
    [{ Lib: "a : Nat := 1;", Main: "import Lib open using {‸" }, ["a"]],
    [{ Lib: "a : Nat := 1;", Main: "import Lib as L; b : Nat := (L.‸" }, ["a"]],
    ["-- a comm‸", []],
    ['s : String := "te‸xt";', []],
    [{ "Main.juvix.md": "Some pro‸se\n```juvix\nmodule Main;\n```" }, []],
  ])("in %j offers only what fits", (sources, expected) =>
    expect(labels(sources)).toEqual(expected),
  );

  test("offers modules after `import`", () => {
    const found = labels({ "Deep/Lib.juvix": "module Deep.Lib;", Main: "import Stdlib.Da‸" });
    expect(found).toEqual(expect.arrayContaining(["Deep.Lib", "Stdlib.Data.Map"]));
    expect(found).not.toContain("Main");
  });
});

describe("quick fixes", () => {
  function fixed(sources, title: RegExp) {
    const { view } = setUp(sources);
    const { text } = view.module;
    const fix = quickFixes(view, { start: 0, end: text.length }).find((it) => title.test(it.title));
    return applyEdits(text, fix!.edits);
  }

  test.each([
    "f (b : Maybe Nat) : Nat :=\n  let\n    n :=\n      case b of\n        | nothing := 0«\n        | just _ := _»;\n  in n;",
    "f : Bool -> Nat\n  | true := 1«\n  | false := _»;",
    "f : Bool -> Nat :=\n  \\{ | true := 1«\n     | false := _»};",
    "f (b : Bool) : Nat :=\n  case b of true := 1«\n    | false := _»;",
    "f (a b : Bool) : Nat :=\n\tcase a of\n\t\t| true := (case b of\n\t\t\t| true := 1\n\t\t\t| false := 2)«\n\t\t| false := _»;",
  ])("lay the missing patterns out in %j", (marked) => {
    const expected = moduleText("Main", marked.replace(/[«»]/g, ""));
    expect(fixed(marked.replace(/«[^]*»/, ""), /missing patterns/)).toBe(expected);
  });

  test("add an import with the file's indentation and line ends", () => {
    const text = (line: string) => `module Main;\r\n\r\n  ${line}--- Doc.\r\n  axiom a : Nat;\r\n`;
    expect(fixed({ "Main.juvix": text("") }, /Prelude/)).toBe(
      text("import Stdlib.Prelude open;\r\n  "),
    );
  });

  test("know of a definition that was written after the error", () => {
    const { workspace, file, offset } = setUp("n : Nat := ‸brandNew;");
    workspace.edit("/code/app/Lib.juvix", moduleText("Lib", "brandNew : Nat := 1;"));
    const fixes = quickFixes(workspace.view(file)!, { start: offset, end: offset });
    expect(fixes.map(({ title }) => title)).toEqual(["Add `import Lib open;`"]);
  });
});

test("semantic tokens tell the kinds of name apart, within Judoc too", () => {
  const { view } = setUp(
    "--- See ;f;.\nf {A} {{Show A}} (a : A) (as : Nat) : Maybe Nat := just (as + 1);",
  );
  const tokens = semanticTokens(view).map((it) => `${textAt(view.module.text, it)}/${it.type}`);
  expect(tokens.slice(5).join(" ")).toBe(
    "--- See ;/comment f/function ;./comment f/function A/typeParameter Show/interface A/typeParameter " +
      "a/parameter :/keyword A/typeParameter as/parameter :/keyword Nat/type :/keyword Maybe/type Nat/type " +
      ":=/keyword just/enumMember as/parameter +/operator 1/number",
  );
});

test("a check that runs out of time keeps its work, and the edited file is reported first", () => {
  const { workspace, file } = setUp({
    A: "",
    B: "",
    C: 'c : Nat := "";',
    Main: "--- See ;nothing-such;.\nn : Nat := 1;",
  });
  const project = workspace.projectOf(file);
  expect(
    [1, 2, 3, 4].map(() => workspace.checkFor(-1, project, [project.root])).findIndex(Boolean),
  ).toBe(2);

  workspace.edit(file, workspace.textOf(file));
  const pass = diagnosticsPass(workspace, [file]);
  expect([...pass.next().value]).toMatchObject([[file, [{ code: "doc/broken-reference" }]]]);
  expect([...pass.next().value.keys()]).toEqual([file, "/code/app/C.juvix"]);
});

test("no feature fails on any prefix of a module", () => {
  const whole = moduleText(
    "Main",
    `${POINT}--- >>> f 1\nf (x : Nat) : Nat := case Point.mk@{x; y := 1} of Point.mk@{y} := let z := y; in z;`,
  );
  const { workspace, file } = setUp("");
  for (let end = 0; end <= whole.length; end += 2) {
    workspace.edit(file, whole.slice(0, end));
    const view = workspace.view(file)!;
    expect(semanticTokens(view).every((token) => token.end <= end)).toBe(true);
    expect(complete(workspace, view, end).end).toBe(end);
    hover(view, end);
    quickFixes(view, { start: 0, end });
  }
});
