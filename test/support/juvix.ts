// Checks Juvix text in memory against the bundled libraries, with no build. Any package's tests
// may import this file.
import { LineIndex, renderDiagnostic } from "@jvx/syntax";
import type { Diagnostic } from "@jvx/syntax";
import { libraries } from "@jvx/compiler/libraries";
import { compileEntry, evaluateEntry, MemoryHost, Project } from "@jvx/compiler";
import type { CompileOptions, EvaluateEntryOptions, ProjectOptions } from "@jvx/compiler";

export { libraries };

export const ROOT = "/app";

/** One module's text, or files by their path within the project. */
export type Sources = string | Record<string, string | Uint8Array>;

const EVERY_LIBRARY = `name: app
dependencies:
${["juvix-stdlib", "juvix-mtl", "anoma-applib"]
  .map((name) => `  - git: { name: ${name}, url: "https://github.com/anoma/${name}", ref: main }`)
  .join("\n")}
`;

/** Text without a header becomes `Main`, with the prelude open. */
function toFiles(sources: Sources): Record<string, string | Uint8Array> {
  if (typeof sources !== "string") return sources;
  const name = /^\s*module\s+(\S+?)\s*;/.exec(sources.replace(/^\s*--.*$/gm, ""))?.[1];
  if (name) return { [`${name.replaceAll(".", "/")}.juvix`]: sources };
  return { "Main.juvix": `module Main; import Stdlib.Prelude open; ${sources}` };
}

/** A project at `/app`. Unless the files describe it, it depends on every bundled library. */
export function projectOf(sources: Sources, options: Partial<ProjectOptions> = {}) {
  const files = toFiles(sources);
  const host = new MemoryHost();
  if (!("Package.juvix" in files)) host.set(`${ROOT}/juvix.yaml`, EVERY_LIBRARY);
  for (const [path, text] of Object.entries(files)) {
    host.set(path.startsWith("/") ? path : `${ROOT}/${path}`, text);
  }
  const onInternalError = (error: unknown) => {
    throw error;
  };
  const settings = { host, libraries, usesCache: false, onInternalError, ...options };
  return { host, project: new Project(ROOT, settings) };
}

export function render(project: Project, diagnostics: readonly Diagnostic[]): string {
  const source = (file: string) => project.textOf(file);
  const displayPath = (file: string) => file.replace(`${ROOT}/`, "");
  return diagnostics.map((it) => renderDiagnostic(it, { source, displayPath })).join("\n\n");
}

/** Checks every module of the project. */
export function check(sources: Sources, options: Partial<ProjectOptions> = {}) {
  const { project, host } = projectOf(sources, options);
  const build = project.check();
  const errors = build.diagnostics.filter(({ severity }) => severity === "error");
  const lineOf = ({ file, start }: Diagnostic) =>
    new LineIndex(project.textOf(file) ?? "").position(start).line;
  return {
    project,
    host,
    build,
    errors,
    warnings: build.diagnostics.filter(({ severity }) => severity === "warning"),
    /** The errors' codes, in order. */
    codes: errors.map(({ code }) => code),
    /** `Main.juvix:3 type/mismatch`, for each error. */
    places: errors.map((it) => `${it.file.replace(`${ROOT}/`, "")}:${lineOf(it)} ${it.code}`),
    /** The errors as a terminal shows them; empty if there are none. */
    report: render(project, errors),
  };
}

/** The checked entry point of `Main`, or of the only module. Throws on any error. */
export function entryOf(sources: Sources, name = "main", options: Partial<ProjectOptions> = {}) {
  const { project, build, report } = check(sources, options);
  if (build.hasErrors) throw new Error(report);
  const module = build.roots.find((root) => root.name === "Main") ?? build.roots.at(-1)!;
  const entry = build.findEntry(module, name);
  if (typeof entry !== "string") throw new Error(render(project, [entry]));
  return { project, build, world: build.world, entry };
}

/** What `jvx eval` would print, without the newline after a value. Throws on an error or a crash. */
export function evaluate(sources: Sources, options: EvaluateEntryOptions & { name?: string } = {}) {
  const { project, build, entry } = entryOf(sources, options.name);
  let output = "";
  const result = evaluateEntry(build, entry, { write: (text) => (output += text), ...options });
  if (!result.ok) throw new Error(render(project, result.diagnostics));
  return result.text ?? output;
}

/** The program that `jvx compile` would write, for `runProgram` of `@jvx/runtime`. */
export function compile(sources: Sources, options: CompileOptions & { name?: string } = {}) {
  const { project, build, entry } = entryOf(sources, options.name);
  const result = compileEntry(build, entry, options);
  if (!result.ok) throw new Error(render(project, result.diagnostics));
  return result.program;
}
