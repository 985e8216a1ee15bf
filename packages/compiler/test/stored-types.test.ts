// What a ledger keeps of a program's types: their tags, and which of them are encoded.
import { compileToTypeScript } from "@jvx/compiler";
import { encodingsOf } from "@jvx/compiler/query";
import { printNoun } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import { describe, expect, test } from "vitest";
import { check, compile, entryOf, evaluate } from "../../../test/support/juvix.ts";

describe("the tags pragma", () => {
  const source = `
    type Above := x | y | z;
    {-# tags: {red: 7, green: 1, blue: 2} #-}
    type Colour := red | green Nat | blue;
    type Below := u | v | w;
    main : Pair (List Colour) Below := [Colour.red; Colour.green 5], Below.u;`;

  test("fixes a type's tags, and no other type's", () => {
    expect(printNoun(runProgram(compile(source)).value)).toBe("[[[7 0] [1 5 0] 0] 7 0]");
    expect(evaluate(source)).toBe("red :: green 5 :: nil, u");
  });

  test("reaches the codecs for TypeScript", () => {
    const { build, entry } = entryOf(source);
    expect(compileToTypeScript(build, entry).text).toContain("{ tags: [7, 1, 2] }");
  });

  test.each([
    ["5", "takes a number for each constructor"],
    ["{a: 1, b: 2}", "`c` has no tag"],
    ["{a: 1, b: 2, c: 1}", "`a` and `c` both have the tag 1"],
    ["{a: 0, b: 2, c: 3}", "the tag of `a` is not a whole number from 1 up"],
    ["{a: 1, b: 2, c: 3, d: 4}", "`T` has no constructor `d`"],
  ])("refuses %s", (tags, message) => {
    const { errors } = check(`{-# tags: ${tags} #-} type T := a | b | c;`);
    expect(errors).toMatchObject([
      { code: "type/bad-tags", message: expect.stringContaining(message) },
    ]);
  });
});

test("encoded types are found through polymorphic functions", () => {
  const { world, entry } = entryOf(`
    import Applib open;
    pack {A} (a : A) : Encoded (List A) := encode [a];
    terminating grow {A} (a : A) : Nat := builtinAnomaEncode a + grow [a];
    main : Pair (Encoded (List Bool)) String := pack true, builtinAnomaDecode 5;
    endless : Nat := grow 1;`);
  const typesIn = (id) => encodingsOf(world, id).map(({ type }) => type.text);
  expect(typesIn(entry).sort()).toEqual(["List Bool", "String"]);
  expect(typesIn(entry.replace(/main$/, "endless"))).toContain("List (List Nat)");
});
