import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { build } from "esbuild";
import fc from "fast-check";
import Libsql from "libsql";
import { expect, onTestFinished, test, vi } from "vitest";
import { ledgerFile, LedgerError, openLedger } from "../src/index.ts";
import { Database } from "../src/ledger/database.ts";
import { migrations } from "../src/ledger/migrations.ts";
import { failed, snapshot } from "../../../test/support/ledgers.ts";
import { freshFolder } from "../../../test/support/scratch.ts";
import { exchange, mint, offer, resource } from "../../../test/support/transactions.ts";

test("everything is there after reopening", async () => {
  const folder = freshFolder();
  const ledger = await openLedger(folder);
  ledger.submit(mint(resource()));
  ledger.addIntent(offer("plum", "fig"));
  ledger.addKeys([{ key: "a/b", value: 3 }, { key: "c" }]);
  const before = await snapshot(ledger);
  ledger.close();
  expect(() => ledger.root()).toThrow("has been closed");
  const reopened = await openLedger(folder);
  expect(await snapshot(reopened)).toEqual(before);
  expect(reopened.addIntent(offer("fig", "plum")).index).toBe(2);
});

test("two connections cannot spend one resource", async () => {
  const folder = freshFolder();
  const both = await Promise.all([openLedger(folder), openLedger(folder)]);
  const apple = resource();
  both[0].submit(mint(apple));
  const root = both[1].root();
  const outcomes = both.map((ledger) => ledger.submit(exchange([apple], [resource()], root)));
  expect(outcomes.map(failed)).toEqual([[], ["already-consumed"]]);
});

test("a write that fails halfway leaves nothing behind", async () => {
  const folder = freshFolder();
  const ledger = await openLedger(folder);
  new Libsql(ledgerFile(folder)).exec(
    `CREATE TRIGGER fault BEFORE INSERT ON resources WHEN new.ephemeral = 0
     BEGIN SELECT raise(ABORT, 'disk trouble'); END`,
  );
  const transaction = mint(resource());
  expect(() => ledger.submit(transaction)).toThrow("disk trouble");
  expect(ledger.root()).toBe(0);
  expect(ledger.verify(transaction).valid).toBe(true);
});

test("an older file is migrated whole or not at all, and a newer one is refused", async () => {
  const folder = freshFolder();
  const file = ledgerFile(folder);
  const ledger = await openLedger(folder);
  ledger.submit(mint(resource()));
  ledger.close();

  const step = "ALTER TABLE entries ADD COLUMN note TEXT";
  await expect(Database.open(file, [...migrations, step, "nonsense"])).rejects.toThrow(LedgerError);
  expect((await openLedger(folder)).unspent()).toHaveLength(1);

  const migrated = await Database.open(file, [...migrations, step]);
  expect(migrated.all("SELECT position, note FROM entries")).toEqual([{ position: 1 }]);
  migrated.close();
  await expect(openLedger(folder)).rejects.toThrow(
    `has format ${migrations.length + 1}, and this jvx reads up to ${migrations.length}`,
  );
});

test("a file that is no ledger is refused, and left as it is", async () => {
  const [text, database] = [freshFolder(), freshFolder()];
  fs.writeFileSync(ledgerFile(text), "my notes\n".repeat(100));
  new Libsql(ledgerFile(database)).exec("CREATE TABLE recipes (name)");
  const bytes = fs.readFileSync(ledgerFile(database));
  await expect(openLedger(text)).rejects.toThrow("not a database");
  await expect(openLedger(database)).rejects.toThrow("is a database, but not a ledger");
  await expect(openLedger(ledgerFile(text))).rejects.toThrow("cannot open the ledger");
  expect(fs.readFileSync(ledgerFile(text), "utf8")).toBe("my notes\n".repeat(100));
  expect(fs.readFileSync(ledgerFile(database)).equals(bytes)).toBe(true);
});

test.each([
  ["UPDATE resources SET jam = x'ff'", (ledger) => ledger.unspent()],
  ["UPDATE resources SET jam = (SELECT jam FROM resources WHERE ephemeral)", (it) => it.unspent()],
  ["UPDATE slots SET value = x'ff'", (ledger) => ledger.read("a")],
  ["UPDATE intents SET body = x'ff'", (ledger) => ledger.intents()],
])("damage is named as such: %s", async (damage, read) => {
  const folder = freshFolder();
  const ledger = await openLedger(folder);
  ledger.submit(mint(resource()));
  ledger.addIntent(offer("plum", "fig"));
  ledger.addKeys([{ key: "a", value: 3 }]);
  new Libsql(ledgerFile(folder)).exec(damage);
  expect(() => read(ledger)).toThrow("the ledger is damaged");
});

test("a ledger in a read-only folder can be read, and refuses to be written", async () => {
  const [original, copy] = [freshFolder(), freshFolder()];
  const ledger = await openLedger(original);
  ledger.submit(mint(resource()));
  ledger.close();
  fs.copyFileSync(ledgerFile(original), ledgerFile(copy));
  // Permissions would not bind a test that runs as root.
  const access = vi.spyOn(fs, "accessSync").mockImplementation(() => {
    throw new Error("EROFS");
  });
  onTestFinished(() => access.mockRestore());
  const reader = await openLedger(copy);
  expect(reader.unspent()).toHaveLength(1);
  expect(() => reader.submit(mint(resource()))).toThrow("readonly");
  expect(fs.readdirSync(copy)).toEqual(["ledger.db"]);
});

test("every acknowledged transaction survives 50 kills", async () => {
  const folder = freshFolder();
  const script = path.join(folder, "writer.cjs");
  const libsql = createRequire(import.meta.url).resolve("libsql");
  await build({
    entryPoints: [path.join(import.meta.dirname, "writer.ts")],
    outfile: script,
    bundle: true,
    platform: "node",
    conditions: ["jvx-source"],
    supported: { "dynamic-import": false },
    alias: { libsql },
    external: [libsql],
    logLevel: "error",
  });

  for (const delay of fc.sample(fc.integer({ min: 0, max: 25 }), { seed: 9, numRuns: 50 })) {
    const stdio = ["ignore", "pipe", "inherit"];
    const writer = spawn(process.execPath, [script, folder], { env: {}, stdio });
    const closed = once(writer, "close");
    let output = "";
    writer.stdout.on("data", (chunk) => (output += chunk));
    await Promise.race([once(writer.stdout, "data"), closed]);
    await sleep(delay);
    writer.kill("SIGKILL");
    expect(await closed).toEqual([null, "SIGKILL"]);

    // Transaction n leaves one counter, showing n. One more may have been committed unannounced.
    const acknowledged = Number(output.trim().split("\n").at(-1));
    const ledger = await openLedger(folder);
    const values = ledger.unspent().map((each) => each.resource.value);
    expect([[acknowledged], [acknowledged + 1]]).toContainEqual(values);
    expect(ledger.makeBlock().lastIndex).toBe(values[0]);
    ledger.close();
  }
  const integrity = new Libsql(ledgerFile(folder)).prepare("PRAGMA integrity_check").raw().all();
  expect(integrity).toEqual([["ok"]]);
});

test("a process that has looked at a pipe still finds the driver behind a link", async () => {
  const folder = freshFolder();
  const driver = path.dirname(createRequire(import.meta.url).resolve("libsql"));
  fs.mkdirSync(path.join(folder, "node_modules"));
  fs.symlinkSync(driver, path.join(folder, "node_modules/libsql"), "junction");
  const contents = `
    import fs from "node:fs";
    import { openLedger } from "../src/disk.ts";
    fs.fstatSync(1);
    openLedger(process.argv[2]).then((ledger) => console.log(ledger.root()));`;
  const script = path.join(folder, "reader.cjs");
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    outfile: script,
    bundle: true,
    platform: "node",
    conditions: ["jvx-source"],
    supported: { "dynamic-import": false },
    external: ["libsql"],
    logLevel: "error",
  });
  // With no NODE_PATH, through which the dependency would be found anyway.
  const options = { encoding: "utf8", env: {} };
  const { stdout, stderr } = spawnSync(process.execPath, [script, folder], options);
  expect([stdout, stderr]).toEqual(["0\n", ""]);
});
