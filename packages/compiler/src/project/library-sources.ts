// The bundled libraries straight from their sources, each module checked when it is first wanted.
// The build packs these into an archive; tests use them as they are.
import type { Diagnostic } from "@jvx/syntax";
import type { CheckedModule } from "../model/module.ts";
import type { ModuleId } from "../common/ids.ts";
import { modulePathOf } from "../common/ids.ts";
import type { Libraries } from "./libraries.ts";
import { BASE, BUNDLED_PACKAGES, bundledFileOf, bundledIdOf } from "./libraries.ts";
import { MemoryHost } from "./memory-host.ts";
import { ModuleGraph } from "./module-graph.ts";
import type { ModuleLocation, Package } from "./package.ts";
import { locationOf } from "./package.ts";

export class LibrarySources implements Libraries {
  readonly version: string;
  readonly #sources: ReadonlyMap<ModuleId, string>;
  readonly #names = new Map<string, Set<string>>();
  readonly #locations = new Map<ModuleId, ModuleLocation>();
  readonly #graph: ModuleGraph;

  constructor(
    sources: ReadonlyMap<ModuleId, string>,
    version: string,
    onInternalError?: (error: unknown) => void,
  ) {
    this.version = version;
    this.#sources = sources;
    const host = new MemoryHost();
    // To the graph they are ordinary packages, in folders that happen to be the bundled ones.
    const packages = new Map<Package, Package>();
    for (const library of BUNDLED_PACKAGES) {
      const dependencies = [BASE, ...library.dependencies].flatMap((it) => packages.get(it) ?? []);
      const owner: Package = { ...library, origin: "project", dependencies };
      packages.set(library, owner);
      const own = [...sources].filter(([id]) => id.startsWith(`${library.id}/`));
      this.#names.set(library.id, new Set(own.map(([id]) => modulePathOf(id)).sort()));
      for (const [id, text] of own) {
        host.set(bundledFileOf(id), text);
        this.#locations.set(id, locationOf(owner, modulePathOf(id).split("."), bundledFileOf(id)));
      }
    }
    const libraries: Libraries = {
      version,
      modulesOf: () => new Set(),
      source: (id) => this.source(id),
      module: (id) => this.module(id),
    };
    this.#graph = new ModuleGraph({ host, libraries, onInternalError });
  }

  modulesOf(packageId: string): ReadonlySet<string> {
    return this.#names.get(packageId) ?? new Set();
  }

  source(id: ModuleId): string {
    const text = this.#sources.get(id);
    if (text === undefined) throw new Error(`${id} is not bundled`);
    return text;
  }

  textOf(file: string): string | undefined {
    return this.#sources.get(bundledIdOf(file) ?? "");
  }

  module(id: ModuleId): CheckedModule {
    const location = this.#locations.get(id);
    if (!location) throw new Error(`${id} is not bundled`);
    this.#graph.visit(location);
    return this.#graph.visited.get(location.file)?.result?.checked ?? emptyModule(location);
  }

  /** Those of the modules checked so far, imports first. */
  get diagnostics(): Diagnostic[] {
    return [...this.#graph.visited.values()].flatMap(({ diagnostics }) => diagnostics);
  }
}

/** Stands in for a module that the checker gave up on, which `diagnostics` reports. */
function emptyModule({ id, file }: ModuleLocation): CheckedModule {
  return {
    header: { id, file, imports: [], instances: [], builtins: [] },
    exports: [{ id, symbols: [], modules: [], fixities: [], isIncomplete: true }],
    globals: [],
    erased: { functions: [], data: [] },
  };
}
