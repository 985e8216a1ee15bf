import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { jam, parseNoun } from "@jvx/nock";
import { describe, expect, test } from "vitest";
import {
  ENVIRONMENT,
  EXECUTABLE,
  folder,
  mainText,
  packageText,
} from "../../../test/support/cli.ts";

const withMain = (body: string, files = {}) => folder({ "Main.juvix": mainText(body), ...files });

describe("eval", () => {
  test("prints the package's main, or another definition", () => {
    const { jvx } = withMain('main : Nat := 6 * 7; other : Maybe String := just "x";', {
      "Package.juvix": packageText('main := just "Main.juvix"'),
    });
    expect(jvx("eval")).toEqual({ status: 0, stdout: "42\n", stderr: "" });
    expect(jvx("eval", "Main.juvix", "-s", "other").stdout).toBe('just "x"\n');
    expect(jvx("eval", "-s", "othre").stderr).toContain("did you mean `other`?");
  });

  test("performs IO, and sends traces to stderr", () => {
    const { run } = withMain(`import Stdlib.Debug.Trace open;
      main : IO := readLn \\{name := trace name >-> printStringLn ("Hi " ++str name)};`);
    const talk = (input) => run(["eval", "Main.juvix"], { input });
    expect(talk("Zoë\r\n")).toEqual({ status: 0, stdout: "Hi Zoë\n", stderr: "Zoë\n" });
    expect(talk("")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("end of its input"),
    });
  });

  test("places a crash in the source", () => {
    const { jvx } = withMain(`import Stdlib.Debug.Fail open;
half (n : Nat) : Nat := if | mod n 2 == 0 := div n 2 | else := failwith "odd";
main : Nat := half 3;`);
    const { status, stderr } = jvx("eval", "Main.juvix");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error\[run\/crash\]: the program failed: odd\n --> Main.juvix:4:/);
  });

  test.each(["eval", "eval -O0", "run", "run -O0"])(
    "%s places a crash within a library at the nearest call to it",
    (command) => {
      const { jvx } = withMain(`
inverses (numbers : List Nat) : List Nat :=
  zipWith div numbers numbers;
main : Nat := length (inverses [1; 0]);`);
      expect(jvx(...command.split(" "), "Main.juvix").stderr).toMatch(
        /division by zero\n --> Main.juvix:5:3\n[^]*in `inverses`/,
      );
    },
  );

  test("stops at the gas limit", () => {
    const { jvx } = withMain(
      "terminating spin (n : Nat) : Nat := spin (n + 1); main : Nat := spin 0;",
    );
    expect(jvx("eval", "Main.juvix", "--gas", "10_000").stderr).toContain("error[run/gas]");
  });

  test("ends quietly when its reader leaves", () => {
    const { root } = withMain(`terminating
      forever (n : Nat) : IO := printNatLn n >>> forever (n + 1); main : IO := forever 0;`);
    const script = '"$0" "$1" eval Main.juvix | head -n 1';
    const options = { cwd: root, env: ENVIRONMENT, encoding: "utf8", timeout: 60_000 };
    const result = spawnSync("sh", ["-c", script, process.execPath, EXECUTABLE], options);
    expect(result).toMatchObject({ status: 0, stdout: "0\n", stderr: "" });
  });
});

describe("compile and run", () => {
  test("every form of output runs", () => {
    const { jvx } = withMain("main (x y : Nat) : Nat := x + 2 * y;");
    expect(jvx("compile", "anoma", "Main.juvix", "-o", "out/m.nockma", "--text", "-g").status).toBe(
      0,
    );
    expect(jvx("compile", "Main.juvix", "-O0").status).toBe(0);
    for (const file of [
      "out/m.nockma",
      "out/m.text.nockma",
      "out/m.debug.nockma",
      "Main.nockma",
      "Main.juvix",
    ]) {
      expect(jvx("run", file, "--arg", "1", "--arg", "nat:3").stdout).toBe("7\n");
    }
    expect(jvx("run", "Main.juvix", "--arg", "1").stderr).toContain("takes 2 arguments, but got 1");
  });

  test("a failed compile leaves the earlier output, and no source is overwritten", () => {
    const { jvx, read } = withMain("other : Nat := 1;", { "Main.nockma": "earlier" });
    const { status, stdout } = jvx("compile", "--json", "Main.juvix");
    expect([status, JSON.parse(stdout).diagnostics[0].code]).toEqual([1, "compile/no-main"]);
    expect(read("Main.nockma")).toBe("earlier");
    expect(jvx("compile", "Main.juvix", "-o", "Main.juvix").status).toBe(2);
  });

  test("--profile names the functions", () => {
    const { jvx } = withMain(`triangle : Nat -> Nat | zero := 0 | (suc n) := suc n + triangle n;
      main (n : Nat) : Nat := triangle n;`);
    const { profile } = JSON.parse(
      jvx("run", "Main.juvix", "--arg", "100", "--profile", "--json").stdout,
    );
    expect(profile[0].name).toBe("Main.triangle");
  });

  test("--profile charges an inlined function for its own steps", () => {
    const { jvx } = withMain(`cube (n : Nat) : Nat := n * n * n;
      main (n : Nat) : Nat := for (sum := 0) (i in 1 to n) {sum + cube i};`);
    const { stdout } = jvx("run", "Main.juvix", "--arg", "100", "--profile", "--json");
    const { profile, gas } = JSON.parse(stdout);
    expect(profile.find(({ name }) => name === "Main.cube").gas).toBeGreaterThan(2000);
    expect(profile.reduce((sum, cost) => sum + cost.gas, 0)).toBe(gas);
  });

  const jammed = Buffer.from(jam(parseNoun("[1 2 0]")));
  const inputs = {
    "echo.nockma": "[[0 6] 0 0]",
    jammed,
    "jammed.b64": `${jammed.toString("base64")}\n`,
    raw: new Uint8Array([2, 1, 0]),
    "raw.b64": "AgEA",
    lines: "AQ==\r\nAg==\r\n",
    empty: "",
  };

  test.each([
    ['["a" 1.000 true]', "[97 1000 0]"],
    ["nat:18446744073709551616", "18446744073709551616"],
    ["bytes:jammed", "[1 2 0]"],
    ["base64:jammed.b64", "[1 2 0]"],
    ["bytes-unjammed:raw", "258"],
    ["base64-unjammed:raw.b64", "258"],
    ["bytearray:raw", "[3 258]"],
    ["list:lines", "[1 2 0]"],
    ["list:empty", "0"],
  ])("--arg %s is %s", (argument, result) => {
    const { stdout } = folder(inputs).jvx("run", "echo.nockma", "--json", "--arg", argument);
    expect(JSON.parse(stdout)).toMatchObject({ result, traces: [] });
  });

  test.each([
    ["hello", "needs quotes"],
    ["nat:-1", "whole number"],
    ["hex:ff", "no tag `hex:`"],
    ["bytes:none", "cannot read `none`"],
    ["base64:echo.nockma", "not base64"],
  ])("--arg %s is refused", (argument, message) => {
    expect(folder(inputs).jvx("run", "echo.nockma", "--arg", argument).stderr).toContain(message);
  });

  test("storage answers scries, in any encoding", () => {
    const { jvx } = folder({
      "get.nockma": "[[12 [1 0] 0 6] 0 0]",
      store: Buffer.from("\ufeff[[1 10]\r\n [2 20] 0]", "utf16le"),
      bad: "[1 2 3]",
    });
    const get = (key, file) => jvx("run", "get.nockma", "--arg", key, "--storage", file);
    expect(get("2", "store").stdout).toBe("20\n");
    expect(get("3", "store").stderr).toContain("no value is stored under 3");
    expect(get("2", "bad").stderr).toContain("storage file is malformed");
  });

  test.each([
    ["", "is empty"],
    ["[[0 6]\n 0 0", "bad.nockma:"],
    ["5", "cannot be called"],
    [jam(parseNoun("[[0 6] 123456789123456789 0]")).slice(0, -3), "not a jammed noun"],
  ])("a bad program file is refused (%#)", (content, message) => {
    const result = folder({ "bad.nockma": content }).jvx("run", "bad.nockma");
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});

describe("a new project", () => {
  function created(template = "hello-world") {
    const scratch = folder();
    expect(scratch.jvx("new", 'My "App"', "--template", template).status).toBe(0);
    fs.renameSync(scratch.at('My "App"'), scratch.at("app"));
    const edit = (from, to) =>
      scratch.write("app/HelloWorld.juvix", scratch.read("app/HelloWorld.juvix").replace(from, to));
    return { ...scratch, edit, jvx: (...args) => scratch.run(args, { cwd: "app" }) };
  }

  test.each(["hello-world", "counter", "token", "market", "escrow"])(
    "from %s has no error and no warning",
    (name) => {
      const { jvx, read, has } = created(name);
      expect(read("app/Package.juvix")).toContain('name := "my-app"');
      expect(has("app/.gitignore")).toBe(true);
      expect(jvx("typecheck").stderr).toMatch(/^Checked \d+ modules: no errors.\n$/);
    },
  );

  test("runs to a valid transaction, from source and compiled alike", () => {
    const { jvx } = created();
    const fromSource = jvx("run");
    expect(fromSource).toMatchObject({ status: 0, stdout: expect.stringContaining("Valid") });
    expect(jvx("run", "--profile").stdout).toBe(fromSource.stdout);
    jvx("compile");
    expect(jvx("run", "HelloWorld.nockma")).toEqual(fromSource);
  });

  test.each([
    ["logic", "_ := true", "_ := false"],
    ["balance", "quantity := 1", "quantity := if | ephemeral := 1 | else := 2"],
  ])("fails the %s check when it should", (check, from, to) => {
    const { jvx, edit } = created();
    edit(from, to);
    expect(jvx("run")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("Invalid"),
      stderr: expect.stringContaining(`error[transaction/${check}]`),
    });
    expect(JSON.parse(jvx("run", "--json").stdout).transaction.failures[0].check).toBe(check);
  });

  test("shows where a logic crashes", () => {
    const { jvx, edit } = created();
    edit("import Applib open;", "import Applib open; import Stdlib.Debug.Fail open;");
    edit("_ := true", '_ := failwith "never"');
    expect(jvx("run").stderr).toMatch(/crashed: never\n *--> HelloWorld.juvix:\d+/);
  });
});

test("`compile ts` replaces its own module, and nobody else's", () => {
  const { jvx, read, write } = folder({ "Main.juvix": mainText("main (n : Nat) : Nat := n;") });
  expect(jvx("compile", "ts", "Main.juvix").status).toBe(0);
  write("Main.juvix", mainText("main (text : String) : String := text;"));
  expect(jvx("compile", "ts", "Main.juvix").status).toBe(0);
  expect(read("Main.ts")).toContain("jvx.Program<[text: string], string>");

  write("Main.ts", "// mine");
  expect(jvx("compile", "ts", "Main.juvix")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("was not written by `jvx compile ts`"),
  });
  expect(read("Main.ts")).toBe("// mine");
  expect(jvx("compile", "ts", "Main.juvix", "-o", "a.ts", "--modular").status).toBe(2);
});
