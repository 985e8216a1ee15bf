// `--watch` polls what the last run read. That needs no support from the file system, follows path
// dependencies wherever they lie, and is not fooled by editors that save by renaming.
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { isatty } from "node:tty";
import { Option } from "commander";
import type { Context } from "./context.ts";
import { Exit, UsageError } from "./failure.ts";
import { isSourceFile } from "./projects.ts";
import { reportError } from "./report-error.ts";
import { displayPath } from "./system/files.ts";

export interface WatchFlag {
  readonly watch?: true;
}

const POLL_MS = 150;
/** An editor or `git checkout` may still be writing when the first change shows. */
const SETTLE_MS = 40;
const CLEAR_SCREEN = "\u001b[2J\u001b[H";

export function watchOption(): Option {
  return new Option("-w, --watch", "run again whenever a file that it reads changes");
}

/** Runs an action once, or with `--watch` until Ctrl-C. `named` are files that it reads itself. */
export async function runOrWatch(
  context: Context,
  { watch }: WatchFlag,
  named: readonly (string | undefined)[],
  action: (context: Context) => void | Promise<void>,
): Promise<void> {
  if (!watch) return action(context);
  if (context.options.stdin) throw new UsageError("`--watch` cannot be used with `--stdin`");
  const { terminal } = context;
  const seen = new Map<string, string>();
  function onRead(path: string): void {
    if (isProjectInput(path) && !seen.has(path)) seen.set(path, fingerprint(path));
  }

  for (let isFirst = true; ; isFirst = false) {
    for (const path of [...seen.keys(), ...named]) if (path) seen.set(path, fingerprint(path));
    try {
      await action({ ...context, onRead });
    } catch (error) {
      const isReaderGone = error instanceof Exit && error.exitCode === 0;
      if (isReaderGone || (isFirst && error instanceof UsageError)) throw error;
      reportError(error, terminal);
    }
    terminal.log("info", terminal.paintLog("dim", "Watching for changes. Ctrl-C stops."));
    const changed = await nextChange(seen);
    if (isatty(1) && terminal.hasColors) terminal.write(CLEAR_SCREEN);
    terminal.log("info", terminal.paintLog("dim", `${displayPath(changed)} changed.`));
  }
}

async function nextChange(seen: ReadonlyMap<string, string>): Promise<string> {
  for (;;) {
    await setTimeout(POLL_MS);
    const changed = [...seen].findLast(([path, before]) => fingerprint(path) !== before);
    if (changed) return setTimeout(SETTLE_MS, changed[0]);
  }
}

/** Of all that a project reads, its cache is no input. */
export function isProjectInput(path: string): boolean {
  return isSourceFile(path) || path.endsWith("/juvix.yaml") || fingerprint(path).startsWith("/");
}

/** Of a folder, only the entries that could be or hold a module count. */
export function fingerprint(path: string): string {
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats) return "absent";
    if (!stats.isDirectory()) return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
    const names = fs
      .readdirSync(path, { withFileTypes: true })
      .filter((it) => !it.name.startsWith(".") && (it.isDirectory() || isSourceFile(it.name)))
      .map(({ name }) => name);
    return `/${names.join("/")}`;
  } catch {
    return "unreadable";
  }
}
