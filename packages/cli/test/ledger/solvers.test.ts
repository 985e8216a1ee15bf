import { NodeClient, openLedger } from "@jvx/devnet";
import { describe, expect, onTestFinished, test } from "vitest";
import { snapshot } from "../../../../test/support/ledgers.ts";
import { blocksOf } from "../../../../test/support/manual.ts";
import { exchange, resource } from "../../../../test/support/transactions.ts";
import { duration, durationText } from "../../src/ledger/duration.ts";
import { project, until } from "./support.ts";

const order = (given, gives, wanted, wants) =>
  exchange(
    [resource(gives, { quantity: given, ephemeral: true })],
    [resource(wants, { quantity: wanted })],
  );

const solver = (name, body) => `module ${name};
import Stdlib.Prelude open;
import Stdlib.Debug.Fail open;
import Applib open;
import Jvx.Solver open;

main (pool : List Intent) (seed : Nat) : List Settlement := ${body};
`;

/** Settles the whole pool once nothing is short, and makes `extra` more than is left over. */
const taking = (extra) => `
  Solver.run seed (TxContext.mk Universal.identity (CommitmentRoot.fromNat 0)) do {
    nonce <- genRandomNonce;
    own <- mkTransactionNoPublicData [] (map (amount in surplus pool) {
      (Amount.example amount)@Resource{nonce; ephemeral := false; quantity := Amount.quantity amount + ${extra}}
    });
    pure (ite (isEmpty (shortfall pool)) [Settlement.mk pool own] []);
  }`;

async function withSolvers() {
  const app = project("hello-world", {
    "Fair.juvix": solver("Fair", taking(0)),
    "Greedy.juvix": solver("Greedy", taking(1)),
    "Picky.juvix": solver(
      "Picky",
      `if | length pool == 1 := failwith "too few" | else := ${taking(0)}`,
    ),
    "Endless.juvix": solver(
      "Endless",
      "let terminating go (n : Nat) : List Settlement := go (n + 1); in go 0",
    ),
  });
  const ledger = await openLedger(app.at(".jvx"));
  onTestFinished(() => ledger.close());
  ledger.addIntent(order(5n, "gold", 3n, "salt"), { expiresIn: 5_430_000 });
  return { ...app, ledger };
}

test("`intents` lists what each gives and wants, and withdraws one", async () => {
  const { ledger, jvx, ok, json } = await withSolvers();
  ledger.addIntent(order(4n, "salt", 5n, "gold"));
  expect(ok("intents")).toMatch(
    /5 × "gold" +3 × "salt" +in 1h \d+m\n.* 4 × "salt" +5 × "gold" +never\n$/,
  );
  const [first, second] = json("intents").intents;
  expect(second).toMatchObject({ gives: [{ quantity: "4", labelText: '"salt"' }], expires: null });
  expect(json("intents", "withdraw", first.id.slice(0, 8))).toEqual({ withdrawn: first.id });
  expect(jvx("intents", "withdraw", first.id)).toMatchObject({ status: 1 });
  expect(jvx("intents", "withdraw")).toMatchObject({ status: 2 });
  expect(ledger.pool().map(({ id }) => id)).toEqual([second.id]);
});

describe("`solve`", () => {
  test("changes nothing if the solver crashes, loops or cheats", async () => {
    const { ledger, jvx, json } = await withSolvers();
    const once = (file, ...flags) => jvx("solve", file, "--once", ...flags);
    const failing = (text) => ({ status: 1, stderr: expect.stringMatching(text) });
    expect(once("Picky.juvix")).toMatchObject(failing(/too few.*Picky.juvix:7/s));
    ledger.addIntent(order(4n, "salt", 5n, "gold"));
    const before = await snapshot(ledger);
    expect(once("Endless.juvix", "--gas", "100000")).toMatchObject(failing("gas"));
    expect(once("Greedy.juvix")).toMatchObject(failing("transaction/balance"));
    expect(once("HelloWorld.juvix")).toMatchObject(failing("no parameter for the pool"));
    expect(await snapshot(ledger)).toEqual(before);

    const { settlements } = json("solve", "Fair.juvix", "--once");
    expect(settlements).toMatchObject([{ valid: true, index: 1, intents: { length: 2 } }]);
    expect(ledger.transaction(1).block).toBeDefined();
  });

  test("runs the manual's solver, from source or compiled", async () => {
    const { ledger, write, ok, json } = await withSolvers();
    const { file, body } = blocksOf("solvers.md").find(({ language }) => language === "juvix");
    write(file, body);
    ok("identity", "new", "sam");
    expect(ok("solve", file, "--once", "--arg", "keeper=sam")).toContain("nothing to settle");
    ledger.addIntent(order(4n, "salt", 5n, "gold"));
    ok("compile", file);
    ok(
      "solve",
      "Sweep.nockma",
      "--once",
      "--arg",
      "public:sam",
      "--arg",
      "root",
      "--arg",
      "random",
    );
    expect(json("resources", "--owner", "sam").resources).toMatchObject([{ quantity: "1" }]);
  });

  test.each(["the project's ledger", "a node"])(
    "watches %s, and outlives a crash",
    async (where) => {
      const { ledger, launch, startNode } = await withSolvers();
      const url = where === "a node" ? (await startNode()).url : undefined;
      const { child, output, finished } = launch(
        "solve",
        "Picky.juvix",
        ...(url ? ["--url", url] : []),
      );
      await until(() => expect(output.stderr).toContain("too few"));
      // Each round has a seed of its own, or the second surplus would be the first again.
      const target = url ? new NodeClient(url) : ledger;
      await target.addIntent(order(4n, "salt", 5n, "gold"));
      await until(() => expect(output.stdout).toContain("Settled as transaction 1"));
      await target.addIntent(order(5n, "gold", 3n, "salt"));
      await target.addIntent(order(4n, "salt", 5n, "gold"));
      await until(() => expect(output.stdout).toContain("Settled as transaction 2"));
      child.kill("SIGINT");
      expect(await finished).toMatchObject({ status: 0 });
    },
  );
});

test("a duration has units, and is shown in its two largest", () => {
  expect(["90s", "1h30m", "1.5H", "2d 1ms"].map(duration)).toEqual([90e3, 54e5, 54e5, 172_800_001]);
  for (const text of ["", "5", "-1s", "1w", "0s", "1h30", "99999d"]) {
    expect(() => duration(text)).toThrow("It must be");
  }
  expect([0, 59_000, 5_430_000, 86_401_000].map(durationText)).toEqual([
    "0s",
    "59s",
    "1h 30m",
    "1d",
  ]);
});
