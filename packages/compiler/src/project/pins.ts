// Which commits a package is pinned to. jvx reads Juvix's lock file, but writes one of its own:
// Juvix wants the folder of its own release and the dependencies of each library in there, and jvx,
// which serves those libraries itself, knows neither.
import type { Diagnostic } from "@jvx/syntax";
import type { Host } from "./host.ts";
import type { Lock, LockEntry } from "./lockfile.ts";
import { JUVIX_LOCK_FILE, LOCK_FILE, readLock } from "./lockfile.ts";
import { hasErrors } from "./manifest.ts";
import { childPath } from "./paths.ts";
import { readSource, SourceFile } from "./source-file.ts";

export interface Pins {
  /** Empty if the description has changed since they were written. */
  readonly entries: readonly LockEntry[];
  /** What a new lock file of ours should say that it `overrides`. */
  readonly ofJuvix: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export const NO_PINS: Pins = { entries: [], ofJuvix: undefined, diagnostics: [] };

/** Of the two lock files, the one that was written last holds. */
export function readPins(host: Host, root: string, description: SourceFile): Pins {
  const own = readCurrent(host, childPath(root, LOCK_FILE), description);
  const theirs = readCurrent(host, childPath(root, JUVIX_LOCK_FILE), description);
  const ofJuvix = theirs.lock && host.digest([...commitsOf(theirs.lock.dependencies)].join("\n"));
  const isOverridden = ofJuvix === undefined || own.lock?.overrides === ofJuvix;
  const { lock, diagnostics } =
    own.diagnostics.length > 0 || (own.lock && isOverridden) ? own : theirs;
  return { entries: lock?.dependencies ?? [], ofJuvix, diagnostics };
}

/** Each URL with its commit, in order. */
export function commitsOf(entries: readonly LockEntry[]): Set<string> {
  const commits: string[] = [];
  const all = new Set(entries);
  for (const { git, dependencies } of all) {
    if (git) commits.push(`${git.url} ${git.ref}`);
    for (const inner of dependencies) all.add(inner);
  }
  return new Set(commits.sort());
}

function readCurrent(
  host: Host,
  path: string,
  description: SourceFile,
): { lock?: Lock | undefined; diagnostics: readonly Diagnostic[] } {
  const file = readSource(host, path);
  if (!(file instanceof SourceFile)) return { diagnostics: file ? [file] : [] };
  if (hasErrors(file.decoded.diagnostics)) return { diagnostics: file.decoded.diagnostics };
  const { lock, diagnostics } = readLock(file.file, file.decoded.text);
  // A checkout on another system may have changed the line ends, and nothing else.
  const lines = description.decoded.text.split(/\r?\n/);
  const respelled = ["\n", "\r\n"].map((end) => host.digest(lines.join(end)));
  const isCurrent = [undefined, description.digest, ...respelled].includes(lock?.checksum);
  return { lock: isCurrent ? lock : undefined, diagnostics };
}
