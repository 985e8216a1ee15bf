// Results kept between runs. Reusing one is safe because:
// - each build of jvx has a folder of its own, and writes its version into every entry;
// - an entry is written whole under another name and renamed, so a crash or a second process can
//   leave an older entry, but never a part of one;
// - it starts with the digest of the rest, which catches any other damage;
// - its reader compares a key that covers every input.
// An entry that cannot be read or written is a miss, and nothing worse.
import type { Host } from "./host.ts";
import { HostError } from "./host.ts";
import { baseName, childPath } from "./paths.ts";

const FORMAT = 1;
const NEWLINE = 10;
const MISSES_BEFORE_LISTING = 8;

export interface CacheEntry<Summary> {
  readonly summary: Summary;
  /** Decoded only when asked for. */
  line(index: number): string;
}

export class Cache {
  readonly #host: Host;
  readonly #directory: string;
  readonly #stamp: string;
  #isWritable = true;
  #misses = 0;
  /** The folder's files, once so many reads have missed that listing it is the cheaper way to ask. */
  #listing: ReadonlyMap<string, unknown> | undefined;

  constructor(host: Host, buildDirectory: string, version: string) {
    this.#host = host;
    this.#directory = childPath(buildDirectory, `jvx/cache-${version.slice(0, 12)}`);
    this.#stamp = `jvx-cache ${FORMAT} ${version} `;
  }

  read<Summary>(name: string): CacheEntry<Summary> | undefined {
    const file = this.#fileOf(name);
    if (this.#listing?.has(baseName(file)) === false) return undefined;
    const bytes = attempt(() => this.#host.readFile(file));
    if (bytes === undefined) {
      if (++this.#misses === MISSES_BEFORE_LISTING) {
        this.#listing = attempt(() => this.#host.listDirectory(this.#directory)) ?? new Map();
      }
      return undefined;
    }
    const lines = splitLines(bytes);
    const line = (index: number): string => new TextDecoder().decode(lines[index]);
    const body = bytes.subarray(bytes.indexOf(NEWLINE) + 1);
    if (line(0) !== this.#stamp + this.#host.digest(body)) return undefined;
    return { summary: JSON.parse(line(1)) as Summary, line: (index) => line(index + 2) };
  }

  write(name: string, summary: unknown, lines: () => readonly string[] = () => []): void {
    if (!this.#isWritable) return;
    const body = [JSON.stringify(summary), ...lines(), ""].join("\n");
    const text = `${this.#stamp}${this.#host.digest(body)}\n${body}`;
    this.#isWritable =
      attempt(() => {
        this.#host.writeFile(this.#fileOf(name), text);
        return true;
      }) ?? false;
  }

  #fileOf(name: string): string {
    return childPath(this.#directory, this.#host.digest(name).slice(0, 32));
  }
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof HostError) return undefined;
    throw error;
  }
}

function splitLines(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0, end; (end = bytes.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
    lines.push(bytes.subarray(start, end));
  }
  return lines;
}
