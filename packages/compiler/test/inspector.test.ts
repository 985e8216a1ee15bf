import { checkResult, runProgram } from "@jvx/runtime";
import { describe, expect, test } from "vitest";
import { entryOf, evaluate, ROOT } from "../../../test/support/juvix.ts";
import { compileEntry, Inspector, profileEntry, renderExplanation } from "../src/index.ts";

/** An ephemeral resource of 7 is created under `logic`, whose source starts on line 2. */
function app(rules, logic = "Logic.mk \\{args := check (amount args)}") {
  const { project, build, entry } = entryOf({
    "Rules.juvix": `module Rules; import Stdlib.Prelude open; import Stdlib.Debug open; import Applib open;
${rules}
amount (args : Logic.Args) : Nat := Resource.quantity (Logic.Args.self args);
logic : Logic := ${logic};`,
    "Main.juvix": `module Main; import Stdlib.Prelude open; import Applib open; import Rules;
      main : TransactionRequest :=
        TransactionRequest.build 0 (TxContext.mk Universal.identity (CommitmentRoot.fromNat 0))
          do {
            nonce <- genRandomNonce;
            mkTransactionNoPublicData [] [Resource.mk@{
              logic := encode Rules.logic; label := Label.fromNat 0; value := 0; quantity := 7;
              ephemeral := true; nonce; nullifierKeyCommitment := NullifierKeyCommitment.zero;
              unusedRandSeed := 0}];
          };`,
  });
  const { report } = checkResult(runProgram(compileEntry(build, entry).program).value);
  const inspector = new Inspector(build);
  const explanation = inspector.explain(report, report.failures[0]);
  const source = (file) => project.textOf(file);
  const quote = ({ file = `${ROOT}/Rules.juvix`, start, end }) => source(file).slice(start, end);
  return { build, entry, report, inspector, explanation, quote, source };
}

describe("a rejection is placed at what decided it", () => {
  test.each([
    [
      "the first false operand of &&",
      "n > 1 && n + 1 == 9 && n < 3",
      "n + 1 == 9",
      "this is false: 8 == 9",
    ],
    ["through not", "not (n >= 5)", "n >= 5", "this is true: 7 >= 5"],
    [
      "through a let",
      "let fine := n < 2; other := n < 3; in not other && fine",
      "n < 2",
      "this is false: 7 < 2",
    ],
    ["through an argument", "former (n < 2) (n < 3)", "n < 2", "this is false: 7 < 2"],
    ["within all", "all (m in [9; 4; 8]) {m > n}", "m > n", "this is false: 4 > 7"],
    [
      "within a fold",
      "for (fine := true) (m in [9; 4; 8]) {fine && m > n}",
      "m > n",
      "this is false: 4 > 7",
    ],
    [
      "an empty any",
      "any (m in nil) {m > n}",
      "any (m in nil) {m > n}",
      "this is false: any <function> []",
    ],
    [
      "a library's test",
      "isMember n [1; 2]",
      "isMember n [1; 2]",
      "this is false: isMember 7 [1; 2]",
    ],
    ["in a polymorphic function", 'same "a" "b"', "x == y", 'this is false: "a" == "b"'],
    [
      "in a local function",
      "let go : Nat -> Bool | zero := n == 0 | (suc m) := go m; in go 3",
      "n == 0",
      "this is false: 7 == 0",
    ],
    [
      "a derived comparison",
      "just (Box.mk n true) == nothing",
      "just (Box.mk n true) == nothing",
      "this is false: just (Box.mk 7 true) == nothing",
    ],
    [
      "a field",
      "Box.isOpen (Box.mk n false)",
      "Box.isOpen (Box.mk n false)",
      "this is false: Box.isOpen (Box.mk 7 false)",
    ],
    [
      "a bound field",
      "case Box.mk n false of Box.mk _ flag := n > 9 || flag",
      "flag",
      "this is false",
    ],
    ["a branch", "case [n] of {nil := true | _ := false}", "false", "this branch gave `false`"],
  ])("%s", (_name, body, text, label) => {
    const { explanation, quote } = app(`former (a b : Bool) : Bool := a;
      same {A} {{Eq A}} (x y : A) : Bool := x == y;
      type Box := mk@{size : Nat; isOpen : Bool};
      deriving instance boxEq : Eq Box;
      check (n : Nat) : Bool := ${body};`);
    expect([quote(explanation.diagnostic), explanation.diagnostic.label]).toEqual([text, label]);
  });
});

test("an explanation has the values, the other conditions and the calls", () => {
  const { explanation, source } = app(`fits (n limit : Nat) : Bool :=
  if
    | n == 0 || n * 2 > limit := false
    | else := true;
check (n : Nat) : Bool := all (limit in [20; 10]) {fits n limit};`);
  const displayPath = (file) => file.replace(`${ROOT}/`, "");
  const text = renderExplanation(explanation, { source, displayPath });
  expect(text.replace(/resource \w{8}/g, "resource ID")).toMatchInlineSnapshot(`
    "error[transaction/logic]: the logic of the created resource ID (label 0, quantity 7) returned false
     --> Rules.juvix:4:34
      |
    4 |     | n == 0 || n * 2 > limit := false
      |                                  ^^^^^ this branch gave \`false\`
      |                 ------------- this is true: 14 > 10
      |
    note: \`n * 2\` is 14
    note: \`limit\` is 10
    note: in \`fits 7 10\`, at Rules.juvix:6
    note: in \`all <function> [20; 10]\`, at Rules.juvix:6
    note: in \`check 7\`, at Rules.juvix:8
    note: the logic is \`Rules.logic\`"
  `);
});

test("a logic that holds values and functions is followed into them", () => {
  const { explanation, quote } = app(
    `{-# inline: false #-} hide {A} (x : A) : A := x;
    bounded (low : Nat) (test : Nat -> Bool) : Logic :=
      Logic.mk \\{args :=
        let go : Nat -> Bool | zero := amount args > low && test (amount args) | (suc m) := go m;
        in go 2};`,
    "let high := hide 5; in bounded (hide 1) \\{n := n < high}",
  );
  expect(quote(explanation.diagnostic)).toBe("n < high");
  expect(explanation.values).toEqual([
    { expression: "n", value: "7" },
    { expression: "high", value: "5" },
  ]);
});

test("a closure that a logic encodes has its real bytes, and is followed when decoded", () => {
  const other = "other : Nat -> Bool := \\{m := m < 3};";
  const bytes = evaluate(`import Applib open; ${other} main : Nat := builtinAnomaEncode other;`);
  const { explanation, quote } = app(`${other}
    check (n : Nat) : Bool :=
      builtinAnomaEncode other == ${bytes} && decode {Nat -> Bool} (encode other) n;`);
  expect(quote(explanation.diagnostic)).toBe("m < 3");
});

test("a crash is placed, with the calls that led there", () => {
  const { explanation, quote } = app(`check (n : Nat) : Bool := share (sub n 7) > 0;
    share (parts : Nat) : Nat := div 100 parts;`);
  expect(quote(explanation.diagnostic)).toBe("div");
  expect(explanation.calls.map(({ call }) => call)).toEqual(["share 0", "check 7"]);
});

test("a failure after too many calls to follow has its place, and no guess at its calls", () => {
  const { explanation, quote } = app(`check (n : Nat) : Bool := spin 300000;
    spin : Nat -> Bool | zero := failwith "late" | (suc n) := spin n;`);
  expect([quote(explanation.diagnostic), explanation.calls]).toEqual(["failwith", []]);
});

test("a replay has typed traces, and a tree that adds up to the real gas", () => {
  const { inspector, report } = app(`log {A} (x : A) : A := trace x;
    double (n : Nat) : Nat := log "votes" >-> log (just n) >-> n * 2;
    check (n : Nat) : Bool := double (double n) > 0;`);
  const [run] = report.logics;
  const traces = [];
  const { tree } = inspector.replayLogic(run, {
    depth: 2,
    onTrace: (it) => traces.push(it.text()),
  });
  expect(traces).toEqual(["votes", "just 7", "votes", "just 14"]);
  expect(tree).toMatchObject({ result: "true", gas: run.gasUsed });
  const [, check] = tree.calls;
  expect(check.calls).toMatchObject([
    { call: "double 7", result: "14", calls: [], omitted: 4 },
    { call: "double 14", result: "28" },
  ]);
  expect(check.calls[0].gas + check.calls[1].gas).toBeLessThanOrEqual(check.gas);
  expect(check.gas).toBeLessThanOrEqual(tree.gas);
});

test("a secret key is not shown, whole or as bytes", () => {
  const { build, report } = app(`check (n : Nat) : Bool :=
    trace Alice.identity >-> trace (builtinAnomaEncode (Identity.internal Alice.identity)) >-> true;`);
  const traces = [];
  const secretIn = (noun) => (typeof noun === "bigint" && noun > 2n ** 300n ? "alice" : undefined);
  new Inspector(build, { secretIn }).replayLogic(report.logics[0], {
    onTrace: (it) => traces.push(it.text()),
  });
  expect(traces).toEqual([expect.stringMatching(/\) <secret key>$/), "<secret key of alice>"]);
});

test("a profile charges a logic's gas to its functions", () => {
  const { build, entry, report } = app(`check (n : Nat) : Bool := spin 500;
    spin : Nat -> Bool | zero := true | (suc n) := spin n;`);
  const spin = profileEntry(build, entry).find(({ name }) => name === "Rules.spin");
  expect(spin.gas).toBeGreaterThan(0.98 * report.logics[0].gasUsed);
});
