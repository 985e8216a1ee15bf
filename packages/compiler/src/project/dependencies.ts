// From a package's description to the graph of packages that it stands on, and its lock file.
import type { Diagnostic } from "@jvx/syntax";
import { remember } from "../common/remember.ts";
import type { Description } from "./descriptions.ts";
import type { Host } from "./host.ts";
import { HostError } from "./host.ts";
import { BUNDLED_PACKAGES, bundledFor, repositoryOf, STDLIB } from "./libraries.ts";
import type { Lock, LockEntry } from "./lockfile.ts";
import { LOCK_FILE, printLock, readLock } from "./lockfile.ts";
import { DESCRIPTION_ID } from "./manifest-juvix.ts";
import type { Dependency, GitSource } from "./manifest.ts";
import { DEFAULT_BUILD_DIRECTORY, FILE_START, hasErrors, projectError } from "./manifest.ts";
import type { Package } from "./package.ts";
import { childPath, resolvePath } from "./paths.ts";
import { readSource, SourceFile } from "./source-file.ts";

export interface ResolverSettings {
  readonly host: Host;
  readonly describe: (root: string) => Description;
  /** Where git dependencies are kept. */
  readonly store: string;
  readonly isOffline: boolean;
  /** Sets the project's lock file aside, and writes it anew. */
  readonly isUpdating: boolean;
}

export interface Resolution {
  /** Absent if there are errors. */
  readonly package: Package | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

interface Resolved {
  readonly package: Package;
  readonly entries: readonly LockEntry[];
}

export function resolvePackages(
  settings: ResolverSettings,
  root: string,
  description: Description,
): Resolution {
  return new Resolver(settings).resolve(root, description);
}

class Resolver {
  readonly #settings: ResolverSettings;
  readonly #diagnostics: Diagnostic[] = [];
  readonly #byRoot = new Map<string, Resolved | undefined>();
  readonly #ids = new Set([DESCRIPTION_ID, ...BUNDLED_PACKAGES.map(({ id }) => id)]);
  /** A ref means one commit throughout a project, and is looked up once. */
  readonly #commits = new Map<string, string>();
  readonly #copies = new Map<Package, Package>();
  #hasFetchedPackages = false;

  constructor(settings: ResolverSettings) {
    this.#settings = settings;
  }

  resolve(root: string, description: Description): Resolution {
    const { isUpdating } = this.#settings;
    const pins = isUpdating ? undefined : this.#readPins(root, description);
    const resolved = this.#load(root, "project", description, pins ?? []);
    const entries = resolved?.entries ?? [];
    const isStale = this.#hasFetchedPackages && commitsOf(entries) !== commitsOf(pins ?? []);
    if (description.source && (isUpdating || isStale) && !hasErrors(this.#diagnostics)) {
      this.#writeLock(root, { checksum: description.source.digest, dependencies: entries });
    }
    const diagnostics = this.#diagnostics;
    return { package: hasErrors(diagnostics) ? undefined : resolved?.package, diagnostics };
  }

  /** The lock file's entries, unless the description has changed since it was written. */
  #readPins(root: string, { source }: Description): readonly LockEntry[] | undefined {
    const { host } = this.#settings;
    const file = source && readSource(host, childPath(root, LOCK_FILE));
    if (!source || !file) return undefined;
    if (!(file instanceof SourceFile)) return void this.#diagnostics.push(file);
    const { lock, diagnostics } = hasErrors(file.decoded.diagnostics)
      ? { lock: undefined, diagnostics: file.decoded.diagnostics }
      : readLock(file.file, file.decoded.text);
    this.#diagnostics.push(...diagnostics);
    // A checkout on another system may have changed the line ends, and nothing else.
    const lines = source.decoded.text.split(/\r?\n/);
    const checksums = [source.digest, ...["\n", "\r\n"].map((end) => host.digest(lines.join(end)))];
    const isCurrent = lock?.checksum === undefined || checksums.includes(lock.checksum);
    return isCurrent ? lock?.dependencies : undefined;
  }

  #writeLock(root: string, lock: Lock): void {
    const file = childPath(root, LOCK_FILE);
    try {
      this.#settings.host.writeFile(file, printLock(lock));
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      const message = `cannot write the lock file: ${error.message}`;
      this.#diagnostics.push({
        ...projectError("package/unwritable-lock-file", file, FILE_START, message),
        severity: this.#settings.isUpdating ? "error" : "warning",
      });
    }
  }

  #load(
    root: string,
    origin: Package["origin"],
    description: Description,
    pins: readonly LockEntry[],
  ): Resolved | undefined {
    const { manifest, source, diagnostics } = description;
    this.#diagnostics.push(...diagnostics);
    const dependencies: Package[] = [];
    const entries: LockEntry[] = [];
    const isFlat = origin === "project" && source === undefined;
    const resolved = manifest && {
      package: { id: this.#freshId(manifest.name), origin, root, manifest, dependencies, isFlat },
      entries,
    };
    // Known before its dependencies are, so that packages may depend on each other.
    this.#byRoot.set(this.#identify(root), resolved && { ...resolved, entries: [] });
    for (const dependency of manifest?.dependencies ?? []) {
      try {
        const [found, entry] = this.#follow(dependency, root, pins);
        if (found && !dependencies.includes(found)) dependencies.push(found);
        entries.push(entry);
      } catch (error) {
        if (!(error instanceof HostError)) throw error;
        this.#diagnostics.push(unavailable(source?.file ?? root, dependency, error.message));
      }
    }
    const own = dependencies.filter((each) => each.origin !== "bundled");
    dependencies.forEach((each, index) => (dependencies[index] = this.#over(each, own)));
    this.#byRoot.set(this.#identify(root), resolved);
    return resolved;
  }

  /** A bundled library must share its types with a `stdlib` or `mtl` that is given beside it. */
  #over(library: Package, own: readonly Package[]): Package {
    if (library.origin !== "bundled") return library;
    const dependencies = library.dependencies.map(
      (inner) =>
        own.find(({ manifest }) => manifest.name === inner.manifest.name) ?? this.#over(inner, own),
    );
    if (dependencies.every((inner) => inner.origin === "bundled")) return library;
    return remember(this.#copies, library, () => ({
      ...library,
      id: this.#freshId(library.id),
      origin: "path",
      dependencies,
      copyOf: library.id,
    }));
  }

  #follow(
    dependency: Dependency,
    from: string,
    pins: readonly LockEntry[],
  ): [Package | undefined, LockEntry] {
    const { host } = this.#settings;
    if (dependency.kind === "default-stdlib") {
      return [STDLIB, { path: `${DEFAULT_BUILD_DIRECTORY}/stdlib/`, dependencies: [] }];
    }
    if (dependency.kind === "path") {
      const { path } = dependency;
      const root = resolvePath(from, path.replaceAll("\\", "/"));
      if (!host.listDirectory(root)) throw new HostError(`there is no folder \`${root}\``);
      const found = this.#enter(
        root,
        "path",
        pins.find((pin) => pin.path === path),
      );
      return [found?.package, { path, dependencies: found?.entries ?? [] }];
    }

    const { name, url } = dependency;
    const pin = pins.find(({ git }) => git?.url === url && git.name === name);
    const library = bundledFor(dependency);
    if (library) return [library, pin ?? bundledEntry(library, dependency)];

    if (!host.checkout) throw new HostError("git is not available here");
    const { store, isOffline } = this.#settings;
    const wanted = `${url.startsWith(".") ? resolvePath(from, url) : url} ${dependency.ref}`;
    const ref = pin?.git?.ref ?? this.#commits.get(wanted) ?? dependency.ref;
    const { commit, directory } = host.checkout({ url, ref, from, store, isOffline });
    this.#commits.set(wanted, commit);
    this.#hasFetchedPackages = true;
    const found = this.#enter(directory, "git", pin);
    return [
      found?.package,
      { git: { name, ref: commit, url }, dependencies: found?.entries ?? [] },
    ];
  }

  #enter(root: string, origin: "path" | "git", pin: LockEntry | undefined): Resolved | undefined {
    const identity = this.#identify(root);
    if (this.#byRoot.has(identity)) return this.#byRoot.get(identity);
    const description = this.#settings.describe(root);
    // Where the project's lock file is silent, the dependency's own one speaks.
    const pins = pin?.dependencies.length ? pin.dependencies : this.#readPins(root, description);
    return this.#load(root, origin, description, pins ?? []);
  }

  #identify(root: string): string {
    return this.#settings.host.realPath?.(root) ?? root;
  }

  #freshId(name: string): string {
    const stem = name.replace(/[^\p{L}\p{N}_-]/gu, "-") || "package";
    let id = stem;
    for (let count = 2; this.#ids.has(id); count++) id = `${stem}-${count}`;
    this.#ids.add(id);
    return id;
  }
}

/** Juvix itself can read such an entry, and will fetch what it names. */
function bundledEntry(library: Package, { name, ref, url }: GitSource): LockEntry {
  const dependencies = library.dependencies.flatMap((inner) => {
    const repository = repositoryOf(inner);
    return repository ? bundledEntry(inner, repository) : [];
  });
  return { git: { name, ref, url }, dependencies };
}

/** All that a lock file pins, in a form that can be compared. */
function commitsOf(entries: readonly LockEntry[]): string {
  const commits = new Set<string>();
  const all = new Set(entries);
  for (const { git, dependencies } of all) {
    if (git) commits.add(`${git.url} ${git.ref}`);
    for (const inner of dependencies) all.add(inner);
  }
  return [...commits].sort().join("\n");
}

function unavailable(file: string, dependency: Dependency, reason: string): Diagnostic {
  if (dependency.kind === "git") {
    const message = `cannot get \`${dependency.url}\`: ${reason}`;
    return projectError("package/git-dependency", file, dependency, message);
  }
  return projectError("package/missing-dependency", file, dependency, reason, {
    hint: "a dependency's path starts from the folder of this file",
  });
}
