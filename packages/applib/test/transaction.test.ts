import { anomaDecode } from "@jvx/anoma-encode";
import { jam, parseNoun, printNoun, tuple } from "@jvx/nock";
import { checkCandidate } from "@jvx/runtime";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  codec,
  compiledLogic,
  compose,
  createSigner,
  defineKind,
  deltaOf,
  rule,
  toRequest,
  transaction,
  verify,
} from "../src/index.ts";
import { failed, testLedger } from "../../../test/support/least-ledger.ts";

const logic = () => rule.always;
const Apple = defineKind({ label: "apple", logic });
const Pear = defineKind({ label: "pear", logic });

describe("resources", () => {
  test("have Anoma's layout and safe defaults", () => {
    const Note = defineKind({ label: 7, value: codec.nat, logic: { encoded: 99 } });
    const nonce = new Uint8Array(32).with(0, 5);
    expect(printNoun(Note.make({ value: 3n, nonce }).noun)).toBe("[99 7 3 1 1 [32 5] [32 0] 0]");
    expect(Apple.make().id).not.toBe(Apple.make().id);
  });

  test("are read back with their type, by their own kind only", () => {
    const value = codec.encoded(codec.record({ title: codec.string, pages: codec.nat }));
    const Book = defineKind({ label: "book", value, logic });
    const book = Book.make({ value: { title: "Nock", pages: 4n } });
    expect(Book.read(book.raw)).toEqual(book);
    expect(Apple.read(book.raw)).toBeUndefined();
  });

  test("name the field that is out of range", () => {
    expect(() => Apple.make({ quantity: -1 })).toThrow(/^quantity: /);
    expect(() => Apple.make({ quantity: 0.5 })).toThrow(/^quantity: /);
    expect(() => Apple.make({ nonce: new Uint8Array(3) })).toThrow(/^nonce: expected 32 bytes/);
    const Pair = defineKind({ label: 0, value: codec.tuple(codec.nat, codec.nat), logic });
    expect(() => Pair.make({ value: [1n, 2n] })).toThrow(/codec\.encoded/);
  });

  test("do not change with the bytes they were made from", () => {
    const owner = new Uint8Array(32);
    const apple = Apple.make({ owner });
    owner[0] = 1;
    expect(Apple.read(apple.raw).id).toBe(apple.id);
  });
});

describe("compiledLogic", () => {
  test("takes the closure that a program gives, encoded or not", () => {
    const closure = parseNoun("[[1 1] 0 0]");
    const plain = compiledLogic(jam(tuple(tuple(1, closure), 0, 0)));
    expect(anomaDecode(plain.encoded)).toEqual(closure);
    expect(compiledLogic(tuple(tuple(1, plain.encoded), 0, 0))).toEqual(plain);
    const Never = defineKind({ label: 0, logic: plain });
    const report = verify(transaction().create(Never.make()).balance().build());
    expect(failed(report)).toEqual(["logic", "logic"]);
  });

  test("refuses a program that gives something else", () => {
    expect(() => compiledLogic(parseNoun("[[1 4 5] 0 0]"))).toThrow(/main is a Logic/);
  });
});

describe("the builder", () => {
  test("balances any mix of kinds", () => {
    const entry = fc.tuple(fc.constantFrom(Apple, Pear), fc.bigInt(0n, 2n ** 70n), fc.boolean());
    const property = fc.property(fc.array(entry, { maxLength: 6 }), (entries) => {
      const draft = entries.reduce(
        (so, [kind, quantity, spend]) =>
          spend ? so.consume(kind.make({ quantity }), 1) : so.create(kind.make({ quantity })),
        transaction(),
      );
      expect(failed(verify(draft.balance().build()))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("leaves earlier builders as they were", () => {
    const base = transaction().create(Apple.make());
    base.create(Pear.make());
    expect(deltaOf(base.build())).toEqual(new Map([[Apple.id, -1n]]));
  });

  test("keeps only the data that it is told to keep", () => {
    const apple = Apple.make();
    const draft = transaction().create(apple).balance().attach(apple, codec.nat, 1n);
    const { blobs } = verify(draft.attach(apple, codec.nat, 2n, { keep: true }).build());
    expect(blobs.map((blob) => anomaDecode(blob))).toEqual([2]);
  });

  test("refuses data for a resource that is not there", () => {
    const draft = transaction().attach(Apple.make(), codec.nat, 1n);
    expect(() => draft.build()).toThrow(/not in the action/);
  });

  test("makes intents that compose", () => {
    const apple = Apple.make({ quantity: 2 });
    const one = transaction().consume(apple, 1).create(Pear.make()).build();
    const other = transaction()
      .consume(Pear.make(), 1)
      .create(Apple.make({ quantity: 2 }))
      .build();
    expect(deltaOf(one)).toEqual(new Map([...deltaOf(apple), [Pear.id, -1n]]));
    expect(failed(verify(one))).toEqual(["balance", "balance"]);
    expect(checkCandidate(toRequest(compose(one, other))).valid).toBe(true);
  });
});

describe("signatures", () => {
  const [alice, bob] = [1, 2].map((fill) => createSigner(new Uint8Array(32).fill(fill)));
  const Deed = defineKind({ label: "deed", logic: ({ self }) => rule.signedBy(self.owner) });
  const deedOf = ({ publicKey }) => Deed.make({ owner: publicKey });

  test("are needed from each owner that a logic names", async () => {
    const sale = transaction().consume(deedOf(alice), 1).create(deedOf(bob));
    expect(failed(verify(sale.build()))).toEqual(["logic", "logic"]);
    expect(verify(await sale.sign(alice)).failures.map((each) => each.resource.side)).toEqual([
      "created",
    ]);
    expect(verify(await sale.sign(bob, alice)).valid).toBe(true);
  });

  test("cannot be moved to another action or used twice", async () => {
    const ledger = testLedger();
    const deed = deedOf(alice);
    expect(ledger.submit(await transaction().create(deed).balance().sign(alice)).valid).toBe(true);
    const spend = transaction().consume(deed, ledger.root());
    const honest = await spend.create(deedOf(alice)).sign(alice);
    const [[, [{ value: signature }]]] = honest.actions[0].appData;
    const replayer = { ...alice, sign: () => codec.byteArray.decode(tuple(64, signature)) };
    expect(failed(ledger.submit(await spend.create(deedOf(bob)).sign(replayer, bob)))).toEqual([
      "logic",
    ]);
    expect(ledger.submit(honest).valid).toBe(true);
    expect(failed(ledger.submit(honest))).toContain("already-consumed");
  });

  test("come from WebCrypto as well, and are found behind other data", async () => {
    const keys = await crypto.subtle.generateKey("Ed25519", false, ["sign"]);
    const signer = {
      publicKey: new Uint8Array(await crypto.subtle.exportKey("raw", keys.publicKey)),
      sign: async (message) =>
        new Uint8Array(await crypto.subtle.sign("Ed25519", keys.privateKey, message)),
    };
    const deed = deedOf(signer);
    const draft = transaction().create(deed).balance().attach(deed, codec.string, "x".repeat(99));
    expect(verify(await draft.sign(signer)).valid).toBe(true);
  });

  test("of the wrong length are refused", async () => {
    const broken = { ...alice, sign: () => new Uint8Array(65) };
    await expect(transaction().sign(broken)).rejects.toThrow(/64 bytes, found 65/);
    expect(() => createSigner(new Uint8Array(31))).toThrow(/32 bytes, found 31/);
  });
});
