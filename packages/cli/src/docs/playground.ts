// The playground's files, with the user's project and the templates as its examples.
import type { Build } from "@jvx/compiler";
import { MemoryHost, Project } from "@jvx/compiler";
import type { SiteFiles, SiteOptions } from "@jvx/docs";
import type { Example, Snapshot } from "@jvx/playground";
import { linkToExample, renderPlayground, snapshotOf } from "@jvx/playground";
import { readAssets } from "@jvx/playground/disk";
import { bundledLibraries, isSourceFile } from "../projects.ts";
import { DEFAULT_TEMPLATE, hasFrontEnd, templateFiles, templateNames } from "../templates.ts";

/** Within a documentation site, where no module's page can be. */
const FOLDER = "playground/";

/** One that has a front end is only another's Juvix with more around it. */
function templateExamples(): Example[] {
  const names = new Set([DEFAULT_TEMPLATE, ...templateNames()]);
  return [...names]
    .filter((name) => !hasFrontEnd(name))
    .map((name) => {
      const sources = [...templateFiles(name, name)].filter(([file]) => isSourceFile(file));
      const files = sources.map(([file, text]) => [`/${name}/${file.replaceAll("\\", "/")}`, text]);
      const host = new MemoryHost(Object.fromEntries(files));
      const project = new Project(`/${name}`, {
        host,
        libraries: bundledLibraries(),
        usesCache: false,
      });
      return snapshotOf(name, project, host.paths());
    });
}

/** What the build holds of the project. It need not be free of errors. */
export function projectExample(project: Project, build: Build): Snapshot {
  const name = project.manifest?.name ?? "project";
  const isTaken = templateNames().includes(name);
  return snapshotOf(isTaken ? `${name} (yours)` : name, project, build.files);
}

export function playgroundFiles(own: Example | undefined): SiteFiles {
  return renderPlayground([...(own ? [own] : []), ...templateExamples()], readAssets());
}

/** What `renderSite` needs to take the playground in, and to link each example to it. */
export function playgroundOfSite(project: Project, build: Build): SiteOptions["playground"] {
  const own = projectExample(project, build);
  return {
    files: new Map(Array.from(playgroundFiles(own), ([name, it]) => [FOLDER + name, it])),
    page: `${FOLDER}index.html`,
    linkTo({ id }, line) {
      const file = own.nameOf(build.module(id)?.file ?? "");
      return file === undefined ? undefined : linkToExample(own.name, file, line);
    },
  };
}
