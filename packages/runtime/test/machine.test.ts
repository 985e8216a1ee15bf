import { anomaDecode, anomaEncode, setFromList } from "@jvx/anoma-encode";
import { atomToText, Cell, edit, equal, list, parseNoun, textToAtom, tuple } from "@jvx/nock";
import { describe, expect, test } from "vitest";
import {
  anomaLibrary,
  checkCandidate,
  checkResult,
  checkTransaction,
  commitmentOf,
  composeTransactions,
  constantCandidate,
  describeLabel,
  kindOf,
  nullifierOf,
  openTag,
  ownerOf,
  resourceCodec,
  tagResource,
  transactionCodec,
  transactionDelta,
} from "../src/index.ts";
import { makeTag } from "../src/machine/resource.ts";
import { action, logicOf, mint, resource, transaction } from "./support.ts";

const apple = resource();
const source = { ...apple, ephemeral: true };
const nextApple = resource({ value: 1 });
const failedChecks = (noun, options) =>
  checkTransaction(noun, options).failures.map(({ check }) => check);
const firstMessage = (noun, options) => checkTransaction(noun, options).failures[0].message;
const withUnit = (made, change) => ({
  ...made,
  complianceUnits: [{ ...made.complianceUnits[0], ...change }],
});

describe("resources", () => {
  test("tags are a prefix and the jam", () => {
    expect(atomToText(commitmentOf(apple))).toMatch(/^CM_/);
    expect(atomToText(nullifierOf(apple))).toMatch(/^NF_/);
    expect(commitmentOf(apple) >> 24n).toBe(anomaEncode(resourceCodec, apple));
    expect(openTag("nullifier", nullifierOf(apple))).toEqual(tagResource(apple));
  });

  test("the kind depends on the label and the logic alone", () => {
    expect(kindOf(resource({ value: 5, quantity: 9n }))).toBe(kindOf(apple));
    expect(kindOf(resource({ label: 5 }))).not.toBe(kindOf(apple));
    expect(kindOf(resource({ logic: 5 }))).not.toBe(kindOf(apple));
  });

  test.each(["[1 2 3 4 0 [32 5] [32 6] 7]", "[1 2 3 4 0 5 6 7]"])("%s keeps its form", (text) => {
    const decoded = resourceCodec.decode(parseNoun(text));
    expect(resourceCodec.encode(decoded)).toEqual(parseNoun(text));
    expect(ownerOf(decoded)).toBe(6);
    expect(
      failedChecks(transaction(mint({ ...decoded, logic: apple.logic, ephemeral: false }))),
    ).toEqual([]);
  });

  test("labels are shown on one line, without control characters", () => {
    const labels = [
      textToAtom("née"),
      65,
      textToAtom("a\n"),
      textToAtom("\u001b[2J and more"),
      textToAtom("x".repeat(50)),
    ];
    expect(labels.map(describeLabel)).toEqual([
      '"née"',
      "65",
      '"a\\n"',
      "bytes 1b5b324a20616e…",
      `"${"x".repeat(40)}…"`,
    ]);
  });
});

describe("a valid transaction", () => {
  test("is reported with its resources, balances and blobs", () => {
    const appData = [
      [
        commitmentOf(apple),
        [
          { value: 5, keep: true },
          { value: 6, keep: false },
        ],
      ],
    ];
    const report = checkTransaction(transaction(action([source], [apple], { appData })));
    expect(report).toMatchObject({
      valid: true,
      failures: [],
      consumed: [{ resource: source, side: "consumed", action: 0 }],
      created: [{ resource: apple, commitment: commitmentOf(apple) }],
      balances: [{ kind: kindOf(apple), label: apple.label, consumed: 1n, created: 1n }],
      unverified: [],
      blobs: [5],
    });
  });

  test("gives each logic itself, its side, both lists in order, and its own data", () => {
    const logic = logicOf("[11 [%puts 0 6] 1 0]");
    const [a, b, c] = [2n, 1n, 1n].map((quantity, value) =>
      resource({ logic, quantity, value, ephemeral: true }),
    );
    const appData = [[commitmentOf(c), [{ value: 9, keep: false }]]];
    const seen = [];
    checkTransaction(transaction(action([a], [b, c], { appData })), {
      trace: (args) => seen.push(args),
    });
    const [A, B, C] = [a, b, c].map(resourceCodec.encode);
    const args = (self, side, data) => tuple(self, side, list([A]), list([B, C]), data);
    expect(seen).toEqual([args(A, 0, 0), args(B, 1, 0), args(C, 1, parseNoun("[[9 1] 0]"))]);
  });

  test("may spread its tags over several units, in any order", () => {
    const [two, made] = [{ ...source, quantity: 2n }, [apple, nextApple]];
    const parts = [action([two], []), action([], made.toReversed())];
    const complianceUnits = parts.flatMap((part) => part.complianceUnits);
    expect(failedChecks(transaction({ ...action([two], made), complianceUnits }))).toEqual([]);
  });

  test("can be composed of intents that fail only the balance", () => {
    const pear = resource({ label: 2 });
    const intents = [action([source], [pear]), action([{ ...pear, ephemeral: true }], [apple])].map(
      (each) => ({ roots: [0], actions: [each] }),
    );
    expect(failedChecks(transactionCodec.encode(intents[0]))).toEqual(["balance", "balance"]);
    const composed = composeTransactions([...intents, intents[0]]);
    expect(composed.roots).toEqual([0]);
    expect(transactionDelta(composed).size).toBe(0);
    expect(failedChecks(transactionCodec.encode(composed))).toEqual([]);
  });
});

describe("rejections", () => {
  test("an unbalanced kind", () => {
    const noun = transaction(action([source], [resource({ quantity: 2n })]));
    expect(firstMessage(noun)).toMatch(
      /^kind [0-9a-f]{8} \(label "apple"\) is not balanced: 1 consumed, 2 created$/,
    );
  });

  test("a unit that claims to balance", () => {
    const noun = transaction(withUnit(action([], [apple]), { delta: 2 }));
    expect(failedChecks(noun)).toEqual(["unit-delta", "balance"]);
  });

  test.each([
    [logicOf("[1 1]"), "returned false"],
    [logicOf("[1 7]"), "returned 7, which is not a Bool"],
    [logicOf('[11 [%puts 1 "no owner"] 0 0]'), "crashed: no owner"],
    [logicOf("[12 [1 0] 1 0]"), "crashed: no value is stored"],
    [anomaEncode(5), "crashed: this noun cannot be called"],
    [0, "is not a jammed noun"],
  ])("a logic that does not hold (case %#)", (logic, message) => {
    const { failures } = checkTransaction(transaction(mint(resource({ logic }))), {
      scry: () => 0,
    });
    expect(failures.map(({ check, resource }) => [check, resource.side])).toEqual([
      ["logic", "consumed"],
      ["logic", "created"],
    ]);
    expect(failures[1].message).toMatch(
      /^the logic of the created resource [0-9a-f]{8} \(label "apple", quantity 1\)/,
    );
    expect(failures[1].message).toContain(message);
  });

  test("looping logics share one budget of gas", () => {
    const report = checkTransaction(transaction(mint(resource({ logic: logicOf("[9 2 0 1]") }))), {
      gas: 5000,
    });
    expect(report).toMatchObject({
      valid: false,
      gasUsed: 5000,
      failures: [{ crash: { reason: "gas" } }],
    });
  });

  test("a logic that fills memory", () => {
    const logic = logicOf("[9 2 10 [6 [1 0] 0 6] 0 1]");
    const report = checkTransaction(transaction(mint(resource({ logic }))), { memory: 1e6 });
    expect(report.failures[0].crash.reason).toBe("memory");
  });

  test("a tag repeated in an action, whose logics still run", () => {
    const two = resource({ quantity: 2n });
    expect(failedChecks(transaction(action([source, source], [two])))).toEqual(["repeated-tag"]);
    expect(
      failedChecks(transaction(action([{ ...two, ephemeral: true }], [apple, apple]))),
    ).toEqual(["repeated-tag"]);
    const bad = resource({ logic: logicOf("[1 1]"), quantity: 0n });
    expect(failedChecks(transaction(action([], [bad, bad])))).toEqual([
      "logic",
      "logic",
      "repeated-tag",
    ]);
  });

  test("a tag repeated across actions", () => {
    const noun = transaction(action([source], [apple]), action([source], [nextApple]));
    expect(firstMessage(noun)).toContain("is consumed in two actions");
  });

  test("units that miss a tag, add one, or overlap", () => {
    const made = mint(apple);
    const [unit] = made.complianceUnits;
    const [half] = action([], [apple]).complianceUnits;
    expect(firstMessage(transaction({ ...made, complianceUnits: [half] }))).toContain(
      "is in no compliance unit",
    );
    expect(firstMessage(transaction({ ...made, complianceUnits: [unit, half] }))).toContain(
      "is in compliance units 2 times",
    );
    expect(firstMessage(transaction({ ...made, commitments: [] }))).toContain(
      "a tag that its action does not list",
    );
  });

  test("a tag with the wrong prefix, or with no resource in it", () => {
    const withCommitment = (tag) =>
      firstMessage(transaction({ ...mint(apple), commitments: [tag] }));
    expect(withCommitment(nullifierOf(apple))).toBe(
      "actions[0].commitments[0] is not a resource's commitment: expected the prefix CM_",
    );
    expect(
      withCommitment(makeTag("commitment", anomaEncode(parseNoun("[1 2 3 4 5 6 7 8]")))),
    ).toContain("ephemeral: expected a Bool");
  });

  test("a second nullifier made by jamming the same resource differently", () => {
    const twins = { ...source, nonce: 2n ** 80n, nullifierKeyCommitment: 2n ** 80n };
    // Each field is jammed alone, so the second twin is written out and not referred back to.
    const fields = [twins.logic, twins.label, 0, 1, 0, twins.nonce, twins.nonce, 0];
    const bits = fields.map((field) => anomaEncode(field).toString(2));
    const spelled = BigInt(`0b${bits.reduceRight((tail, head) => `${tail}${head}01`)}`);
    expect(anomaDecode(resourceCodec, spelled)).toEqual(twins);
    expect(() => openTag("nullifier", makeTag("nullifier", spelled))).toThrow(
      "not jammed canonically",
    );
  });

  test.each([
    ["5", "expected a cell of 3 fields, found 5"],
    ["[0 0 1]", "deltaProof: expected 0"],
    ["[0 [[0 [[1 2] 0] 0 0 0] 0 0] 0]", "actions[0].nullifiers[0]: expected an atom, found a cell"],
    [
      "[0 [[0 0 0 [[1 [0 0 2] 0] 0 0] 0] 0 0] 0]",
      "actions[0].complianceUnits[0].proof: expected 0",
    ],
  ])("the malformed noun %s", (text, message) => {
    expect(failedChecks(parseNoun(text))).toEqual(["format"]);
    expect(firstMessage(parseNoun(text))).toContain(message);
  });

  test("a noun that is huge only through sharing", () => {
    const huge = Array.from({ length: 100 }).reduce((half) => new Cell(half, half), 0);
    expect(firstMessage(tuple(0, huge, 0))).toContain("larger than the limit");
  });

  test("many actions that share one long list of tags", () => {
    const tags = list(Array(4000).fill(0));
    const actions = Array.from({ length: 4000 }, (_, at) => tuple(tags, list([at]), 0, 0, 0));
    expect(firstMessage(tuple(0, setFromList(actions), 0))).toContain("limit of 250000 cells");
  });
});

describe("membership without a ledger", () => {
  const spend = (root) => checkTransaction(transaction(action([apple], [nextApple], { root })));
  const rootOf = (...resources) => anomaEncode(setFromList(resources.map(commitmentOf)));

  test("is checked where the root is a set", () => {
    expect(spend(rootOf(apple, source))).toMatchObject({ valid: true, unverified: [] });
    expect(spend(rootOf(source)).failures).toMatchObject([{ check: "membership" }]);
    expect(spend(rootOf()).failures).toMatchObject([{ check: "membership" }]);
  });

  test("is left to a ledger where the root is a hash", () => {
    expect(spend(kindOf(apple))).toMatchObject({ valid: true, unverified: [{ resource: apple }] });
  });
});

describe("with a ledger", () => {
  const ids = (resources) => new Set(resources.map((each) => tagResource(each).id));
  const ledgerOf = (created, consumed) => ({
    hasCommitment: ({ id }) => ids(created).has(id),
    hasNullifier: ({ id }) => ids(consumed).has(id),
    membership: ({ id }, root) =>
      root !== 77 ? "unknown-root" : ids(created).has(id) ? "present" : "absent",
  });
  const spend = (root) => transaction(action([apple], [nextApple], { root }));

  test.each([
    [[], spend(77), ledgerOf([apple], [])],
    [["already-consumed"], spend(77), ledgerOf([apple], [apple])],
    [["membership"], spend(77), ledgerOf([], [])],
    [["unknown-root"], spend(78), ledgerOf([apple], [])],
    [["unknown-root"], spend(anomaEncode(setFromList([commitmentOf(apple)]))), ledgerOf([], [])],
    [
      ["already-consumed", "already-created"],
      transaction(mint(apple)),
      ledgerOf([apple], [source]),
    ],
  ])("fails %j (case %#)", (checks, noun, ledger) => {
    expect(failedChecks(noun, { ledger })).toEqual(checks);
  });
});

describe("candidates", () => {
  const valid = transaction(mint(apple));
  const candidateOf = (code) => tuple(tuple(1, 0, parseNoun(code), 0, 0), 0, 0);

  test("a constant candidate gives its transaction", () => {
    const report = checkCandidate(constantCandidate(valid));
    expect(report.valid && equal(transactionCodec.encode(report.transaction), valid)).toBe(true);
  });

  test("the function gets the id, and can scry", () => {
    const scry = (key) => (key === 42 ? valid : undefined);
    expect(checkCandidate(candidateOf("[12 [1 0] 0 6]"), { scry, transactionId: 42 }).valid).toBe(
      true,
    );
  });

  test.each([
    [5, "cannot be called"],
    [parseNoun("[[1 5] 0 0]"), "expected it to give [keyspace function]"],
    [candidateOf("[9 2 0 1]"), "out of gas: a transaction's limit is 1000"],
  ])("one that gives nothing is a failure (case %#)", (candidate, message) => {
    expect(checkCandidate(candidate, { gas: 1000 })).toMatchObject({
      valid: false,
      failures: [{ check: "candidate", message: expect.stringContaining(message) }],
    });
  });

  test("a result is recognised even when it is faulty", () => {
    expect(checkResult(valid)).toMatchObject({ form: "transaction", report: { valid: true } });
    expect(checkResult(constantCandidate(valid))).toMatchObject({
      form: "request",
      report: { valid: true },
    });
    expect(checkResult(edit(valid, 7, 1)).report.failures).toMatchObject([{ check: "format" }]);
    expect(checkResult(candidateOf("[0 0]")).report.failures).toMatchObject([
      { check: "candidate" },
    ]);
  });

  test("other results are not, and their traces stay unseen", () => {
    const others = [
      "0",
      "[0 0 0]",
      "[1 2 3 0]",
      "[[1 2] [3 4] 0]",
      "[[11 [%puts 1 1] 1 5] 0 0]",
      "[[9 2 0 1] 0 0]",
    ];
    const nouns = [
      ...others.map((text) => parseNoun(text)),
      constantCandidate(5),
      resourceCodec.encode(apple),
      anomaLibrary(),
    ];
    const traces = [];
    for (const noun of nouns) {
      expect(checkResult(noun, { gas: 1e4, trace: (value) => traces.push(value) })).toBeUndefined();
    }
    expect(traces).toEqual([]);
  });
});
