// `Package.juvix` is a module like any other: it is checked, and its `package` is evaluated.
import { atomToText, type Atom, type Noun } from "@jvx/nock";
import type { Span } from "@jvx/syntax";
import { moduleOf, nameOf } from "../common/ids.ts";
import { typeOf, type Type } from "../query/type.ts";
import { descriptionValue } from "./description-value.ts";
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
  const type = symbol.kind === "function" ? typeOf(graph.world, symbol.id) : undefined;
  const head = type?.head;
  if (!type || !head?.startsWith(`${DESCRIPTIONS.id}/`) || nameOf(head) !== "Package") {
    const message = "`package` must have the type `Package` of `PackageDescription`";
    return refuse("package/wrong-type", span, message, example);
  }
  const unevaluable = (reason: string): ManifestResult =>
    refuse("package/not-evaluable", span, `\`package\` cannot be evaluated, because ${reason}`);
  const value = descriptionValue(graph.world, symbol.id);
  if ("reason" in value) return unevaluable(value.reason);
  try {
    const locator = new DependencyLocator(source.decoded.text, span);
    return { manifest: toManifest({ type, noun: value.noun }, locator), diagnostics: [] };
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    return unevaluable("its value does not fit its type");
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

interface Typed {
  readonly type: Type;
  readonly noun: Noun;
}

/** Only a builtin that casts, such as `anoma-decode`, can give such a value. */
class Misfit extends Error {}

/** The constructor's name, then its fields. */
function open(value: Typed | undefined): [string, ...Typed[]] {
  const data = value?.type.read(value.noun);
  if (!data) throw new Misfit();
  const { name, fields } = data.built;
  return [name, ...fields.map(({ type }, index) => ({ type, noun: data.fields[index]! }))];
}

function atomOf(value: Typed | undefined): Atom {
  if (value === undefined || typeof value.noun === "object") throw new Misfit();
  return value.noun;
}

function textOf(value: Typed | undefined): string {
  return atomToText(atomOf(value));
}

function optionalText(value: Typed | undefined): string | undefined {
  const [, content] = open(value);
  return content && textOf(content);
}

function toManifest(value: Typed, locator: DependencyLocator): Manifest {
  const [constructor, name, version, list, main, buildDirectory] = open(value);
  if (constructor === "basicPackage") return DEFAULT_MANIFEST;
  const dependencies: Dependency[] = [];
  for (let [, item, rest] = open(list); item; [, item, rest] = open(rest)) {
    dependencies.push(toDependency(item, locator));
  }
  return {
    name: textOf(name),
    version: toVersion(version),
    dependencies,
    main: optionalText(main),
    buildDirectory: optionalText(buildDirectory),
  };
}

function toVersion(value: Typed | undefined): string {
  const [, major, minor, patch, release, meta] = open(value);
  const suffix = (mark: string, part: Typed | undefined): string => {
    const text = optionalText(part);
    return text === undefined ? "" : mark + text;
  };
  return [major, minor, patch].map(atomOf).join(".") + suffix("-", release) + suffix("+", meta);
}

function toDependency(value: Typed, locator: DependencyLocator): Dependency {
  const [constructor, ...fields] = open(value);
  const [first = "", url = "", ref = ""] = fields.map(textOf);
  if (constructor === "path") return { kind: "path", path: first, ...locator.spanOf(first) };
  if (constructor !== "git") return { kind: "default-stdlib", ...FILE_START };
  return { kind: "git", name: first, url, ref, ...locator.spanOf(url, baseName(url), first) };
}
