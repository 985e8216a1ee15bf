import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const DESCRIPTION_FILES = ["Package.juvix", "juvix.yaml"];

/** An absolute path with forward slashes, as the compiler takes them. */
export function portablePath(file: string): string {
  return path.resolve(file).replaceAll(path.sep, "/");
}

/** The file that describes the Juvix package which `start` is, or lies in. */
export function descriptionAround(start: string): string | undefined {
  for (let folder = path.resolve(start); ; folder = path.dirname(folder)) {
    const found = DESCRIPTION_FILES.map((name) => path.join(folder, name)).find(fs.existsSync);
    if (found !== undefined || folder === path.dirname(folder)) return found;
  }
}

/** Where jvx keeps what it can make again, and what belongs to no one project. */
export function userCacheDirectory(): string {
  return path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "jvx");
}
