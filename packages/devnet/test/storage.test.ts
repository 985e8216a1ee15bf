import { atom, HALTING_STATE, parseNoun, printNoun } from "@jvx/nock";
import { transactionCodec } from "@jvx/runtime";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { keyToAtom, readSchema, writeProgram } from "../src/index.ts";
import { keyOfAtom } from "../src/ledger/keys.ts";
import { ledgers, snapshot } from "../../../test/support/ledgers.ts";
import { mint, resource } from "../../../test/support/transactions.ts";

const schema = readSchema({ version: 1, keys: { count: 5, "prices/gold": "[1 2]", empty: null } });

/** A stepped program with these first requests, and this formula for its second step. */
const twoSteps = (requests, second) => parseNoun(`[6 [5 [1 0] 0 2] [1 1 ${requests} 0] ${second}]`);
const HALT = `[1 ${HALTING_STATE}]`;
const increment = (more = "") => twoSteps('"count"', `${HALT} [[0 6] 4 0 7] 1 ${more} 0`);

describe.each(ledgers)("keyed storage %s", (_name, open) => {
  let ledger;
  beforeEach(async () => {
    ledger = await open({ gas: 500 });
    await ledger.addKeys(schema);
  });

  test("takes new keys at any time, and leaves the values of old ones", async () => {
    const more = [
      { key: "count", value: 9 },
      { key: "users/007", value: 0 },
    ];
    expect(await ledger.addKeys(more)).toEqual(["users/7"]);
    expect([await ledger.read("count"), await ledger.read("users/7")]).toEqual([5, 0]);
    const keys = (await ledger.slots()).map(({ key }) => key);
    expect(keys).toEqual(["count", "empty", "prices/gold", "users/7"]);
  });

  test("shows a key as it was written, and refuses another with the same bytes", async () => {
    const keys = ["two words", "users/47", "users/97"];
    expect(await ledger.addKeys(keys.map((key) => ({ key })))).toEqual(keys);
    expect((await ledger.slots()).map(({ key }) => key).slice(3)).toEqual(keys);
    expect((await ledger.runStepped(writeProgram("users/97", 1))).written).toEqual(["users/97"]);
    await expect(async () => ledger.read("users/98")).rejects.toThrow("no key `users/98`");
    await expect(async () => ledger.addKeys([{ key: "new" }, { key: "users/a" }])).rejects.toThrow(
      "`users/a` has the same bytes as the key `users/97`",
    );
    expect(await ledger.slots()).toHaveLength(6);
  });

  test("says why a key cannot be read or added", async () => {
    const fails = (work, text) => expect(async () => work()).rejects.toThrow(text);
    await fails(() => ledger.read("empty"), "the key `empty` has no value yet");
    await fails(() => ledger.read("other"), "the ledger has no key `other`");
    await fails(() => ledger.addKeys([{ key: "ok" }, { key: "anoma/x" }]), "ledger's own use");
    await fails(() => ledger.addKeys([{ key: "a//b" }]), "is not a key");
    await fails(() => ledger.addKeys([{ key: "a\u001b[2J" }]), "is not a key");
    await fails(() => ledger.addKeys([{ key: "a".repeat(2000) }]), "at most 1024 bytes");
    expect(await ledger.slots()).toHaveLength(3);
  });

  test("a candidate reads what the transactions before it wrote", async () => {
    const transaction = printNoun(transactionCodec.encode(mint(resource())));
    function submitIfSix(key) {
      const code = `[6 [5 [1 6] 12 [1 0] [0 6] 1 [${key} 0] 0] [1 ${transaction}] 0 0]`;
      return ledger.submitCandidate(parseNoun(`[[1 0 ${code} 0 0] 0 0]`));
    }
    const reason = async (key) => (await submitIfSix(key)).failures[0].message;
    expect(await reason('"empty"')).toContain("the key `empty` has no value yet");
    expect(await reason('"prices" "tin"')).toContain("the ledger has no key `prices/tin`");
    expect(await reason('"count"')).toContain("crashed");
    await ledger.runStepped(increment());
    expect((await submitIfSix('"count"')).index).toBe(2);
  });

  test("stepped programs that come at once take effect one after another", async () => {
    const outcomes = await Promise.all([1, 2, 3, 4].map(() => ledger.runStepped(increment())));
    expect(outcomes.map(({ index }) => index).sort()).toEqual([1, 2, 3, 4]);
    expect(await ledger.read("count")).toBe(9);
  });

  test("a read sees the program's own earlier write", async () => {
    const program = twoSteps('["empty" 41] "empty"', `${HALT} [[1 "prices/gold"] 4 0 7] 1 0`);
    const outcome = await ledger.runStepped(program);
    expect(outcome).toEqual({ valid: true, index: 1, written: ["empty", "prices/gold"] });
    expect(await ledger.read("prices/gold")).toBe(42);
  });

  test.each([
    ["writes an unknown key", increment('["other" 1]'), "no key `other`"],
    ["reads a key with no value", increment('"empty"'), "no value yet"],
    ["crashes later", twoSteps('["count" 0]', "0 0"), "crashed"],
    ["never halts", parseNoun('[1 1 ["count" 0] 0]'), "out of gas"],
    ["gives no requests", parseNoun("[1 7]"), "[state requests]"],
    ["writes the ledger's own key", writeProgram("anoma/anchor", 1), "no key"],
  ])("a program that %s writes nothing", async (_what, program, reason) => {
    const before = await snapshot(ledger);
    const message = expect.stringContaining(reason);
    expect(await ledger.runStepped(program)).toEqual({ valid: false, message });
    expect(await snapshot(ledger)).toEqual(before);
  });
});

test("every atom is the key of a path that leads back to it", () => {
  const bytes = fc.array(fc.constantFrom(0, 1, 0x20, 0x2f, 0x31, 0x61, 0xff), { maxLength: 9 });
  const property = fc.property(bytes, (list) => {
    const key = atom(list.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n));
    expect(keyToAtom(keyOfAtom(key).id)).toBe(key);
  });
  fc.assert(property, { seed: 11, numRuns: 500 });
});

test.each([
  [[], "a schema is an object"],
  [{ keys: {} }, "`version` is missing"],
  [{ version: 2, keys: {} }, "`version` is 2"],
  [{ version: 1, key: {} }, "no field `key`"],
  [{ version: 1, keys: [] }, "must map keys"],
  [{ version: 1, keys: { a: -1 } }, "the value of `a` must be"],
  [{ version: 1, keys: { a: "[1" } }, "the value of `a` is not Nock text"],
])("the schema %j is refused", (json, message) => {
  expect(() => readSchema(json)).toThrow(message);
});
