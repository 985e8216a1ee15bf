// Past certain sizes, defaults, projections and stored bodies take another form.
import { expect, test } from "vitest";
import { check, evaluate } from "../../../test/support/juvix.ts";

const each = (count, write, separator = " ") =>
  Array.from({ length: count }, (_, n) => write(n)).join(separator);

test.each(["main : Nat := CALL; DEFINITION", "main : Nat := let DEFINITION in CALL;"])(
  "a late default sees the parameters before it, in `%s`",
  (program) => {
    const definition = `pick ${each(40, (n) => `{p${n} : Nat := ${n}}`)} {A : Type := Nat}
      {same : A -> A := id} (required : Nat) {sum : Nat := p1 + p35 + p39 + required} : Nat := sum;`;
    const source = program
      .replace("DEFINITION", definition)
      .replace("CALL", "pick@{p35 := 1000; required := 200}");
    expect(evaluate(source)).toBe("1240");
  },
);

test("each field of a wide record can be read", () => {
  const source = `type Wide := mk@{${each(299, (n) => `f${n} : Nat;`)} step : Nat -> Nat};
    wide : Wide := Wide.mk ${each(299, (n) => n)} suc;
    main : List Nat := [Wide.f0 wide; Wide.f298 wide; Wide.step wide 6] ++ map Wide.f150 [wide];`;
  expect(evaluate(source)).toBe("0 :: 298 :: 7 :: 150 :: nil");
  expect(evaluate(source, { optimise: false })).toBe("0 :: 298 :: 7 :: 150 :: nil");
});

test("a long tuple is not too complex", () => {
  expect(check(`n : Nat := fst (${each(600, () => "zero", ", ")});`).report).toBe("");
});
