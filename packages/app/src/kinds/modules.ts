// Which of a project's modules make up the app.
import type { Build, ModuleId, Project, ProjectModule } from "@jvx/compiler";
import { modulePathOf } from "@jvx/compiler/query";

/** The checked modules of an app. */
export interface AppBuild {
  /** It has no errors, unless the package's description has. */
  readonly build: Build;
  /** False if modules were left out because of an error in them or in what they import. */
  readonly isWhole: boolean;
}

/** Checks a package without its tests, whose logics never reach a ledger. */
export function checkApp(project: Project, all: Build = project.check()): AppBuild {
  const faulty = new Set(all.diagnostics.flatMap((it) => (it.severity === "error" ? it.file : [])));
  const broken = new Set<ModuleId>();
  for (const { id, file, checked } of all.modules) {
    if (faulty.has(file) || checked.header.imports.some((it) => broken.has(it))) broken.add(id);
  }
  const tests = testModules(all.modules);
  const roots = all.roots.filter(({ id }) => !broken.has(id) && !tests.has(id));
  if (roots.length === all.roots.length && !all.hasErrors) return { build: all, isWhole: true };
  return { build: project.check(roots.map(({ file }) => file)), isWhole: !all.hasErrors };
}

/** Those that use the testing library and have no `main`. One that the app imports still counts. */
function testModules(modules: readonly ProjectModule[]): Set<ModuleId> {
  const isTest = ({ checked: { header, exports } }: ProjectModule): boolean =>
    header.imports.some((id) => modulePathOf(id).startsWith("Jvx.Test")) &&
    !exports[0]?.symbols.some(({ name }) => name === "main");
  return new Set(modules.filter(isTest).map(({ id }) => id));
}
