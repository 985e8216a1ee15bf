import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";

test("misuse is a type error", () => {
  const tsc = join(import.meta.dirname, "../../../node_modules/.bin/tsc");
  const project = join(import.meta.dirname, "types");
  const { stdout, status } = spawnSync(tsc, ["-p", project], { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
