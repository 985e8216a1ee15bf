// The templates' logics, against honest transactions and ones that their own code would not make.

import { describe, expect, test } from "vitest";
import { codec, compose, defineKind, rule, transaction } from "@jvx/applib";
import { failed, testLedger } from "../support/least-ledger.ts";
import { check } from "../support/juvix.ts";
import { list } from "@jvx/nock";
import { entry, person, program, template, text, transactionIn } from "./support.ts";

/** Submits a program's result, and gives what it created, typed. */
function commit(ledger, result) {
  const report = ledger.submit(transactionIn(result));
  expect(report.failures).toEqual([]);
  return report.created.map(({ resource }) => {
    const logic = { encoded: resource.logic };
    return defineKind({ label: resource.label, logic, value: codec.nat }).read(resource);
  });
}

test.each(["hello-world", "counter", "token"])("%s has no errors or warnings", (name) => {
  const { report, warnings } = check(template(name));
  expect({ report, warnings }).toEqual({ report: "", warnings: [] });
});

test("hello-world creates a greeting that its projection reads", () => {
  const [greeting] = commit(testLedger(), entry("hello-world", "HelloWorld")());
  expect(entry("hello-world", "Message")(greeting.noun)).toBe(text("Hello World!"));
});

describe("counter", () => {
  const [create, increment, count] = ["Create", "Increment", "Count"].map((module) =>
    entry("counter", module),
  );

  test("starts at 0 and goes up by 1", () => {
    const ledger = testLedger();
    const [zero] = commit(ledger, create(1));
    const [one] = commit(ledger, increment(zero.noun, ledger.root(), 2));
    expect([count(zero.noun), count(one.noun)]).toEqual([0, 1]);
  });

  test("cannot skip, start high, or be rebuilt across two actions", () => {
    const ledger = testLedger();
    const [zero] = commit(ledger, create(1));
    const spend = transaction().consume(zero, ledger.root());
    const at = (value) => zero.kind.make({ value });
    for (const cheat of [
      spend.create(at(2n)).build(),
      transaction().create(at(5n)).balance().build(),
      compose(spend.build(), transaction().create(at(5n)).build()),
    ]) {
      expect(failed(ledger.submit(cheat))).toEqual(["logic", "logic"]);
    }
    expect(ledger.submit(spend.create(at(1n)).build()).valid).toBe(true);
  });
});

describe("token", () => {
  const [mint, transfer, split, swap, holding] = [
    "Mint",
    "Transfer",
    "Split",
    "Swap",
    "Holding",
  ].map((module) => entry("token", module));
  const [alice, bob] = [person(1), person(2)];

  function setUp() {
    const ledger = testLedger();
    const [gold] = commit(ledger, mint(alice.identity, text("GOLD"), 10, 1));
    const to = ({ publicKey: owner }) => gold.kind.make({ value: 0n, quantity: 10, owner });
    return { ledger, gold, to };
  }

  test("is minted, split and transferred", () => {
    const { ledger, gold } = setUp();
    const [paid, change] = commit(ledger, split(alice.identity, gold.noun, 4, bob.external, 1, 2));
    const [back] = commit(ledger, transfer(bob.identity, paid.noun, alice.external, 2, 3));
    expect([paid, change, back].map((coin) => [holding(coin.noun).head, coin.owner])).toEqual([
      [text("4 GOLD"), bob.publicKey],
      [text("6 GOLD"), alice.publicKey],
      [text("4 GOLD"), alice.publicKey],
    ]);
    expect(() => split(alice.identity, back.noun, 4, bob.external, 3, 4)).toThrow(/less than/);
  });

  test("is spent by code whose logic has been edited since, and is foreign to it", () => {
    const { ledger, gold } = setUp();
    const files = template("token");
    files["Token/Coin.juvix"] = files["Token/Coin.juvix"].replace("coin > 0", "coin > 1");
    const edited = (main) => program(`import ${main} open public;`, files);
    const args = [alice.identity, gold.noun, 4, bob.external, 1, 2];
    const [paid] = commit(ledger, edited("Split")(...args));
    expect([holding(paid.noun).head, edited("Holding")(paid.noun)]).toEqual([text("4 GOLD"), 0]);
  });

  test("is swapped by two intents, neither of which settles alone", () => {
    const { ledger, gold } = setUp();
    const [silver] = commit(ledger, mint(bob.identity, text("SILVER"), 50, 2));
    const intent = (...args) => transactionIn(swap(...args, ledger.root(), 3));
    const offer = intent(alice.identity, gold.noun, bob.external, text("SILVER"), 50);
    const answer = intent(bob.identity, silver.noun, alice.external, text("GOLD"), 10);
    expect(failed(ledger.submit(offer))).toEqual(["balance", "balance"]);
    expect(ledger.submit(compose(offer, answer)).failures).toEqual([]);
    const owners = ({ kind }) =>
      ledger.unspent({ kind: kind.id }).map(({ resource }) => kind.read(resource).owner);
    expect([owners(gold), owners(silver)]).toEqual([[bob.publicKey], [alice.publicKey]]);
  });

  test("cannot be spent or minted by anyone else", async () => {
    const { ledger, gold, to } = setUp();
    for (const theft of [
      transactionIn(transfer(bob.identity, gold.noun, bob.external, 1, 2)),
      transaction().consume(gold, 1).create(to(bob)).build(),
      await transaction().create(to(bob)).balance().sign(bob),
    ]) {
      expect(failed(ledger.submit(theft))).toEqual(["logic"]);
    }
  });

  test("has signatures that serve one action, once", async () => {
    const { ledger, gold, to } = setUp();
    const honest = await transaction().consume(gold, 1).create(to(alice)).sign(alice);
    const [theft] = transaction().consume(gold, 1).create(to(bob)).build().actions;
    const reused = { ...honest, actions: [{ ...theft, appData: honest.actions[0].appData }] };
    expect(failed(ledger.submit(reused))).toEqual(["logic"]);
    // The DSL signed this one, and the Juvix logic checks it.
    expect(ledger.submit(honest).failures).toEqual([]);
    expect(failed(ledger.submit(honest))).toContain("already-consumed");
  });

  test("makes signatures that a DSL logic accepts", () => {
    const signed = program(
      `import Token.Authorization open;
      main (signer : Identity) (consumed created : List Resource) : Transaction :=
        Tx.run 0 (TxContext.mk signer (CommitmentRoot.fromNat 0))
          (signedTransaction consumed created);`,
      template("token"),
    );
    const Permit = defineKind({
      label: "permit",
      logic: ({ isConsumed }) => rule.any(rule.not(isConsumed), rule.signedBy(alice.publicKey)),
    });
    const sides = [true, false].map((ephemeral) => list([Permit.make({ ephemeral }).noun]));
    const failures = ({ identity }) =>
      failed(testLedger().submit(transactionIn(signed(identity, ...sides))));
    expect([failures(alice), failures(bob)]).toEqual([[], ["logic"]]);
  });
});
