// The files that a command may rewrite.
import fs from "node:fs";
import path from "node:path";
import { DESCRIPTION_FILES } from "@jvx/compiler/project";
import { portablePath } from "@jvx/files";
import { isSourceFile } from "./projects.ts";

/** Links, and packages within a package, may hold files that are not the project's to change. */
export function sourceFilesBelow(folder: string, isInPackage: boolean): string[] {
  return entriesOf(folder).flatMap(({ entry, child }) => {
    if (!entry.isDirectory()) return entry.isFile() && isSourceFile(entry.name) ? [child] : [];
    const isOwnPackage = isPackage(child);
    return isOwnPackage && isInPackage ? [] : sourceFilesBelow(child, isOwnPackage || isInPackage);
  });
}

/** The packages that `sourceFilesBelow` leaves out of a package. */
export function packagesWithin(root: string): string[] {
  const search = (folder: string): string[] =>
    entriesOf(folder)
      .filter(({ entry }) => entry.isDirectory())
      .flatMap(({ child }) => (isPackage(child) ? [child] : search(child)));
  return isPackage(root) ? search(root) : [];
}

function isPackage(folder: string): boolean {
  return DESCRIPTION_FILES.some((name) => fs.existsSync(`${folder}/${name}`));
}

function entriesOf(folder: string): { entry: fs.Dirent; child: string }[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .map((entry) => ({ entry, child: portablePath(path.join(folder, entry.name)) }));
}
