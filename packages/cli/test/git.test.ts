import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { folder, packageText } from "../../../test/support/cli.ts";

function setUp(dependency = 'git "lib" "../lib" "main"') {
  const scratch = folder({
    "app/Package.juvix": packageText(`dependencies := [defaultStdlib; ${dependency}]`),
    "app/Main.juvix": "module Main; import Stdlib.Prelude open; import Lib; main : Nat := Lib.n;",
    "lib/Package.juvix": packageText('name := "lib"'),
  });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.test"];
  const git = (...args) =>
    execFileSync("git", [...identity, ...args], {
      cwd: scratch.at("lib"),
      encoding: "utf8",
    }).trim();
  function commit(n: number) {
    scratch.write("lib/Lib.juvix", `module Lib; import Stdlib.Prelude open; n : Nat := ${n};`);
    git("add", ".");
    git("commit", "--quiet", "--no-gpg-sign", "--message", `Set n to ${n}`);
    return git("rev-parse", "HEAD");
  }
  git("init", "--quiet", "--initial-branch", "main");
  const jvx = (...args) => scratch.run(args, { cwd: "app" });
  return {
    ...scratch,
    git,
    commit,
    jvx,
    value: (...flags) => jvx("eval", "Main.juvix", ...flags).stdout,
  };
}

test("a branch is locked to its commit until an update", () => {
  const { commit, jvx, value, read } = setUp();
  const first = commit(1);
  expect(value()).toBe("1\n");
  expect(read("app/jvx.lock.yaml")).toContain(first);
  const second = commit(2);
  jvx("clean");
  expect(value()).toBe("1\n");
  expect(jvx("dependencies", "update").status).toBe(0);
  expect(read("app/jvx.lock.yaml")).toContain(second);
  expect(value()).toBe("2\n");
});

test("an annotated tag is followed", () => {
  const { commit, git, value } = setUp('git "lib" "../lib" "v1"');
  commit(1);
  git("tag", "--no-sign", "--message", "One", "v1");
  commit(2);
  expect(value()).toBe("1\n");
});

test("--offline uses what has been fetched, and nothing else", () => {
  const { commit, jvx, value, at } = setUp();
  commit(1);
  expect(jvx("typecheck", "--offline")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("`--offline` is set"),
  });
  value();
  fs.rmSync(at("lib"), { recursive: true });
  fs.rmSync(at("app/jvx.lock.yaml"));
  expect(value("--offline")).toBe("1\n");
});

test.each([
  ['git "lib" "../lib" "v9"', "no tag, branch or commit `v9`"],
  ['git "lib" "../none" "main"', "does not exist"],
  ['git "lib" "--upload-pack=touch marker" "main"', "not a URL"],
  ['git "lib" "../lib" "--output=marker"', "not a tag, a branch or a commit"],
  ['git "lib" "../lib; touch marker" "main"', "does not exist"],
  ['git "lib" "ext::touch marker" "main"', "not allowed"],
])("%s is refused", (dependency, message) => {
  const { commit, jvx, has } = setUp(dependency);
  commit(1);
  const { status, stderr } = jvx("typecheck");
  expect([status, has("app/marker"), has("app/jvx.lock.yaml")]).toEqual([1, false, false]);
  expect(stderr).toContain("package/git-dependency");
  expect(stderr).toContain(message);
});

test.each(["origin/main", "origin/HEAD"])("a branch may be spelled %s", (ref) => {
  const { commit, value } = setUp(`git "lib" "../lib" "${ref}"`);
  commit(1);
  expect(value()).toBe("1\n");
});

test("`jvx add` changes the description only for a dependency that can be had", () => {
  const { commit, git, jvx, value, read } = setUp("");
  const description = () => read("app/Package.juvix");
  const before = description();
  commit(1);
  git("tag", "--no-sign", "--message", "One", "v1");
  commit(2);
  expect([jvx("add", "../lib@v9").status, jvx("add", "../absent").status]).toEqual([1, 2]);
  expect(description()).toBe(before);

  expect(jvx("add", "../lib@v1").stderr).toContain('Added `git "lib" "../lib" "v1"`');
  expect(value("--offline")).toBe("1\n");
  jvx("add", "../lib", "--ref", "main");
  expect(value("--offline")).toBe("2\n");
  jvx("add", "applib");
  expect(description()).toContain('"main"; github "anoma" "anoma-applib" "v0.13.0"');
  expect(jvx("add", "anoma/anoma-applib").stderr).toContain("has it already");
  expect(jvx("add", "stdlib").stderr).toContain("has it already");
});
