import { expect, test } from "vitest";
import { equal, NockCrash } from "@jvx/nock";
import { runProgram } from "@jvx/runtime";
import { libraries, projectOf, ROOT } from "../../../test/support/juvix.ts";
import { compileToEvaluate, Project, recallProgram } from "../src/index.ts";

const BIG = 2n ** 70n;
const header = (name) => `module ${name}; import Stdlib.Prelude open;`;
const FILES = {
  "Main.juvix": `${header("Main")} import Rate open; main : Nat := rate + ${BIG};`,
  "Rate.juvix": `${header("Rate")} rate : Nat := 1;`,
  "Other.juvix": `${header("Other")} other : Nat := 1;`,
};

/** Each run is that of a new process: only the host is shared. */
function app(files = FILES) {
  const { host } = projectOf(files);
  const run = (options = {}, inputs = undefined) => {
    const project = new Project(ROOT, { host, libraries, toolVersion: "1", ...options });
    const build = project.check([`${ROOT}/Main.juvix`]);
    const entry = build.findEntry(build.roots[0]);
    let isCompiled = false;
    const result = recallProgram(build, { name: entry, inputs }, () => {
      isCompiled = true;
      return compileToEvaluate(build, entry);
    });
    return { ...result, isCompiled };
  };
  return { run, edit: (file, text) => host.set(`${ROOT}/${file}`, text) };
}

test("a program is compiled once, until something that it depends on changes", () => {
  const { run, edit } = app();
  const [first, second] = [run(), run()];
  expect([first.isCompiled, second.isCompiled]).toEqual([true, false]);
  expect(equal(second.program, first.program)).toBe(true);

  edit("Other.juvix", `${header("Other")} other : Nat := 2;`);
  expect(run().isCompiled).toBe(false);
  // The interface stays, so Main is not checked again.
  edit("Rate.juvix", `${header("Rate")} rate : Nat := 5;`);
  expect(runProgram(run().program).value).toBe(BIG + 5n);
});

test.each([
  ["another build of the tool", { toolVersion: "2" }, undefined],
  ["no build of the tool", { toolVersion: undefined }, undefined],
  ["other checks", { checks: { skipCoverage: true } }, undefined],
  ["no cache", { usesCache: false }, undefined],
  ["other inputs", {}, [1n]],
])("it is compiled again with %s", (_, options, inputs) => {
  const { run } = app();
  run();
  expect(run(options, inputs).isCompiled).toBe(true);
});

test("a kept program places a crash where a fresh one does, even among equal formulas", () => {
  const twins = ["left", "right"].map(
    (name) => `{-# inline: false #-} ${name} (n : Nat) : Nat := div 1 n;`,
  );
  const main = `${header("Main")} ${twins.join("\n")} main : Nat := left 1 + right (left 2);`;
  const { run } = app({ "Main.juvix": main });
  const siteOfCrash = ({ program, spots, sites }) => {
    try {
      return runProgram(program, { spots });
    } catch (error) {
      expect(error).toBeInstanceOf(NockCrash);
      return sites[error.spot];
    }
  };
  const [fresh, kept] = [run(), run()];
  expect(kept.isCompiled).toBe(false);
  expect(siteOfCrash(kept)).toEqual(siteOfCrash(fresh));
  expect(siteOfCrash(kept).definition).toMatch(/#right$/);
});
