// Finds and reads the description of a package, whichever form it takes.
import type { Cache } from "./cache.ts";
import type { Host } from "./host.ts";
import { readJuvixManifest } from "./manifest-juvix.ts";
import { readYamlManifest } from "./manifest-yaml.ts";
import type { Manifest, ManifestResult } from "./manifest.ts";
import {
  DEFAULT_MANIFEST,
  duplicateDependencies,
  hasErrors,
  PACKAGE_FILE,
  YAML_PACKAGE_FILE,
} from "./manifest.ts";
import type { GraphSettings } from "./module-graph.ts";
import { childPath, parentPath } from "./paths.ts";
import { readSource, SourceFile } from "./source-file.ts";

export interface Description extends ManifestResult {
  /** Absent if the package has no description, or it cannot be read. */
  readonly source?: SourceFile;
}

function readDescriptionFile(host: Host, root: string): ReturnType<typeof readSource> {
  return (
    readSource(host, childPath(root, PACKAGE_FILE)) ??
    readSource(host, childPath(root, YAML_PACKAGE_FILE))
  );
}

/** The nearest folder, from `directory` upwards, that has a description. */
export function findPackageRoot(host: Host, directory: string): string | undefined {
  for (let root = directory; ; root = parentPath(root)) {
    if (readDescriptionFile(host, root)) return root;
    if (parentPath(root) === root) return undefined;
  }
}

export class Descriptions {
  readonly #settings: GraphSettings;
  readonly #known = new Map<string, Description>();

  constructor(settings: GraphSettings) {
    this.#settings = settings;
  }

  /** `belongsInCache` lets a package keep out of a folder that it has asked us not to use. */
  read(
    root: string,
    cache: Cache | undefined,
    belongsInCache: (manifest: Manifest) => boolean = () => true,
  ): Description {
    const source = readDescriptionFile(this.#settings.host, root);
    if (source === undefined) return { manifest: DEFAULT_MANIFEST, diagnostics: [] };
    if (!(source instanceof SourceFile)) return { manifest: undefined, diagnostics: [source] };
    const known = this.#known.get(source.file);
    if (known?.source?.digest === source.digest) return known;

    const name = `description ${source.file}`;
    const cached = cache?.read<{ digest: string; manifest: Manifest }>(name)?.summary;
    const isCached = cached?.digest === source.digest;
    const result = isCached ? { manifest: cached.manifest, diagnostics: [] } : this.#parse(source);
    const { manifest } = result;
    if (!isCached && manifest && belongsInCache(manifest)) {
      cache?.write(name, { digest: source.digest, manifest });
    }
    const description = { ...result, source };
    this.#known.set(source.file, description);
    return description;
  }

  #parse(source: SourceFile): ManifestResult {
    const { file, decoded } = source;
    if (hasErrors(decoded.diagnostics)) {
      return { manifest: undefined, diagnostics: decoded.diagnostics };
    }
    const result = file.endsWith(PACKAGE_FILE)
      ? readJuvixManifest(this.#settings, parentPath(file))
      : readYamlManifest(file, decoded.text);
    const duplicates = result.manifest ? duplicateDependencies(file, result.manifest) : [];
    return duplicates.length > 0 ? { manifest: undefined, diagnostics: duplicates } : result;
  }
}
