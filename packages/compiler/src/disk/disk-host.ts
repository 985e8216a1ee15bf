import { hash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import { errorCode, portablePath, reasonOf, replaceFile } from "@jvx/files";
import type { Checkout, CheckoutRequest, EntryKind, Host } from "../project/host.ts";
import { HostError } from "../project/host.ts";
import { checkout } from "./git.ts";

/** The real file system and the real git. */
export class DiskHost implements Host {
  readonly #onFetch: (url: string) => void;
  readonly #onRead: ((path: string) => void) | undefined;

  constructor(onFetch: (url: string) => void = () => {}, onRead?: (path: string) => void) {
    this.#onRead = onRead;
    this.#onFetch = onFetch;
  }

  readFile(path: string): Uint8Array | undefined {
    this.#onRead?.(path);
    return unlessAbsent(() => fs.readFileSync(path));
  }

  listDirectory(path: string): ReadonlyMap<string, EntryKind> | undefined {
    this.#onRead?.(path);
    const entries = unlessAbsent(() => fs.readdirSync(path, { withFileTypes: true }));
    if (entries === undefined) return undefined;
    const kinds = new Map<string, EntryKind>();
    for (const entry of entries) {
      const target = entry.isSymbolicLink() ? followLink(`${path}/${entry.name}`) : entry;
      if (target?.isFile()) kinds.set(entry.name, "file");
      else if (target?.isDirectory()) kinds.set(entry.name, "directory");
    }
    return kinds;
  }

  writeFile(path: string, text: string): void {
    try {
      replaceFile(path, text);
    } catch (error) {
      throw new HostError(reasonOf(error));
    }
  }

  digest(data: Uint8Array | string): string {
    return hash("sha256", data);
  }

  realPath(path: string): string {
    return portablePath(unlessAbsent(() => fs.realpathSync.native(path)) ?? path);
  }

  variable(name: string): string | undefined {
    return name === "HOME" ? os.homedir() : process.env[name];
  }

  checkout(request: CheckoutRequest): Checkout {
    return checkout(request, this.#onFetch);
  }
}

function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
    throw new HostError(reasonOf(error));
  }
}

/** A link that leads nowhere, such as an editor's lock, is no entry. */
function followLink(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path);
  } catch {
    return undefined;
  }
}
