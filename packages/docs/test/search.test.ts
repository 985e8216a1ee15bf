import { describe, expect, test } from "vitest";
import { searchSource } from "../src/assets/search.ts";
import { searchEntries } from "../../../test/support/links.ts";
import { document } from "./support.ts";

// As the browser gets it, so that a reference to anything outside the script would show.
const search = new Function(`return ${searchSource()}`)();
const entries = searchEntries(
  document("--- Counts the sheep.\ncount : Nat := 0;", { imports: "all" }).site(),
);
const find = (query) => search(entries, query).map(({ name }) => name);

test.each([
  ["count", "count"],
  ["REVERSE", "reverse"],
  ["cuont", "count"],
  ["revrse", "reverse"],
  ["mergeSrot", "mergeSort"],
  ["Maybe.jsut", "Maybe.just"],
  ["mergeS", "mergeSort"],
  ["Maybe.just", "Maybe.just"],
  ["Stdlib.Prelude", "Stdlib.Prelude"],
  [">>=", ">>="],
  [">->", ">->"],
  ["sheep counts", "count"],
  ["List A -> Nat", "length"],
  ["List x→Nat", "length"],
  ["List Bool -> Nat", "length"],
  ["{A} -> (list : List A) -> Nat", "length"],
  ["List ->  Nat", "length"],
  ["Maybe A -> A -> A", "fromMaybe"],
  ["(A -> B) -> List A -> List B", "listMap"],
  ["List (List A) -> List A", "flatten"],
  ["Nat -> String", "natToString"],
  [": Nat", "count"],
])("%s finds %s first", (query, name) => {
  expect(find(query)[0]).toBe(name);
});

test("a variable may stand for a type constructor", () => {
  expect(find("(A -> B) -> Maybe A -> Maybe B")).toContain("Functor.map");
});

describe("through synonyms", () => {
  const source = `type Sheep := ewe;
    Flock : Type := List Sheep;
    Test (A : Type) : Type := A -> Bool;
    syntax alias Herd := Flock;
    syntax alias Row := List;
    weigh (flock : Flock) : Nat := 0;
    tally (all : List Sheep) : Nat := 0;
    lead (herd : Herd) (row : Row Sheep) : Sheep := Sheep.ewe;
    isTame : Test Sheep := const true;
    {-# test: true #-} law (sheep : Sheep) : Bool := true;
    module A; Tag : Type := Nat; end;
    module B; Tag : Type := Sheep; wear (tag : Tag) : String := ""; end;`;
  const own = searchEntries(document(source).site());

  test.each([
    ["List Sheep -> Nat", ["tally", "weigh"]],
    ["Flock -> Nat", ["weigh", "tally"]],
    ["Sheep -> Bool", ["isTame"]],
    ["Flock -> Flock -> Sheep", ["lead"]],
    ["Nat -> String", []],
  ])("%s finds %j", (query, names) => {
    expect(search(own, query).map(({ name }) => name)).toEqual(names);
  });
});

test("a variable stands for one type throughout", () => {
  expect(find("List A -> List A")).toContain("reverse");
  expect(find("List Nat -> List Bool")).not.toContain("reverse");
});

test("a list of names is narrowed to those of a module", () => {
  expect(search(entries, "Map.lookup")[0]).toMatchObject({ module: "Stdlib.Data.Map" });
});

test.each(["", "  ", "zzzz", "zzzz qqqq", "((( -> Nope", "Nope -> ) -> ) Nope -> Nope -> Nope"])(
  "%j finds nothing",
  (query) => {
    expect(find(query)).toEqual([]);
  },
);
