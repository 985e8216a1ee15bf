import { expect, test } from "vitest";
import { run, statuses } from "./support.ts";

const FALSE_LAWS = `import Anoma.Builtin.ByteArray open;
  type Shape := dot | line Nat | box Shape Shape;
  type Rose := rose Bool (List Rose);
  depth : Shape -> Nat | (Shape.box a b) := suc (max (depth a) (depth b)) | _ := 0;
  @test nat (n : Nat) : Bool := n < 1000;
  @test large (n : Nat) : Bool := n < 9007199254740993;
  @test int (i : Int) : Bool := i > -7;
  @test byte (b : Byte) : Bool := Byte.toNat b < 200;
  @test text (s : String) : Bool := s == "";
  @test bytes (b : ByteArray) : Bool := ByteArray.size b < 2;
  @test list (xs : List Nat) : Bool := not (isElement (==) 5 xs);
  @test anyType {A} (xs : List A) : Bool := length xs < 3;
  @test twins (a b : Nat) : Bool := a /= b || a < 2;
  @test choice (m : Maybe (Result Unit Bool)) : Bool := m /= just (ok true);
  @test tree (s : Shape) : Bool := depth s < 1;
  @test mutual (r : Rose) : Bool := case r of Rose.rose _ below := length below < 2;
  @test clauses : Bool -> Bool | b := not b;`;

test.each([1, 2, 3])("failures shrink to the simplest inputs (seed %i)", (seed) => {
  const results = Object.entries(run(FALSE_LAWS, { seed, runs: 400 }));
  expect(Object.fromEntries(results.map(([name, { inputs }]) => [name, inputs]))).toEqual({
    nat: ["1000"],
    large: ["9007199254740993"],
    int: ["-7"],
    byte: ["200"],
    text: ['"a"'],
    bytes: ["ByteArray.fromList [0; 0]"],
    list: ["5 :: nil"],
    anyType: ["0 :: 0 :: 0 :: nil"],
    twins: ["2", "2"],
    choice: ["just (ok true)"],
    tree: ["box dot dot"],
    mutual: ["rose false (rose false nil :: rose false nil :: nil)"],
    clauses: ["true"],
  });
});

const WITH_SETS = `import Stdlib.Data.Set as Set open using {Set};
  import Stdlib.Data.Map as Map open using {Map};
  type Rank := rank Nat;
  instance downwards : Ord Rank := Ord.mk \\{(Rank.rank a) (Rank.rank b) := Ord.compare b a};
  positive type Folder := folder (Map String Folder);
  type Machine := stop | step (Bool -> Machine);`;

test("sets and maps are in the order of their own instance, and laws of functions hold", () => {
  const results = run(`${WITH_SETS}
    @test members (s : Set (Pair Rank Int)) : Bool := Set.all \\{x := Set.isMember x s} s;
    @test balanced (s : Set Nat) : Bool := Set.Internal.isBalanced s;
    @test nested (f : Folder) (m : Machine) : Bool := true;
    @test fuses (f g : Nat -> Nat) (xs : List Nat) : Bool := map f (map g xs) == map (g >> f) xs;
    @test sorts {A} {{Ord A}} (xs : List A) {{Eq A}} : Bool := quickSort xs == mergeSort xs;`);
  expect(Object.values(results).map(({ message, cases }) => message ?? cases)).toEqual(
    Array(5).fill(100),
  );
});

test.each([1, 2])("functions, sets and maps shrink, and are shown as Juvix (seed %i)", (seed) => {
  const results = run(
    `${WITH_SETS}
    @test set (s : Maybe (Set Nat)) : Bool := maybe 0 Set.size s < 1;
    @test table (m : Map Bool Nat) : Bool := Map.lookup true m /= just 2;
    @test curried (f : Nat -> Nat -> Nat) : Bool := f 1 2 < 9;
    @test varies (f : Nat -> Bool) : Bool := f 0 || not (f 1) || f 2;
    @test picky {A} {{Eq A}} (x y : A) : Bool := x == y || y /= y;`,
    { seed, runs: 400 },
  );
  expect(results.set.inputs).toEqual(["just (Set.fromList (0 :: nil))"]);
  expect(results.table.inputs).toEqual(["Map.fromList ((true, 2) :: nil)"]);
  expect(results.curried.inputs).toEqual(["\\{_ := \\{_ := 9}}"]);
  expect(results.varies.inputs[0]).toMatch(/^\\\{x := if \| x == \d := \w+ .*\| else := \w+\}$/);
  expect(results.picky.inputs.toSorted()).toEqual(["0", "1"]);
});

test("shrinking a wrong result does not slide into a crash", () => {
  const { law } = run(`@test law (n : Nat) : Bool := n < 30 || div 1 (sub n 30) > 1;`, { seed: 1 });
  expect([law.code, law.inputs]).toEqual(["test/failed", ["31"]]);
});

test("every input has a name that does not hide the test", () => {
  const { law } = run("@test law (n _ law : Nat) : Bool := false;");
  expect(law.failure.inputs.map(({ name }) => name)).toEqual(["n", "input2", "input3"]);
});

test("a seed decides a test's inputs, whatever other tests there are", () => {
  const law = "@test law (xs : List Nat) : Bool := length xs < 9;";
  const casesWith = (seed, before = "") => run(before + law, { seed }).law.cases;
  expect(casesWith(5, "@test other (n : Nat) : Bool := true;")).toBe(casesWith(5));
  expect(new Set([1, 2, 3, 4].map((seed) => casesWith(seed))).size).toBeGreaterThan(1);
});

test("counting up to an input passes, though looping on a small one does not", () => {
  const results = run(
    `terminating spin (n : Nat) : Bool := spin n;
    @test counts (n : Nat) : Bool := iterate n suc 0 == n;
    @test loops (n : Nat) : Bool := n < 5 || spin n;
    {-# test: {runs: 7} #-} few (n : Nat) : Bool := true;`,
    { gas: 200_000 },
  );
  expect(statuses(results)).toEqual({ counts: "passed", loops: "failed", few: "passed" });
  expect([results.counts.cases, results.few.cases]).toEqual([100, 7]);
  expect(results.loops).toMatchObject({ code: "run/gas", inputs: ["5"] });
});

test("a polymorphic test gets the instances that the checker would find", () => {
  const results = run(`trait type Named A := mkNamed@{isNamed : A -> Bool};
    trait type Known A := mkKnown@{isKnown : A -> Bool};
    instance known : Known Nat := Known.mkKnown \\{n := n < 3};
    coercion instance named {A} {{Known A}} : Named A := Named.mkNamed Known.isKnown;
    @test coerced {A} {{Named A}} (x : A) : Bool := Named.isNamed x;`);
  expect(results.coerced.inputs).toEqual(["3"]);
});
