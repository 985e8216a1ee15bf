import { extractDocs, renderMarkdown } from "@jvx/docs";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { failWith, showDiagnostics } from "../diagnostics.ts";
import type { LinkFlags } from "../docs/options.ts";
import { addLinkFlags, linkOptions } from "../docs/options.ts";
import { writeFiles } from "../docs/output.ts";
import { checkSources } from "../docs/sources.ts";
import { count } from "../words.ts";

interface Flags extends LinkFlags {
  readonly stdout?: true;
  readonly writeAssets?: true;
  readonly suffixPath: string;
}

export function define(command: Command, context: Context): void {
  command
    .description("Turn literate Juvix into plain Markdown, with its code highlighted and linked.")
    .argument("[path]", "a `.juvix.md` file or a folder (default: the whole package)")
    .option("-o, --output-dir <dir>", "where to write it", "markdown")
    .option("--stdout", "print it instead")
    .option("--write-assets", "also write the style sheets that colour the code");
  addLinkFlags(command)
    .option("--suffix-path <extension>", "of the pages that links lead to", ".html")
    .addHelpText("after", examples("jvx markdown", "jvx markdown --stdout Guide.juvix.md"))
    .action((target: string | undefined, flags: Flags) => markdown(context, target, flags));
}

function markdown(context: Context, target: string | undefined, flags: Flags): void {
  const { terminal } = context;
  const { project, build } = checkSources(context, target);
  const { docs, warnings } = extractDocs(project, build, { imports: "none" });

  // Such a block may be one that was meant to stay hidden.
  const misread = warnings.filter(({ code }) => code === "doc/block-attribute");
  if (misread.length > 0) {
    failWith(
      context,
      project,
      misread.map((it) => ({ ...it, severity: "error" })),
    );
  }
  showDiagnostics(context, project, warnings);

  const includesAssets = flags.writeAssets && !flags.stdout;
  const files = renderMarkdown(docs, { ...linkOptions(flags, flags.suffixPath), includesAssets });
  const pages = [...files].filter(([name]) => name.endsWith(".md"));
  if (pages.length === 0) {
    terminal.warn(
      "there is no `.juvix.md` file to turn into Markdown; `jvx html` documents the others",
    );
  } else if (flags.stdout) {
    for (const [, text] of pages) terminal.print(text.trimEnd());
  } else {
    writeFiles(flags.outputDir, files, { source: target ?? project.root, form: "markdown" });
    terminal.log("info", `Wrote ${count(pages.length, "page")} to ${flags.outputDir}`);
  }
}
