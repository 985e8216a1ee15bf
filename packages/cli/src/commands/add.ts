import fs from "node:fs";
import path from "node:path";
import { MemoryHost, Project } from "@jvx/compiler";
import type { NewDependency } from "@jvx/compiler/project";
import {
  BUNDLED_PACKAGES,
  dependencyText,
  repositoryOf,
  withDependency,
} from "@jvx/compiler/project";
import { descriptionAround, portablePath } from "@jvx/files";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { failWith } from "../diagnostics.ts";
import { Failure, UsageError } from "../failure.ts";
import { openProject, projectOptions, requirePackage } from "../projects.ts";
import { encodeAlike } from "../system/encodings.ts";
import { displayPath, readInput, writeOutput } from "../system/files.ts";

interface Flags {
  readonly ref?: string;
  readonly name?: string;
}

export function define(command: Command, context: Context): void {
  command
    .description("Add a dependency to Package.juvix, or change its ref. It is fetched first.")
    .argument(
      "<dependency>",
      "stdlib, mtl or applib; OWNER/REPOSITORY on GitHub; a git URL; or a folder",
    )
    .option("--ref <ref>", "a tag, a branch or a commit, as is …@REF (default: the main branch)")
    .option("--name <name>", "what to call a git dependency")
    .addHelpText(
      "after",
      examples("jvx add applib", "jvx add anoma/juvix-mtl@v0.3.4", "jvx add ../shared"),
    )
    .action((what: string, flags: Flags) => add(context, what, flags));
}

function add(context: Context, what: string, flags: Flags): void {
  const project = openProject(context);
  requirePackage(context, project);
  const file = project.descriptionFile!;
  const dependency = readDependency(what, flags, project.root);
  const [written, where] = [`\`${dependencyText(dependency)}\``, displayPath(file)];

  const listed = project.manifest!.dependencies.find((it) =>
    "path" in dependency
      ? it.kind === "path" && path.resolve(project.root, it.path) === path.resolve(what)
      : it.kind === "git"
        ? it.url === dependency.url
        : it.kind === "default-stdlib" && dependency.url.endsWith("/anoma/juvix-stdlib"),
  );
  const isNewRef =
    listed?.kind === "git" &&
    "ref" in dependency &&
    listed.ref !== dependency.ref &&
    namesRef(what, flags);
  if (listed && !isNewRef) return context.terminal.log("info", `${where} has it already.`);

  const text = project.textOf(file)!;
  const edited = withDependency(file, text, dependency, listed);
  if (edited === undefined) {
    throw new Failure(
      `${where} does not write its dependencies out as a list`,
      `add ${written} to them yourself`,
    );
  }
  // Nothing is changed unless the dependency can be had.
  const bytes = encodeAlike(readInput(file), text, edited);
  const options = projectOptions(context);
  const trial = new Project(project.root, {
    ...options,
    host: new MemoryHost({ [file]: bytes }, options.host),
  });
  const resolution = trial.resolve();
  if (!resolution.package) failWith(context, trial, resolution.diagnostics);
  writeOutput(file, bytes);
  context.terminal.log(
    "info",
    listed ? `${where} now has ${written}.` : `Added ${written} to ${where}.`,
  );
}

const TRAILING_REF = /@([^@:]+)$/;

/** The `@` of `https://user@host/repository` starts no ref. */
function splitRef(what: string): [source: string, ref: string | undefined] {
  const match = /^[a-z+]+:\/\/[^/]*@[^@]*$/.test(what) ? null : TRAILING_REF.exec(what);
  return match ? [what.slice(0, match.index), match[1]] : [what, undefined];
}

function namesRef(what: string, { ref }: Flags): boolean {
  return (ref ?? splitRef(what)[1]) !== undefined;
}

function readDependency(what: string, flags: Flags, root: string): NewDependency {
  const fromRoot = (folder: string): string => path.posix.relative(root, portablePath(folder));
  if (flags.ref === undefined && fs.statSync(what, { throwIfNoEntry: false })?.isDirectory()) {
    if (fromRoot(what) === "") throw new UsageError("a package cannot depend on itself");
    if (path.dirname(descriptionAround(what) ?? "") === path.resolve(what))
      return { path: fromRoot(what) };
    if (/^\.|^\//.test(what))
      throw new UsageError(`\`${what}\` is not a package`, "run `jvx init` in it first");
  }

  const [source, ref = flags.ref] = splitRef(what);
  const github = /^(?:https:\/\/github\.com\/)?(\w[\w.-]*)\/([\w.-]+?)(?:\.git)?\/?$/.exec(source);
  const url = github ? `https://github.com/${github[1]}/${github[2]}` : source;
  const bundled = BUNDLED_PACKAGES.flatMap((library) => {
    const repository = repositoryOf(library);
    return repository && (library.id === source || repository.url === url) ? repository : [];
  })[0];
  if (bundled) return { ...bundled, name: flags.name ?? bundled.name, ref: ref ?? bundled.ref };

  const isRemote = /^[^/\\]{2,}:/.test(url);
  if (!isRemote && !fs.existsSync(source)) {
    throw new UsageError(
      `\`${what}\` is not a folder, a git URL or a bundled library`,
      "write `stdlib`, `mtl`, `applib`, OWNER/REPOSITORY, a URL, or the path of a package",
    );
  }
  const name = github ? `${github[1]}_${github[2]}` : path.basename(source, ".git");
  return {
    name: flags.name ?? name,
    url: isRemote ? url : fromRoot(source),
    ref: ref ?? "origin/HEAD",
  };
}
