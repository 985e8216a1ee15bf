import path from "node:path";

/** Filled in by the bundler. */
declare const JVX_VERSION: string;

export const VERSION = typeof JVX_VERSION === "string" ? JVX_VERSION : "0.0.0-source";

/** The version of Juvix whose language this one reads. */
export const JUVIX_VERSION = "0.6.10";

/** A file of the installed CLI package. Both `src` and `dist` lie one level inside it. */
export function installedPath(...segments: string[]): string {
  return path.join(import.meta.dirname, "..", ...segments);
}
