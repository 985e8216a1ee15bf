import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as format from "../src/format/index.ts";
import * as syntax from "../src/index.ts";

const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
const blocks = (language) =>
  [...readme.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\n\`\`\``, "g"))].map(
    ([, code]) => code,
  );

test("the examples run, and print what the page shows", () => {
  const printed = [];
  for (const code of blocks("ts")) {
    const body = code.replace(/import (\{.*\}) from (".*");/g, "const $1 = modules[$2];");
    const modules = { "@jvx/syntax": syntax, "@jvx/syntax/format": format };
    new Function("modules", "console", body)(modules, { log: (value) => printed.push(value) });
  }
  expect(printed).toEqual([
    ["invalid", "function"],
    ...blocks("text"),
    "module Bed;\n\ntype Crop :=\n  | bean\n  | leek;\n",
  ]);
});
