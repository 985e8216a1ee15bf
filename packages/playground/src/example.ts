// A project as the playground carries it: files that need no disk, no git and no environment.
import type { Package, Project } from "@jvx/compiler";
import { BUNDLED_PACKAGES, dependencyText, packageClosure } from "@jvx/compiler/project";
import { repositoryOf, segmentsBelow } from "@jvx/compiler/project";

/** One entry of the playground's menu. */
export interface Example {
  /** Names it in the menu, and in links. */
  readonly name: string;
  /** Texts by their paths from the project's root. */
  readonly files: Readonly<Record<string, string>>;
  /** The file that is shown first. */
  readonly open: string;
}

/** What `snapshotOf` gives. */
export interface Snapshot extends Example {
  /** The playground's name for one of the project's files, or for a bundled library's. */
  nameOf(file: string): string | undefined;
}

const DESCRIPTION = "Package.juvix";
const DEPENDENCIES = "dependencies";

/**
 * Takes source files out of a project whose dependencies can be found. Those of a dependency that is
 * not bundled go into `dependencies/`, and the descriptions are then written anew to say so. Loose files
 * are given a description.
 */
export function snapshotOf(name: string, project: Project, files: readonly string[]): Snapshot {
  const own = project.resolve().package;
  if (!own) throw new TypeError(`the dependencies of \`${name}\` cannot be found`);
  const folders = foldersOf(own);
  // A dependency may lie within the project, so the innermost root is the owner.
  const owners = [...folders.keys()].sort((left, right) => right.root.length - left.root.length);
  const nameOf = (file: string): string | undefined => {
    for (const owner of owners) {
      const segments = segmentsBelow(owner.root, file);
      if (segments) return [...folders.get(owner)!, ...segments].join("/");
    }
    return BUNDLED_PACKAGES.some(({ root }) => segmentsBelow(root, file)) ? file : undefined;
  };

  const texts = new Map<string, string>();
  const isSelfContained = packageClosure(own).every((it) => it === own || it.origin === "bundled");
  const description = isSelfContained ? project.descriptionFile : undefined;
  for (const file of description ? [...files, description] : files) {
    const [path, text] = [nameOf(file), project.textOf(file)];
    if (path !== undefined && text !== undefined) texts.set(path, text);
  }
  for (const [owner, folder] of description ? [] : folders) {
    texts.set([...folder, DESCRIPTION].join("/"), describe(owner, folders));
  }
  const main = project.mainFile && nameOf(project.mainFile);
  const first = [...texts.keys()].find((path) => !path.startsWith(`${DEPENDENCIES}/`)) ?? "";
  return {
    name,
    files: Object.fromEntries(texts),
    open: main && texts.has(main) ? main : first,
    nameOf,
  };
}

function libraryOf(owner: Package): Package | undefined {
  return BUNDLED_PACKAGES.find(({ id }) => id === (owner.copyOf ?? owner.id));
}

function foldersOf(own: Package): Map<Package, string[]> {
  const folders = new Map<Package, string[]>([[own, []]]);
  const taken = new Set<string>();
  for (const owner of packageClosure(own)) {
    if (owner === own || libraryOf(owner)) continue;
    let name = owner.manifest.name.replace(/[^\w-]/g, "-") || "package";
    while (taken.has(name)) name += "_";
    taken.add(name);
    folders.set(owner, [DEPENDENCIES, name]);
  }
  return folders;
}

function describe(owner: Package, folders: ReadonlyMap<Package, readonly string[]>): string {
  const up = folders.get(owner)!.map(() => "..");
  const dependencies = owner.dependencies.flatMap((dependency) => {
    const folder = folders.get(dependency);
    const source = folder
      ? { path: [...up, ...folder].join("/") }
      : repositoryOf(libraryOf(dependency)!);
    return source ? `        ${dependencyText(source)};\n` : [];
  });
  return `module Package;

import PackageDescription.V2 open;

package : Package :=
  defaultPackage@{
    name := ${JSON.stringify(owner.manifest.name)};
    dependencies :=
      [
${dependencies.join("")}      ];
  };
`;
}
