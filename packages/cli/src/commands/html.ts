import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Build, Project } from "@jvx/compiler";
import type { Documentation, SiteFiles, Theme } from "@jvx/docs";
import { extractDocs, measureCoverage, renderSite, THEMES } from "@jvx/docs";
import { readLibrary } from "@jvx/docs/disk";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples, portNumber } from "../context.ts";
import { diagnosticsToJson, showDiagnostics, tally } from "../diagnostics.ts";
import { openInBrowser } from "../docs/browser.ts";
import { recallBundled } from "../docs/bundled.ts";
import type { LinkFlags } from "../docs/options.ts";
import { addLinkFlags, fileExtension, linkOptions } from "../docs/options.ts";
import { writeFiles } from "../docs/output.ts";
import { playgroundOfSite } from "../docs/playground.ts";
import {
  bibliographyReader,
  checkSoundSources,
  checkSources,
  imageReader,
} from "../docs/sources.ts";
import { Exit, Failure } from "../failure.ts";
import { openProject } from "../projects.ts";
import { displayPath } from "../system/files.ts";
import { count, grouped } from "../words.ts";

interface Flags extends LinkFlags {
  readonly theme: Theme;
  readonly nonRecursive?: true;
  readonly onlySource?: true;
  readonly onlyCode?: true;
  readonly footer: boolean;
  readonly ext: string;
  readonly prefixAssets?: string;
  readonly playground?: true;
  readonly open?: true;
  readonly serve?: true;
  readonly port?: number;
  readonly check?: true;
  readonly json?: true;
}

export function define(command: Command, context: Context): void {
  command
    .description("Write a documentation site for a package, or for a file and all that it imports.")
    .argument("[path]", "a source file or a folder (default: the whole package)")
    .option("-o, --output-dir <dir>", "where to write it", "html")
    .addOption(new Option("--theme <name>", "its colours").choices(THEMES).default("auto"))
    .addOption(
      new Option("--playground", "add the playground, and a Run link to each example").conflicts([
        "check",
        "json",
        "onlySource",
      ]),
    )
    .option("--open", "open it in a browser")
    .addOption(
      new Option("--serve", "write nothing; serve it, and reload it on each save").conflicts([
        "check",
        "json",
        "onlySource",
      ]),
    )
    .addOption(
      new Option("--port <port>", "the port to serve on (default: 8000)")
        .argParser(portNumber)
        .implies({ serve: true }),
    )
    .option("--check", "write nothing; fail on a broken comment, and count what is documented")
    .option("--json", "write nothing; print the documentation as JSON")
    .option("--non-recursive", "leave out the modules that are only imported")
    .option("--only-source", "write only the highlighted source")
    .option("--only-code", "with --only-source, put no page round the code")
    .option("--no-footer", "leave out the footer");
  addLinkFlags(command)
    .option("--prefix-assets <url>", "put this before each style sheet and script")
    .option("--ext <extension>", "of the pages", fileExtension, ".html")
    .addHelpText("after", examples("jvx html --open", "jvx html --serve", "jvx html --check"))
    .action((target: string | undefined, flags: Flags) => html(context, target, flags));
}

async function html(context: Context, target: string | undefined, flags: Flags): Promise<void> {
  const { terminal } = context;
  if (flags.check) return checkComments(context, target, flags);
  if (flags.json) return terminal.json(extract(context, checkSources(context, target), flags));
  if (flags.serve) {
    const { serve } = await import("../docs/serve.ts");
    const readme = `${openProject(context, target).root}/README.md`;
    return serve(context, flags, readme, (current) => render(current, target, flags));
  }

  const { files, leftOut } = render(context, target, flags);
  writeFiles(flags.outputDir, files, {
    source: target ?? openProject(context).root,
    form: `${flags.onlySource ? "source" : "site"}${flags.ext}`,
    isPartial: leftOut > 0,
  });
  const pages = [...files.keys()].filter((name) => !name.startsWith("assets/"));
  const front = path.resolve(
    flags.outputDir,
    flags.onlySource ? (pages[0] ?? "") : `index${flags.ext}`,
  );
  terminal.log("info", `Wrote ${count(pages.length, "page")}; start at ${displayPath(front)}`);
  if (flags.open) openInBrowser(terminal, pathToFileURL(front).href);
  if (leftOut > 0)
    throw new Failure(`the site lacks what ${count(leftOut, "file")} with errors would add`);
}

function extract(
  context: Context,
  { project, build }: { project: Project; build: Build },
  flags: Flags,
): Documentation {
  context.terminal.progress("Reading the documentation");
  const imports = flags.nonRecursive ? "none" : "all";
  const { docs, warnings } = extractDocs(project, build, { imports, recall: recallBundled });
  if (!flags.json) showDiagnostics(context, project, warnings);
  return docs;
}

function render(
  context: Context,
  target: string | undefined,
  flags: Flags,
): { files: SiteFiles; leftOut: number } {
  const { project, build, leftOut } = checkSoundSources(context, target);
  const files = renderSite(extract(context, { project, build }, flags), {
    ...linkOptions(flags, flags.ext),
    theme: flags.theme,
    only: flags.onlySource && (flags.onlyCode ? "code" : "source"),
    omitsFooter: !flags.footer,
    assetsPrefix: flags.prefixAssets,
    readImage: imageReader(build),
    readBibliography: bibliographyReader(build),
    readLibrary,
    playground: flags.playground && playgroundOfSite(project, build),
  });
  return { files, leftOut };
}

function checkComments(context: Context, target: string | undefined, flags: Flags): void {
  const { terminal } = context;
  const { project, build } = checkSources(context, target);
  const { docs, warnings } = extractDocs(project, build, {
    imports: flags.nonRecursive ? "none" : "own",
  });
  const { total, undocumented } = measureCoverage(docs);
  const documented = total - undocumented.length;
  if (flags.json) {
    const coverage = { total, documented, undocumented };
    terminal.json({ diagnostics: diagnosticsToJson(project, warnings), coverage });
  } else {
    showDiagnostics(context, project, warnings);
    for (const name of undocumented) terminal.log("verbose", `No comment: ${name}`);
    const share = Math.floor((100 * documented) / total);
    terminal.print(
      `Documented: ${grouped(documented)} of ${count(total, "public item")} (${share}%).`,
    );
    if (documented < total && !terminal.shows("verbose")) {
      terminal.log("info", "`--log-level verbose` lists the others.");
    }
    if (warnings.length > 0) terminal.log("info", `Found ${tally(warnings)}.`);
  }
  if (warnings.length > 0) throw new Exit(1);
}
