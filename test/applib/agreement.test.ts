// The TypeScript DSL and compiled Juvix must build the same nouns.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  codec,
  compiledLogic,
  createAndCall,
  defineBehaviour,
  defineKind,
  rule,
  send,
  stateOf,
  transaction,
} from "@jvx/applib";
import { compile } from "../support/juvix.ts";
import { ledgers } from "../support/ledgers.ts";
import { atom, jam, list, tuple } from "@jvx/nock";
import { transactionCodec } from "@jvx/runtime";
import { program, text } from "./support.ts";

const logic = "logic : Logic := Logic.mk \\{args := Resource.quantity (Logic.Args.self args) > 0};";
const compiled = () =>
  compiledLogic(
    jam(
      compile(`module Main; import Stdlib.Prelude open; import Applib open;
        ${logic} main : Logic := logic;`),
    ),
  );

// Leading and trailing zeros are where sized and unsized bytes part ways.
const bytes = fc
  .tuple(fc.uint8Array({ minLength: 32, maxLength: 32 }), fc.nat(32))
  .map(([array, from]) => array.fill(0, from));
const natural = fc.oneof(fc.bigInt(0n, 3n), fc.bigInt(0n, 2n ** 70n));
const fields = fc.record({
  value: fc.record({ title: fc.string(), pages: natural }),
  quantity: natural,
  ephemeral: fc.boolean(),
  nonce: bytes,
  owner: bytes,
});
const book = codec.record({ title: codec.string, pages: codec.nat });

test("resources, commitments, nullifiers and kinds agree byte for byte", () => {
  const juvix = program(`${logic}
    main (label title : String) (pages quantity : Nat) (ephemeral : Bool) (nonce owner : ByteArray)
      : Pair Resource (Pair Commitment (Pair Nullifier Kind)) :=
      let
        r := Resource.mk@{
          logic := encode logic;
          label := Label.fromNat (builtinAnomaEncode label);
          value := AnomaAtom.fromNat (builtinAnomaEncode (title, pages));
          quantity;
          ephemeral;
          nonce := Nonce.fromByteArray nonce;
          nullifierKeyCommitment := NullifierKeyCommitment.fromByteArray owner;
          unusedRandSeed := 0;
        };
      in r, commitment r, Resource.Transparent.nullifier r, kind r;`);
  const spec = { logic: compiled(), value: codec.encoded(book) };
  const property = fc.property(fc.string({ unit: "grapheme" }), fields, (label, given) => {
    const { noun, commitment, nullifier, kind } = defineKind({ ...spec, label }).make(given);
    const theirs = juvix(
      text(label),
      text(given.value.title),
      atom(given.value.pages),
      atom(given.quantity),
      codec.bool.encode(given.ephemeral),
      codec.byteArray.encode(given.nonce),
      codec.byteArray.encode(given.owner),
    );
    expect(jam(theirs)).toEqual(jam(tuple(noun, commitment, nullifier, kind.id)));
  });
  fc.assert(property, { seed: 3, numRuns: 50 });
});

const exchange = program(`
  main (consumed created : List Resource) (root : CommitmentRoot) : Transaction :=
    Tx.run 0 (TxContext.mk Universal.identity root) (mkTransactionNoPublicData consumed created);`);
const nouns = (resources) => list(resources.map(({ noun }) => noun));

test("whole transactions agree byte for byte", () => {
  const Book = defineKind({ label: "book", value: codec.encoded(book), logic: () => rule.always });
  const some = fc.array(fields.map(Book.make), { minLength: 1, maxLength: 3 });
  const property = fc.property(some, some, fc.nat(), (consumed, created, root) => {
    const draft = consumed.reduce((so, each) => so.consume(each, root), transaction());
    expect(jam(exchange(nouns(consumed), nouns(created), root))).toEqual(
      jam(transactionCodec.encode(draft.create(...created).build())),
    );
  });
  fc.assert(property, { seed: 4, numRuns: 30 });
});

describe.each(ledgers)("on a ledger %s", (_, openLedger) => {
  test.each([
    ["Juvix", compiled],
    ["combinators", () => (args) => rule.gt(args.self.quantity, 0)],
  ])("either side consumes what the other created, with a logic in %s", async (_, makeLogic) => {
    const Baton = defineKind({ label: "baton", logic: makeLogic() });
    const ledger = await openLedger();
    const [first, second, third] = [Baton.make(), Baton.make(), Baton.make()];
    const steps = [
      () => transaction().create(first).balance().build(),
      (root) => exchange(nouns([first]), nouns([second]), root),
      (root) => transaction().consume(second, root).create(third).build(),
    ];
    for (const step of steps) {
      expect((await ledger.submit(step(await ledger.root()))).failures).toEqual([]);
    }
    expect((await ledger.unspent({ kind: Baton.id })).map(({ id }) => id)).toEqual([third.id]);
  });

  test("objects keep their state", async () => {
    const Register = defineBehaviour({
      name: "Register",
      state: codec.string,
      message: codec.string,
      initial: "",
      receive: (old, next) => ({ state: next, reply: old }),
      rule: ({ message, after }) => rule.eq(after, message),
    });
    const ledger = await openLedger();
    const { object } = (await createAndCall(ledger, Register, "one")).value;
    expect(await send(ledger, object, "two")).toEqual({ committed: true, value: "one" });
    expect(await stateOf(ledger, object)).toBe("two");
  });
});
