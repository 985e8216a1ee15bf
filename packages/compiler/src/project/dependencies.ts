// From a package's description to the graph of packages that it stands on, and its lock file.
import type { Diagnostic } from "@jvx/syntax";
import { remember } from "../common/remember.ts";
import type { Description } from "./descriptions.ts";
import type { Host } from "./host.ts";
import { HostError } from "./host.ts";
import { BUNDLED_PACKAGES, bundledFor, STDLIB } from "./libraries.ts";
import type { Lock, LockEntry } from "./lockfile.ts";
import { LOCK_FILE, printLock } from "./lockfile.ts";
import { DESCRIPTION_ID } from "./manifest-juvix.ts";
import type { Dependency } from "./manifest.ts";
import { FILE_START, hasErrors, projectError } from "./manifest.ts";
import type { Package } from "./package.ts";
import { childPath, resolvePath } from "./paths.ts";
import { commitsOf, NO_PINS, readPins } from "./pins.ts";
import { resolvePrepath } from "./prepath.ts";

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

  constructor(settings: ResolverSettings) {
    this.#settings = settings;
  }

  resolve(root: string, description: Description): Resolution {
    const { host, isUpdating } = this.#settings;
    const { source } = description;
    const pins = source ? readPins(host, root, source) : NO_PINS;
    const kept = isUpdating ? NO_PINS : pins;
    this.#diagnostics.push(...kept.diagnostics);
    const resolved = this.#load(root, "project", description, kept.entries);
    const dependencies = resolved?.entries ?? [];
    const pinned = commitsOf(kept.entries);
    const isStale = [...commitsOf(dependencies)].some((commit) => !pinned.has(commit));
    if (source && (isUpdating || isStale) && !hasErrors(this.#diagnostics)) {
      this.#writeLock(root, { checksum: source.digest, overrides: pins.ofJuvix, dependencies });
    }
    const diagnostics = this.#diagnostics;
    return { package: hasErrors(diagnostics) ? undefined : resolved?.package, diagnostics };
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
        if (entry) entries.push(entry);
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
  ): [Package | undefined, LockEntry?] {
    const { host } = this.#settings;
    if (dependency.kind === "default-stdlib") return [STDLIB];
    if (dependency.kind === "path") {
      const { path } = dependency;
      const root = resolvePrepath(host, from, path);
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
    if (library) return [library];

    if (!host.checkout) throw new HostError("git is not available here");
    const { store, isOffline } = this.#settings;
    const wanted = `${url.startsWith(".") ? resolvePath(from, url) : url} ${dependency.ref}`;
    const ref = pin?.git?.ref ?? this.#commits.get(wanted) ?? dependency.ref;
    const { commit, directory } = host.checkout({ url, ref, from, store, isOffline });
    this.#commits.set(wanted, commit);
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
    if (pin?.dependencies.length) return this.#load(root, origin, description, pin.dependencies);
    const { source } = description;
    const pins = source ? readPins(this.#settings.host, root, source) : NO_PINS;
    this.#diagnostics.push(...pins.diagnostics);
    return this.#load(root, origin, description, pins.entries);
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

function unavailable(file: string, dependency: Dependency, reason: string): Diagnostic {
  if (dependency.kind === "git") {
    const message = `cannot get \`${dependency.url}\`: ${reason}`;
    return projectError("package/git-dependency", file, dependency, message);
  }
  return projectError("package/missing-dependency", file, dependency, reason, {
    hint: "a dependency's path starts from the folder of this file",
  });
}
