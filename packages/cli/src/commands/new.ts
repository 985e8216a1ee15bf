import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { UsageError } from "../failure.ts";
import { packageNameFor } from "../scaffold.ts";
import { writeOutput } from "../system/files.ts";
import { DEFAULT_TEMPLATE, templateFiles, templateNames } from "../templates.ts";

export function define(command: Command, context: Context): void {
  const template = new Option("-t, --template <name>", "what to start from")
    .choices(templateNames())
    .default(DEFAULT_TEMPLATE);
  command
    .description("Create a project that builds and runs as it stands.")
    .argument("<directory>", "a new or empty folder")
    .addOption(template)
    .addHelpText("after", examples("jvx new app", "jvx new coins --template token"))
    .action((directory: string, options: { template: string }) =>
      create(context, directory, options.template),
    );
}

function create({ terminal }: Context, directory: string, template: string): void {
  const existing = fs.statSync(directory, { throwIfNoEntry: false });
  const isEmpty = (): boolean => fs.readdirSync(directory).every((name) => name === ".git");
  if (existing && !(existing.isDirectory() && isEmpty())) {
    const hint = "choose another name, or run `jvx init` there to add only `Package.juvix`";
    throw new UsageError(`\`${directory}\` already exists, and is not an empty folder`, hint);
  }

  const name = packageNameFor(directory);
  const files = templateFiles(template, name);
  for (const [file, content] of files) writeOutput(path.join(directory, file), content);
  terminal.log(
    "info",
    `Created \`${name}\` in ${directory}. Its README.md says what to try first.`,
  );
}
