// Lines from a terminal, with editing, history and completion; or from a pipe, without.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";
import { isatty } from "node:tty";
import { replaceFile } from "@jvx/files";
import { stdinLines } from "../system/stdin.ts";

export const CANCELLED = Symbol("cancelled");

export interface LineReader {
  readonly isTerminal: boolean;
  /** `undefined` at the end of the input, and `CANCELLED` for Ctrl-C. */
  read(prompt: string): Promise<string | undefined | typeof CANCELLED>;
  /** For a running program that reads a line. */
  readonly readNow: () => string | undefined;
  /** Runs work with the terminal in its usual mode, in which Ctrl-C is a signal. */
  whileBusy<Result>(work: () => Result): Result;
  close(): void;
}

export type Completer = (line: string) => [candidates: string[], word: string];

const HISTORY_SIZE = 1000;

export function openLineReader(historyName: string, completer: Completer): LineReader {
  if (isatty(0) && isatty(1)) return terminalReader(historyName, completer);
  const readNow = stdinLines();
  return {
    isTerminal: false,
    read: async () => readNow(),
    readNow,
    whileBusy: (work) => work(),
    close: () => {},
  };
}

function terminalReader(historyName: string, completer: Completer): LineReader {
  const { stdin: input, stdout: output, env } = process;
  const state = env.XDG_STATE_HOME || path.join(os.homedir(), ".local", "state");
  const historyFile = path.join(state, "jvx", historyName);
  const history = unlessFailing(() => fs.readFileSync(historyFile, "utf8").split("\n").reverse());
  const editor = readline.createInterface({
    input,
    output,
    completer,
    history: history?.filter(Boolean) ?? [],
    historySize: HISTORY_SIZE,
    removeHistoryDuplicates: true,
  });
  editor.on("history", (lines) => {
    unlessFailing(() => replaceFile(historyFile, `${lines.toReversed().join("\n")}\n`, 0o600));
  });

  // A paste delivers many lines at once, so they wait their turn.
  const waiting: (string | undefined | typeof CANCELLED)[] = [];
  let wake = (): void => {};
  function deliver(event: (typeof waiting)[number]): void {
    waiting.push(event);
    wake();
  }
  editor.on("line", deliver);
  editor.on("close", () => deliver(undefined));
  editor.on("SIGINT", () => {
    editor.write(null, { ctrl: true, name: "e" });
    output.write("^C\n");
    editor.setPrompt("");
    editor.write(null, { ctrl: true, name: "u" });
    deliver(CANCELLED);
  });
  // Ctrl-C just as an evaluation ends must not end the session.
  process.on("SIGINT", () => {});

  return {
    isTerminal: true,
    async read(prompt) {
      if (waiting.length === 0) {
        editor.setPrompt(prompt);
        editor.prompt(true);
        await new Promise<void>((resolve) => (wake = resolve));
      }
      return waiting.shift();
    },
    readNow: stdinLines(),
    whileBusy(work) {
      const wasRaw = input.isRaw;
      input.setRawMode(false);
      try {
        return work();
      } finally {
        input.setRawMode(wasRaw);
      }
    },
    close: () => editor.close(),
  };
}

/** History is a convenience, and a session works without it. */
function unlessFailing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
