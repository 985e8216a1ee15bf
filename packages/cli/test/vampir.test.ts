import fs from "node:fs";
import path from "node:path";
import { check, compile, parseInputs } from "@jvx/vampir";
import { describe, expect, test } from "vitest";
import { readExplanations } from "../src/explanations.ts";
import { codeBlocks, shellIn } from "./shell.ts";

const PACKAGES = path.join(import.meta.dirname, "../..");

test("the manual's sealed bid is proved, and a low bid is not", () => {
  const [[program], [inputs], [printed]] = ["pir", "json", "text"].map((it) =>
    codeBlocks("vampir.md", it),
  );
  const { sh, ok, write } = shellIn({ "bid.pir": program, "bid.inputs": inputs });
  const run = sh(codeBlocks("vampir.md", "sh").join(""));
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining(printed) });
  expect(run.stdout).toMatch(/^hash: int -> int -> int\n[^]*^ *\d+ {2}round$/m);
  expect(run.stderr).not.toContain("warning");

  const verify = "jvx vampir plonk verify -u params.pp -c bid.plonk -p proof.plonk";
  write("public.json", '{"minimum": 1000}');
  expect(ok(`${verify} -q --expect public.json`)).toBe("");
  expect(sh(`${verify} -e minimum=1501`)).toMatchObject({ status: 1, stdout: "" });

  write("bid.inputs", inputs.replace("1000", "1501"));
  const low = sh("jvx vampir plonk prove -u params.pp -c bid.plonk -o low.plonk");
  expect(low).toMatchObject({ status: 1, stderr: expect.stringMatching(/bid\.pir:18[^]*`fits`/) });
});

describe.each([
  ["jvx's", "cli/bin/vamp-ir.cjs"],
  ["the package's", "vampir/bin/vamp-ir.js"],
])("%s vamp-ir", (_, file) => {
  const { sh, at, read, has } = shellIn({
    "root.pir": "pub square;\nroot * root = square;\nunused + 1;",
    "large.pir": "iter 50 fun n { n * n } x = 1;",
  });
  fs.symlinkSync(path.join(PACKAGES, file), at("vamp-ir"));
  const vampir = (line, input = "") => sh(`printf '${input}' | ./vamp-ir ${line}`);
  const SILENT = { status: 0, stdout: "", stderr: "" };

  test("proves from a prompt, and is quiet with `-q` in any place", () => {
    expect(vampir("-q plonk setup -m 5 -o p.pp")).toMatchObject(SILENT);
    expect(vampir("plonk -q compile -u p.pp -s root.pir -o c.plonk")).toMatchObject(SILENT);
    expect(
      vampir("plonk prove -q -u p.pp -c c.plonk -o proof.plonk", "0x31\\r\\n-7"),
    ).toMatchObject({
      status: 0,
      stderr: "** square (public): \n** root (private): \n",
    });
    expect(vampir("plonk verify -u p.pp -c c.plonk -p proof.plonk").stdout).toBe(
      "* Public inputs:\nsquare = 49\n* Zero-knowledge proof is valid\n",
    );
  });

  test("writes a witness file", () => {
    expect(vampir("generate witness-file -s root.pir -o w.json").stderr).toContain("`unused`");
    expect(JSON.parse(read("w.json"))).toEqual({ square: "?", root: "?" });
  });

  test.each([
    ["check -s root.pir", "4\\n3\\n", 1, "9 is not 4"],
    ["check -s root.pir", "4\\n", 1, "no value is given for the input `root`"],
    ["plonk compile -u p.pp -s large.pir -o out", "", 1, "`vamp-ir plonk setup -m 6 -o p.pp`"],
    ["plonk verify -u p.pp -c c.plonk -p c.plonk", "", 1, "expected a proof file"],
    ["plonk compile -u p.pp -s root.pir -o ./p.pp", "", 2, "would overwrite"],
    ["plonk setup -m 1024 -o out", "", 2, "from 1 to 18"],
    ["check -s absent.pir", "", 2, "no such file"],
    ["halo2 compile -s root.pir -o out", "", 2, "use `vamp-ir plonk`"],
    ["repl -f plonk", "", 2, "use `vamp-ir check"],
  ])("refuses `%s`", (line, input, status, words) => {
    expect(vampir(line, input)).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringContaining(words),
    });
    expect(has("out")).toBe(false);
  });
});

const explanations = readExplanations(path.join(PACKAGES, "cli/explanations"));

test.each(explanations.filter(({ code }) => code.startsWith("vampir/")))(
  "the example of $code has that fault first, and its fix has none",
  ({ code, diff }) => {
    function firstFault(sign) {
      const lines = diff.filter((line) => line[0] === " " || line[0] === sign);
      const text = lines.map((line) => line.slice(1)).join("\n");
      try {
        if (code === "vampir/inputs") return void parseInputs(text);
        const circuit = compile(text);
        return circuit.warnings[0]?.code ?? check(circuit, { x: 2, y: 2 });
      } catch (error) {
        return error.diagnostics[0].code;
      }
    }
    expect([firstFault("-"), firstFault("+")]).toEqual([code, undefined]);
  },
);
