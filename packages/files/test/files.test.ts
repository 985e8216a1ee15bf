import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { freshFolder } from "../../../test/support/scratch.ts";
import { descriptionAround, replaceFile } from "../src/index.ts";

test("a write that fails leaves the folder as it was", () => {
  const folder = freshFolder();
  replaceFile(path.join(folder, "taken/inner.txt"), "kept");
  expect(() => replaceFile(path.join(folder, "taken"), "new")).toThrow();
  expect(fs.readdirSync(folder, { recursive: true })).toEqual(["taken", "taken/inner.txt"]);
});

test("the nearest package is found from a path that does not exist yet", () => {
  const folder = freshFolder();
  expect(descriptionAround(folder)).toBeUndefined();
  replaceFile(path.join(folder, "Package.juvix"), "");
  replaceFile(path.join(folder, "inner/juvix.yaml"), "");
  expect(descriptionAround(path.join(folder, "a/b"))).toBe(path.join(folder, "Package.juvix"));
  expect(descriptionAround(path.join(folder, "inner/A.juvix"))).toMatch(/inner.juvix\.yaml$/);
});
