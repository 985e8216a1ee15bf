import { cell, parseNoun, printNoun, textToAtom, tuple } from "@jvx/nock";
import { describe, expect, test } from "vitest";
import { entryOf } from "../../../test/support/juvix.ts";
import { documentationOf, parametersOf, readArguments } from "../src/index.ts";

const ALICE = cell(32, 77);
const SECRET = tuple(ALICE, 64, 99);

function program(definitions: string) {
  const source = entryOf(`import Applib open;\n${definitions}`);
  const warnings: string[] = [];
  const asked = { program: 0 };
  const sources = {
    program: () => (asked.program++, source),
    identities: { has: (name) => name === "alice", secret: () => SECRET, publicKey: () => ALICE },
    resource: (digits) => textToAtom(digits),
    root: () => 1234,
    literal(text) {
      if (text === "public:alice") return { form: "public-key", noun: ALICE };
      if (text === "identity:alice") return { form: "identity", noun: SECRET };
      if (text.startsWith("nat:")) return { form: "noun", noun: Number(text.slice(4)) };
      const form = /^\d/.test(text) ? "number" : text.startsWith('"') ? "text" : "noun";
      return { form, noun: parseNoun(text) };
    },
    warn: (message) => warnings.push(message),
  };
  const read = async (...texts) =>
    (await readArguments(parametersOf(source), texts, sources)).map((it) => printNoun(it));
  return { source, read, warnings, asked };
}

describe("named arguments", () => {
  const pay = program(`
    main (payer : Identity) (coin : Resource) (payee : ExternalIdentity) (memo : String)
      (amount : Nat) (root : CommitmentRoot) (seed : Nat) : Nat := 0;`);
  const given = ['memo="a"', "amount=3", "payee=alice", "coin=0a", "payer=alice"];

  test("are read by their types, in any order, without the compiler", async () => {
    const [first, second] = [await pay.read(...given), await pay.read(...given)];
    expect(first.slice(0, 6)).toEqual(["[[32 77] 64 99]", "24880", "[32 77]", "97", "3", "1234"]);
    expect(first[6]).not.toBe(second[6]);
    expect(pay.asked.program).toBe(0);
  });

  test("may replace the root and the seed", async () => {
    expect((await pay.read(...given, "seed=5", "root=6")).slice(5)).toEqual(["6", "5"]);
  });

  test.each([
    [["amount=1"], "needs a value for `payer : Identity`, `coin : Resource`"],
    [[...given, "amont=1"], "has no parameter `amont`"],
    [[...given, "amount=1"], "`amount` is given twice"],
    [[...given.slice(0, 4), "payer=bob"], "`bob`, but no identity has that name"],
    [[...given.slice(0, 4), "payer=public:alice"], "which is a public key"],
    [["memo=5", ...given.slice(1)], "`memo : String` cannot be read from `5`"],
    [["memo=", ...given.slice(1)], "`memo : String` is given no value"],
    [["1", "2"], "takes 7 arguments, but got 2"],
  ])("refuse %j", async (texts, message) => {
    await expect(pay.read(...texts)).rejects.toThrow(message);
  });

  test("are Juvix in the module's scope, where an identity's name is its key", async () => {
    const { read } = program(`
      type Lock := free | owned ExternalIdentity;
      fee : Nat := 4;
      main (n : Int) (lock : Lock) (ns : List Nat) {extra : Nat := fee + 1} : Nat := 0;`);
    expect(await read("ns=[fee; 3 + 4]", "lock=Lock.owned alice", "n=2")).toEqual([
      "2",
      "[0 32 77]",
      "[4 7 0]",
      "5",
    ]);
    const refusal = await read("ns=[alice]", "lock=Lock.free", "n=2").catch((error) => error);
    expect(refusal.expression.errors).toMatchObject([
      {
        file: "<argument>",
        start: 1,
        end: 6,
        message: "expected `Nat`, but `alice` is an identity",
      },
    ]);
  });

  test("may be functions", async () => {
    const [closure] = await program("main (f : Nat -> Nat) : Nat := f 1;").read("f=\\{n := n + 1}");
    expect(closure).toMatch(/^\[\[/);
  });
});

describe("arguments in order", () => {
  const { read, warnings } = program(`
    type Order := mk@{item : String; size : Maybe Byte};
    main (name : String) (amount : Nat) (order : Order) : Nat := 0;`);

  test("are checked against their types", async () => {
    expect(await read('"a"', "1", "[5 0 255]")).toEqual(["97", "1", "[5 0 255]"]);
    expect(await read("nat:97", "1", "[5 0]")).toEqual(["97", "1", "[5 0]"]);
    await expect(read("1", "1", "[5 0]")).rejects.toThrow("`name : String` is given `1`");
    await expect(read('"a"', "[1 2]", "[5 0]")).rejects.toThrow("`amount : Nat`");
    await expect(read('"a"', "1", "[5 0 256]")).rejects.toThrow("its field `size` is no `Byte`");
    expect(warnings).toEqual([]);
  });

  test("only warn of text for a number", async () => {
    await read('"a"', '"b"', "[5 0]");
    expect(warnings).toEqual(['`amount : Nat` is given `"b"`, which is text']);
  });

  test("are refused, not followed for ever, for a type that has no values", async () => {
    const loop = program("type T := mk T; main (t : T) : Nat := 0;");
    await expect(loop.read("5")).rejects.toThrow("`t : T`");
  });
});

test("the Judoc of an entry point is found by parameter", () => {
  const { source } = program(`
    --- Pays a ;Nat;.
    --- @param amount How much,
    --- in coins.
    main (amount : Nat) : Nat := amount;`);
  expect(documentationOf(source)).toEqual({
    summary: "Pays a `Nat`.",
    parameters: new Map([["amount", "How much, in coins."]]),
  });
});
