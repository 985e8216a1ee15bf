import { describe, expect, test } from "vitest";
import { main, services, template, textOf } from "./support.ts";

const edited = (files, file, from, to) => {
  expect(files[file]).toContain(from);
  return { ...files, [file]: files[file].replace(from, to) };
};

describe("transactions", () => {
  const hello = template("hello-world");

  test("a run changes nothing, and a submission is taken once", async () => {
    const { run, submit, runner } = services();
    expect(await run(hello, "HelloWorld.juvix")).toMatchObject({
      text: expect.stringMatching(/^Valid transaction.*"Hello World!".*HelloWorld\.logic/),
      entries: [],
    });
    expect(runner.unspent(hello)).toEqual([]);
    expect((await submit(hello, "HelloWorld.juvix")).text).toMatch(/^Committed as transaction 1/);
    expect((await run(hello, "HelloWorld.juvix")).text).toMatch(
      /^Would be rejected.*already-created/,
    );
    const [{ id }] = runner.unspent(hello);
    expect((await run(hello, "Message.juvix", { greeting: id })).text).toBe(
      'Value String "Hello World!"',
    );
  });

  test("a rejection points at the condition, with its values", async () => {
    const { submit, runner } = services();
    const files = edited(
      hello,
      "HelloWorld.juvix",
      "\\{_ := true}",
      "\\{args := length (Logic.Args.created args) > 1}",
    );
    const { text, marks } = await submit(files, "HelloWorld.juvix");
    expect(text).toMatch(/^Rejected.*HelloWorld\.juvix:9.*this is false: 1 > 1/);
    const [{ file, start, end }] = marks;
    expect(files[file].slice(start, end)).toBe("length (Logic.Args.created args) > 1");
    expect(textOf((await runner.explore(files, "?rejection=1")).content)).toContain(
      "this is false",
    );
  });

  test("a new worker makes the same ledger from the entries", async () => {
    const token = template("token");
    const { submit, runner } = services();
    const entries = [];
    const send = async (...args) => {
      const ended = await submit(token, ...args);
      entries.push(...structuredClone(ended.entries));
      return ended.text;
    };
    await send("Mint.juvix", { issuer: "alice", symbol: 'G"\\', quantity: "5 + 5" });
    const [coin] = runner.unspent(token);
    expect(coin.text).toContain(String.raw`alice: 10 × Currency.mk "G\"\\" alice`);
    expect(
      await send("Transfer.juvix", { owner: "carol", coin: coin.id, receiver: "bob" }),
    ).toMatch(/^Rejected.*<key of alice>/);
    const offer = { owner: "alice", coin: coin.id, issuer: "bob", symbol: "S", quantity: "1" };
    expect(await send("Swap.juvix", offer)).toMatch(/^Rejected.*send it as an intent/);
    expect(await send("Swap.juvix", offer, true)).toMatch(/^Waiting/);

    const next = services().runner;
    next.restore(entries);
    for (const address of ["?view=resources", "?view=intents", "?view=rejections"]) {
      expect(await next.explore(token, address)).toEqual(await runner.explore(token, address));
    }
  });

  test("a solver settles the pool", async () => {
    const market = template("market");
    const { run, submit, runner, language } = services();
    const solver = language
      .check(market, "Match.juvix")
      .programs.find(({ gives }) => gives === "settlements");
    expect(solver.fields.map(({ name }) => name)).toEqual(["keeper", "root", "seed"]);
    expect((await run(market, "Match.juvix", { keeper: "carol" })).text).toMatch(
      /^Nothing to settle/,
    );
    const entries = [];
    for (const [owner, own, sell, issuer, symbol, buy] of [
      ["alice", "A", "5", "bob", "B", "3"],
      ["bob", "B", "4", "alice", "A", "5"],
    ]) {
      const minted = await submit(market, "Mint.juvix", {
        issuer: owner,
        symbol: own,
        quantity: sell,
      });
      const coin = runner.unspent(market)[0].id;
      const ordered = await submit(
        market,
        "Order.juvix",
        { owner, coin, sell, issuer, symbol, buy },
        true,
      );
      entries.push(...minted.entries, ...ordered.entries);
    }
    expect((await run(market, "Match.juvix", { keeper: "carol" })).text).toMatch(
      /^Valid settlement/,
    );
    const settled = await submit(market, "Match.juvix", { keeper: "carol" });
    expect(settled.text).toMatch(/^Settled as transaction 3/);
    runner.restore([...entries, ...settled.entries]);
    expect(
      runner
        .unspent(market)
        .map(({ text }) => text.split(" ×")[0])
        .sort(),
    ).toEqual(["alice: 3", "bob: 5", "carol: 1"]);
  });
});

describe("values", () => {
  test("traces and output come before the value, and only so many", async () => {
    const { run } = services();
    const traced = main(
      "import Stdlib.Debug.Trace open;\nmain (n : Nat) : Nat := trace (just n) >-> n + 1;",
    );
    expect((await run(traced, "Main.juvix", { n: "2" })).text).toBe("just 2 Value Nat 3");
    const printing = main(
      'lines : Nat -> IO | zero := printString "end" | (suc n) := printNatLn n >>> lines n;\nmain : IO := lines 600;',
    );
    expect((await run(printing, "Main.juvix")).text).toMatch(
      /^599 598 .* 100 The rest is left out\. Done IO$/,
    );
  });

  test.each([
    ["main : Nat := nope;", {}, /^Not run scope\/unknown-name Main\.juvix:3/],
    [
      'import Stdlib.Debug.Fail open;\nmain : Nat := failwith "no";',
      {},
      /^Failed run\/crash Main\.juvix:4/,
    ],
    [
      'import Stdlib.Debug.Fail open;\nmain (n : Nat) : Nat :=\n failwith "no";',
      { n: "1" },
      /^Failed run\/crash Main\.juvix:5/,
    ],
    [
      "main (n : Nat) : Nat := n;",
      { n: "true" },
      /^Not run.*cannot be read.*expected Nat, found Bool/,
    ],
    [
      "main (n : Nat) : Nat := n;",
      { n: "bytes:/etc/hosts" },
      /^Not run.*is not a Juvix expression/,
    ],
    ["main (n : Nat) : Nat := n;", {}, /^Not run.*needs a value/],
    ["x : Nat := 1;", {}, /^Not run.*does not define main/],
  ])("%s says what is wrong", async (body, values, expected) => {
    expect((await services().run(main(body), "Main.juvix", values)).text).toMatch(expected);
  });

  test("parameters without names are filled in by their places", async () => {
    const { run, language } = services();
    const files = main('main : Nat -> String -> String | n text := ite (n == 2) text "";');
    const [first, second] = language.check(files, "Main.juvix").programs[0].fields;
    expect(
      (await run(files, "Main.juvix", { [first.name]: "1 + 1", [second.name]: "n" })).text,
    ).toBe('Value String "n"');
    expect((await run(files, "Main.juvix", { [first.name]: "[1]", [second.name]: "" })).text).toBe(
      "Not run argument 1 is no Nat",
    );
  });

  test("the prompt sees the module, and at an example what that sees", async () => {
    const { evaluate, language } = services();
    const files = main("module Inner;\n--- >>> secret + 1\nsecret : Nat := 41;\nend;");
    const { expression } = language.exampleAt(files, "Main.juvix", 4);
    expect((await evaluate(files, "Main.juvix", expression.text, expression.start)).text).toBe(
      "Value Nat 42",
    );
    expect((await evaluate(files, "Main.juvix", "Inner.secret")).text).toBe("Value Nat 41");
    expect((await evaluate(files, "Main.juvix", "1 + secret")).text).toMatch(
      /unknown-name there is no name secret in scope 1 1 \+ secret/,
    );
    expect((await evaluate(files, "Main.juvix", "(1")).text).toMatch(/^Not evaluated syntax/);
    expect((await evaluate(files, "jvx:/stdlib/Stdlib/Prelude.juvix", "reverse [1; 2]")).text).toBe(
      "Value List Nat 2 :: 1 :: nil",
    );
  });
});

test("tests report their smallest failing input", async () => {
  const files = main(
    "{-# test: true #-}\nsmall (n : Nat) : Bool := n < 3;\n--- >>> one\n--- 1\none : Nat := 1;",
  );
  const { text, marks } = await services().test(files);
  expect(text).toMatch(/^Main\.small failed.* n 3 .*Main\.one \(example 1\) 1 of 2 tests failed$/);
  expect(marks[0].file).toBe("Main.juvix");
  expect((await services().test(main(""))).text).toMatch(/^No tests/);
});
