import { expect, test } from "vitest";
import { check, evaluate } from "../../../test/support/juvix.ts";
import { builtins as code } from "../src/core/builtins/index.ts";
import { arityOfSignature, BUILTINS } from "../src/model/builtins.ts";

test("the back end has code for every axiom, with the arity of its signature", () => {
  for (const [name, { form, signature }] of Object.entries(BUILTINS)) {
    if (form === "axiom") expect(code.has(name), name).toBe(true);
    if (!code.has(name) || !signature || signature.endsWith("Type")) continue;
    expect(code.get(name).arity, name).toBe(arityOfSignature(signature));
  }
});

test.each([
  ["false | true", "mk true false"],
  ["true | false", "mk true false"],
  ["True | no", "mk True no"],
  ["yes | False", "mk yes False"],
  ["off | on", "mk on off"],
])("`Bool := %s` means the same to `deriving`, `if` and the printer", (constructors, result) => {
  const source = (main) => `module Main;
    builtin bool type Bool := ${constructors};
    builtin eq trait type Eq A := mk@{builtin isEqual isEqual : A -> A -> Bool};
    type Side := left | right;
    deriving instance sides : Eq Side;
    type Two A := mk A A;
    same : Bool := Eq.isEqual Side.left Side.left;
    differ : Bool := Eq.isEqual Side.left Side.right;
    pick (b : Bool) : Side := if | b := Side.left | else := Side.right;
    main : Two _ := Two.mk ${main};`;
  expect(evaluate(source("same differ"))).toBe(result);
  expect(evaluate(source("(pick same) (pick differ)"))).toBe("mk left right");
});

test("only a true condition makes its pattern cover, in either order of `Bool`", () => {
  const source = (condition) => `module Main;
    builtin bool type Bool := true | false;
    f (b : Bool) : Bool := case b of | _ | if Bool.${condition} := b;`;
  expect(check(source("true")).codes).toEqual([]);
  expect(check(source("false")).codes).toEqual(["coverage/missing"]);
});

test.each([
  "builtin list type L A := end' | more (L A) A;",
  "builtin maybe type M A := none | some (M A);",
  "builtin int type I := up Bool | down Nat;",
  "builtin pair type P A B := both A A;",
])("the constructors of `%s` are not what its code assumes", (declaration) => {
  expect(check(declaration).codes).toEqual(["scope/builtin"]);
});
