import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { evaluateEntry, MemoryHost, Project } from "@jvx/compiler";
import { portablePath, reasonOf } from "@jvx/files";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { Exit, Failure } from "../failure.ts";
import { VERSION } from "../installation.ts";
import { bundledLibraries, projectOptions } from "../projects.ts";
import { displayPath } from "../system/files.ts";

interface Check {
  readonly name: string;
  /** jvx works without it, though not in every respect. */
  readonly isOptional?: true;
  /** Gives what it found, or throws what is wrong. */
  run(context: Context): string | Promise<string>;
}

const REINSTALL = "install jvx again, or run `npm run build` in its checkout";

const CHECKS: readonly Check[] = [
  { name: "Node.js", run: checkNode },
  { name: "compiler", run: checkCompiler },
  { name: "JIT", isOptional: true, run: checkJit },
  { name: "ledger", run: checkLedger },
  { name: "git", isOptional: true, run: checkGit },
  { name: "project", run: checkProject },
];

const STYLES = { ok: "green", warning: "yellow", error: "red" } as const;

export function define(command: Command, context: Context): void {
  command
    .description("Try out each thing that jvx needs, and say how to mend what fails.")
    .option("--json", "print the findings as JSON")
    .addOption(new Option("--verbose").hideHelp())
    .addHelpText("after", examples("jvx doctor"))
    .action(async ({ json }: { json?: true }) => {
      const { terminal } = context;
      const findings = [];
      for (const check of CHECKS) findings.push(await examine(context, check));
      if (json) terminal.json({ version: VERSION, checks: findings });
      for (const { status, name, message, hint } of json ? [] : findings) {
        terminal.print(`${terminal.paint(STYLES[status], status.padEnd(7))} ${name}: ${message}`);
        if (hint !== undefined)
          terminal.print(`        ${terminal.paint("cyan", "help")}: ${hint}`);
      }
      if (findings.some(({ status }) => status === "error")) throw new Exit(1);
    });
}

async function examine(
  context: Context,
  { name, isOptional, run }: Check,
): Promise<{
  name: string;
  status: keyof typeof STYLES;
  message: string;
  hint?: string | undefined;
}> {
  try {
    return { name, status: "ok", message: await run(context) };
  } catch (error) {
    const hint = error instanceof Failure ? error.hint : REINSTALL;
    return { name, status: isOptional ? "warning" : "error", message: reasonOf(error), hint };
  }
}

function checkNode(): string {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  const found = `${process.versions.node} on ${process.platform} ${process.arch}`;
  if (major > 20 || (major === 20 && minor >= 19)) return found;
  throw new Failure(`${found} is too old`, "install Node.js 20.19 or later");
}

function checkCompiler(): string {
  const file = "/doctor/Main.juvix";
  const text = "module Main; import Stdlib.Prelude open; main : Nat := length [1; 2] * 21;";
  const options = { host: new MemoryHost({ [file]: text }), libraries: bundledLibraries() };
  const build = Project.containing(file, options).check([file]);
  const result = evaluateEntry(build, `${build.roots[0]?.id}#main`);
  if (result.ok && result.text === "42") return `jvx ${VERSION} compiles and runs a program`;
  throw new Failure("a small program does not give its result", REINSTALL);
}

function checkJit(): string {
  try {
    new Function("");
    return "hot code is compiled to JavaScript";
  } catch {
    const hint = "take `--disallow-code-generation-from-strings` out of NODE_OPTIONS";
    throw new Failure("code generation is forbidden, so programs run slower", hint);
  }
}

async function checkLedger(): Promise<string> {
  const { openLedger } = await import("@jvx/devnet/disk");
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-doctor-"));
  try {
    const ledger = await openLedger(directory);
    ledger.makeBlock();
    ledger.close();
    return "SQLite loads and can write";
  } finally {
    fs.rmSync(directory, { recursive: true, force: true });
  }
}

function checkGit(): string {
  const { status, stdout } = spawnSync("git", ["--version"], { encoding: "utf8", timeout: 10_000 });
  if (status === 0) return stdout.trim().replace("git version ", "");
  throw new Failure("it was not found", "install git to use dependencies that are not bundled");
}

function checkProject(context: Context): string {
  const options = { ...projectOptions(context), isOffline: true };
  const project = Project.containing(portablePath("."), options);
  if (project.descriptionFile === undefined) return "this folder is not in a package";
  const problem = project.resolve().diagnostics.find(({ severity }) => severity === "error");
  if (problem) {
    const hint = "`jvx typecheck` fetches what is missing, and shows each error in full";
    throw new Failure(`${displayPath(problem.file)}: ${problem.message}`, hint);
  }
  const { mainFile, manifest } = project;
  if (mainFile !== undefined && !fs.existsSync(mainFile)) {
    const hint = `create it, or change \`main\` in ${displayPath(project.descriptionFile)}`;
    throw new Failure(`its main file, ${displayPath(mainFile)}, does not exist`, hint);
  }
  return `\`${manifest?.name}\` and its dependencies are in place`;
}
