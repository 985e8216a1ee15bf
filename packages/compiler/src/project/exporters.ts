// Which import would bring a name into scope. Only an unknown name asks, so this may take its time.
import type { Statement } from "@jvx/syntax";
import type { Category } from "../model/namespace.ts";
import { modulePathOf, moduleOf } from "../common/ids.ts";
import { exportNamed } from "../resolve/scope.ts";
import type { Host } from "./host.ts";
import type { Libraries } from "./libraries.ts";
import { hasErrors } from "./manifest.ts";
import type { ModuleFinder } from "./module-finder.ts";
import { visiblePackages } from "./module-finder.ts";
import type { ModuleLocation, Package } from "./package.ts";
import { readSource, SourceFile } from "./source-file.ts";

/** The modules that gather a whole library, and are what most programs import. */
const UMBRELLAS = new Set(["Stdlib.Prelude", "Applib", "Mtl"]);

/** Lower is better. */
const RANK = { own: 0, umbrella: 1, defining: 2, reexporting: 3 };

export class ExporterIndex {
  readonly #host: Host;
  readonly #libraries: Libraries;
  readonly #finder: ModuleFinder;
  readonly #modules = new Map<Package, ModuleLocation[]>();
  readonly #sources = new Map<string, SourceFile | undefined>();

  constructor(host: Host, libraries: Libraries, finder: ModuleFinder) {
    this.#host = host;
    this.#libraries = libraries;
    this.#finder = finder;
  }

  find(importer: ModuleLocation, name: string, category: Category): string[] {
    const ranked: [rank: number, path: string][] = [];
    for (const owner of visiblePackages(importer.package)) {
      if (owner.id === "package" && importer.package.origin !== "description") continue;
      if (!this.#modules.has(owner)) this.#modules.set(owner, this.#finder.modulesOf(owner));
      for (const location of this.#modules.get(owner) ?? []) {
        const rank = location.id === importer.id ? undefined : this.#rank(location, name, category);
        if (rank !== undefined) ranked.push([rank, modulePathOf(location.id)]);
      }
    }
    ranked.sort(([a, left], [b, right]) => a - b || left.length - right.length);
    return ranked.map(([, path]) => path);
  }

  #rank(
    { id, file, package: owner }: ModuleLocation,
    name: string,
    category: Category,
  ): number | undefined {
    if (owner.origin !== "bundled") return this.#defines(file, name) ? RANK.own : undefined;
    const [exports] = this.#libraries.module(id).exports;
    const found = exports && exportNamed(exports, category, name);
    if (found === undefined) return undefined;
    if (UMBRELLAS.has(modulePathOf(id))) return RANK.umbrella;
    return moduleOf(found.id) === id ? RANK.defining : RANK.reexporting;
  }

  /** The module may not be checked yet, so this goes by its text. */
  #defines(file: string, name: string): boolean {
    if (!this.#sources.has(file)) {
      const read = readSource(this.#host, file);
      const isUsable = read instanceof SourceFile && !hasErrors(read.decoded.diagnostics);
      this.#sources.set(file, isUsable ? read : undefined);
    }
    const source = this.#sources.get(file);
    if (!source?.decoded.text.includes(name)) return false;
    return source.parsed.tree.statements.some((statement) => declaredName(statement) === name);
  }
}

function declaredName(statement: Statement): string | undefined {
  return "name" in statement && "text" in statement.name ? statement.name.text : undefined;
}
