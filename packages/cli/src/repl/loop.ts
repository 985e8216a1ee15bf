// What the Juvix and the Nock prompts share: commands, several lines, errors and Ctrl-C.
import fs from "node:fs";
import vm from "node:vm";
import { closestMatch } from "@jvx/compiler";
import type { Context } from "../context.ts";
import { Exit, Failure } from "../failure.ts";
import { reportError } from "../report-error.ts";
import { table } from "../transaction-view.ts";
import type { Completer, LineReader } from "./line-reader.ts";
import { CANCELLED, openLineReader } from "./line-reader.ts";

export interface PromptCommand {
  readonly name: string;
  /** As `:help` shows it. `FILE` is completed as a path. */
  readonly argument?: string;
  readonly summary: string;
  run(argument: string): void;
}

export interface Language {
  readonly name: string;
  /** An abbreviation means the first command that it fits. */
  readonly commands: readonly PromptCommand[];
  /** The rows of `:help` before the commands. */
  readonly forms: readonly (readonly [form: string, summary: string])[];
  prompt(): string;
  isIncomplete(text: string): boolean;
  complete(word: string): string[];
  /** @throws Failure, or Exit once the error has been shown. */
  enter(text: string, readLine: () => string | undefined): void;
}

const GREETING = "Type :help for help, :quit to leave.";
const BLOCK_START = ":{";
const BLOCK_END = ":}";

/** Reads and answers until the input ends. From a pipe, any error makes the exit code 1. */
export async function runPrompt({ terminal }: Context, language: Language): Promise<void> {
  let isDone = false;
  let hasFailed = false;
  const commands: PromptCommand[] = [
    ...language.commands,
    { name: "help", summary: "show this", run: () => showHelp() },
    { name: "quit", summary: "leave; so does Ctrl-D", run: () => (isDone = true) },
  ];
  function showHelp(): void {
    const rows = commands.map((it) => [`:${it.name} ${it.argument ?? ""}`, it.summary]);
    const block = [`${BLOCK_START} … ${BLOCK_END}`, "take the lines between as one input"];
    for (const line of table([...language.forms, ...rows, block], (_, text) => text)) {
      terminal.print(line);
    }
  }

  const reader = openLineReader(`${language.name}-history`, completerFor(language, commands));
  if (reader.isTerminal) terminal.print(terminal.paint("dim", GREETING));
  try {
    while (!isDone) {
      const text = await readInput(reader, language);
      if (text === undefined) break;
      try {
        reader.whileBusy(() =>
          interruptibly(() =>
            isCommand(text) ? runCommand(commands, text) : language.enter(text, reader.readNow),
          ),
        );
      } catch (error) {
        if (error instanceof Exit && error.exitCode === 0) throw error;
        hasFailed = true;
        if (!isInterruption(error)) reportError(error, terminal);
        else if (reader.isTerminal) terminal.log("error", "\nInterrupted.");
        else throw new Exit(130);
        if (/^\s*(?:help|quit|exit)\b/.test(text)) terminal.log("info", GREETING);
      }
      terminal.clearProgress();
    }
    if (reader.isTerminal && !isDone) terminal.print();
  } finally {
    reader.close();
  }
  if (hasFailed && !reader.isTerminal) throw new Exit(1);
}

function isCommand(text: string): boolean {
  return /^\s*:[a-z?]/i.test(text);
}

/** The next input that is not blank, or `undefined` at the end. */
async function readInput(reader: LineReader, language: Language): Promise<string | undefined> {
  let lines: string[] = [];
  for (;;) {
    const prompt = language.prompt();
    const line = await reader.read(lines.length === 0 ? prompt : "| ".padStart(prompt.length));
    const isBlock = lines[0]?.trim() === BLOCK_START;
    if (line === CANCELLED) lines = [];
    else if (line === undefined || (isBlock && line.trim() === BLOCK_END)) {
      return lines.length === 0 ? undefined : lines.slice(isBlock ? 1 : 0).join("\n");
    } else if (lines.length > 0 || line.trim() !== "") {
      lines.push(line);
      if (isBlock || lines[0]?.trim() === BLOCK_START) continue;
      const text = lines.join("\n");
      if (isCommand(text) || !language.isIncomplete(text)) return text;
    }
  }
}

/** Evaluation never yields to the event loop, so it is V8 that must stop it on Ctrl-C. */
function interruptibly(work: () => void): void {
  vm.runInNewContext("work()", { work }, { breakOnSigint: true, displayErrors: false });
}

/** It is made in the other context, and so is no instance of our `Error`. */
function isInterruption(error: unknown): boolean {
  return (error as { code?: unknown } | null)?.code === "ERR_SCRIPT_EXECUTION_INTERRUPTED";
}

function runCommand(commands: readonly PromptCommand[], text: string): void {
  const [, name = "", argument = ""] = /^\s*:(\S+)\s*(.*?)\s*$/s.exec(text) ?? [];
  const command = commands.find((it) => it.name.startsWith(name === "?" ? "help" : name));
  if (!command) {
    const guess = closestMatch(
      name,
      commands.map((it) => it.name),
    );
    const hint = guess ? `did you mean \`:${guess}\`?` : "`:help` lists them";
    throw new Failure(`there is no command \`:${name}\``, hint);
  }
  if ((command.argument === undefined) !== (argument === "")) {
    throw new Failure(`write it as \`${`:${command.name} ${command.argument ?? ""}`.trim()}\``);
  }
  command.run(argument);
}

function completerFor(language: Language, commands: readonly PromptCommand[]): Completer {
  return (line) => {
    const [, name, argument] = /^:(\S*)(?:\s+(.*))?$/.exec(line) ?? [];
    const fitting = commands.filter((it) => name !== undefined && it.name.startsWith(name));
    if (name !== undefined && argument === undefined) {
      return [fitting.map((it) => `:${it.name} `), line];
    }
    if (argument !== undefined && fitting[0]?.argument === "FILE") {
      return [pathsStartingWith(argument), argument];
    }
    const word = /[^\s;(){}[\]@"\\]*$/.exec(line)![0];
    return [word === "" ? [] : language.complete(word), word];
  };
}

function pathsStartingWith(start: string): string[] {
  const folder = start.slice(0, start.lastIndexOf("/") + 1);
  try {
    return fs
      .readdirSync(folder || ".", { withFileTypes: true })
      .map((entry) => `${folder}${entry.name}${entry.isDirectory() ? "/" : ""}`)
      .filter((path) => path.startsWith(start));
  } catch {
    return [];
  }
}
