import fs from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { mainText } from "../../../../test/support/cli.ts";
import { project } from "./support.ts";

describe("dev anoma", () => {
  function withNode(template = undefined, files = {}) {
    const app = project(template, files);
    onTestFinished(() => app.jvx("dev", "anoma", "stop"));
    // This returns only if the node has let go of our pipes.
    app.ok("dev", "anoma", "start", "--force", "--anoma-dir", "/not/needed");
    return { ...app, anoma: (...args) => app.ok("dev", "anoma", ...args) };
  }

  test("takes a makefile's way from source to an unspent resource", () => {
    const { ok, jvx, anoma, write, read } = withNode("hello-world");
    write("config.yaml", anoma("print-config"));
    expect(read("config.yaml")).toMatch(/^url: localhost\nport: \d+\nnodeid: \S+\n$/);
    ok("compile", "anoma", "HelloWorld.juvix", "-o", "build/Hello.nockma");
    anoma("-c", "config.yaml", "prove", "build/Hello.nockma");
    const add = () => jvx("dev", "anoma", "add-transaction", "Hello.proved.nockma");
    expect(add()).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(add()).toMatchObject({ status: 1, stderr: expect.stringContaining("already-created") });
    anoma("indexer", "list-unrevealed-commits", "-o", "commits");
    expect(read("commits")).toMatch(new RegExp(`^${btoa("CM_")}\\S+\n$`));

    expect(jvx("dev", "anoma", "start").stderr).toContain("a node is already running");
    anoma("start", "-f");
    expect(anoma("indexer", "list-unrevealed-commits")).toBe("");
    anoma("stop");
    for (const name of ["stop", "status", "print-config"]) {
      const stderr = expect.stringContaining("no node is running");
      expect(jvx("dev", "anoma", name)).toMatchObject({ status: 1, stderr });
    }
  });

  test("prints traces, and starts again after the node was killed", () => {
    const { anoma, at } = withNode(undefined, { "trace.nockma": "[[11 [%puts 0 6] 4 0 6] 0 0]" });
    process.kill(Number(/^pid: (\d+)/.exec(anoma("status"))[1]), "SIGKILL");
    anoma("start");
    expect(anoma("prove", "--arg", "nat:0", "trace.nockma", "-o", "one")).toBe("0\n");
    expect([...fs.readFileSync(at("one"))]).toEqual([12]);
  });
});

describe("dev nockma", () => {
  test.each([
    ["text", "base64", [], "[1 2]", "MRI="],
    ["base64", "text", [], "MR\nI=\n", "[1 2]"],
    ["bytes", "debug", [], "\x31\x12", "[1 2]"],
    ["text", "bytes", ["--cue"], '"hi"', "hi"],
    ["text", "base64", ["--cue"], '"hi"', "aGk="],
    ["text", "text", ["--cue"], "4657", "[1 2]"],
  ])("encode from %s to %s %j", (from, to, flags, input, stdout) => {
    const args = ["dev", "nockma", "encode", "--from", from, "--to", to, ...flags];
    expect(project().run(args, { input })).toEqual({ status: 0, stdout, stderr: "" });
  });

  test.each([
    ["text", "[1 2]", "needs an atom"],
    ["text", "[1", "standard input:1:"],
    ["base64", "a*b", "is not base64"],
    ["bytes", "", "is not a jammed noun"],
  ])("encode refuses the %s %j", (from, input, message) => {
    const args = ["dev", "nockma", "encode", "--from", from, "--to", "bytes", "--cue"];
    const stderr = expect.stringContaining(message);
    expect(project().run(args, { input })).toEqual({ status: 1, stdout: "", stderr });
  });

  test("eval and format", () => {
    const { ok, read } = project(undefined, { "a.nockma": "[41 suc @ S] -- one more" });
    expect(ok("dev", "nockma", "format", "a.nockma")).toBe("[41 4 0 1]\n");
    expect(ok("dev", "nockma", "eval", "a.nockma", "--profile")).toBe("42\n");
    expect(read("a.profile")).toMatch(/^gas: 2\n/);
  });

  test("run, here and on a node", async () => {
    const { ok, startNode } = project(undefined, {
      "Main.juvix": mainText("main (n : Nat) : Nat := length (replicate n 0) + n;"),
      args: "4",
    });
    const run = (...args) => ok("dev", "nockma", "run", ...args);
    ok("compile", "Main.juvix", "--modular", "-o", "part.nockma");
    const storage = ["--storage", "part.modules.nockma"];
    expect(run("builtin-evaluator", "part.nockma", "--args", "args", ...storage)).toBe("8\n");

    ok("compile", "Main.juvix");
    const shown = "Traces (0):\nResult:\n6\n";
    expect(run("ephemeral-client", "Main.nockma", "--arg", "nat:3")).toBe(shown);
    const { port } = new URL((await startNode()).url);
    expect(run("with-client", "Main.nockma", "-p", port, "--arg", "nat:3")).toBe(shown);
  });
});
