// The modules that a session can see: the loaded file, and whatever its inputs import.
import type { Build, ProjectModule, ProjectOptions } from "@jvx/compiler";
import { MemoryHost, Project } from "@jvx/compiler";
import type { Diagnostic } from "@jvx/syntax";

const SCRATCH_MODULE = "JvxRepl";

export type Checked =
  | { readonly ok: true; readonly build: Build; readonly module: ProjectModule }
  /** `missing` gives the import that an error is about, if it is about one of the inputs'. */
  | { readonly ok: false; readonly errors: { error: Diagnostic; missing: string | undefined }[] };

export class Workspace {
  readonly project: Project;
  readonly #host: MemoryHost;
  readonly #file: string | undefined;
  readonly #scratchFile: string;
  readonly #header: string;

  /** With no `file`, inputs see the project at `directory`, and the prelude if it has that. */
  constructor(options: ProjectOptions, directory: string, file?: string, wantsPrelude = true) {
    this.#host = new MemoryHost({}, options.host);
    this.project = Project.containing(file ?? directory, { ...options, host: this.#host });
    this.#file = file;
    this.#scratchFile = `${this.project.root.replace(/\/$/, "")}/${SCRATCH_MODULE}.juvix`;
    const prelude = file === undefined && wantsPrelude ? " import Stdlib.Prelude open;" : "";
    this.#header = `module ${SCRATCH_MODULE};${prelude}`;
  }

  /** Checks the files as they are now. A module that exists only in memory makes the imports. */
  check(imports: readonly string[]): Checked {
    const text = [this.#header, ...imports.map((name) => `import ${name};`)].join("\n");
    this.#host.set(this.#scratchFile, text);
    const build = this.project.check([this.#file ?? this.#scratchFile, this.#scratchFile]);
    const [module] = build.roots;
    if (module && !build.hasErrors) return { ok: true, build, module };
    const errors = build.diagnostics
      .filter(({ severity }) => severity === "error")
      .map((error) => {
        const line = text.slice(0, error.start).split("\n").length;
        return { error, missing: error.file === this.#scratchFile ? imports[line - 2] : undefined };
      });
    return { ok: false, errors };
  }
}
