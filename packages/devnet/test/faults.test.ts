// What happens to the ledger's files behind SQLite's back.
import fs from "node:fs";
import path from "node:path";
import Libsql from "libsql";
import { expect, onTestFinished, test, vi } from "vitest";
import { freshFolder } from "../../../test/support/scratch.ts";
import { mint, resource } from "../../../test/support/transactions.ts";
import {
  ledgerFile,
  NodeClient,
  openLedger,
  resetLedger,
  restoreLedger,
  saveLedger,
  startNode,
} from "../src/index.ts";
import { Database } from "../src/ledger/database.ts";
import { migrations } from "../src/ledger/migrations.ts";

const version1 = path.join(import.meta.dirname, "../../../test/released/version-1/ledger.db");

/** A folder with a ledger of one transaction, which is in its file alone and which nobody has open. */
async function closedLedger() {
  const [original, folder] = [freshFolder(), freshFolder()];
  const ledger = await openLedger(original);
  ledger.submit(mint(resource()));
  ledger.close();
  fs.copyFileSync(ledgerFile(original), ledgerFile(folder));
  return { folder, file: ledgerFile(folder) };
}

test("a node whose folder is deleted refuses, and leaves a new ledger there alone", async () => {
  const folder = freshFolder();
  const node = await startNode({ port: 0, blockInterval: 0, dataDirectory: folder });
  const client = new NodeClient(node.url);
  await client.submit(mint(resource()));
  fs.rmSync(folder, { recursive: true });
  await expect(client.submit(mint(resource()))).rejects.toThrow(
    "deleted while the ledger was open",
  );

  const successor = await openLedger(folder);
  successor.submit(mint(resource("pear")));
  await expect(client.unspent()).rejects.toThrow("replaced while the ledger was open");
  await node.close();
  expect((await openLedger(folder)).unspent()).toEqual(successor.unspent());
});

test.each(["", "-wal", "-shm"])(
  "a commit is not acknowledged if ledger.db%s goes while it runs",
  async (ending) => {
    const { file } = await closedLedger();
    const database = await Database.open(file, migrations);
    const work = () => {
      database.run("INSERT INTO blocks VALUES (1, 0, 0)");
      fs.rmSync(file + ending);
    };
    expect(() => database.exclusively(work)).toThrow(`ledger.db${ending} has been deleted`);
  },
);

test.each([
  ["to nothing", () => 0, "is empty"],
  ["to one byte", () => 1, "cut short, at byte 1;"],
  ["within its first page", () => 2000, "cut short"],
  ["by a page", (size) => size - 4096, "cut short"],
  ["within its last page", (size) => size - 1, "cut short, at byte"],
])("a file that is cut %s is refused, and left as it is", async (_how, cut, problem) => {
  const { folder, file } = await closedLedger();
  const size = cut(fs.statSync(file).size);
  fs.truncateSync(file, size);
  await expect(openLedger(folder)).rejects.toThrow(new RegExp(`it is damaged: .*${problem}`));
  expect(fs.statSync(file).size).toBe(size);
});

test("a file that is cut while it is open takes no more commits", async () => {
  const { folder, file } = await closedLedger();
  const ledger = await openLedger(folder);
  fs.truncateSync(file, fs.statSync(file).size - 1);
  expect(() => ledger.submit(mint(resource()))).toThrow("is cut short");
});

test("half a page from a checkpoint on a full disk is no damage, as the log has it", async () => {
  const { folder, file } = await closedLedger();
  (await openLedger(folder)).submit(mint(resource("pear", { value: 1n << 200_000n })));
  const copy = freshFolder();
  for (const end of ["", "-wal"]) fs.copyFileSync(file + end, ledgerFile(copy) + end);
  fs.appendFileSync(ledgerFile(copy), new Uint8Array(1024));
  expect((await openLedger(copy)).unspent()).toHaveLength(2);
});

test("an empty file is taken up if its creator was killed", async () => {
  const folder = freshFolder();
  for (const end of ["", "-new"]) fs.writeFileSync(ledgerFile(folder) + end, "");
  expect((await openLedger(folder)).submit(mint(resource())).index).toBe(1);
  expect(fs.existsSync(`${ledgerFile(folder)}-new`)).toBe(false);
});

test("restoring or resetting a damaged ledger sets it aside; a damaged copy is refused", async () => {
  const { folder, file } = await closedLedger();
  const saved = await saveLedger(folder, "good");
  fs.truncateSync(file, 0);
  const { setAside } = await restoreLedger(folder, "good");
  expect(fs.statSync(setAside).size).toBe(0);
  expect((await openLedger(folder)).unspent()).toHaveLength(1);

  fs.truncateSync(saved.file, saved.bytes - 10);
  await expect(restoreLedger(folder, "good")).rejects.toThrow(
    /saved as `good` is damaged.*cut short/,
  );
  expect(await resetLedger(folder)).toEqual({ setAside: undefined });
});

test("an older ledger in a read-only folder is read without being migrated", async () => {
  const folder = freshFolder();
  fs.copyFileSync(version1, ledgerFile(folder));
  // Permissions would not bind a test that runs as root.
  const access = vi.spyOn(fs, "accessSync").mockImplementation(() => {
    throw new Error("EROFS");
  });
  onTestFinished(() => access.mockRestore());
  const ledger = await openLedger(folder);
  expect(ledger.kinds().items.length).toBeGreaterThan(0);
  expect(() => ledger.submit(mint(resource()))).toThrow("readonly");
  ledger.close();
  expect(fs.readdirSync(folder)).toEqual(["ledger.db"]);
  expect(fs.readFileSync(ledgerFile(folder)).equals(fs.readFileSync(version1))).toBe(true);
});

test("the log stays short, and is checkpointed only while nobody else can write", async () => {
  const { file } = await closedLedger();
  const database = await Database.open(file, migrations);
  const rival = new Libsql(file);
  const { exec } = Libsql.prototype;
  const rivalOutcomes = [];
  const spy = vi.spyOn(Libsql.prototype, "exec").mockImplementation(function (sql) {
    if (sql.includes("wal_checkpoint")) {
      try {
        rivalOutcomes.push(exec.call(rival, "BEGIN IMMEDIATE; ROLLBACK"));
      } catch (error) {
        rivalOutcomes.push(error.code);
      }
    }
    return exec.call(this, sql);
  });
  onTestFinished(() => spy.mockRestore());

  for (let n = 0; n < 12; n++) {
    database.exclusively(() => database.run("INSERT INTO blobs VALUES (?, zeroblob(1e6))", `${n}`));
  }
  expect(fs.statSync(`${file}-wal`).size).toBeLessThan(6e6);
  expect(database.first("PRAGMA wal_autocheckpoint")).toEqual({ wal_autocheckpoint: 0 });
  expect(database.first("PRAGMA fullfsync")).toEqual({ fullfsync: 1 });
  database.close();
  expect(rivalOutcomes).toEqual(["SQLITE_BUSY", "SQLITE_BUSY", "SQLITE_BUSY"]);
});

test("whichever page is overwritten, reading and writing succeed or name the damage", async () => {
  const whole = fs.readFileSync((await closedLedger()).file);
  const problems = new Set();
  for (let start = 0; start < whole.length; start += 4096) {
    const folder = freshFolder();
    fs.writeFileSync(ledgerFile(folder), Buffer.from(whole).fill(0xee, start, start + 4096));
    try {
      const ledger = await openLedger(folder);
      ledger.submit(mint(resource()));
      ledger.history();
      ledger.close();
    } catch (error) {
      problems.add(/is damaged/.exec(error.message)?.[0] ?? error.message);
    }
  }
  expect([...problems]).toEqual(["is damaged"]);
});
