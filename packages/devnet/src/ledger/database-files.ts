// What SQLite does not notice about its own files. It goes on committing to one that has been
// deleted, reads what is missing from a last page as zeros, and takes an empty file for a new one.
//
// The main file is only ever given to `stat`: closing any descriptor of it would drop the locks
// that this process holds on it.
import fs from "node:fs";
import { LedgerDamage, LedgerError } from "../errors.ts";

/** The file, its write-ahead log, and the log's index. */
export const fileEndings = ["", "-wal", "-shm"] as const;

/**
 * The log gets a `stat` at most this often. Linux gives a file that has had one a new time at its
 * next write, and then the sync of each commit would have to write that too.
 */
const logRestMs = 10;
const smallestPage = 512;
/** SQLite never writes the page that holds this byte. */
const lockByte = 2 ** 30;
const [logHeaderBytes, frameHeaderBytes] = [32, 24];

function statOf(file: string): fs.Stats | undefined {
  return fs.statSync(file, { throwIfNoEntry: false });
}

function sizeOf(file: string): number {
  return statOf(file)?.size ?? 0;
}

function cutShort(file: string, size: number): LedgerDamage {
  const problem = size === 0 ? "the file is empty" : `the file is cut short, at byte ${size}`;
  return new LedgerDamage(problem, file);
}

/** While this exists, an empty file is one that is being created, or whose creator was killed. */
const markerOf = (file: string): string => `${file}-new`;

/** To be called before SQLite sees the file, since it deletes the log of an empty one. */
export function beginOpening(file: string): void {
  const stats = statOf(file);
  if (!stats) return fs.writeFileSync(markerOf(file), "");
  if (!stats.isFile() || stats.size >= smallestPage || fs.existsSync(markerOf(file))) return;
  // Its creator may have finished between those two looks.
  const size = sizeOf(file);
  if (size < smallestPage) throw cutShort(file, size);
}

export function finishOpening(file: string): void {
  if (fs.existsSync(markerOf(file))) fs.rmSync(markerOf(file), { force: true });
}

/** Each page must be whole in the file, or else in the log. Call it within a transaction. */
export function checkLength(file: string, pageSize: number, pageCount: number): void {
  if (sizeOf(file) >= pageSize * pageCount) return;
  const logged = loggedPages(`${fs.realpathSync(file)}-wal`, pageSize);
  // Measured again, since a page leaves the log only after it has been copied to the file.
  const size = sizeOf(file);
  for (let page = Math.floor(size / pageSize) + 1; page <= pageCount; page++) {
    if (!logged.has(page) && page !== lockByte / pageSize + 1) throw cutShort(file, size);
  }
}

/** A log is a header with a salt, then frames: a page's number, that salt, and the page. */
function loggedPages(log: string, pageSize: number): Set<number> {
  const pages = new Set<number>();
  if (!fs.existsSync(log)) return pages;
  const descriptor = fs.openSync(log, "r");
  try {
    const [header, frame] = [Buffer.alloc(logHeaderBytes), Buffer.alloc(frameHeaderBytes)];
    fs.readSync(descriptor, header);
    for (let at = logHeaderBytes; ; at += frameHeaderBytes + pageSize) {
      const isWhole = fs.readSync(descriptor, frame, 0, frameHeaderBytes, at) === frameHeaderBytes;
      // Frames with another salt are left from before the log last started again.
      if (!isWhole || frame.readBigUInt64BE(8) !== header.readBigUInt64BE(16)) return pages;
      pages.add(frame.readUInt32BE(0));
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The files that a connection has open, to tell whether their names still lead to them. */
export class OpenFiles {
  readonly #file: string;
  readonly #opened: readonly (readonly [name: string, fs.Stats])[];
  readonly log: string;
  #size = 0;
  #logSize = 0;
  #logSeenAt = -Infinity;

  constructor(file: string) {
    // SQLite keeps its log beside the target of a link.
    const target = fs.realpathSync(file);
    this.#file = file;
    this.log = `${target}-wal`;
    this.#opened = fileEndings.flatMap((ending) => {
      const name = ending === "" ? file : target + ending;
      const stats = statOf(name);
      return stats ? [[name, stats] as const] : [];
    });
    this.check();
  }

  /** As it was at a recent check. */
  get logSize(): number {
    return this.#logSize;
  }

  forgetLogSize(): void {
    this.#logSize = 0;
  }

  /** @throws LedgerError if what is written now would not be found by whoever opens it next. */
  check(): void {
    for (const [name, { dev, ino }] of this.#opened) {
      const isFresh = name === this.log && performance.now() < this.#logSeenAt + logRestMs;
      if (isFresh && fs.existsSync(name)) continue;
      const stats = statOf(name);
      if (stats?.ino !== ino || stats.dev !== dev) {
        throw new LedgerError(
          `${name} has been ${stats ? "replaced" : "deleted"} while the ledger was open: ` +
            "restart whatever uses it. `jvx ledger reset` empties a ledger that is in use",
        );
      }
      if (name === this.log) [this.#logSize, this.#logSeenAt] = [stats.size, performance.now()];
      if (name !== this.#file) continue;
      if (stats.size < this.#size) throw cutShort(name, stats.size);
      this.#size = stats.size;
    }
  }
}
