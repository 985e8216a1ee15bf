// `Package.juvix` is a module like any other: it is checked, and its `package` is evaluated.
import type { Span } from "@jvx/syntax";
import { moduleOf, nameOf } from "../common/ids.ts";
import type { Constructed, Value } from "./interpret.ts";
import { EvaluationError, interpret } from "./interpret.ts";
import { DESCRIPTIONS, STDLIB } from "./libraries.ts";
import type { Dependency, Manifest, ManifestResult } from "./manifest.ts";
import { DEFAULT_MANIFEST, FILE_START, PACKAGE_FILE, projectError } from "./manifest.ts";
import type { GraphSettings } from "./module-graph.ts";
import { ModuleGraph } from "./module-graph.ts";
import type { ModuleLocation, Package } from "./package.ts";
import { locationOf } from "./package.ts";
import { baseName, childPath } from "./paths.ts";

export const DESCRIPTION_ID = "description";

export function descriptionLocation(root: string): ModuleLocation {
  const owner: Package = {
    id: DESCRIPTION_ID,
    origin: "description",
    root,
    manifest: DEFAULT_MANIFEST,
    dependencies: [DESCRIPTIONS, STDLIB],
  };
  return locationOf(owner, ["Package"], childPath(root, PACKAGE_FILE));
}

export function readJuvixManifest(settings: GraphSettings, root: string): ManifestResult {
  const location = descriptionLocation(root);
  const graph = new ModuleGraph(settings);
  graph.visit(location);
  const { result, source, diagnostics = [], isBroken } = graph.visited.get(location.file) ?? {};
  if (isBroken || !source) return { manifest: undefined, diagnostics };

  const refuse = (code: string, span: Span, message: string, hint?: string): ManifestResult => ({
    manifest: undefined,
    diagnostics: [projectError(code, location.file, span, message, { hint })],
  });
  const example =
    "with `import PackageDescription.V2 open;`, write `package : Package := defaultPackage;`";

  const symbol = result?.checked?.exports[0]?.symbols.find(({ name }) => name === "package");
  if (!symbol) {
    const message = `\`${PACKAGE_FILE}\` does not define \`package\``;
    return refuse("package/no-package", source.parsed.tree.name ?? FILE_START, message, example);
  }
  const span = moduleOf(symbol.id) === location.id ? graph.world.global(symbol.id) : FILE_START;
  try {
    const value = symbol.kind === "function" ? interpret(graph.world, symbol.id) : null;
    const manifest = toManifest(value, new DependencyLocator(source.decoded.text, span));
    if (manifest) return { manifest, diagnostics: [] };
    const message = "`package` must have the type `Package` of `PackageDescription`";
    return refuse("package/wrong-type", span, message, example);
  } catch (error) {
    if (!(error instanceof EvaluationError)) throw error;
    const message = `\`package\` cannot be evaluated, because ${error.message}`;
    return refuse("package/not-evaluable", span, message);
  }
}

/** Values do not know where they were written, so this looks for their strings in the text. */
class DependencyLocator {
  readonly #text: string;
  readonly #fallback: Span;
  readonly #taken = new Set<number>();

  constructor(text: string, { start, end }: Span) {
    this.#text = text;
    this.#fallback = { start, end };
  }

  spanOf(...strings: string[]): Span {
    for (const literal of strings.map((text) => JSON.stringify(text))) {
      let start = this.#text.indexOf(literal);
      while (this.#taken.has(start)) start = this.#text.indexOf(literal, start + 1);
      if (start < 0) continue;
      this.#taken.add(start);
      return { start, end: start + literal.length };
    }
    return this.#fallback;
  }
}

// The checker has vouched for the types, so below the outermost constructor these casts are safe.

function fieldsOf(value: Value | undefined): readonly Value[] {
  return (value as Constructed).fields;
}

function optionalString(value: Value | undefined): string | undefined {
  return fieldsOf(value)[0] as string | undefined;
}

function toManifest(value: Value, locator: DependencyLocator): Manifest | undefined {
  if (typeof value !== "object" || !value?.id.startsWith(`${DESCRIPTIONS.id}/`)) return undefined;
  if (nameOf(value.id) === "basicPackage") return DEFAULT_MANIFEST;
  if (nameOf(value.id) !== "mkPackage") return undefined;

  const [name, version, list, main, buildDirectory] = value.fields;
  const dependencies: Dependency[] = [];
  for (let rest = fieldsOf(list); rest.length > 0; rest = fieldsOf(rest[1])) {
    dependencies.push(toDependency(rest[0] as Constructed, locator));
  }
  return {
    name: name as string,
    version: toVersion(fieldsOf(version)),
    dependencies,
    main: optionalString(main),
    buildDirectory: optionalString(buildDirectory),
  };
}

function toVersion([major, minor, patch, release, meta]: readonly Value[]): string {
  const suffix = (mark: string, part: Value | undefined): string =>
    optionalString(part) === undefined ? "" : `${mark}${optionalString(part)}`;
  return ([major, minor, patch] as bigint[]).join(".") + suffix("-", release) + suffix("+", meta);
}

function toDependency({ id, fields }: Constructed, locator: DependencyLocator): Dependency {
  const [first = "", url = "", ref = ""] = fields as string[];
  switch (nameOf(id)) {
    case "path":
      return { kind: "path", path: first, ...locator.spanOf(first) };
    case "git":
      return { kind: "git", name: first, url, ref, ...locator.spanOf(url, baseName(url), first) };
    default:
      return { kind: "default-stdlib", ...FILE_START };
  }
}
