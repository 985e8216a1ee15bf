import type { ModuleId } from "../common/ids.ts";
import type { Manifest } from "./manifest.ts";

/** A folder of modules, with its description and its dependencies. */
export interface Package {
  /** Unique within a project; the first part of each of its modules' ids. */
  readonly id: string;
  /** `description` is the package of one file that each `Package.juvix` is checked in. */
  readonly origin: "project" | "path" | "git" | "bundled" | "description";
  readonly root: string;
  readonly manifest: Manifest;
  /** The direct ones, whose modules it may import. */
  readonly dependencies: readonly Package[];
  /** It has no description, so only the files directly in `root` count as its own. */
  readonly isFlat?: boolean;
  /** The bundled library whose sources it has, checked again over other dependencies. */
  readonly copyOf?: string;
}

/** Where a module's source is. */
export interface ModuleLocation {
  readonly id: ModuleId;
  /** The name that its place gives it, in segments. */
  readonly path: readonly string[];
  readonly file: string;
  readonly package: Package;
}

export function locationOf(owner: Package, path: readonly string[], file: string): ModuleLocation {
  // Such a name is refused later on; until then it must not be mistaken for another module's.
  const name = path.map((segment) => segment.replace(/[.#]/g, " ")).join(".");
  return { id: `${owner.id}/${name}`, path, file, package: owner };
}

/** The package and all that it depends on, nearest first. */
export function packageClosure(root: Package): Package[] {
  const all = new Set([root]);
  for (const { dependencies } of all) for (const dependency of dependencies) all.add(dependency);
  return [...all];
}
