// The edit-run loop: start-up, checking and its scaling, and the size of what is compiled.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { cue, jam } from "../packages/nock/dist/index.js";
import { fileOf, generateProject, moduleName } from "../packages/lsp/bench/project.mjs";
import { SHAPES } from "./shapes.mjs";
import { figuresOf, inRepository, mapValues } from "./stopwatch.mjs";

const MODULES = 200;

const ALWAYS_TRUE = `module Always;
import Stdlib.Prelude open;
import Applib open;
main : Logic := Logic.mk \\{_ := true};
`;

const MINT = [
  "Mint.juvix",
  ...["identity:alice", '"GOLD"', "10", "random"].flatMap((it) => ["--arg", it]),
];

/** Runs the jvx of one build in one folder. */
function siteIn(stopwatch, root, cwd) {
  const jvx = (...args) => stopwatch.jvx(root, args, cwd);
  const withNoCache = (...args) => {
    fs.rmSync(path.join(cwd, ".juvix-build"), { recursive: true, force: true });
    return jvx(...args);
  };
  return { cwd, jvx, withNoCache };
}

/** For each build, the project that its own `jvx new` makes. */
function fromTemplate(stopwatch, template) {
  return stopwatch.forEachBuild((root) => {
    const parent = stopwatch.folder();
    stopwatch.jvx(root, ["new", "app", "--template", template], parent);
    return siteIn(stopwatch, root, path.join(parent, "app"));
  });
}

const fromTexts = (stopwatch, texts) =>
  stopwatch.forEachBuild((root) => siteIn(stopwatch, root, stopwatch.folder(texts)));

const contenders = (sites, work) => mapValues(sites, (site) => (run) => work(site, run));

/** The figures for `work` in each build, and for starting Node. */
function timeCommand(stopwatch, sites, work, options = { isBrief: true }) {
  const { bareNode: baseline } = stopwatch;
  return figuresOf(stopwatch.race({ ...contenders(sites, work), baseline }, options));
}

/** Each file of the cache of modules and programs, with the time at which it was written. */
function cacheEntries(cwd) {
  const folder = path.join(cwd, ".juvix-build/jvx");
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.startsWith("cache-") && file.includes(path.sep))
    .map((file) => `${file} ${fs.statSync(path.join(folder, file)).mtimeMs}`);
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
  const check = (site) => site.withNoCache("typecheck");
  const small = siteIn(stopwatch, inRepository(""), stopwatch.folder(generate(size)));
  const { baseline } = stopwatch.race({ baseline: () => check(small) });
  const large = stopwatch.race(contenders(fromTexts(stopwatch, generate(10 * size)), check), {
    runs: 1,
  });
  yield { name: `${name}: time`, ...figuresOf({ ...large, baseline }), ofBaseline: 12 };
  const memory = { ours: large.ours.memory, baseline: baseline.memory, unit: "MB" };
  yield { name: `${name}: memory`, ...memory, ofBaseline: 12 };
}

/** Checked, compiled and run. The release is left out, as it takes minutes over some of these. */
function* shapes(stopwatch) {
  for (const [name, [size, generate]] of Object.entries(SHAPES)) {
    const evaluate = (count) => {
      const site = siteIn(stopwatch, inRepository(""), stopwatch.folder(generate(count)));
      return () => site.withNoCache("eval", "Main.juvix");
    };
    const times = stopwatch.race({ ours: evaluate(10 * size), baseline: evaluate(size) });
    yield { name: `10× the ${name}`, ...figuresOf(times), ofBaseline: 12 };
  }
}

export const commandRows = {
  *version(stopwatch) {
    const times = timeCommand(stopwatch, fromTexts(stopwatch, []), ({ jvx }) => jvx("--version"));
    yield { name: "--version", ...times, ofBaseline: 1.5 };
  },

  *app(stopwatch) {
    const sites = fromTemplate(stopwatch, "hello-world");
    const checked = timeCommand(stopwatch, sites, (site) => site.withNoCache("typecheck"));
    yield { name: "typecheck HelloWorld, no cache", ...checked, ofBaseline: 6 };
    const ran = timeCommand(stopwatch, sites, (site) => site.withNoCache("run"));
    assert.match(sites.ours.jvx("run").result, /Hello World!/);
    yield { name: "run HelloWorld, no cache", ...ran, ofBaseline: 10 };
  },

  *token(stopwatch) {
    const sites = fromTemplate(stopwatch, "token");
    const mint = ({ jvx }) => jvx("submit", ...MINT);
    const test = ({ jvx }) => jvx("test");
    for (const site of Object.values(sites)) {
      site.jvx("identity", "new", "alice");
      assert.match(mint(site).result, /Committed/);
      assert.match(test(site).result, /passed/);
    }
    const before = cacheEntries(sites.ours.cwd);
    yield {
      name: "submit the token's Mint",
      ...timeCommand(stopwatch, sites, mint),
      ofRelease: 0.6,
    };
    yield { name: "test the token", ...timeCommand(stopwatch, sites, test), ofRelease: 0.6 };
    const written = cacheEntries(sites.ours.cwd).filter((entry) => !before.includes(entry));
    yield { name: "what those runs compiled again", ours: written.length, unit: "", limit: 0 };
    const edited = (site, run) => {
      fs.appendFileSync(path.join(site.cwd, "Tests.juvix"), `added${run} : Nat := ${run};\n`);
      return test(site);
    };
    yield { name: "test the token, after an edit", ...timeCommand(stopwatch, sites, edited, {}) };
  },

  *project(stopwatch) {
    const texts = generateProject(MODULES);
    const sites = fromTexts(stopwatch, texts);
    const lines = [...texts.values()].join("").split("\n").length;
    const cold = timeCommand(stopwatch, sites, (site) => site.withNoCache("typecheck"), {});
    yield { name: `typecheck ${MODULES} modules, ${lines} lines: cold`, ...cold, ofRelease: 0.6 };
    const unchanged = timeCommand(stopwatch, sites, ({ jvx }) => jvx("typecheck"));
    yield { name: "the same, unchanged", ...unchanged, ofBaseline: 5 };
    const edited = timeCommand(stopwatch, sites, ({ cwd, jvx }, run) => {
      const leaf = path.join(cwd, fileOf(moduleName(MODULES - 2)));
      fs.appendFileSync(leaf, `added${run} : Nat := ${run};\n`);
      return jvx("typecheck");
    });
    yield { name: "the same, with one leaf edited", ...edited, ofBaseline: 8 };
  },
};

export const scalingRows = {
  "scaling/modules": (stopwatch) => scaling(stopwatch, "10× the modules", generateProject, MODULES),
  "scaling/shapes": shapes,
  "scaling/length": (stopwatch) => scaling(stopwatch, "a module 10× as long", oneLongModule, 20),

  *size(stopwatch) {
    const sites = fromTemplate(stopwatch, "hello-world");
    const output = ({ cwd, jvx }, ...args) => {
      jvx(...args, "-o", "out.nockma");
      return fs.readFileSync(path.join(cwd, "out.nockma"));
    };
    const program = mapValues(sites, (site) => output(site, "compile").length);
    assert.match(sites.ours.jvx("run", "out.nockma").result, /Hello World!/);
    yield { name: "size of HelloWorld", ...program, unit: "B", limit: 10_000 };
    const logic = mapValues(sites, (site) => {
      fs.writeFileSync(path.join(site.cwd, "Always.juvix"), ALWAYS_TRUE);
      return jam(cue(output(site, "run", "Always.juvix")), "anoma").length;
    });
    yield { name: "size of an always-true logic", ...logic, unit: "B", limit: 200 };
  },
};
