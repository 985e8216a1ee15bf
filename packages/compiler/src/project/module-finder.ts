// From a module's name to its file, and from a folder to its modules.
import type { EntryKind, Host } from "./host.ts";
import { HostError } from "./host.ts";
import type { Libraries } from "./libraries.ts";
import { BASE, bundledFileOf, DESCRIPTIONS } from "./libraries.ts";
import { PACKAGE_FILE, YAML_PACKAGE_FILE } from "./manifest.ts";
import type { ModuleLocation, Package } from "./package.ts";
import { locationOf } from "./package.ts";
import { childPath, SOURCE_EXTENSIONS, sourceStem } from "./paths.ts";

/** A package sees these whatever it depends on, unless it has a module of the same name. */
const ALWAYS_VISIBLE = [BASE, DESCRIPTIONS];

/** The packages whose modules `from` can import. */
export function visiblePackages(from: Package): Package[] {
  return [...new Set([from, ...from.dependencies, ...ALWAYS_VISIBLE])];
}

type Listing = ReadonlyMap<string, EntryKind>;

/**
 * Looks names up in directory listings rather than trying paths, so that case counts on every
 * file system. It remembers the listings, and so serves one build.
 */
export class ModuleFinder {
  /** The folders that could not be listed, each with the reason. */
  readonly unreadable = new Map<string, string>();
  readonly #host: Host;
  readonly #libraries: Pick<Libraries, "modulesOf">;
  readonly #listings = new Map<string, Listing>();

  constructor(host: Host, libraries: Pick<Libraries, "modulesOf">) {
    this.#host = host;
    this.#libraries = libraries;
  }

  /** Every module that an import in `from` could mean. */
  find(from: Package, path: readonly string[]): ModuleLocation[] {
    const search = (packages: Iterable<Package>): ModuleLocation[] =>
      [...packages].flatMap((owner) => this.findIn(owner, path));
    const found = search(new Set([from, ...from.dependencies]));
    return found.length > 0 ? found : search(ALWAYS_VISIBLE);
  }

  findIn(owner: Package, path: readonly string[]): ModuleLocation[] {
    if (owner.origin === "description") return [];
    const library = libraryOf(owner);
    if (library !== undefined) {
      const name = path.join(".");
      return this.#libraries.modulesOf(library).has(name) ? [bundledLocation(owner, name)] : [];
    }
    let directory = owner.root;
    for (const segment of path.slice(0, -1)) {
      const name = this.#entry(directory, segment, "directory");
      if (name === undefined || owner.isFlat) return [];
      directory = childPath(directory, name);
      if (this.#isPackage(directory)) return [];
    }
    return SOURCE_EXTENSIONS.flatMap((extension) => {
      const name = this.#entry(directory, `${path.at(-1)}${extension}`, "file");
      return name === undefined ? [] : locationOf(owner, path, childPath(directory, name));
    });
  }

  /** By name, without `Package.juvix`, hidden folders, `node_modules` and packages within. */
  modulesOf(owner: Package, within: readonly string[] = []): ModuleLocation[] {
    if (owner.origin === "description") return [];
    const library = libraryOf(owner);
    if (library !== undefined) {
      return [...this.#libraries.modulesOf(library)].map((name) => bundledLocation(owner, name));
    }
    const found: ModuleLocation[] = [];
    const seen = new Set<string>();
    const pending = [within];
    for (const prefix of pending) {
      const directory = prefix.reduce(childPath, owner.root);
      // A link may lead back to a folder above.
      const real = this.#host.realPath?.(directory) ?? directory;
      if (seen.has(real) || (prefix !== within && this.#isPackage(directory))) continue;
      seen.add(real);
      for (const [name, kind] of this.#list(directory)) {
        if (name.startsWith(".") || name === "node_modules") continue;
        const stem = sourceStem(name);
        if (kind === "directory") {
          if (!owner.isFlat) pending.push([...prefix, name]);
        } else if (stem !== undefined && (name !== PACKAGE_FILE || prefix.length > 0)) {
          found.push(locationOf(owner, [...prefix, stem], childPath(directory, name)));
        }
      }
    }
    return found.sort((left, right) => (left.file < right.file ? -1 : 1));
  }

  #isPackage(directory: string): boolean {
    const listing = this.#list(directory);
    return listing.has(PACKAGE_FILE) || listing.has(YAML_PACKAGE_FILE);
  }

  /** Some file systems store an accented letter as two characters. */
  #entry(directory: string, name: string, kind: EntryKind): string | undefined {
    const listing = this.#list(directory);
    if (listing.get(name) === kind) return name;
    if (!/[^ -~]/.test(name)) return undefined;
    return [name.normalize("NFC"), name.normalize("NFD")].find(
      (form) => listing.get(form) === kind,
    );
  }

  #list(directory: string): Listing {
    let listing = this.#listings.get(directory);
    if (listing) return listing;
    try {
      listing = this.#host.listDirectory(directory);
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      this.unreadable.set(directory, error.message);
    }
    this.#listings.set(directory, (listing ??= new Map()));
    return listing;
  }
}

export function bundledLocation(owner: Package, name: string): ModuleLocation {
  return locationOf(owner, name.split("."), bundledFileOf(`${libraryOf(owner)}/${name}`));
}

function libraryOf({ origin, id, copyOf }: Package): string | undefined {
  return origin === "bundled" ? id : copyOf;
}
