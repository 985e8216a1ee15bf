import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Checkout, CheckoutRequest, EntryKind, Host } from "./host.ts";
import { HostError } from "./host.ts";
import { baseName, parentPath, resolvePath } from "./paths.ts";

/**
 * Files in memory, for tests and browsers. Given a host `beneath`, they lie over its files, as an
 * editor's unsaved buffers do, and all that the project writes goes to that host.
 */
export class MemoryHost implements Host {
  readonly #files = new Map<string, Uint8Array>();
  readonly #beneath: Host | undefined;
  #directories: Map<string, Map<string, EntryKind>> | undefined;

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}, beneath?: Host) {
    this.#beneath = beneath;
    for (const [path, content] of Object.entries(files)) this.set(path, content);
  }

  /** A relative path starts from `/`. */
  set(path: string, content: string | Uint8Array): void {
    const file = resolvePath("/", path);
    if (!this.#files.has(file)) this.#directories = undefined;
    this.#files.set(file, toBytes(content));
  }

  delete(path: string): void {
    if (this.#files.delete(resolvePath("/", path))) this.#directories = undefined;
  }

  /** The files held in memory. */
  paths(): string[] {
    return [...this.#files.keys()];
  }

  readFile(path: string): Uint8Array | undefined {
    return this.#files.get(path) ?? this.#beneath?.readFile(path);
  }

  listDirectory(path: string): ReadonlyMap<string, EntryKind> | undefined {
    this.#directories ??= indexDirectories(this.#files.keys());
    const own = this.#directories.get(path);
    const other = this.#beneath?.listDirectory(path);
    return own && other ? new Map([...other, ...own]) : (own ?? other);
  }

  writeFile(path: string, text: string): void {
    if (this.#beneath) this.#beneath.writeFile(path, text);
    else this.set(path, text);
  }

  digest(data: Uint8Array | string): string {
    return this.#beneath?.digest(data) ?? bytesToHex(sha256(toBytes(data)));
  }

  realPath(path: string): string {
    return this.#beneath?.realPath?.(path) ?? path;
  }

  variable(name: string): string | undefined {
    return this.#beneath?.variable?.(name);
  }

  checkout(request: CheckoutRequest): Checkout {
    if (this.#beneath?.checkout) return this.#beneath.checkout(request);
    throw new HostError("git is not available here");
  }
}

function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? utf8ToBytes(content) : content;
}

function indexDirectories(files: Iterable<string>): Map<string, Map<string, EntryKind>> {
  const directories = new Map<string, Map<string, EntryKind>>();
  for (const file of files) {
    for (let path = file; parentPath(path) !== path; path = parentPath(path)) {
      const entries = directories.get(parentPath(path)) ?? new Map<string, EntryKind>();
      entries.set(baseName(path), path === file ? "file" : "directory");
      directories.set(parentPath(path), entries);
    }
  }
  return directories;
}
