/** What a name in a directory stands for, once links are followed. */
export type EntryKind = "file" | "directory";

/**
 * All that a project needs from the outside world. Paths are absolute and use `/`.
 * A method throws a {@link HostError} when the thing exists but cannot be had.
 */
export interface Host {
  /** Gives `undefined` if there is no such file. */
  readFile(path: string): Uint8Array | undefined;
  /** Gives `undefined` if there is no such directory. */
  listDirectory(path: string): ReadonlyMap<string, EntryKind> | undefined;
  /** Creates missing directories. A reader sees the old content or the new, never a part. */
  writeFile(path: string, text: string): void;
  /** SHA-256 in hexadecimal; of the UTF-8 bytes, for a string. */
  digest(data: Uint8Array | string): string;
  /** The one spelling of a path that links lead to. Leave it out where there are no links. */
  realPath?(path: string): string;
  /** An environment variable, for a path that names one. Leave it out where there are none. */
  variable?(name: string): string | undefined;
  /** Leave it out where git dependencies cannot be had. */
  checkout?(request: CheckoutRequest): Checkout;
}

/** Which git dependency a host is asked for. */
export interface CheckoutRequest {
  readonly url: string;
  /** A tag, a branch or a commit. */
  readonly ref: string;
  /** What a relative `url` starts from. */
  readonly from: string;
  /** The directory that keeps the project's clones. */
  readonly store: string;
  readonly isOffline: boolean;
}

/** A git dependency, as a host has put it on its disk. */
export interface Checkout {
  readonly commit: string;
  /** Holds the commit's files, and never changes. */
  readonly directory: string;
}

/** A failure of the outside world, with a message fit for the user. */
export class HostError extends Error {
  override readonly name = "HostError";
}
