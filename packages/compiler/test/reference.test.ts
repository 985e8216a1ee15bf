import fs from "node:fs";
import { findCodeBlocks } from "@jvx/syntax";
import { expect, test } from "vitest";
import { check } from "../../../test/support/juvix.ts";

test("the examples of the language reference make a module with no diagnostics", () => {
  const page = fs.readFileSync(new URL("../../../docs/language.md", import.meta.url), "utf8");
  expect(findCodeBlocks(page).length).toBeGreaterThan(5);
  expect(check({ "Tour.juvix.md": page }).build.diagnostics).toEqual([]);
});
