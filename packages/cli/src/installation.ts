import path from "node:path";

/** Filled in by the bundler. */
declare const JVX_VERSION: string;
/** Given by `bin/load.cjs`. */
declare const JVX_STAMP: string;

/** Tells this build from any other, even of the same version. Absent when run from the sources. */
export const STAMP = typeof JVX_STAMP === "string" ? JVX_STAMP : undefined;

export const VERSION = typeof JVX_VERSION === "string" ? JVX_VERSION : "0.0.0-source";

/** The version of Juvix whose language this one reads. */
export const JUVIX_VERSION = "0.6.10";

/** A file of the installed CLI package. Both `src` and `dist` lie one level inside it. */
export function installedPath(...segments: string[]): string {
  return path.join(import.meta.dirname, "..", ...segments);
}
