// The libraries that ship with jvx: which there are, and which dependencies they answer for.
import type { CheckedModule } from "../model/module.ts";
import type { BundledId, ModuleId } from "../common/ids.ts";
import { modulePathOf } from "../common/ids.ts";
import type { GitSource } from "./manifest.ts";
import { DEFAULT_MANIFEST } from "./manifest.ts";
import type { Package } from "./package.ts";

/** The bundled libraries, checked. `@jvx/compiler/libraries` provides them. */
export interface Libraries {
  /** Differs between any two builds that could check a module differently. */
  readonly version: string;
  /** The dotted paths of a bundled package's modules. */
  modulesOf(packageId: string): ReadonlySet<string>;
  source(id: ModuleId): string;
  module(id: ModuleId): CheckedModule;
}

const BUNDLED_ROOT = "jvx:/";

function bundled(
  id: BundledId,
  name: string,
  version: string,
  ...dependencies: Package[]
): Package {
  const manifest = { ...DEFAULT_MANIFEST, name, version, dependencies: [] };
  return { id, origin: "bundled", root: BUNDLED_ROOT + id, manifest, dependencies };
}

export const BASE = bundled("base", "package-base", "1.0.0");
export const STDLIB = bundled("stdlib", "stdlib", "0.12.1");
export const DESCRIPTIONS = bundled("package", "package-description", "2.0.0", STDLIB);
const MTL = bundled("mtl", "mtl", "0.3.4", STDLIB);
const APPLIB = bundled("applib", "anoma-applib", "0.13.0", STDLIB, MTL);
const OLD_APPLIB = bundled("applib-0.10", "anoma-applib", "0.10.1", STDLIB, MTL);

/** The packages that ship with jvx, each after those that it needs. */
export const BUNDLED_PACKAGES: readonly Package[] = [
  BASE,
  STDLIB,
  DESCRIPTIONS,
  MTL,
  APPLIB,
  OLD_APPLIB,
];

const REPOSITORIES = new Map([
  ["juvix-stdlib", STDLIB],
  ["juvix-mtl", MTL],
  ["anoma-applib", APPLIB],
]);

const ANOMA_URL = /^(?:[a-z+]+:\/\/)?(?:git@|www\.)?github\.com[:/]anoma\/([\w-]+)(?:\.git)?\/?$/i;

/** The bundled library that answers for a git dependency, if one does. */
export function bundledFor({ url, ref }: GitSource): Package | undefined {
  const found = REPOSITORIES.get(ANOMA_URL.exec(url)?.[1]?.toLowerCase() ?? "");
  const minor = /^v?0\.(\d+)(?:\.|$)/.exec(ref)?.[1];
  return found === APPLIB && Number(minor) < 11 ? OLD_APPLIB : found;
}

/** The git dependency that a bundled library answers for. */
export function repositoryOf(library: Package): GitSource | undefined {
  const [repository] = [...REPOSITORIES].find(([, candidate]) => candidate === library) ?? [];
  if (repository === undefined) return undefined;
  const url = `https://github.com/anoma/${repository}`;
  return { name: `anoma_${repository}`, url, ref: `v${library.manifest.version}` };
}

export function bundledPackageOf(id: ModuleId): Package | undefined {
  const packageId = id.slice(0, id.lastIndexOf("/"));
  return BUNDLED_PACKAGES.find((candidate) => candidate.id === packageId);
}

/** `jvx:/stdlib/Stdlib/Prelude.juvix`: the name that a bundled module's file goes by. */
export function bundledFileOf(id: ModuleId): string {
  const packageId = id.slice(0, id.lastIndexOf("/"));
  return `${BUNDLED_ROOT}${packageId}/${modulePathOf(id).replaceAll(".", "/")}.juvix`;
}

/** The inverse of `bundledFileOf`; nothing for any other file. */
export function bundledIdOf(file: string): ModuleId | undefined {
  if (!file.startsWith(BUNDLED_ROOT) || !file.endsWith(".juvix")) return undefined;
  const [packageId, ...path] = file.slice(BUNDLED_ROOT.length, -".juvix".length).split("/");
  return `${packageId}/${path.join(".")}`;
}
