import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { afterEach, expect, test, vi } from "vitest";
import { freshFolder } from "../../../test/support/scratch.ts";
import { openCodeCache } from "../bin/code-cache.cjs";

afterEach(() => vi.unstubAllEnvs());

/** One run of a command, from a build whose own cache no V8 takes. Tells whether it had a cache. */
function run(directory, command, stamp = "first") {
  const cache = openCodeCache(directory, "bundle", stamp);
  const source = `(() => "${directory} ${stamp}")`;
  const script = new vm.Script(source, { cachedData: cache.data ?? Buffer.from("foreign") });
  const isTaken = cache.data !== undefined && !script.cachedDataRejected;
  cache.learn(
    { cachedDataRejected: !isTaken, createCachedData: () => script.createCachedData() },
    command,
  );
  return isTaken;
}

test("a Node that rejects the built cache learns its own, for that build alone", () => {
  const directory = freshFolder();
  vi.stubEnv("XDG_CACHE_HOME", directory);
  expect([run(directory, "run"), run(directory, "run")]).toEqual([false, true]);
  expect(run(directory, "run", "other")).toBe(false);
});

test("it stops writing once it knows a command", () => {
  const directory = freshFolder();
  vi.stubEnv("XDG_CACHE_HOME", directory);
  for (let runs = 0; runs < 3; runs++) run(directory, "run");
  const [file] = fs.readdirSync(directory).map((name) => path.join(directory, name));
  const learnt = fs.readFileSync(file);
  run(directory, "run");
  expect(fs.readFileSync(file).equals(learnt)).toBe(true);
  run(directory, "test");
  expect(fs.readFileSync(file).equals(learnt)).toBe(false);
});

test("where jvx's own folder cannot be written, it uses the user's cache", () => {
  const home = freshFolder();
  vi.stubEnv("XDG_CACHE_HOME", home);
  fs.writeFileSync(path.join(home, "file"), "");
  const unwritable = path.join(home, "file", "dist");
  expect([run(unwritable, "run"), run(unwritable, "run")]).toEqual([false, true]);
  expect(fs.readdirSync(path.join(home, "jvx", "code"))).toHaveLength(1);
});
