// The documentation of the bundled libraries is extracted when the CLI is built, so that a small
// project's site does not wait for them to be parsed and checked again.
import fs from "node:fs";
import type { ProjectModule } from "@jvx/compiler";
import { MemoryHost, Project } from "@jvx/compiler";
import { BUNDLED_PACKAGES, bundledFileOf } from "@jvx/compiler/project";
import type { ModuleDocs } from "@jvx/docs";
import { extractDocs } from "@jvx/docs";
import { installedPath } from "../installation.ts";
import { bundledLibraries } from "../projects.ts";

/** A line for each module: its id, a tab and its JSON. Without the file, all is only slower. */
const FILE = "library-docs.txt";

let lines: Map<string, string> | undefined;

function readLines(): Map<string, string> {
  const file = installedPath("dist", FILE);
  const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  return new Map(text.split("\n").map((line) => line.split("\t", 2) as [string, string]));
}

export function recallBundled({ id, package: owner }: ProjectModule): ModuleDocs | undefined {
  const json = owner.origin === "bundled" && (lines ??= readLines()).get(id);
  return json ? (JSON.parse(json) as ModuleDocs) : undefined;
}

/** Writes the file; `scripts/pack-docs.mjs` calls this. */
export function packBundled(): void {
  const libraries = bundledLibraries();
  const project = new Project("/", { host: new MemoryHost(), libraries, usesCache: false });
  const files = BUNDLED_PACKAGES.flatMap(({ id }) =>
    [...libraries.modulesOf(id)].map((name) => bundledFileOf(`${id}/${name}`)),
  );
  const modules = extractDocs(project, project.check(files)).docs.packages.flatMap(
    (it) => it.modules,
  );
  const text = modules.map((module) => `${module.id}\t${JSON.stringify(module)}`).join("\n");
  fs.writeFileSync(installedPath("dist", FILE), text);
}
