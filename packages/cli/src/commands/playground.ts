import path from "node:path";
import { pathToFileURL } from "node:url";
import type { SiteFiles } from "@jvx/docs";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples, portNumber } from "../context.ts";
import { failWith } from "../diagnostics.ts";
import { openInBrowser } from "../docs/browser.ts";
import { writeFiles } from "../docs/output.ts";
import { playgroundFiles, projectExample } from "../docs/playground.ts";
import { serve } from "../docs/serve.ts";
import { openProject } from "../projects.ts";
import { displayPath } from "../system/files.ts";

interface Flags {
  readonly outputDir?: string;
  readonly port?: number;
  readonly open?: true;
  readonly project: boolean;
}

export function define(command: Command, context: Context): void {
  command
    .description(
      "Serve a page that checks, runs, tests and submits Juvix in the browser, " +
        "with this project and the templates as examples.",
    )
    .option("-o, --output-dir <dir>", "serve nothing; write the page there, for any static host")
    .addOption(
      new Option("--port <port>", "the port to serve on (default: 8000)")
        .argParser(portNumber)
        .conflicts("outputDir"),
    )
    .option("--open", "open it in a browser")
    .option("--no-project", "leave this project's sources out")
    .addHelpText(
      "after",
      examples("jvx playground --open", "jvx playground --output-dir site/play"),
    )
    .action((flags: Flags) => playground(context, flags));
}

async function playground(context: Context, flags: Flags): Promise<void> {
  const { terminal } = context;
  const { outputDir } = flags;
  if (outputDir === undefined) {
    // A reload would end a run and empty the ledger, so the page is left to ask for one.
    return serve(context, { ...flags, reloads: false }, undefined, (current) => ({
      files: render(current, flags),
      leftOut: 0,
    }));
  }
  writeFiles(outputDir, render(context, flags), { source: outputDir, form: "playground" });
  const front = path.resolve(outputDir, "index.html");
  terminal.log("info", `Wrote the playground; start at ${displayPath(front)}`);
  if (flags.open) openInBrowser(terminal, pathToFileURL(front).href);
}

/** Errors in modules are the page's to show. Without its dependencies, a project cannot be put in. */
function render(context: Context, flags: Flags): SiteFiles {
  const project = flags.project ? openProject(context) : undefined;
  if (!project) return playgroundFiles(undefined);
  const { package: own, diagnostics } = project.resolve();
  if (!own) failWith(context, project, diagnostics);
  const build = project.check();
  context.terminal.clearProgress();
  const isEmpty = build.files.length === 0;
  return playgroundFiles(isEmpty ? undefined : projectExample(project, build));
}
