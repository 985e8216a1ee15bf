import type { Build, Package, Project, ProjectModule } from "@jvx/compiler";
import { packageClosure } from "@jvx/compiler/project";
import type { World } from "@jvx/compiler/query";
import { moduleOf } from "@jvx/compiler/query";
import type { Diagnostic } from "@jvx/syntax";
import { isLiterate } from "@jvx/syntax";
import type { Documentation, ModuleDocs, PackageDocs, StyledText } from "../model.ts";
import { CommentReader } from "./comments.ts";
import { DefinitionReader } from "./definitions.ts";
import { Highlighter } from "./highlighter.ts";
import { readLiterate } from "./literate.ts";

/** Which modules `extractDocs` reads, and how. */
export interface ExtractOptions {
  /**
   * Which modules to take beside the roots of the build: all that they import (the default),
   * only those of the roots' own package, or none.
   */
  readonly imports?: "all" | "own" | "none" | undefined;
  /** May answer for a module with what an earlier call made of the same text and imports. */
  readonly recall?: ((module: ProjectModule) => ModuleDocs | undefined) | undefined;
}

/** What `extractDocs` found. */
export interface Extracted {
  readonly docs: Documentation;
  /** The faults of the comments and literate blocks in the roots' own package. */
  readonly warnings: readonly Diagnostic[];
}

const README_NAMES = ["README.md", "Readme.md", "readme.md", "index.md"];

/**
 * Reads the documentation of a build. Where the build has errors, some names stay without links.
 *
 * @example
 * const { docs, warnings } = extractDocs(project, project.check());
 */
export function extractDocs(
  project: Pick<Project, "textOf">,
  build: Build,
  { imports = "all", recall }: ExtractOptions = {},
): Extracted {
  const own = build.roots[0]?.package;
  const modules = new Map(build.roots.map((module) => [module.id, module]));
  const ofBuild = new Map(build.modules.map((module) => [module.id, module]));
  for (const { checked } of imports === "none" ? [] : modules.values()) {
    for (const id of checked.header.imports) {
      const imported = ofBuild.get(id) ?? build.module(id);
      if (imported && (imports === "all" || imported.package === own)) modules.set(id, imported);
    }
  }

  const warnings: Diagnostic[] = [];
  const byName = [...modules.values()].sort((left, right) => (left.name < right.name ? -1 : 1));
  const owners = new Set([...(own ? packageClosure(own) : []), ...byName.map((it) => it.package)]);
  const packages = [...owners].flatMap((owner): PackageDocs[] => {
    const members = byName.filter((module) => module.package === owner);
    if (members.length === 0) return [];
    const read = (module: ProjectModule): ModuleDocs =>
      recall?.(module) ?? extractModule(module, build.world, owner === own ? warnings : []);
    return [{ ...describePackage(project, owner), modules: members.map(read) }];
  });
  return { docs: { format: 1, packages }, warnings };
}

function describePackage(
  project: Pick<Project, "textOf">,
  { id, root, manifest, origin, isFlat }: Package,
): Omit<PackageDocs, "modules"> {
  const candidates = origin === "bundled" || isFlat ? [] : README_NAMES;
  const readme = candidates.map((name) => project.textOf(`${root}/${name}`)).find(Boolean);
  const name = isFlat ? root.slice(root.lastIndexOf("/") + 1) : "";
  return { id, name: name || manifest.name, version: isFlat ? "" : manifest.version, readme };
}

function extractModule(module: ProjectModule, world: World, warnings: Diagnostic[]): ModuleDocs {
  const { id, name, file, text, tree } = module;
  const highlighter = new Highlighter(module, world);
  const comments = new CommentReader(file, highlighter);
  const reader = new DefinitionReader(module, world, highlighter, comments);
  const docs: ModuleDocs = {
    id,
    name,
    file: file.slice(module.package.root.length).replace(/^\//, ""),
    comment: comments.read(tree.doc),
    definitions: reader.read(tree.statements, `${id}#`),
    reexports: reader.reexports(tree.statements),
    borrowed: borrowedNames(module, highlighter),
    source: highlighter.verbatim({ start: 0, end: text.length }),
    literate: isLiterate(file) ? readLiterate(module, highlighter, comments.warnings) : undefined,
  };
  const broken = module.analyse().diagnostics.filter(({ code }) => code.startsWith("doc/"));
  warnings.push(...[...broken, ...comments.warnings].sort((a, b) => a.start - b.start));
  return docs;
}

function borrowedNames({ id, checked }: ProjectModule, highlighter: Highlighter): StyledText[] {
  return (checked.exports[0]?.symbols ?? []).flatMap((symbol) => {
    const look = moduleOf(symbol.alias ?? symbol.id) !== id && highlighter.lookOf(symbol);
    return look ? [{ text: symbol.name, ...look }] : [];
  });
}
