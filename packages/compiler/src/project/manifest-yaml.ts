import { isMap } from "yaml";
import type { Dependency, Manifest, ManifestResult } from "./manifest.ts";
import { DEFAULT_MANIFEST } from "./manifest.ts";
import { spanOfNode, YamlReader } from "./yaml-reader.ts";

const SEMANTIC_VERSION = /^\d+\.\d+\.\d+(?:-[\w.-]+)?(?:\+[\w.-]+)?$/;
/** Where Juvix used to unpack its standard library; old projects list it as a path. */
const UNPACKED_STDLIB = /^(?:\.\/)?\.juvix-build\/(?:[^/]+\/)?stdlib\/?$/;

/** Reads the legacy `juvix.yaml`, in which every key may be left out. */
export function readYamlManifest(file: string, text: string): ManifestResult {
  const reader = new YamlReader(file, text, "package/invalid-yaml");
  const fields = reader.fields(reader.root, "the file");
  const string = (key: string): string | undefined => reader.string(fields.get(key), `\`${key}\``);

  const version = reader.literal(fields.get("version"), "`version`") ?? DEFAULT_MANIFEST.version;
  if (!SEMANTIC_VERSION.test(version)) {
    reader.complain(fields.get("version"), "`version` must be three numbers, such as `1.0.0`");
  }
  const manifest: Manifest = {
    name: string("name") ?? DEFAULT_MANIFEST.name,
    version,
    dependencies: fields.has("dependencies")
      ? reader
          .items(fields.get("dependencies"), "`dependencies`")
          .flatMap((node) => readDependency(reader, node) ?? [])
      : DEFAULT_MANIFEST.dependencies,
    main: string("main"),
    buildDirectory: string("build-dir"),
  };
  const { diagnostics } = reader;
  return { manifest: diagnostics.length === 0 ? manifest : undefined, diagnostics };
}

function readDependency(reader: YamlReader, node: unknown): Dependency | undefined {
  const span = spanOfNode(node);
  if (isMap(node)) {
    const git = reader.fields(node, "a dependency").get("git");
    if (git !== undefined) return { kind: "git", ...reader.gitSource(git), ...span };
    reader.complain(node, "a dependency is a path, or `git:` with a `name`, a `url` and a `ref`");
    return undefined;
  }
  const path = reader.string(node, "a path");
  if (path === undefined) return undefined;
  if (UNPACKED_STDLIB.test(path)) return { kind: "default-stdlib", ...span };
  return { kind: "path", path, ...span };
}
