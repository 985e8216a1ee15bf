import type { Diagnostic } from "@jvx/syntax";
import { Build } from "./build.ts";
import { Cache } from "./cache.ts";
import type { Resolution } from "./dependencies.ts";
import { resolvePackages } from "./dependencies.ts";
import type { Description } from "./descriptions.ts";
import { Descriptions, findPackageRoot } from "./descriptions.ts";
import { bundledIdOf, bundledPackageOf } from "./libraries.ts";
import { descriptionLocation } from "./manifest-juvix.ts";
import type { Manifest } from "./manifest.ts";
import { DEFAULT_BUILD_DIRECTORY, FILE_START, projectError } from "./manifest.ts";
import { StandIns, type Migrator, type MigratorSite } from "./migrator.ts";
import type { ModuleFinder } from "./module-finder.ts";
import { bundledLocation } from "./module-finder.ts";
import type { GraphSettings, ModuleResult } from "./module-graph.ts";
import { ModuleGraph } from "./module-graph.ts";
import type { ModuleLocation, Package } from "./package.ts";
import { locationOf, packageClosure } from "./package.ts";
import { baseName, parentPath, resolvePath, segmentsBelow, sourceStem } from "./paths.ts";
import { HostError } from "./host.ts";
import { resolvePrepath } from "./prepath.ts";
import { Results } from "./results.ts";
import { readSource, SourceFile, unreadableFile } from "./source-file.ts";
import { modulePathOf } from "../common/ids.ts";

/** Where a project finds its files, and how it is checked. */
export interface ProjectOptions extends GraphSettings {
  /** Git dependencies must have been fetched before. */
  readonly isOffline?: boolean | undefined;
  /** Takes the place of the one that the description names. */
  readonly buildDirectory?: string | undefined;
  /** With `false`, no result is read from or written to the build directory. */
  readonly usesCache?: boolean | undefined;
  /**
   * Gives each build its `results`, a cache of compiled programs and the like. It must change
   * whenever the code that makes them does.
   */
  readonly toolVersion?: string | undefined;
  /** `createMigrator` of `@jvx/migrate`. It is called only for errors, or for older dependencies. */
  readonly migrator?: ((site: MigratorSite) => Migrator) | undefined;
}

/**
 * A package and its dependencies, or the files of a folder that is in no package. Each call looks
 * at the files as they are then, and redoes only the work that their changes call for, so a watcher
 * or an editor keeps one `Project` and just calls `check` again.
 *
 * @example
 * const project = Project.containing("/app/Main.juvix", { host, libraries });
 * const { diagnostics } = project.check(["/app/Main.juvix"]);
 */
export class Project {
  readonly root: string;
  readonly #options: ProjectOptions;
  readonly #descriptions: Descriptions;
  readonly #results = new Map<string, ModuleResult>();
  readonly #standIns: StandIns | undefined;

  constructor(root: string, options: ProjectOptions) {
    this.root = resolvePath("/", root);
    const store = (): string => resolvePath(this.buildDirectory, "jvx/migrated/dependencies");
    const site = { root: this.root, options, store };
    const standIns = (this.#standIns = options.migrator && new StandIns(site, options.migrator));
    this.#options = standIns
      ? {
          ...options,
          host: standIns.host,
          adviceOnName: (name, owner) => standIns.migrator.adviceOnName(name, owner),
        }
      : options;
    this.#descriptions = new Descriptions({ ...this.#options, onCheck: undefined });
  }

  /** The root of the project that a source file or a folder belongs to. */
  static rootOf(path: string, { host }: Pick<ProjectOptions, "host">): string {
    const whole = resolvePath("/", path);
    const isFile = sourceStem(baseName(whole)) !== undefined && !host.listDirectory(whole);
    const directory = isFile ? parentPath(whole) : whole;
    return findPackageRoot(host, directory) ?? directory;
  }

  static containing(path: string, options: ProjectOptions): Project {
    return new Project(Project.rootOf(path, options), options);
  }

  /** `Package.juvix` or `juvix.yaml`; absent for files that are in no package. */
  get descriptionFile(): string | undefined {
    const { source, diagnostics } = this.#describe();
    return source?.file ?? diagnostics[0]?.file;
  }

  /** Absent if the description has errors, which `resolve` and `check` report. */
  get manifest(): Manifest | undefined {
    return this.#describe().manifest;
  }

  /** The source file that the description names as `main`. */
  get mainFile(): string | undefined {
    const main = this.manifest?.main;
    if (main === undefined) return undefined;
    try {
      return resolvePrepath(this.#options.host, this.root, main);
    } catch (error) {
      // As it was written, it names the missing variable in the caller's complaint.
      if (error instanceof HostError) return resolvePath(this.root, main);
      throw error;
    }
  }

  /** The one that `options.migrator` makes for this project. */
  get migrator(): Migrator | undefined {
    return this.#standIns?.migrator;
  }

  get buildDirectory(): string {
    return this.#buildDirectoryOf(this.manifest);
  }

  /** Finds or fetches every dependency, at the commits of the lock file unless `update` is set. */
  resolve({ update = false } = {}): Resolution {
    const standIns = this.#standIns;
    standIns?.restore();
    let resolution = this.#resolve(update);
    if (resolution.package || !standIns) return resolution;
    const { migrator } = standIns;
    if (standIns.lay(migrator.mend(resolution.diagnostics, undefined, { update }))) {
      resolution = this.#resolve(update);
    }
    return { ...resolution, diagnostics: migrator.explain(resolution.diagnostics, undefined) };
  }

  #resolve(update: boolean): Resolution {
    const { host, isOffline = false } = this.#options;
    const cache = this.#cacheIn(this.buildDirectory);
    const settings = {
      host,
      describe: (root: string) => this.#descriptions.read(root, cache),
      store: resolvePath(this.buildDirectory, "jvx/dependencies"),
      isOffline,
      isUpdating: update,
    };
    return resolvePackages(settings, this.root, this.#describe());
  }

  /**
   * Checks files, and the modules below folders, with all that they import.
   * A relative path starts from the root; with no paths, it checks the whole package.
   */
  check(paths: readonly string[] = [this.root]): Build {
    const resolution = this.resolve();
    const standIns = resolution.package && this.#standIns;
    let finish = this.#visit(resolution, paths);
    let build = finish();
    if (!build.hasErrors || !standIns) return build;
    const { migrator } = standIns;
    if (standIns.lay(migrator.mend(build.diagnostics, build, { paths }))) {
      finish = this.#visit(this.#resolve(false), paths);
      build = finish();
    }
    return finish((diagnostics) => migrator.explain(diagnostics, build));
  }

  /** Checks the modules, and gives a function that makes a build of them. */
  #visit(
    { package: own, diagnostics: ofPackages }: Resolution,
    paths: readonly string[],
  ): (explain?: (diagnostics: readonly Diagnostic[]) => readonly Diagnostic[]) => Build {
    const cache = own?.isFlat ? undefined : this.#cacheIn(this.buildDirectory);
    const graph = new ModuleGraph(this.#options, this.#results, cache);
    const diagnostics = [...ofPackages];
    const roots = own
      ? paths.flatMap((path) =>
          this.#locate(own, resolvePath(this.root, path), graph.finder, diagnostics),
        )
      : [];
    for (const [folder, why] of graph.finder.unreadable)
      diagnostics.push(unreadableFile(folder, why));
    for (const root of roots) graph.visit(root);
    const { host, libraries, toolVersion } = this.#options;
    const resultsFor = (describe: () => unknown): Results | undefined =>
      cache && toolVersion ? new Results(cache, host, () => [toolVersion, describe()]) : undefined;
    return (explain) => new Build(graph, libraries, roots, diagnostics, resultsFor, explain);
  }

  /** The text that the offsets of a diagnostic count in. Bundled files are found too. */
  textOf(file: string): string | undefined {
    const { host, libraries } = this.#options;
    const bundled = bundledLocationOf(file);
    if (bundled) {
      const exists = libraries.modulesOf(bundled.package.id).has(bundled.path.join("."));
      return exists ? libraries.source(bundled.id) : undefined;
    }
    const source = readSource(host, file);
    return source instanceof SourceFile ? source.decoded.text : undefined;
  }

  #locate(
    own: Package,
    path: string,
    finder: ModuleFinder,
    diagnostics: Diagnostic[],
  ): ModuleLocation[] {
    const description = descriptionLocation(this.root);
    const special = path === description.file ? description : bundledLocationOf(path);
    if (special) return [special];

    // A dependency may lie within the project, so the innermost root is the owner.
    const [owner] = packageClosure(own)
      .filter(({ root }) => segmentsBelow(root, path))
      .sort((left, right) => right.root.length - left.root.length);
    const segments = owner && segmentsBelow(owner.root, path);
    if (!owner || !segments) {
      const message = `this file is outside the project at \`${this.root}\``;
      diagnostics.push(projectError("package/outside-project", path, FILE_START, message));
      return [];
    }
    const stem = sourceStem(baseName(path));
    if (stem === undefined || segments.length === 0) return finder.modulesOf(owner, segments);
    return [locationOf(owner, [...segments.slice(0, -1), stem], path)];
  }

  #describe(): Description {
    // The description says where the cache is, so it can itself be cached only in the usual place.
    const usual = this.#buildDirectoryOf(undefined);
    const isUsual = (manifest: Manifest): boolean => this.#buildDirectoryOf(manifest) === usual;
    return this.#descriptions.read(this.root, this.#cacheIn(usual), isUsual);
  }

  #buildDirectoryOf(manifest: Manifest | undefined): string {
    const directory = this.#options.buildDirectory ?? manifest?.buildDirectory;
    return resolvePath(this.root, directory ?? DEFAULT_BUILD_DIRECTORY);
  }

  #cacheIn(directory: string): Cache | undefined {
    const { host, libraries, usesCache = true } = this.#options;
    return usesCache ? new Cache(host, directory, libraries.version) : undefined;
  }
}

function bundledLocationOf(file: string): ModuleLocation | undefined {
  const id = bundledIdOf(file);
  const owner = id === undefined ? undefined : bundledPackageOf(id);
  return id !== undefined && owner ? bundledLocation(owner, modulePathOf(id)) : undefined;
}
