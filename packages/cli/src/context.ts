import { InvalidArgumentError, Option } from "commander";
import type { LogLevel, Terminal } from "./terminal.ts";
import { LOG_LEVELS } from "./terminal.ts";

/** The flags that every command takes, in any position. */
export interface GlobalOptions {
  readonly termination: boolean;
  readonly positivity: boolean;
  readonly coverage: boolean;
  readonly colors: boolean;
  readonly logLevel: LogLevel;
  readonly offline?: true;
  readonly stdin?: true;
  readonly vscode?: true;
  readonly ideEndErrorChar?: string;
  readonly internalBuildDir?: string;
}

/** What each command is given. */
export interface Context {
  readonly options: GlobalOptions;
  readonly terminal: Terminal;
  /** Told of each file and folder that a project is about to read. `--watch` sets it. */
  readonly onRead?: (path: string) => void;
  /** Told how many modules have been checked, as each one starts. */
  readonly onCheck?: (count: number) => void;
}

/** Flags that tune the insides of Juvix. Scripts may pass them; here they change nothing. */
const IGNORED_FLAGS = [
  "--no-stdlib",
  "-N, --threads <count>",
  "--unroll <limit>",
  "--unsafe-ignore-package-name-conflicts",
  "--show-name-ids",
  "--dev-no-check",
  "--dev-show-thread-ids",
];

export function globalOptions(): Option[] {
  return [
    new Option("--no-termination", "skip the termination check"),
    new Option("--no-positivity", "skip the positivity check"),
    new Option("--no-coverage", "skip the check for missing patterns"),
    new Option("--offline", "never fetch a git dependency"),
    new Option("--stdin", "read the source file's text from standard input"),
    new Option("--log-level <level>", "how much to say").choices(LOG_LEVELS).default("progress"),
    new Option("--no-colors", "plain output, as with NO_COLOR"),
    new Option("--field-size <size>").choices(["cairo"]).hideHelp(),
    ...[
      "--vscode",
      "--ide-end-error-char <char>",
      "--internal-build-dir <dir>",
      ...IGNORED_FLAGS,
    ].map((flags) => new Option(flags).hideHelp()),
  ];
}

/** Parses the value of an option such as `--gas`. */
export function naturalNumber(text: string): number {
  const value = /^\d[\d_]*$/.test(text) ? Number(text.replaceAll("_", "")) : NaN;
  if (Number.isSafeInteger(value)) return value;
  throw new InvalidArgumentError("It must be a whole number, 0 or more.");
}

export function portNumber(text: string): number {
  const port = naturalNumber(text);
  if (port <= 65535) return port;
  throw new InvalidArgumentError("A port is at most 65535.");
}

/** Gathers the values of an option that may be repeated. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** The closing section of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
