import { createRequire } from "node:module";
import { printNoun } from "@jvx/nock";
import { transactionCodec } from "@jvx/runtime";
import { expect, test } from "vitest";
import { mint, resource } from "../../../../test/support/transactions.ts";
import { project } from "./support.ts";

const Libsql = createRequire(import.meta.url)("libsql");
const giving = (transaction) => `[[1 ${printNoun(transactionCodec.encode(transaction))}] 0 0]`;

test("a transaction that is committed is reported so, even if its block cannot be written", () => {
  const { ok, jvx, at } = project(undefined, { "mint.nockma": giving(mint(resource())) });
  ok("storage", "add", "key");
  new Libsql(at(".jvx/ledger.db")).exec(
    "CREATE TRIGGER fault BEFORE INSERT ON blocks BEGIN SELECT raise(ABORT, 'disk is full'); END",
  );
  expect(jvx("submit", "mint.nockma")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Committed as transaction 1"),
    stderr: expect.stringMatching(/^warning: .*waits for a block.*disk is full/),
  });
});

test("a vast quantity leaves the tables readable, and JSON exact", () => {
  const quantity = 10n ** 200_000n;
  const { ok, json } = project(undefined, {
    "mint.nockma": giving(mint(resource("air", { quantity }))),
  });
  expect(ok("submit", "mint.nockma")).toContain("about 10^200,000");
  expect(ok("resources")).toContain("about 10^200,000");
  expect(json("resources").resources[0].quantity).toBe(String(quantity));
});

test("a stored value that is huge through sharing is refused for printing", () => {
  const doubled = `${"[7 [[0 1] 0 1] ".repeat(80)}[0 1]${"]".repeat(80)}`;
  const { ok, jvx } = project(undefined, {
    "step.nockma": `[[1 1702390132] [[1 "key"] 7 [1 1] ${doubled}] 1 0]`,
  });
  ok("storage", "add", "key");
  ok("storage", "run", "step.nockma");
  expect(jvx("storage", "get", "key").stderr).toContain("too large to print");
});
