import { MemoryHost, type Libraries, type Project } from "@jvx/compiler";
import { isBundled, Workspace, type View } from "@jvx/lsp/tooling";
import type { Files } from "../common/messages.ts";

const ROOT = "/playground";

/** The page's name for a file of the compiler's. */
export function nameOf(path: string): string {
  return path.startsWith(`${ROOT}/`) ? path.slice(ROOT.length + 1) : path;
}

export function pathOf(name: string): string {
  return isBundled(name) ? name : `${ROOT}/${name}`;
}

/**
 * The page's files as a project. Every request brings them all, so a worker that is stopped has
 * nothing to be told again; the project checks only those that have changed.
 */
export class Sources {
  readonly workspace: Workspace;
  readonly #host = new MemoryHost();
  #files = new Map<string, string>();

  constructor(libraries: Libraries) {
    this.workspace = new Workspace({ host: this.#host, libraries });
  }

  project(files: Files): Project {
    const next = new Map(Object.entries(files));
    for (const name of this.#files.keys()) if (!next.has(name)) this.#host.delete(pathOf(name));
    for (const [name, text] of next) {
      if (this.#files.get(name) !== text) this.#host.set(pathOf(name), text);
    }
    this.#files = next;
    return this.workspace.projectOf(ROOT);
  }

  view(files: Files, name: string): View | undefined {
    this.project(files);
    return this.workspace.view(pathOf(name));
  }

  readonly textOf = (path: string): string => this.workspace.textOf(path);
}
