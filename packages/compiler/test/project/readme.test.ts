import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as compiler from "../../src/index.ts";
import { libraries } from "../support/juvix.ts";

test("the README's example runs", () => {
  const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
  const body = /```ts\n(.*?)```/s.exec(readme)![1].replace(/^import \{.*$/gm, "");
  const printed = [];
  const scope = { ...compiler, libraries, console: { log: (value) => printed.push(value) } };
  new Function(...Object.keys(scope), body)(...Object.values(scope));
  expect(printed).toEqual(["1 :: 4 :: 9 :: nil", 0]);
});
