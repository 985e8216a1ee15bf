import { describe, expect, test } from "vitest";
import { prepareRename, rename, RenameRefusal } from "../src/features/rename.ts";
import { applyEdits } from "../src/text.ts";
import { CURSOR, setUp } from "./support.ts";

type Sources = string | Record<string, string>;

/** `«old→new»` marks each expected change. The rename is asked for at every one of them in turn. */
function expectRename(sources: Sources, newName: string) {
  const files = Object.entries(typeof sources === "string" ? { Main: sources } : sources);
  const MARK = /«([^→»]*)→([^»]*)»/g;
  const fill = (pick: (old: string, fresh: string, index: number) => string) => {
    let index = 0;
    const one = (text: string) => text.replace(MARK, (_, old, fresh) => pick(old, fresh, index++));
    return Object.fromEntries(files.map(([name, text]) => [name, one(text)]));
  };
  const expected = setUp(fill((_, fresh) => fresh));
  const found = expected.workspace.builds().flatMap(({ diagnostics }) => diagnostics);
  expect(found.filter(({ severity }) => severity === "error")).toEqual([]);
  const marks = files.flatMap(([, text]) => [...text.matchAll(MARK)]);
  for (const [at, [, , fresh]] of marks.entries()) {
    // At a pun the cursor means the variable.
    if (fresh.startsWith(`${newName} :=`)) continue;
    const { workspace, view, offset, texts } = setUp(
      fill((old, _, index) => (index === at ? CURSOR + old : old)),
    );
    const { edits } = rename(workspace, view, offset, newName);
    const after = [...texts].map(([file, text]) => [file, applyEdits(text, edits.get(file) ?? [])]);
    expect(Object.fromEntries(after)).toEqual(Object.fromEntries(expected.texts));
  }
}

function refusal(sources: Sources, newName = "fresh"): string {
  const { workspace, view, offset, texts } = setUp(sources);
  try {
    rename(workspace, view, offset, newName);
  } catch (error) {
    expect(error).toBeInstanceOf(RenameRefusal);
    for (const [file, text] of texts) expect(workspace.textOf(file)).toBe(text);
    return (error as Error).message;
  }
  return "not refused";
}

describe("a rename reaches", () => {
  test("other modules, qualified names and selections, but no namesake", () =>
    expectRename(
      {
        Lib: "«size→width» : Nat := 1; other : Nat := «size→width» + 1;",
        A: "import Lib open using {«size→width»}; a : Nat := «size→width» + Lib.«size→width»;",
        B: "import Lib open hiding {«size→width»}; size : Nat := other; b : Nat := size;",
        C: "import Lib open using {«size→width» as n}; c (size : Nat) : Nat := n + size;",
        D: "import Lib open public;",
        E: "import D as Via; e : Nat := Via.«size→width»;",
      },
      "width",
    ));

  test("a parameter's named arguments, puns, defaults and Judoc", () =>
    expectRename(
      {
        Lib: `--- Scales ;«by→factor»;.
--- @param «by→factor» How much.
scale («by→factor» : Nat) {again : Nat := «by→factor»} (n : Nat) : Nat := «by→factor» * n + again;`,
        Main: `import Lib open;
a : Nat := scale@{«by→factor» := 2; n := «by→factor» + 1};
b (by : Nat) : Nat := scale@{«by→factor := by»; n := 3};`,
      },
      "factor",
    ));

  test("the named arguments of a local function", () =>
    expectRename("f : Nat := let g («a→b» : Nat) : Nat := «a→b»; in g@{«a→b» := 1};", "b"));

  test("a field in projections, calls, patterns, updates and puns", () =>
    expectRename(
      `type Point := mk@{«x→east» : Nat; y : Nat};
type Other := other@{x : Nat};
a (p : Point) : Nat := Point.«x→east» p + Other.x (Other.other@{x := 1});
b (x : Nat) : Point := Point.mk@{«x→east := x»; y := 1}@Point{«x→east := x»}@Point{«x→east» := 2};
c : Point -> Nat | Point.mk@{«x→east := x»} := x;
d : Point -> Nat | Point.mk@{«x→east» := n} := n;`,
      "east",
    ));

  test("a field of one of several constructors", () =>
    expectRename(
      `type Shape := dot@{«r→radius» : Nat} | line@{r : Nat};
f : Shape -> Shape | Shape.dot@{«r→radius := r»} := Shape.line@{r} | _ := Shape.dot@{«r→radius» := 1};`,
      "radius",
    ));

  test("a variable that is bound and used by puns", () =>
    expectRename(
      `type Point := mk@{x : Nat};
f : Point -> Point | p@Point.mk@{«x→x := n»} := ite («x→n» == 0) Point.mk@{«x→x := n»} p@Point{«x→x := n»};`,
      "n",
    ));

  test("a pun that is both halves of one name, and one that passes an argument on", () => {
    expectRename("terminating f («a→b» : Nat) : Nat := f@{«a→b»};", "b");
    expectRename(
      "f («a→c» b : Nat) : Nat := «a→c» + b; g (a : Nat) : Nat := a; n : Nat := f@{«a→c» := 1; b := g@{«a→a := c»}};",
      "c",
    );
  });

  test("the examples of a local module and of a `with` block", () =>
    ["--- >>> «a→b»\nmodule In;", "type T := t with\n--- >>> «a→b»\n"].forEach((head) =>
      expectRename(`${head} «a→b» : Nat := 1; end;`, "b"),
    ));

  test("a file's module, whose file moves", () => {
    const sources = {
      "Old/Lib.juvix": "module «Old.Lib→New.Home»; type T := t; axiom a : «Old.Lib→New.Home».T;",
      Main: "import «Old.Lib→New.Home» open; import «Old.Lib→New.Home» as L; b : L.T := «Old.Lib→New.Home».T.t;",
    };
    const side = (group: string) => (text: string) => text.replace(/«(.*?)→(.*?)»/g, group);
    const [lib, main] = Object.values(sources).map(side("$1"));
    const { workspace, view, offset, texts } = setUp({
      "Old/Lib.juvix": lib,
      Main: main.replace("Old", "‸Old"),
    });
    const { edits, move } = rename(workspace, view, offset, "New.Home");
    expect(move).toEqual({ from: "/code/app/Old/Lib.juvix", to: "/code/app/New/Home.juvix" });
    expect([...texts].map(([file, text]) => applyEdits(text, edits.get(file)!))).toEqual(
      Object.values(sources).map((text) => expect.stringContaining(side("$2")(text))),
    );
  });

  test("a type together with its module", () =>
    expectRename(
      {
        Lib: `--- See ;«Coin→Token»; and ;«Coin→Token».mk;.
type «Coin→Token» := mk@{value : Nat} with module Parts; one : Nat := 1; end; end;`,
        Main: `import Lib open using {«Coin→Token»; module «Coin→Token»};
import Lib as L;
open «Coin→Token» using {value};
f (c : «Coin→Token») : Lib.«Coin→Token» := c@«Coin→Token»{value := «Coin→Token».Parts.one + Lib.«Coin→Token».Parts.one};
g : L.«Coin→Token» := L.«Coin→Token».mk 1;`,
      },
      "Token",
    ));

  test("examples in Judoc, but not prose or an example's own variables", () => {
    expectRename(
      `--- The double of a number, as ;«double→twice» 1; shows.
--- >>> map «double→twice» [1; «double→twice» 2]
--- [2; 8]
--- >>> let double := 1 in double
--- 1
«double→twice» (n : Nat) : Nat := n + n;`,
      "twice",
    );
    expectRename(
      `type Light := «red→stop» | green;\nopen Light;\n--- >>> first\n--- «red→stop»\nfirst : Light := «red→stop»;`,
      "stop",
    );
  });

  test("operators, fixities, aliases and local modules", () => {
    expectRename(
      "import Stdlib.Data.Fixity open; syntax operator «+++→<+>» additive; «+++→<+>» (a b : Nat) : Nat := a + b; n : Nat := 1 «+++→<+>» 2;",
      "<+>",
    );
    expectRename(
      "syntax fixity «loose→lax» := binary; f (a b : Nat) : Nat := a; syntax operator f «loose→lax»;",
      "lax",
    );
    expectRename("syntax alias «N→Count» := Nat; n : «N→Count» := 1; m : Nat := n;", "Count");
    expectRename("n : Nat := let syntax alias «s→next» := suc; in «s→next» 1;", "next");
    expectRename(
      "module «In→Box»; n : Nat := 1; end; open «In→Box»; m : Nat := «In→Box».n;",
      "Box",
    );
  });

  test("what a pattern defines", () => {
    expectRename("(«a→c», b) : Pair Nat Nat := 1, 2; n : Nat := «a→c» + b;", "c");
    expectRename("n : Nat := let («a→c», b) := 1, 2; in «a→c» + b;", "c");
  });

  test("a name given by `as`, and no further", () => {
    const Other = "import Stdlib.Data.Set as S; s : S.Set Nat := S.empty;";
    const Main = "import Stdlib.Data.Set as «S→Sets»; s : «S→Sets».Set Nat := «S→Sets».empty;";
    expectRename({ Main, Other }, "Sets");
    expectRename("open Nat using {suc as «next→up»}; n : Nat := «next→up» (suc 1);", "up");
  });

  test("the projects that depend on this one", () =>
    expectRename(
      {
        "/code/lib/juvix.yaml": "name: lib",
        "/code/lib/Lib.juvix": "module Lib; type «T→U» := t;",
        "/code/lib/Unused.juvix": "module Unused; import Lib open; axiom a : «T→U»;",
        "/code/user/juvix.yaml": "name: user\ndependencies: [../lib]",
        "/code/user/Main.juvix": "module Main; import Lib open; axiom b : «T→U»;",
        "/code/apart/juvix.yaml": "name: lib",
        "/code/apart/Lib.juvix": "module Lib; type T := t;",
      },
      "U",
    ));
});

describe("a rename is refused", () => {
  test("for what is not the user's", () => {
    expect(refusal("n : ‸Nat := 1;")).toMatch(/belongs to the library module `Juvix\.Builtin/);
    expect(refusal("n : Maybe Nat := ‸just 1;")).toMatch(/belongs to the library/);
    expect(
      refusal({
        "/elsewhere/juvix.yaml": "name: theirs",
        "/elsewhere/Lib.juvix": "module Lib; type T := t;",
        "juvix.yaml": "name: app\ndependencies: [/elsewhere]",
        "Main.juvix": "module Main; import Lib open; axiom b : ‸T;",
      }),
    ).toMatch(/belongs to the dependency `theirs`/);
    const { workspace, view, offset } = setUp("n : Nat := ‸1;");
    expect(() => prepareRename(workspace, view, offset)).toThrow(/no name here/);
  });

  test.each([
    "",
    "two words",
    "let",
    "_",
    "1st",
    "A.b",
    "a;",
    "(a)",
    "--a",
    " a",
    '"a"',
    ":=",
    "a\u200b",
  ])("for the name %j", (name) =>
    expect(refusal("‸n : Nat := 1;", name)).toMatch(/not a valid name/),
  );

  test.each([
    ["Main", /module of that name already/],
    ["Stdlib.Prelude", /module of that name already/],
    ["Package", /no module's file/],
    ["a/b", /no module's file/],
    ["..", /not a valid name/],
  ])("for a file's module that would be called %s", (name, reason) => {
    expect(refusal({ Lib: "", Main: "import ‸Lib;" }, name)).toMatch(reason);
  });

  test("for a clash", () => {
    expect(refusal("‸a : Nat := 1; b : Nat := 2;", "b")).toMatch(/defined twice \(Main.juvix:3\)/);
    const Main = "import Lib open; n : Nat := length [1];";
    expect(refusal({ Lib: "‸a : Nat := 1;", Main }, "length")).toMatch(/`length` is ambiguous/);
  });

  test.each([
    ["‸a : Nat := 1; f (b : Nat) : Nat := a + b;", "b"],
    ["b : Nat := 1; f (‸a : Nat) : Nat := a + b;", "b"],
    ["f (a : Nat) : Nat := let ‸c := 1; in a + c;", "a"],
    ["f : Nat -> Nat | ‸n := 1 | _ := 2;", "zero"],
    ["type T := ‸a | b; open T; f : T -> T | c := c | _ := b;", "c"],
    ["f (‸a b : Nat) : Nat := a + b; g (c : Nat) : Nat := f@{a := 1; b := c};", "c"],
  ])("where it would silently change the meaning of %s", (source, name) => {
    expect(refusal(source, name)).toMatch(/would then mean something else/);
  });

  test("where broken code may hide a use, but not for an error that has no bearing", () => {
    const Lib = "‸size : Nat := 1;";
    expect(refusal({ Lib, Main: "import Lib open;\nn : Nat := (size +;" })).toMatch(
      /Main.juvix:4; fix/,
    );
    expect(
      refusal({ Lib, Main: 'import Lib open; n : Nat := size; s : Nat := ""; m : Nat := (;' }),
    ).toBe("not refused");
  });
});
