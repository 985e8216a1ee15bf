import { list, parseNoun } from "@jvx/nock";
import { expect, test } from "vitest";
import { runProgram } from "../../runtime/src/index.ts";
import { libraries, projectOf, ROOT } from "../../../test/support/juvix.ts";
import { isIncomplete, Session } from "../src/index.ts";

const BEDS = `module Beds;
import Stdlib.Prelude open;
import Stdlib.Math open using {pow};
--- A bed of ;Nat; rows.
type Bed := mk@{
  --- How many.
  rows : Nat;
};
module Sizes;
  --- Squares it.
  area (side : Nat) : Nat :=
    pow side 2;
end;
width : Nat := 3;`;

function open(file?: string, files = {}) {
  const { host } = projectOf({ "Beds.juvix": BEDS, ...files });
  const session = new Session({ host, libraries, usesCache: false }, ROOT);
  const loaded = session.load(file && `${ROOT}/${file}`);
  /** The text of each reply, or its errors with what they point at. */
  const say = (...inputs: string[]) => inputs.map((input) => brief(session.enter(input)));
  const brief = ({ text, errors }) =>
    errors
      ?.map((it) => `${it.code} at ${session.textOf(it.file)?.slice(it.start, it.end)}`)
      .join() ?? text;
  return { session, host, loaded, say, brief };
}

test("a definition can be replaced, and what used it follows or is forgotten", () => {
  const { session, say } = open();
  expect(say("x := 5", "y := x + 1", "x : Nat := 10;", "y").at(-1)).toBe("11");
  expect(session.enter('x := "text"').forgotten).toEqual(["y"]);
  expect(say("x", "y")).toEqual(['"text"', "scope/unknown-name at y"]);
});

test("types, instances and operators can be defined, and the prelude's names hidden", () => {
  const { say } = open();
  const replies = say(
    "type Crop := bean | leek; deriving instance cropEq : Eq Crop;",
    "syntax operator +++ additive; +++ (a b : Nat) : Nat := a + b + 1;",
    "length := 7",
    "Crop.bean == Crop.leek, length +++ 1",
    "type Crop := pea",
    "Crop.pea",
  );
  expect(replies.filter(Boolean)).toEqual(["false, 9", "pea"]);
});

test("an error points into its input, and changes nothing", () => {
  const { say } = open();
  expect(say("x := 1", "x : Nat := true", "x +", "x := )", "div x 0", "import Nope;", "x")).toEqual(
    [
      undefined,
      "type/mismatch at true",
      "syntax/operator at +",
      "syntax/unmatched-bracket at )",
      "run/crash at div",
      "scope/missing-module at Nope",
      "1",
    ],
  );
});

test("a function without a result type is told so", () => {
  expect(open().say("f (n : Nat) := n")[0]).toMatch(/^syntax\/missing-type/);
});

test("a loaded file's private imports are in scope, and other modules can be imported", () => {
  const { say } = open("Beds.juvix", {
    "Paths.juvix": "module Paths; import Beds open; same (b : Bed) : Bed := b;",
  });
  expect(say("pow width 2", "import Paths open", "same (Bed.mk 1)")).toEqual([
    "9",
    undefined,
    "mk 1",
  ]);
});

test("reloading sees edits, and a broken file leaves the last good scope", () => {
  const { session, host, say } = open("Beds.juvix");
  say("twice := 2 * width");
  host.set(`${ROOT}/Beds.juvix`, BEDS.replace(":= 3", ":= oops"));
  expect(session.reload().errors).toHaveLength(1);
  expect(say("twice")).toEqual(["6"]);
  host.set(`${ROOT}/Beds.juvix`, BEDS.replace(":= 3", ":= 4"));
  expect([session.reload(), ...say("twice")]).toEqual([{}, "8"]);
});

test("a file that is broken from the start can be mended and reloaded", () => {
  const { session, host, loaded, say } = open("Beds.juvix", { "Beds.juvix": "module Beds; (" });
  expect(loaded.errors).toHaveLength(1);
  expect(say("1 + 1")).toEqual(["2"]);
  host.set(`${ROOT}/Beds.juvix`, BEDS);
  session.reload();
  expect(say("width")).toEqual(["3"]);
});

test("names have types, sources and documentation", () => {
  const { session, say, brief } = open("Beds.juvix");
  say("--- Mine.\nown := 1");
  expect(session.typeOf("id").text).toBe("{A : Type} -> A -> A");
  expect(session.typeOf("Sizes.area 2, true").text).toBe("Pair Nat Bool");
  expect(session.definitionOf("Sizes.area").text).toBe("area (side : Nat) : Nat :=\n  pow side 2;");
  expect(session.definitionOf("just").text).toContain("type Maybe A");
  expect(session.definitionOf("own").text).toBe("own := 1;");
  const docs = ["Bed", "Bed.rows", "width", "nope", "1 + 1"].map((it) =>
    brief(session.documentationOf(it)),
  );
  expect(docs).toEqual([
    "A bed of `Nat` rows.",
    "How many.",
    "`width` has no documentation.",
    "scope/unknown-name at nope",
    "syntax/unexpected-token at 1 + 1",
  ]);
});

test("modules have documentation too", () => {
  const { session, say } = open("Beds.juvix");
  say("--- Hand tools.\nmodule Shed; end", "import Stdlib.Data.Set as S");
  expect(session.documentationOf("Shed").text).toBe("Hand tools.");
  expect(session.documentationOf("S").text).toMatch(/^Finite sets/);
  expect(session.documentationOf("Stdlib.Math").text).not.toMatch(/no documentation/);
  expect(session.definitionOf("Beds").text).toBe(BEDS);
  expect(session.definitionOf("Sizes").text).toMatch(/^module Sizes;.*\nend;$/s);
});

test("a parameter with no type gets the advice that a file would", () => {
  expect(open().session.enter("next x := x + 1").errors[0].hint).toContain("(x : Nat)");
});

test("the Nock that is shown runs", () => {
  const program = parseNoun(open("Beds.juvix").session.nockOf("Sizes.area").text);
  expect(runProgram(program, { args: [12] }).value).toBe(144);
});

test("completion knows the file, the inputs and qualifiers", () => {
  const { session, say } = open("Beds.juvix");
  say("wider := 4");
  expect(session.complete("wid")).toEqual(["wider", "width"]);
  expect(session.complete("Siz")).toEqual(["Sizes."]);
  expect(session.complete("Bed.r")).toEqual(["Bed.rows"]);
});

test("arguments are bound from nouns, whether or not the callee is polymorphic", () => {
  const { session, say } = open("Beds.juvix");
  expect(session.bindArguments("Bed.rows", [{ name: "bed", type: "OutOfScope", noun: 4 }])).toEqual(
    {},
  );
  expect(
    session.bindArguments("reverse", [{ name: "xs", type: "List Nat", noun: list([1, 2]) }]),
  ).toEqual({});
  expect(say("bed, reverse xs")).toEqual(["mk 4, 2 :: 1 :: nil"]);
});

test.each([
  ["1 + 2", false],
  ["x := 1", false],
  ["x := )", false],
  ["-- a remark", false],
  ["x :=", true],
  ["(1 +", true],
  ["f : Nat -> Nat", true],
  ["f : Nat -> Nat\n | zero := 0", true],
  ["f : Nat -> Nat\n | _ := 0;", false],
  ["f : Nat -> Nat\n | _ := 0\n", false],
  ["(1 +\n", false],
  ["module M;\n x : Nat := 1;", true],
  ["if\n | true := 1", true],
  ["instance", true],
  ["--- Judoc.", true],
])("%j is incomplete: %s", (text, expected) => {
  expect(isIncomplete(text)).toBe(expected);
});

test("a value whose type is left open is shown, but cannot be given a name", () => {
  const { say } = open();
  expect(say("nil", "nothing", "length nil", "just []", "none := nothing", "_")).toEqual([
    "nil",
    "nothing",
    "0",
    "just nil",
    "type/undecided at nothing",
    "type/undecided at _",
  ]);
});
