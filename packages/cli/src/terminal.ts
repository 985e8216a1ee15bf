// All output. It is written synchronously, so that traces appear while a long evaluation runs.
import fs from "node:fs";
import { isatty } from "node:tty";
import { errorCode } from "@jvx/files";
import { painted, type Style } from "@jvx/syntax/text";
import { Exit } from "./failure.ts";
import { retryWhileBusy } from "./system/files.ts";
import { printable } from "./words.ts";

export const LOG_LEVELS = ["error", "warn", "info", "progress", "verbose", "debug"] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

export type Paint = (style: Style, text: string) => string;

const STDOUT = 1;
const STDERR = 2;
const CLEAR_LINE = "\r\u001b[2K";
/** Work that ends sooner shows no progress at all. */
const PROGRESS_DELAY_MS = 300;
const PROGRESS_INTERVAL_MS = 80;

/**
 * The first test spares most runs the loading of `node:tty`. It asks for bigints because Node 20
 * keeps the last plain `stat` in a buffer that `realpathSync` consults: after that of a pipe or a
 * socket it follows no links, and `require` then misses the dependencies of a linked package.
 */
function isTerminal(stream: number): boolean {
  try {
    return fs.fstatSync(stream, { bigint: true }).isCharacterDevice() && isatty(stream);
  } catch {
    return false;
  }
}

/** Errors quote the command line, where a key's text may have been put in place of its file. */
function withoutPastedKey(text: string): string {
  return text.replace(/-+BEGIN [A-Z ]*PRIVATE KEY-+[^-]*(?:-+END [A-Z ]*-+)?/g, "<a secret key>");
}

export class Terminal {
  level: LogLevel = "progress";
  allowsColors = true;
  /** With `--json`, stdout holds one document, even when the command fails. */
  wantsJson = false;
  /** Whether anything has gone to stdout. */
  hasPrinted = false;
  /** All text passes through this on its way out. */
  censor = (text: string): string => text;
  #hasPrintedJson = false;
  #isShowingProgress = false;
  #nextProgressAt = Date.now() + PROGRESS_DELAY_MS;

  /** Styles text that is bound for stdout. */
  readonly paint: Paint = (style, text) => this.#styled(STDOUT, style, text);
  /** Styles text that is bound for stderr. */
  readonly paintLog: Paint = (style, text) => this.#styled(STDERR, style, text);

  get hasColors(): boolean {
    return this.#hasColors(STDOUT);
  }

  get hasLogColors(): boolean {
    return this.#hasColors(STDERR);
  }

  /** Results, on stdout, exactly as given. */
  write(data: string | Uint8Array): void {
    this.hasPrinted = true;
    this.#send(STDOUT, data);
  }

  /** A line of results, on stdout. */
  print(text = ""): void {
    this.write(`${text}\n`);
  }

  json(document: unknown): void {
    this.#hasPrintedJson = true;
    this.print(JSON.stringify(document));
  }

  shows(level: LogLevel): boolean {
    return LOG_LEVELS.indexOf(level) <= LOG_LEVELS.indexOf(this.level);
  }

  /** A line on stderr, if `--log-level` lets it through. */
  log(level: LogLevel, text: string): void {
    if (this.shows(level)) this.#send(STDERR, `${text}\n`);
  }

  error(complaint: string, advice?: string): void {
    const [message, hint] = [withoutPastedKey(complaint), advice && withoutPastedKey(advice)];
    this.#say("error", this.paintLog("red", "error"), message);
    if (hint !== undefined) this.#say("error", this.paintLog("cyan", "help"), hint);
    if (this.wantsJson && !this.#hasPrintedJson) this.json({ error: { message, hint } });
  }

  warn(message: string): void {
    this.#say("warn", this.paintLog("yellow", "warning"), message);
  }

  /** Replaces the status line, which only a terminal gets. `isSlow` shows it without delay. */
  progress(text: string, isSlow = false): void {
    if (this.shows("verbose")) return this.log("verbose", text);
    if (!this.shows("progress") || (!isSlow && Date.now() < this.#nextProgressAt)) return;
    this.#nextProgressAt = Date.now() + PROGRESS_INTERVAL_MS;
    if (!isTerminal(STDERR) || process.env.TERM === "dumb") return;
    this.#send(STDERR, text.slice(0, (process.stderr.columns || 80) - 1));
    this.#isShowingProgress = true;
  }

  clearProgress(): void {
    if (!this.#isShowingProgress) return;
    this.#isShowingProgress = false;
    this.#send(STDERR, CLEAR_LINE);
  }

  /** A message may quote a file, an argument or a node. */
  #say(level: LogLevel, heading: string, message: string): void {
    this.log(level, `${heading}: ${message.split(/\r?\n/).map(printable).join("\n")}`);
  }

  #hasColors(stream: number): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (!this.allowsColors || NO_COLOR) return false;
    if (FORCE_COLOR) return FORCE_COLOR !== "0";
    return TERM !== "dumb" && isTerminal(stream);
  }

  #styled(stream: number, style: Style, text: string): string {
    return this.#hasColors(stream) ? painted(text, style) : text;
  }

  #send(stream: number, given: string | Uint8Array): void {
    const data = typeof given === "string" ? this.censor(given) : given;
    this.clearProgress();
    // A Windows console takes UTF-16, which only the streams provide.
    if (process.platform === "win32" && isTerminal(stream)) {
      (stream === STDOUT ? process.stdout : process.stderr).write(data);
      return;
    }
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    try {
      for (let offset = 0; offset < bytes.length;) {
        offset += retryWhileBusy(() => fs.writeSync(stream, bytes, offset));
      }
    } catch (error) {
      if (stream === STDERR) return;
      // The reader has had enough, as in `jvx eval … | head`.
      throw errorCode(error) === "EPIPE" ? new Exit(0) : error;
    }
  }
}
