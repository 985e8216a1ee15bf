import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import {
  deleteSavedLedger,
  ledgerFile,
  NodeClient,
  openLedger,
  resetLedger,
  restoreLedger,
  savedLedgers,
  saveLedger,
  startNode,
} from "../src/index.ts";
import { snapshot } from "../../../test/support/ledgers.ts";
import { freshFolder } from "../../../test/support/scratch.ts";
import { exchange, mint, offer, resource } from "../../../test/support/transactions.ts";

const version1 = path.join(import.meta.dirname, "../../../test/released/version-1/ledger.db");

test("a running node serves what has been restored, and goes on from there", async () => {
  const folder = freshFolder();
  const node = await startNode({ port: 0, blockInterval: 5, dataDirectory: folder });
  onTestFinished(node.close);
  const client = new NodeClient(node.url);
  const everything = async () => ({ ...(await snapshot(client)), logics: await client.logics() });
  const empty = await everything();
  const apple = resource();
  await client.submit(mint(apple));
  await client.addIntent(offer("plum", "fig"));
  await client.addKeys([{ key: "a", value: 1 }]);
  const before = await everything();
  await saveLedger(folder, "start");

  const spend = exchange([apple], [resource()], await client.root());
  await client.submit(spend);
  await client.addIntent(offer("fig", "plum"));
  await restoreLedger(folder, "start");
  expect(await everything()).toEqual(before);
  expect((await client.submit(spend)).index).toBe(2);
  expect(await client.logics()).toMatchObject([{ created: 2, unspent: 1 }]);

  await resetLedger(folder);
  expect(await everything()).toEqual(empty);
  expect((await client.submit(mint(apple))).index).toBe(1);
});

test("copies are listed, kept unless overwritten, and deleted", async () => {
  const folder = freshFolder();
  await saveLedger(folder, "été.1");
  await expect(saveLedger(folder, "été.1")).rejects.toThrow("has already been saved");
  await saveLedger(folder, "été.1", { overwrite: true });
  await expect(saveLedger(folder, "../ledger")).rejects.toThrow("cannot name a saved ledger");
  await expect(restoreLedger(folder, "b")).rejects.toThrow("saved as `b`; there are: été.1");
  await restoreLedger(folder, "été.1");
  expect(fs.readdirSync(path.join(folder, "saved"))).toEqual(["été.1.db"]);
  deleteSavedLedger(folder, "été.1");
  expect(savedLedgers(folder)).toEqual([]);
});

test("a ledger of version 1 is counted when it is migrated, and can be restored", async () => {
  const [migrated, restored] = [freshFolder(), freshFolder()];
  fs.copyFileSync(version1, ledgerFile(migrated));
  const ledger = await openLedger(migrated);
  const unspent = ledger.unspent();
  for (const { example, unspent: count } of ledger.logics()) {
    const { logic } = example.resource;
    expect(count).toBe(unspent.filter((each) => each.resource.logic === logic).length);
  }
  expect(ledger.logics().reduce((sum, each) => sum + each.unspent, 0)).toBe(unspent.length);

  const { file } = await saveLedger(restored, "old");
  fs.copyFileSync(version1, file);
  await restoreLedger(restored, "old");
  expect(await snapshot(await openLedger(restored))).toEqual(await snapshot(ledger));
  expect(fs.readFileSync(file).equals(fs.readFileSync(version1))).toBe(true);
});
