import { Inspector, logicHashes } from "@jvx/compiler";
import { runProgram } from "@jvx/runtime";
import { describe, expect, test } from "vitest";
import { check, compile, evaluate } from "../../../test/support/juvix.ts";
import { findTests, growthSince, runTests, toGasSnapshot, toLcov } from "../src/index.ts";
import { run } from "./support.ts";

const LEDGER = `import Applib open; import Jvx.Test.Ledger open;
  log {A} (x : A) : A := trace x;
  rule : Logic := Logic.mk \\{args :=
    let n := log (Resource.quantity (Logic.Args.self args)); in log "n" /= "" && div 12 n < 5};
  offer (quantity : Nat) : Scenario (List Resource) :=
    build Alice.identity do {
      nonce <- genRandomNonce;
      mkTransactionNoPublicData [] [Resource.mk@{
        logic := encode rule; label := Label.fromNat 0; value := 0; quantity; ephemeral := false;
        nonce; nullifierKeyCommitment := NullifierKeyCommitment.zero; unusedRandSeed := 0}];
    } >>= submitIntent;`;

test("a logic has one kind under test, eval and compile, though it traces", () => {
  const source = `import Stdlib.Debug open; ${LEDGER} main : Nat := builtinAnomaEncode rule;`;
  const bytes = runProgram(compile(source)).value;
  expect(evaluate(source)).toBe(String(bytes));
  expect(evaluate(source, { trace: () => {} })).toBe(String(bytes));

  const seen = [];
  const onLogic = ({ resource }) => seen.push(logicHashes(resource.resource.logic).exact);
  run(`${LEDGER} @test one : Scenario (List Resource) := offer 6;`, { onLogic });
  expect(seen).toEqual([logicHashes(bytes).exact]);
});

describe("a failed scenario", () => {
  const results = run(`${LEDGER}
    @test refused : Scenario (List Resource) := do {offer 6; offer 2; offer 4};
    @test crashed : Scenario (List Resource) := offer 0;`);

  test("points at its own step, and says what the logic found", () => {
    const { at, traces, failure } = results.refused;
    expect([at, traces]).toEqual(["offer 2", ["n", "6", "n", "2"]]);
    expect(failure.diagnostic.related[0].message).toBe("it fails here, in `offer`");
    expect(failure.explanations[0].diagnostic.label).toBe("this is false: 6 < 5");
  });

  test("places a crash in a logic", () => {
    const [{ diagnostic }] = results.crashed.failure.explanations;
    expect(diagnostic).toMatchObject({
      label: "in `rule`",
      message: expect.stringMatching(/by zero/),
    });
  });
});

test("coverage counts lines, clauses and each truth of a condition", () => {
  const { build } = check(`
sign : Int -> Nat
  | (Int.ofNat n) := ite (n == 0) 0 1
  | _ :=
    2;
isSmall {A} (n : Nat) (_ : A) : Bool := n > 0 && n < 9;
unused : Nat := 1;
{-# test: true #-} signs : Bool := sign 0 + sign 5 == 1 && isSmall 1 unit && not (isSmall 0 "");`);
  const inspector = new Inspector(build);
  const [{ status }] = runTests(build, findTests(build), { inspector, coverage: true });
  const [module] = inspector.coverage();
  const text = build.roots[0].text;
  expect(status).toBe("passed");
  expect(module.lines.map(({ line, count }) => `${line}:${count}`).join(" ")).toBe(
    "2:2 3:2 5:0 6:2 7:0",
  );
  expect(
    module.branches.map((it) => `${text.slice(it.start, it.end)} ${it.kind} ${it.count}`),
  ).toEqual([
    "Int.ofNat n taken 2",
    "0 taken 1",
    "1 taken 1",
    "_ taken 0",
    "n > 0 true 1",
    "n > 0 false 1",
    "n < 9 true 1",
    "n < 9 false 0",
  ]);
  expect(toLcov([module])).toMatch(
    /FNF:3\nFNH:2\n[^]*BRF:8\nBRH:6\n[^]*LF:5\nLH:3\nend_of_record\n$/,
  );
});

describe("a gas snapshot", () => {
  const cost = { name: "A.logic", calls: 3, least: 1, median: 5, most: 9, size: 100 };
  const snapshot = toGasSnapshot([cost]);

  test("lets figures fall, and names each that rises and each new logic", () => {
    expect(growthSince(snapshot, [{ ...cost, calls: 9, most: 8 }])).toEqual([]);
    expect(
      growthSince(snapshot, [
        { ...cost, size: 101 },
        { ...cost, name: "constructor" },
      ]),
    ).toEqual([
      { name: "A.logic", figure: "size", before: 100, now: 101 },
      { name: "constructor", figure: "most", before: undefined, now: 9 },
    ]);
  });

  test.each([
    ["null", 'expected "version": 1'],
    [snapshot.replace('"version": 1', '"version": 2'), "a newer jvx"],
    [snapshot.replace("100", '"100"'), 'has no number "size"'],
  ])("is refused if it is malformed: %#", (text, message) => {
    expect(() => growthSince(text, [])).toThrow(message);
  });
});
