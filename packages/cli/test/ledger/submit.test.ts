import { describe, expect, test } from "vitest";
import { mainText } from "../../../../test/support/cli.ts";
import { project } from "./support.ts";

const increment = (id, root = "root") => [
  "Increment.juvix",
  "--arg",
  `resource:${id}`,
  "--arg",
  root,
  "--arg",
  "random",
];

function counter() {
  const app = project("counter");
  const [{ id, kind }] = app.json("submit", "--arg", "random").created;
  const counts = () =>
    app.json("resources", "--project", "Count.juvix").resources.map((it) => it.projection);
  return { ...app, id, kind, counts };
}

describe("the commands in a template's README", () => {
  /** Runs them. Each `=ID` is the resource whose projection holds the next of `spent`. */
  function follow(template, projection, spent) {
    const app = project(template);
    const holdings = () => app.json("resources", "--project", projection).resources;
    const lines = app.read("README.md").match(/^jvx [^#\n]*/gm);
    for (const line of lines.filter((it) => !it.startsWith("jvx html"))) {
      const words = line.trim().replaceAll("'", "").split(" ").slice(1);
      const fill = (wanted) =>
        holdings()
          .find((it) => it.projection.includes(wanted))
          .id.slice(0, 8);
      app.ok(...words.map((it) => it.replace(/(?<==)ID$/, () => fill(spent.shift()))));
    }
    expect(spent).toEqual([]);
    return { ...app, holdings };
  }

  test("hello-world", () => {
    const { holdings } = follow("hello-world", "Message.juvix", []);
    expect(holdings()).toMatchObject([{ label: '"Hello World!"', projection: '"Hello World!"' }]);
  });

  test("counter", () => {
    expect(follow("counter", "Count.juvix", ["0"]).holdings()).toMatchObject([{ projection: "1" }]);
  });

  test("market", () => {
    const { holdings, ok } = follow("market", "Holding.juvix", ["5 A", "4 B"]);
    const owned = holdings().map(({ ownerName, projection }) => [
      ownerName,
      projection.match(/\d \w/)[0],
    ]);
    expect(Object.fromEntries(owned)).toEqual({ alice: "3 B", bob: "5 A", sam: "1 B" });
    expect(ok("test")).toContain("9 passed");
  });

  test("escrow", () => {
    const { holdings, ok } = follow("escrow", "Holding.juvix", ["owned", "inEscrow", "inEscrow"]);
    expect(holdings()).toMatchObject([
      { ownerName: "bob", quantity: "10", valueText: "Lock.free" },
    ]);
    expect(ok("test")).toContain("10 passed");
  });

  test("token", () => {
    const spent = ['"10 GOLD"', '"4 GOLD"', '"6 GOLD"', '"50 SILVER"'];
    const { json, jvx } = follow("token", "Holding.juvix", spent);
    const coinsOf = (name) =>
      json("resources", "--owner", `public:${name}`, "--project", "Holding.juvix").resources;
    const [alices, bobs] = [coinsOf("alice"), coinsOf("bob")];
    expect(alices.map((it) => it.projectionText)).toEqual([
      'Holding.coins "4 GOLD" alice',
      'Holding.coins "50 SILVER" bob',
    ]);
    expect(bobs.map((it) => it.projectionText)).toEqual(['Holding.coins "6 GOLD" alice']);

    const args = ["identity:bob", `resource:${alices[0].id}`, "public:bob", "root", "random"];
    const theft = jvx("submit", "Transfer.juvix", ...args.flatMap((it) => ["--arg", it]));
    expect([theft.status, theft.stderr]).toEqual([1, expect.stringContaining("transaction/logic")]);
    expect(coinsOf("alice")).toEqual(alices);
  });
});

test("a rejection names the check and the resource, and changes nothing", () => {
  const { jvx, id, read, write, counts } = counter();
  const stale = jvx("submit", ...increment(id, "12345"));
  expect(stale.status).toBe(1);
  expect(stale.stdout).toContain("Rejected: the ledger is unchanged.");
  expect(stale.stderr).toContain(
    `[transaction/unknown-root]: the consumed resource ${id.slice(0, 8)}`,
  );

  write("Counter.juvix", read("Counter.juvix").replace("count counter + 1", "count counter + 2"));
  const skipping = jvx("submit", ...increment(id), "--json");
  expect(skipping.status).toBe(1);
  expect(JSON.parse(skipping.stdout).failures[0]).toMatchObject({ check: "logic", resource: id });
  expect(counts()).toEqual(["0"]);
});

test("of several commands that spend one resource at once, one wins", async () => {
  const { launch, id, counts } = counter();
  const racing = [1, 2, 3].map(() => launch("submit", ...increment(id)).finished);
  const results = (await Promise.all(racing)).sort((left, right) => left.status - right.status);
  expect(results.map(({ status }) => status)).toEqual([0, 1, 1]);
  for (const { stderr } of results.slice(1)) expect(stderr).toMatch(/already-consumed|no unspent/);
  expect(counts()).toEqual(["1"]);
});

test("separately compiled programs agree on a logic, and so on its kind", () => {
  const { kind, read } = counter();
  const other = project("counter", {
    "Other.juvix": read("Create.juvix")
      .replace("module Create", "module Other")
      .replace(
        "--- Starts",
        "spin (n : Nat) : Nat := foldl (+) 0 (map ((*) n) [1; 2; 3]);\n--- Starts",
      )
      .replace("    seed\n", "    (spin seed)\n"),
  });
  expect(other.read("Other.juvix")).toContain("(spin seed)");
  other.ok("compile", "Other.juvix");
  expect(other.json("submit", "Other.nockma", "--arg", "7").created).toMatchObject([{ kind }]);
});

test("the ledger outlives `clean`, and `run` reads it without changing it", () => {
  const { ok, jvx, json, id, kind, counts } = counter();
  ok("clean");
  const dry = jvx("run", ...increment(id.slice(0, 4)));
  expect([dry.status, dry.stderr]).toEqual([0, expect.stringContaining("`jvx submit` will check")]);
  expect(counts()).toEqual(["0"]);
  expect(ok("resources", "--kind", kind.slice(0, 3))).toMatch(`${id.slice(0, 8)}  "Counter"  1`);
  expect(json("resources", "--owner", "ff").resources).toEqual([]);
});

test("mistakes are explained", () => {
  const { jvx, has } = project("counter", { "Main.juvix": mainText("main : Nat := 5;") });
  function fails(status, message, ...args) {
    expect(jvx(...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  }
  expect(jvx("resources")).toEqual({ status: 0, stdout: "", stderr: "No unspent resources.\n" });
  fails(2, "needs a value for `counter : Resource`", "submit", "Increment.juvix");
  expect(has(".jvx")).toBe(false);
  fails(1, "gave 5, which is not a transaction", "submit", "Main.juvix");
  fails(1, "no unspent resource has the ID abc", "submit", ...increment("abc"));
  fails(2, "`ID` is not a resource's ID", "submit", ...increment("ID"));
  fails(2, "so it is no projection", "resources", "--project", "Increment.juvix");
  fails(2, "there is no ledger in `nowhere`", "resources", "--data-dir", "nowhere");
  fails(2, "is not a node's URL", "resources", "--url", "ftp://localhost");
});

test("a damaged ledger is reported, not replaced", () => {
  const { jvx, read } = project(undefined, { ".jvx/ledger.db": "notes ".repeat(50) });
  const { status, stderr } = jvx("storage", "add", "key");
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^error: cannot use the ledger .*\n$/),
  ]);
  expect(read(".jvx/ledger.db")).toBe("notes ".repeat(50));
});

test("keyed storage is filled from a schema, and changed by stepped programs", () => {
  const { ok, jvx, json } = project(undefined, {
    "schema.json": '{"version": 1, "keys": {"count": 5, "winner": null}}',
    "bad.json": '{"version": 2, "keys": {}}',
    "step.nockma": '[6 [5 [1 0] 0 2] [1 1 "count" 0] [1 1702390132] [[0 6] 4 0 7] 1 0]',
  });
  ok("storage", "load", "schema.json");
  ok("storage", "add", "prices/gold", "[1 2]");
  ok("storage", "run", "step.nockma");
  expect(jvx("storage", "get", "winner").stderr).toBe("error: the key `winner` has no value yet\n");
  ok("storage", "set", "winner", "7");
  expect(jvx("storage", "add", "count").stderr).toContain("exists already");
  expect(jvx("storage", "set", "other", "1").stderr).toContain("has no key `other`");
  expect(jvx("storage", "load", "bad.json").stderr).toContain(
    "bad.json: the schema's `version` is 2",
  );
  expect(json("storage", "list").keys).toEqual([
    { key: "count", value: "6" },
    { key: "prices/gold", value: "[1 2]" },
    { key: "winner", value: "7" },
  ]);
});

test("a Juvix program reads keyed storage", () => {
  const { ok, jvx, json, read, write } = project("counter");
  const reading = `builtin anoma-get
axiom anomaGet : {Value Key : Type} -> Key -> Value;
stored : Nat := anomaGet (0, ["seeds"; "first"]);
--- Starts`;
  write(
    "Create.juvix",
    read("Create.juvix").replace("--- Starts", reading).replace("    seed\n", "    stored\n"),
  );
  expect(jvx("submit", "--arg", "0").stderr).toContain("the ledger has no key `seeds/first`");
  ok("storage", "add", "seeds/first", "random");
  expect(json("submit", "--arg", "0").index).toBe(1);
});
