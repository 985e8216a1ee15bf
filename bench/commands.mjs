// The edit-run loop: start-up, checking and its scaling, and the size of what is compiled.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { cue, jam } from "../packages/nock/dist/index.js";
import { fileOf, generateProject, moduleName } from "../packages/lsp/bench/project.mjs";

const MODULES = 200;

const ALWAYS_TRUE = `module Always;
import Stdlib.Prelude open;
import Applib open;
main : Logic := Logic.mk \\{_ := true};
`;

function helloWorld(stopwatch) {
  const cwd = stopwatch.folder();
  stopwatch.jvx(["new", "app"], { cwd, runs: 1 });
  return path.join(cwd, "app");
}

function withNoCache(stopwatch, args, cwd, options) {
  const before = () => fs.rmSync(path.join(cwd, ".juvix-build"), { recursive: true, force: true });
  return stopwatch.jvx(args, { cwd, before, ...options });
}

/** The generated project's modules as local modules of a single one. */
function oneLongModule(count) {
  const texts = generateProject(count + 1);
  const parts = [...texts].filter(([file]) => file.startsWith("Layer"));
  const imports = parts[0][1].match(/^import (?!Layer).*\n/gm).join("");
  const locals = parts.map(([, text]) =>
    text.replace(/^import .*\n/gm, "").replace(/Layer\d+\./g, ""),
  );
  for (const [file] of parts) texts.delete(file);
  return texts.set("Long.juvix", `module Long;\n${imports}${locals.join("end;\n")}end;\n`);
}

function* scaling(stopwatch, name, generate, size) {
  const check = (count, runs) =>
    withNoCache(stopwatch, ["typecheck"], stopwatch.folder(generate(count)), { runs });
  const [small, large] = [check(size), check(10 * size, 1)];
  yield { name: `${name}: time`, value: large.time, baseline: small.time, atMost: 12 };
  const memory = { value: large.memory, baseline: small.memory, unit: "MB" };
  yield { name: `${name}: memory`, ...memory, atMost: 12 };
}

export const commandRows = {
  *version(stopwatch) {
    const { time } = stopwatch.jvx(["--version"], { isBrief: true });
    yield { name: "--version", value: time, baseline: stopwatch.bareNode(), atMost: 1.5 };
  },

  *app(stopwatch) {
    const [cwd, baseline] = [helloWorld(stopwatch), stopwatch.bareNode()];
    const checked = withNoCache(stopwatch, ["typecheck"], cwd, { isBrief: true });
    yield { name: "typecheck HelloWorld, no cache", value: checked.time, baseline, atMost: 6 };
    const ran = withNoCache(stopwatch, ["run"], cwd, { isBrief: true });
    assert.match(ran.result, /Hello World!/);
    yield { name: "run HelloWorld, no cache", value: ran.time, baseline, atMost: 10 };
    yield { name: "run HelloWorld: peak memory", value: ran.memory, unit: "MB", atMost: 150 };
  },

  *project(stopwatch) {
    const texts = generateProject(MODULES);
    const [cwd, baseline] = [stopwatch.folder(texts), stopwatch.bareNode()];
    const lines = [...texts.values()].join("").split("\n").length;
    const cold = withNoCache(stopwatch, ["typecheck"], cwd).time;
    const name = `typecheck ${MODULES} modules, ${lines} lines: cold`;
    yield { name, value: cold, baseline, atMost: 50 };
    const unchanged = stopwatch.jvx(["typecheck"], { cwd, isBrief: true }).time;
    yield { name: "  unchanged", value: unchanged, baseline, atMost: 5 };
    const leaf = path.join(cwd, fileOf(moduleName(MODULES - 2)));
    const before = (run) => fs.appendFileSync(leaf, `added${run} : Nat := ${run};\n`);
    const edited = stopwatch.jvx(["typecheck"], { cwd, before, isBrief: true }).time;
    yield { name: "  one leaf edited", value: edited, baseline, atMost: 8 };
  },

  "scaling/modules": (stopwatch) => scaling(stopwatch, "10× the modules", generateProject, MODULES),
  "scaling/length": (stopwatch) => scaling(stopwatch, "a module 10× as long", oneLongModule, 20),

  *size(stopwatch) {
    const cwd = helloWorld(stopwatch);
    const output = (...args) => {
      stopwatch.jvx([...args, "-o", "out.nockma"], { cwd, runs: 1 });
      return fs.readFileSync(path.join(cwd, "out.nockma"));
    };
    const program = output("compile");
    assert.match(stopwatch.jvx(["run", "out.nockma"], { cwd, runs: 1 }).result, /Hello World!/);
    yield { name: "size of HelloWorld", value: program.length, unit: "B", atMost: 10_000 };
    fs.writeFileSync(path.join(cwd, "Always.juvix"), ALWAYS_TRUE);
    const logic = jam(cue(output("run", "Always.juvix")), "anoma");
    yield { name: "size of an always-true logic", value: logic.length, unit: "B", atMost: 200 };
  },
};
