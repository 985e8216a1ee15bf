import { randomInt } from "node:crypto";
import fs from "node:fs";
import type { Build } from "@jvx/compiler";
import { pathOf } from "@jvx/compiler/query";
import { portablePath } from "@jvx/files";
import type { RunOptions, Test, TestResult } from "@jvx/testing";
import { DEFAULT_GAS, DEFAULT_RUNS, findTests, runTests, toJUnit } from "@jvx/testing";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples, naturalNumber, repeated } from "../context.ts";
import { failWith } from "../diagnostics.ts";
import { Exit, UsageError } from "../failure.ts";
import type { TraceFlags } from "../inspection/flags.ts";
import { depthOf, traceDepthOption, traceOption } from "../inspection/flags.ts";
import { describeCalls } from "../inspection/view.ts";
import { optimiseOption } from "../programs.ts";
import { isSourceFile, openProject, requirePackage } from "../projects.ts";
import { writeOutput } from "../system/files.ts";
import { readFailedTests, recordResults } from "../testing/failed-tests.ts";
import { markUncompiled, markUnfinished } from "../testing/junit-file.ts";
import type { MeasureFlags } from "../testing/measures.ts";
import { measureOptions, Measures } from "../testing/measures.ts";
import type { SeededResult } from "../testing/results-view.ts";
import {
  describeFailure,
  resultLine,
  resultToJson,
  showOutcome,
  summary,
} from "../testing/results-view.ts";
import { selectTests } from "../testing/selection.ts";
import type { WatchFlag } from "../watch.ts";
import { runOrWatch, watchOption } from "../watch.ts";
import { grouped } from "../words.ts";

interface Options extends MeasureFlags, TraceFlags, WatchFlag {
  readonly filter?: readonly string[];
  readonly failed?: true;
  readonly seed?: number;
  readonly runs?: number;
  readonly gas?: number;
  readonly optimize?: number;
  readonly junit?: string;
  readonly list?: true;
  readonly verbose?: true;
  readonly debug?: true;
  readonly json?: true;
}

export function define(command: Command, context: Context): void {
  command
    .description("Run the definitions marked `{-# test: true #-}`, and the Judoc examples.")
    .argument("[what...]", "source files, folders, or parts of tests' names (default: everything)")
    .option("-t, --filter <text>", "only tests whose full name contains this", repeated)
    .option("--failed", "only the tests that failed last time, with the same inputs")
    .option("--seed <number>", "decides the inputs of properties (default: random)", naturalNumber)
    .option("--runs <count>", `cases for each property (default: ${DEFAULT_RUNS})`, naturalNumber)
    .option("--gas <limit>", `for each case (default: ${grouped(DEFAULT_GAS)})`, naturalNumber)
    .addOption(optimiseOption())
    .option("--list", "name the tests, and run none")
    .option("--verbose", "show each test, with its gas")
    .addOption(traceOption())
    .addOption(traceDepthOption());
  for (const option of measureOptions()) command.addOption(option);
  command
    .option("--junit <file>", "also write the results as JUnit XML")
    .option("--json", "print the results as JSON")
    .addOption(watchOption())
    .addOption(
      new Option("--debug", "open a REPL on the first failure, with its inputs bound").conflicts([
        "watch",
        "json",
      ]),
    )
    .addHelpText(
      "after",
      examples("jvx test", "jvx test Tests.juvix countsUp", "jvx test --failed --debug"),
    )
    .action((what: string[], options: Options) => {
      if (options.runs === 0) throw new UsageError("`--runs` must be at least 1");
      if ((options.gasSnapshot || options.gasCheck) && what.length > 0) {
        throw new UsageError("a gas snapshot is of all the tests, so none can be chosen");
      }
      const paths = what.filter((it) => isSourceFile(it) || it.includes("/") || fs.existsSync(it));
      const filter = [...what.filter((it) => !paths.includes(it)), ...(options.filter ?? [])];
      return runOrWatch(context, options, paths, (it) => test(it, paths, { ...options, filter }));
    });
}

async function test(context: Context, paths: readonly string[], options: Options): Promise<void> {
  const { terminal } = context;
  const startedAt = Date.now();
  const junit = options.list ? undefined : options.junit;
  if (junit !== undefined) markUnfinished(junit);
  const [project = openProject(context)] = paths.map((path) => openProject(context, path));
  if (paths.length === 0) requirePackage(context, project);
  const build = project.check(paths.length === 0 ? undefined : paths.map(portablePath));
  if (build.hasErrors && junit !== undefined) markUncompiled(junit, project, build.diagnostics);
  if (build.hasErrors) failWith(context, project, build.diagnostics);

  const failedBefore = readFailedTests(project);
  const named = selectTests(findTests(build, [...new Set(build.roots)]), options.filter ?? []);
  const tests = options.failed ? named.filter(({ name }) => failedBefore.has(name)) : named;
  if (options.list) {
    const names = tests.map(({ name }) => name);
    if (options.json) terminal.json({ tests: names.map((name) => ({ name })) });
    else for (const name of names) terminal.print(name);
    return;
  }

  // Gas depends on the inputs, so a snapshot is made and checked with the same ones.
  const fresh = options.gasSnapshot || options.gasCheck ? 0 : randomInt(1_000_000);
  const measures = new Measures(project, build, options);
  const seedOf = ({ name }: Test): number =>
    options.seed ?? (options.failed ? failedBefore.get(name) : undefined) ?? fresh;
  const results = run(context, build, tests, seedOf, options, {
    ...measures.options,
    depth: depthOf(options),
  });
  recordResults(project, results);
  if (options.junit !== undefined) {
    writeOutput(
      options.junit,
      toJUnit(results, (it) => describeFailure(project, it.failure!, false)),
    );
  }

  const firstFailure = results.find(({ failure }) => failure);
  const measured = measures.finish(firstFailure === undefined);
  if (options.json) {
    terminal.json({ tests: results.map((it) => resultToJson(project, it)), ...measured.json });
  } else {
    if (results.length === 0) terminal.print("No test failed last time.");
    else showOutcome(terminal, project, results, Date.now() - startedAt);
    measured.show(terminal);
  }
  if (!firstFailure && !measured.hasGrown) return;
  if (firstFailure && options.debug) await debug(context, firstFailure);
  throw new Exit(1);
}

/** Runs the tests, with a line for each module as it ends. */
function run(
  { terminal }: Context,
  build: Build,
  tests: readonly Test[],
  seedOf: (test: Test) => number,
  { runs, gas, optimize, json, verbose }: Options,
  watching: RunOptions,
): SeededResult[] {
  const modules = [...new Set(tests.map(({ module }) => module))];
  const width = Math.max(...modules.map(({ name }) => name.length));
  const onStart = ({ name }: Test): void => terminal.progress(`Running ${name}`);
  return modules.flatMap((module) => {
    const own = tests.filter((it) => it.module === module);
    const results: SeededResult[] = [];
    for (const seed of new Set(own.map(seedOf))) {
      const seeded = own.filter((it) => seedOf(it) === seed);
      for (const result of runTests(build, seeded, {
        seed,
        runs,
        gas,
        optimise: optimize !== 0,
        onStart,
        ...watching,
      })) {
        results.push({ ...result, seed });
        if (json || !(verbose || result.calls)) continue;
        terminal.print(resultLine(result, terminal.paint));
        for (const tree of result.calls ?? [])
          terminal.print(`${describeCalls(tree, terminal.paint)}\n`);
      }
    }
    if (!verbose && !json) {
      terminal.print(`${module.name.padEnd(width)}  ${summary(results, terminal.paint)}`);
    }
    return results;
  });
}

async function debug(context: Context, { test: failed, failure }: TestResult): Promise<void> {
  const { JuvixLanguage } = await import("../repl/juvix.ts");
  const { runPrompt } = await import("../repl/loop.ts");
  const { origin, module } = failed;
  const inputs = failure?.inputs ?? [];
  const callee = origin.kind === "example" ? origin.example.expression.text : pathOf(origin.id);
  const language = new JuvixLanguage(context);
  language.start(module.file);
  language.show(language.session.bindArguments(callee, inputs));
  const call = [callee, ...inputs.map(({ name }) => name)].join(" ");
  context.terminal.print(`\nThis is the scope of ${module.name}. The failing case is \`${call}\`.`);
  await runPrompt(context, language);
}
