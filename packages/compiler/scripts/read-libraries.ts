// Finds the Juvix sources of the bundled libraries in the workspace.
import fs from "node:fs";
import path from "node:path";
import type { ModuleId } from "../src/common/ids.ts";

/** By package id; a later folder's file replaces an earlier one's. */
const FOLDERS: Readonly<Record<string, readonly string[]>> = {
  base: ["stdlib/juvix/base"],
  stdlib: ["stdlib/juvix/stdlib"],
  package: ["stdlib/juvix/package"],
  mtl: ["stdlib/juvix/mtl"],
  applib: ["applib/juvix/applib"],
  "applib-0.10": ["applib/juvix/applib", "applib/juvix/applib-0.10"],
};

/** The file of each bundled module, given the workspace's `packages` folder. */
export function findLibraryFiles(packages: string): Map<ModuleId, string> {
  const files = new Map<ModuleId, string>();
  for (const [packageId, folders] of Object.entries(FOLDERS)) {
    for (const folder of folders.map((name) => path.join(packages, name)).filter(fs.existsSync)) {
      for (const name of fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
        if (!name.endsWith(".juvix") || name === "Package.juvix") continue;
        const dotted = name.slice(0, -".juvix".length).replaceAll(path.sep, ".");
        files.set(`${packageId}/${dotted}`, path.join(folder, name));
      }
    }
  }
  return files;
}

export function readLibraries(packages: string): Map<ModuleId, string> {
  const files = [...findLibraryFiles(packages)];
  return new Map(files.map(([id, file]) => [id, fs.readFileSync(file, "utf8")]));
}
