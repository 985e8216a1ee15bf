// Checks the bundled libraries, prints what is wrong with them, and packs them into `dist`.
import { hash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { renderDiagnostic } from "@jvx/syntax";
import { packLibraries } from "../src/project/archive.ts";
import { bundledIdOf } from "../src/project/libraries.ts";
import { LibrarySources } from "../src/project/library-sources.ts";
import { findLibraryFiles, readLibraries } from "./read-libraries.ts";

const SHOWN_DIAGNOSTICS = 30;

const DECLARATIONS = `import type { Libraries } from "./index.js";
/** Juvix.Builtin, PackageDescription, Stdlib, Mtl and Applib, already checked. */
export declare const libraries: Libraries;
`;

/**
 * With a `filter`, only checks the modules whose id contains it, and writes nothing.
 * `compilerCode` goes into the version, so that a changed checker never reads an old cache.
 * @returns the number of errors
 */
export function run(root: string, compilerCode: string, filter: string | undefined): number {
  const packages = path.dirname(root);
  const sources = readLibraries(packages);
  const version = hash("sha256", compilerCode + JSON.stringify([...sources]));
  const libraries = new LibrarySources(sources, version, (error) => console.error(error));
  for (const id of sources.keys()) if (id.includes(filter ?? "")) libraries.module(id);

  if (filter === undefined) {
    const archive = packLibraries(libraries);
    const write = (name: string, text: string): void =>
      fs.writeFileSync(path.join(root, "dist", name), text);
    write("libraries.archive", archive);
    write("libraries.d.ts", DECLARATIONS);
    write(
      "libraries.js",
      `import { openLibraries } from "./project/index.js";\nconst archive = ${JSON.stringify(archive)};\n` +
        "export const libraries = openLibraries((start, end) => archive.slice(start, end));\n",
    );
  }
  return report(libraries, findLibraryFiles(packages));
}

function report(libraries: LibrarySources, files: ReadonlyMap<string, string>): number {
  const displayPath = (file: string): string =>
    path.relative(process.cwd(), files.get(bundledIdOf(file) ?? "") ?? file);
  const { diagnostics } = libraries;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  // Two versions of a library share most of their files, and so most of their diagnostics.
  const rendered = new Set(
    (errors.length > 0 ? errors : diagnostics).map((diagnostic) =>
      renderDiagnostic(diagnostic, { source: (file) => libraries.textOf(file), displayPath }),
    ),
  );
  for (const text of [...rendered].slice(0, SHOWN_DIAGNOSTICS)) console.error(`${text}\n`);
  const warnings = diagnostics.length - errors.length;
  console.error(`Bundled libraries: ${errors.length} errors, ${warnings} warnings.`);
  return errors.length;
}
