import { expect, test } from "vitest";
import { typeHints } from "../src/features/inlay-hints.ts";
import { signatureHelp } from "../src/features/signature-help.ts";
import { setUp } from "./support.ts";

const DEFINITIONS = `
type Point := mk@{x : Nat; y : Int};
pay {A} {{Eq A}} (from to : A) (amount : Nat) : Bool := true;
scale : Nat -> List Nat -> List Nat | _ xs := xs;
`;

test.each([
  ["pay ‸", "pay: from"],
  ["pay 1‸", "pay: from"],
  ["pay 1 ‸", "pay: to"],
  ["pay {Nat} 1 (2 + 3) ‸", "pay: (amount : Nat)"],
  ["pay 1 (scale 2 ‸", "scale: List Nat"],
  ["pay 1 (2 + ‸)", "pay: to"],
  ["pay \\{n := n} Point.mk@{x := 1; y := 2} ‸;", "pay: (amount : Nat)"],
  ["true && scale ‸", "scale: Nat"],
  ["pay@{from := 1; amount := ‸", "pay: (amount : Nat)"],
  ["Point.mk 1 ‸", "mk: Int"],
  ["let double (n : Nat) : Nat := n; in double ‸", "double: (n : Nat)"],
  ["pay 1 2 3 ‸", undefined],
  ["pay‸", undefined],
  ["pay -- a note ‸\n 1 2 3;", undefined],
])("the signature at `%s`", (call, expected) => {
  const { workspace, view, offset } = setUp(`${DEFINITIONS}main : Bool := ${call}`);
  const help = signatureHelp(workspace, view, offset);
  const active = help?.parameters[help.active];
  const shown =
    help && `${help.signature.split(" ")[0]}: ${help.signature.slice(active.start, active.end)}`;
  expect(shown).toBe(expected);
});

test("a type is hinted wherever none is written", () => {
  const { view } = setUp(`${DEFINITIONS}
    --- Of ;\\{doc := doc};.
    total (given : List Point) : Nat :=
      let
        known : Nat := 1;
        count := length given;
        origin := Point.mk@{x := known; y := 0};
      in case given of
        | first :: rest := for (sum := count) (each in rest) {sum + Point.x each + Point.x origin}
        | nil := 0;`);
  const { text } = view.module;
  const hints = typeHints(view, { start: text.indexOf("--- Of"), end: text.length });
  expect(
    hints.map(({ offset, type }) => `${/\w+$/.exec(text.slice(0, offset))} : ${type}`),
  ).toEqual([
    "count : Nat",
    "origin : Point",
    "first : Point",
    "rest : List Point",
    "sum : Nat",
    "each : Point",
  ]);
});
