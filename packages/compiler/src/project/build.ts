import type { Diagnostic, SourceModule } from "@jvx/syntax";
import type { Analysis } from "../model/analysis.ts";
import type { CheckedModule } from "../model/module.ts";
import type { CheckResult } from "../model/request.ts";
import { World } from "../model/world.ts";
import type { GlobalId, ModuleId } from "../common/ids.ts";
import { modulePathOf } from "../common/ids.ts";
import { closestMatch } from "../common/suggest.ts";
import type { Libraries } from "./libraries.ts";
import { bundledIdOf, bundledPackageOf } from "./libraries.ts";
import { FILE_START, hasErrors, projectError } from "./manifest.ts";
import { bundledLocation } from "./module-finder.ts";
import type { ModuleGraph } from "./module-graph.ts";
import type { ModuleLocation } from "./package.ts";
import type { Results } from "./results.ts";
import { importSites, SourceFile } from "./source-file.ts";

/** A module of a build. Its text, tree and analysis are worked out when first asked for. */
export interface ProjectModule extends ModuleLocation {
  /** Its dotted path. */
  readonly name: string;
  readonly text: string;
  readonly tree: SourceModule;
  readonly checked: CheckedModule;
  /** Checks it again, Judoc included, and records what each name refers to. */
  analyse(): CheckResult;
}

/** Checked modules, as compiling and running need them. A `Build` is one. */
export interface Compilable {
  readonly world: World;
  readonly diagnostics: readonly Diagnostic[];
  readonly hasErrors: boolean;
  readonly results?: Results | undefined;
  module(id: ModuleId): { readonly text: string } | undefined;
}

/** A build in which one module has other statements than its file. */
export interface Variant extends Compilable {
  readonly analysis: Analysis | undefined;
}

/** The outcome of checking some modules and all that they import. It never changes. */
export class Build {
  /** File by file, imports first, each in source order. Dependencies contribute only errors. */
  readonly diagnostics: readonly Diagnostic[];
  readonly hasErrors: boolean;
  /** Keeps what is worked out from it for later runs. Present with the `toolVersion` option. */
  readonly results: Results | undefined;
  readonly #graph: ModuleGraph;
  readonly #libraries: Libraries;
  readonly #roots: readonly ModuleLocation[];
  readonly #modules = new Map<ModuleId, ProjectModule>();

  /** @internal */
  constructor(
    graph: ModuleGraph,
    libraries: Libraries,
    roots: readonly ModuleLocation[],
    projectDiagnostics: readonly Diagnostic[],
    resultsFor: (describe: () => unknown) => Results | undefined,
    explain: (diagnostics: readonly Diagnostic[]) => readonly Diagnostic[] = (all) => all,
  ) {
    this.#graph = graph;
    this.#libraries = libraries;
    this.#roots = roots;
    const ofModules = [...graph.visited.values()].flatMap(({ location, diagnostics }) => {
      const isOwn = ["project", "description"].includes(location.package.origin);
      return isOwn ? diagnostics : diagnostics.filter(({ severity }) => severity === "error");
    });
    this.diagnostics = explain([...projectDiagnostics, ...ofModules]);
    this.hasErrors = hasErrors(this.diagnostics);
    this.results = resultsFor(() => [
      roots.map(({ file }) => file),
      [...graph.visited.values()].map(({ result, imports }) => [
        result && result.place + result.digest,
        ...imports,
      ]),
    ]);
  }

  /** Holds every module of the build, and the bundled ones. */
  get world(): World {
    return this.#graph.world;
  }

  /** The modules that were asked for. */
  get roots(): ProjectModule[] {
    return this.#roots.flatMap(({ file }) => this.moduleAt(file) ?? []);
  }

  /** The roots and all that they import but the bundled modules, each after its imports. */
  get modules(): ProjectModule[] {
    return [...this.#graph.visited.keys()].flatMap((file) => this.moduleAt(file) ?? []);
  }

  /** The files of `modules` that are on the host, and those that could not be read. */
  get files(): string[] {
    return [...this.#graph.visited.keys()].filter((file) => bundledIdOf(file) === undefined);
  }

  /** A module of the build, or any bundled one. */
  module(id: ModuleId): ProjectModule | undefined {
    const known = this.#modules.get(id) ?? this.#bundled(id);
    return known ?? this.modules.find((module) => module.id === id);
  }

  moduleAt(file: string): ProjectModule | undefined {
    const visited = this.#graph.visited.get(file);
    if (!visited) {
      const id = bundledIdOf(file);
      return id === undefined ? undefined : this.module(id);
    }
    const { location, source, result, imports } = visited;
    if (!source || !result?.checked) return undefined;
    const known = this.#modules.get(location.id);
    if (known?.file === file) return known;
    return this.#describe(location, source, result.checked, () => imports);
  }

  /**
   * Checks a tree in the place of a module's own, which is how a prompt or an example gets to see
   * all of that module's scope. `text` is what its offsets count in. It can import only modules
   * that are bundled or in this build.
   */
  variantOf(module: ProjectModule, tree: SourceModule, text: string, analyse = false): Variant {
    const imports = this.#importsOf(module, tree);
    const checked = this.#graph.runChecker(module, { parsed: { tree } }, imports, analyse);
    return {
      world: new World((id) => (id === module.id ? checked.module : this.world.module(id))),
      diagnostics: checked.diagnostics,
      hasErrors: hasErrors(checked.diagnostics),
      analysis: checked.analysis,
      results: this.results?.varied(() => [module.id, tree]),
      module: (id) => (id === module.id ? { text } : this.module(id)),
    };
  }

  /** The definition that a program starts from, or why the module has none of that name. */
  findEntry(module: ProjectModule, name = "main"): GlobalId | Diagnostic {
    const path = name.split(".");
    const last = path.pop();
    let namespace = module.checked.exports[0];
    for (const segment of path) {
      const inner = namespace?.modules.find((candidate) => candidate.name === segment);
      namespace = inner && this.world.namespace(inner.id);
    }
    const values = namespace?.symbols.filter(({ kind }) => kind !== "type") ?? [];
    const found = values.find((symbol) => symbol.name === last);
    if (found) return found.id;
    const guess = closestMatch(
      last ?? "",
      values.map((symbol) => symbol.name),
    );
    const message = `\`${module.name}\` does not define \`${name}\``;
    return projectError("compile/no-main", module.file, module.tree.name ?? FILE_START, message, {
      hint: guess ? `did you mean \`${guess}\`?` : `add one, such as \`${last} : Nat := 42;\``,
    });
  }

  #bundled(id: ModuleId): ProjectModule | undefined {
    const owner = bundledPackageOf(id);
    if (!owner || !this.#libraries.modulesOf(owner.id).has(modulePathOf(id))) return undefined;
    const location = bundledLocation(owner, modulePathOf(id));
    const source = new SourceFile(location.file, this.#libraries.source(id), id);
    const imports = (): Map<string, ModuleId> => this.#importsOf(location, source.parsed.tree);
    return this.#describe(location, source, this.#libraries.module(id), imports);
  }

  #importsOf(location: ModuleLocation, tree: SourceModule): Map<string, ModuleId> {
    const { finder } = this.#graph;
    return new Map(
      importSites(tree).flatMap(({ path }) =>
        finder.find(location.package, path).map((found) => [path.join("."), found.id] as const),
      ),
    );
  }

  #describe(
    location: ModuleLocation,
    source: SourceFile,
    checked: CheckedModule,
    imports: () => ReadonlyMap<string, ModuleId>,
  ): ProjectModule {
    let analysed: CheckResult | undefined;
    const module: ProjectModule = {
      ...location,
      name: modulePathOf(location.id),
      checked,
      get text() {
        return source.decoded.text;
      },
      get tree() {
        return source.parsed.tree;
      },
      analyse: () => (analysed ??= this.#graph.runChecker(location, source, imports(), true)),
    };
    this.#modules.set(location.id, module);
    return module;
  }
}
