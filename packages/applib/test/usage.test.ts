import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { testLedger } from "./ledger.ts";

const here = import.meta.dirname;
const readme = readFileSync(join(here, "../README.md"), "utf8");

// Inside `types`, so that the examples resolve the package and are typechecked with `misuse.ts`.
const folder = mkdtempSync(join(here, "types/readme-"));
afterAll(() => rmSync(folder, { recursive: true }));

const examples = [...readme.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
  const file = join(folder, `example${index}.ts`);
  writeFileSync(file, code);
  return { file, code };
});

test("misuse is a type error, and the README's examples are not", () => {
  const tsc = join(here, "../../../node_modules/.bin/tsc");
  const { stdout, status } = spawnSync(tsc, ["-p", join(here, "types")], { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

test("the README's examples print what their comments say", async () => {
  const printed = [];
  const log = vi.spyOn(console, "log").mockImplementation((value) => printed.push(String(value)));
  for (const { file } of examples) await import(file);
  log.mockRestore();
  expect(printed).toEqual(
    [...readme.matchAll(/console\.log.* \/\/ (.*)/g)].map(([, text]) => text),
  );
});

test("the README's counter counts to six", async () => {
  const { countToSix } = await import(examples.find(({ code }) => code.includes("ToSix")).file);
  expect(await countToSix(testLedger())).toEqual({ committed: true, value: 6n });
});
