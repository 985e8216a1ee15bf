import type { Diagnostic, Span } from "@jvx/syntax";

export const PACKAGE_FILE = "Package.juvix";
export const YAML_PACKAGE_FILE = "juvix.yaml";
/** A folder with one of these is a package. */
export const DESCRIPTION_FILES = [PACKAGE_FILE, YAML_PACKAGE_FILE];
export const DEFAULT_BUILD_DIRECTORY = ".juvix-build";

export interface GitSource {
  readonly name: string;
  readonly url: string;
  readonly ref: string;
}

/** The span is its place in the package's description, as near as can be told. */
export type Dependency = Span &
  (
    | { readonly kind: "path"; readonly path: string }
    | ({ readonly kind: "git" } & GitSource)
    | { readonly kind: "default-stdlib" }
  );

/** What `Package.juvix` or `juvix.yaml` says. Its paths start from the package's root. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly dependencies: readonly Dependency[];
  readonly main?: string | undefined;
  readonly buildDirectory?: string | undefined;
}

export const FILE_START: Span = { start: 0, end: 0 };

export const DEFAULT_MANIFEST: Manifest = {
  name: "my-project",
  version: "0.0.0",
  dependencies: [{ kind: "default-stdlib", ...FILE_START }],
};

/** A description, or the errors that stand in its way. */
export interface ManifestResult {
  readonly manifest: Manifest | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export function projectError(
  code: string,
  file: string,
  { start, end }: Span,
  message: string,
  details: Pick<Diagnostic, "label" | "related" | "notes" | "hint" | "fixes"> = {},
): Diagnostic {
  return { severity: "error", code, file, start, end, message, ...details };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

/** Git dependencies are told apart by name. */
export function duplicateDependencies(file: string, manifest: Manifest): Diagnostic[] {
  const seen = new Map<string, Span>();
  const diagnostics: Diagnostic[] = [];
  for (const dependency of manifest.dependencies) {
    if (dependency.kind !== "git") continue;
    const first = seen.get(dependency.name);
    seen.set(dependency.name, first ?? dependency);
    if (first === undefined) continue;
    const message = `two dependencies are called \`${dependency.name}\``;
    diagnostics.push(
      projectError("package/duplicate-dependency", file, dependency, message, {
        related: [{ start: first.start, end: first.end, message: "the first is here" }],
        hint: "remove one of them, or give it another name",
      }),
    );
  }
  return diagnostics;
}
