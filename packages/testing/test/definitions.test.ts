import { expect, test } from "vitest";
import { toJUnit } from "../src/index.ts";
import { run, statuses } from "./support.ts";

test("only marked definitions run, and one's crash does not reach the others", () => {
  const results = run(`
    unmarked : Bool := false;
    {-# test: false #-} switchedOff : Bool := false;
    @test crashes : Bool := div 1 0 == 0;
    @test holds : Bool := true;
    @test wrong : Bool := false;
    {-# test: {skip: true} #-} later : Bool := false;
    module Inner; @test nested : Bool := true; end;`);
  expect(statuses(results)).toEqual({
    crashes: "failed",
    holds: "passed",
    wrong: "failed",
    later: "skipped",
    "Inner.nested": "passed",
  });
  expect(results.crashes).toMatchObject({ code: "run/crash", at: "div" });
  expect(results.wrong).toMatchObject({ code: "test/failed", at: "wrong" });
});

test("an assertion shows its values as Juvix, at the call that failed", () => {
  const results = run(`type Crop := bean | row Nat Crop;
    @test second : Bool := assertEqual 1 1
      && assertEqual ("a", just 1) ("a ", nothing);
    @test own : Bool := assertIdentical Crop.bean (Crop.row 2 Crop.bean);
    @test piped : Bool := trace "before" >-> ([true] |> assertNotEqual [true]);
    @test condition : Bool := assertThat \\{i := i > 0} (-3);
    @test claim : Bool := assertTrue "it rains" false;
    @test text : Bool := assertEqual "1" "1\\n";`);
  expect(results.second).toMatchObject({ line: 3, at: "assertEqual" });
  expect(results.second.details).toEqual({ expected: '"a", just 1', actual: '"a ", nothing' });
  expect(results.own.details).toEqual({ expected: "bean", actual: "row 2 bean" });
  expect(results.piped).toMatchObject({ details: { both: "true :: nil" }, traces: ["before"] });
  expect(results.condition.details).toEqual({ value: "-3" });
  expect(results.claim.details).toEqual({ claim: "it rains" });
  expect(results.text.details).toEqual({ expected: '"1"', actual: '"1\\n"' });
});

test("`fails` wants a crash with that message, and neither a failed assertion nor a loop", () => {
  const results = run(`terminating spin (n : Nat) : Bool := spin (suc n);
    {-# test: {fails: true} #-} any' : Bool := failwith "x";
    {-# test: {fails: no seeds} #-} fitting : Bool := failwith "there are no seeds left";
    {-# test: {fails: no seeds} #-} other : Bool := failwith "no water";
    {-# test: {fails: true} #-} finishes : Bool := false;
    {-# test: {fails: true} #-} asserts : Bool := assertEqual 1 2;
    {-# test: {fails: true, gas: 5000} #-} loops : Bool := spin 0;`);
  expect(Object.values(statuses(results))).toEqual([
    "passed",
    "passed",
    ...Array(4).fill("failed"),
  ]);
  expect(results.loops).toMatchObject({ code: "run/gas", at: "spin" });
});

test("an assertion or a crash in a polymorphic helper is shown with the caller's types", () => {
  const results = run(`same {A} {{Eq A}} (x y : A) : Bool := trace [x] >-> assertEqual x y;
    broken {A} (x : A) : Bool := trace x >-> failwith "no";
    @test flags : Bool := same true false;
    @test texts : Bool := same "a" "b";
    @test crashes : Bool := broken 1;`);
  expect(results.flags).toMatchObject({ details: { actual: "false" }, traces: ["true :: nil"] });
  expect(results.texts.details).toEqual({ expected: '"a"', actual: '"b"' });
  expect(results.crashes.failure.diagnostic.label).toBe("in `broken`");
});

test("a crash is never placed in a definition that only the runner has", () => {
  const { code, failure } = run("@test axiom unknown : Bool;").unknown;
  expect([code, failure.diagnostic.label]).toEqual(["run/crash", undefined]);
});

test("a long test gets its gas, and traces once", () => {
  const body = `@test long : Bool := trace 7 >-> iterate 200000 suc 0 == 1;`;
  expect(run(body).long).toMatchObject({ code: "test/failed", traces: ["7"] });
  expect(run(body).long.gas).toBeGreaterThan(500_000);
  expect(run(body, { gas: 1000 }).long.code).toBe("run/gas");
});

test("a test that cannot run says why, and the rest still do", () => {
  const results = run(`import Stdlib.Cairo.Poseidon open;
    type Never := more Never;
    type Token := privateMk Nat;
    type Odd := odd;
    instance oddOrd : Ord Odd := Ord.mk \\{_ _ := failwith "no order"};
    type Nest A := flat A | nest (Nest (Pair A A));
    @test number : Nat := 1;
    @test generic (f : {A : Type} -> A -> A) : Bool := true;
    @test unordered (s : Maybe (Set Token)) : Bool := true;
    @test guarded (t : Token) : Bool := true;
    @test disorderly (s : Set Odd) : Bool := true;
    @test barren (f : Nat -> Never) : Bool := true;
    @test endless (n : Never) : Bool := true;
    @test nested (n : Nest Nat) : Bool := true;
    @test constrained {{Eq Odd}} : Bool := true;
    {-# tset: true #-} mistyped : Bool := true;
    {-# test: {run: 3} #-} misspelt : Bool := true;
    {-# test: {runs: 0} #-} idle : Bool := true;
    {-# test: [1] #-} listed : Bool := true;
    @test cairo (x : Field) : Bool := poseidonHash1 x == 0;
    @test sound : Bool := true;`);
  expect(Object.values(results).map(({ message }) => message)).toEqual([
    "a test must give a `Bool` or a `Scenario`, but this gives `Nat`",
    expect.stringMatching(/^cannot generate .*: it is polymorphic$/),
    "there is no instance of `Ord Token`",
    "cannot generate `Token`: its constructors can build values that break its rules",
    expect.stringMatching(/^cannot build a set or a map .*no order$/),
    "cannot generate `Nat -> Never`: it has no finite value",
    "cannot generate `Never`: it has no finite value",
    "cannot generate `Nest Nat`: it is made of too many types",
    "there is no instance of `Eq Odd`",
    "its pragma looks like a misspelt `test`",
    "a test has no setting `run`",
    "`runs` takes a whole number above 0",
    "`test` takes `true` or a mapping of settings",
    expect.stringContaining("needs Cairo"),
    undefined,
  ]);
});

test("Judoc examples are evaluated in the scope of their comment", () => {
  const results = run(`module Beds;
      import Stdlib.Math open using {pow};
      --- >>> pow width 2
      --- 9
      ---
      --- >>> [width; 4]
      --- 3  ::  4 :: nil
      ---
      --- >>> "a  b"
      --- "a b"
      width : Nat := 3;
    end;
    type Crop := bean with
      --- >>> favourite
      --- bean
      favourite : Crop := bean;
    end;
    --- >>> width
    --- 3
    ---
    --- >>> (1
    ---
    --- >>> half 2
    ---
    --- >>> div 1 0
    half (n : Nat) : Nat := div n 2;`);
  expect(Object.entries(results).map(([name, { code }]) => [name, code])).toEqual([
    ["Beds.width (example 1)", undefined],
    ["Beds.width (example 2)", undefined],
    ["Beds.width (example 3)", "test/failed"],
    ["Crop.favourite (example 1)", undefined],
    ["half (example 1)", "scope/unknown-name"],
    ["half (example 2)", "syntax/unclosed-bracket"],
    ["half (example 3)", undefined],
    ["half (example 4)", "run/crash"],
  ]);
  expect(results["half (example 1)"]).toMatchObject({ at: "width", line: 18 });
});

test("an example's result may be any Juvix for the same value", () => {
  const results = run(`type Crop := bean | leek;
    --- >>> map suc [1; 2]
    --- [2; 3]
    --- >>> (Int.negSuc 0, Crop.bean)
    --- (-1, Crop.bean)
    --- >>> map suc [1; 2]
    --- [2; 4]
    --- >>> 0
    --- true
    --- >>> 1
    --- div 1 0
    --- >>> 1
    --- one, in words (
    x : Nat := 1;`);
  expect(Object.values(statuses(results))).toEqual([
    "passed",
    "passed",
    ...Array(4).fill("failed"),
  ]);
  expect(results["x (example 3)"].details).toEqual({ expected: "[2; 4]", actual: "2 :: 3 :: nil" });
});

test("a scenario reports what the ledger said, and never sees another's resources", () => {
  const results = run(`import Applib open; import Jvx.Test.Ledger open;
    terminating spin (n : Nat) : Bool := spin (suc n);
    seed (rule : Logic) (ephemeral : Bool) : Resource :=
      Resource.mk (encode rule) (Label.fromNat 1) 0 3 ephemeral (Nonce.fromAnomaAtom 0) NullifierKeyCommitment.zero 0;
    sow (rule : Logic) : Scenario Transaction :=
      build Alice.identity (mkTransactionNoPublicData [seed rule true] [seed rule false]);
    @test once : Scenario (List Resource) := sow Logic.alwaysTrue >>= submit;
    @test again : Scenario Unit := do { sow Logic.alwaysTrue >>= submit; expectUnspent Resource.quantity [4] };
    @test refused : Scenario (List Resource) := sow (Logic.mk \\{_ := false}) >>= submit;
    @test accepted : Scenario Unit := sow Logic.alwaysTrue >>= expectRejected Check.logic;
    @test otherReason : Scenario Unit := sow (Logic.mk \\{_ := false}) >>= expectRejected Check.balance;
    {-# test: {gas: 900000} #-} endless : Scenario Unit := sow (Logic.mk \\{_ := spin 0}) >>= expectRejected Check.logic;
    @test none : Scenario Resource := unspent >>= single;
    @test unmet : Scenario Unit := expect false;`);
  expect(results.once.status).toBe("passed");
  expect(results.again.details).toEqual({ expected: "4 :: nil", actual: "3 :: nil" });
  expect(results.refused).toMatchObject({
    at: "submit",
    details: { logic: expect.stringMatching(/false/) },
  });
  expect(results.accepted.message).toBe("the ledger accepted the transaction");
  expect(results.otherReason.message).toMatch(/for another reason/);
  expect(results.endless.code).toBe("run/gas");
  expect(results.none).toMatchObject({ at: "single", details: { resources: "0" } });
  expect(results.unmet).toMatchObject({ code: "test/failed", at: "expect" });
});

test("JUnit output counts results and escapes what the user wrote", () => {
  const results = run(`@test <&> : Bool := failwith "<b>"; @test fine : Bool := true;
    {-# test: {skip: true} #-} later : Bool := true;`);
  const xml = toJUnit(Object.values(results), () => "]]>\0");
  expect(xml).toContain('<testsuite name="Main" tests="3" failures="1" errors="0" skipped="1"');
  expect(xml).toContain('name="&#60;&#38;&#62;"');
  expect(xml).toContain('&#60;b&#62;">]]&#62;\uFFFD</failure>');
});
