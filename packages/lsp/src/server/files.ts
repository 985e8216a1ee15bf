// Between the editor's URIs and the compiler's paths. The bundled libraries have no place on disk,
// so each module that the editor is sent to is first written out, read-only.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Libraries } from "@jvx/compiler";
import { bundledIdOf, segmentsBelow } from "@jvx/compiler/project";
import { modulePathOf } from "@jvx/compiler/query";
import { portablePath, replaceFile } from "@jvx/files";

const BUNDLED_ROOT = "jvx:/";
const READ_ONLY = 0o444;

export class Files {
  readonly #libraries: Libraries;
  readonly #allVersions: string;
  readonly #copies: string;
  readonly #onWarning: (message: string) => void;
  /** Editors differ in what they escape, and know a document only by their own spelling. */
  readonly #spellings = new Map<string, string>();

  constructor(libraries: Libraries, cacheDirectory: string, onWarning: (message: string) => void) {
    this.#libraries = libraries;
    this.#allVersions = portable(path.join(cacheDirectory, "libraries"));
    this.#copies = `${this.#allVersions}/${libraries.version.slice(0, 12)}`;
    this.#onWarning = onWarning;
  }

  /** Nothing for a document that is no local file, or is a library of another version of jvx. */
  pathOf(uri: string): string | undefined {
    const file = localPath(uri);
    if (file === undefined) return undefined;
    const inLibrary =
      segmentsBelow(this.#copies, file) ?? segmentsBelow(realPath(this.#copies), file);
    if (inLibrary) return BUNDLED_ROOT + inLibrary.join("/");
    if (segmentsBelow(this.#allVersions, file)) return undefined;
    this.#spellings.set(file, uri);
    return file;
  }

  uriOf(file: string): string {
    const id = bundledIdOf(file);
    if (id === undefined) return this.#spellings.get(file) ?? pathToFileURL(file).href;
    const copy = `${this.#copies}/${file.slice(BUNDLED_ROOT.length)}`;
    try {
      writeOnce(copy, this.#libraries.source(id));
    } catch (error) {
      this.#onWarning(`cannot write out \`${modulePathOf(id)}\`: ${(error as Error).message}`);
    }
    return pathToFileURL(copy).href;
  }
}

function localPath(uri: string): string | undefined {
  try {
    return portable(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

/** Some editors follow links in the path of a file that they open. */
function realPath(file: string): string {
  return fs.existsSync(file) ? portable(fs.realpathSync(file)) : file;
}

function portable(file: string): string {
  return portablePath(file).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** A copy that was changed is put right. Another server may be writing the same one. */
function writeOnce(file: string, text: string): void {
  if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) return;
  replaceFile(file, text, READ_ONLY);
}
