import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { UsageError } from "../failure.ts";
import { installedPath } from "../installation.ts";
import { packageNameFor } from "../scaffold.ts";
import { readInput, writeOutput } from "../system/files.ts";

const TEMPLATES = installedPath("templates");

/** A template that adds to all or part of another, whose files it replaces where names are the same. */
const BASES: Readonly<Record<string, { readonly name: string; readonly only?: RegExp }>> = {
  escrow: { name: "token", only: /^(?:Package|\.gitignore|Token.Authorization)/ },
  market: { name: "token", only: /^(?:Package|\.gitignore|Token|Mint|Holding)/ },
  web: { name: "counter" },
};

export function define(command: Command, context: Context): void {
  const template = new Option("-t, --template <name>", "what to start from")
    .choices(fs.readdirSync(TEMPLATES).filter((name) => !name.startsWith(".")))
    .default("hello-world");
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
  const base = BASES[template];
  const inherited = base ? [...filesOf(base.name, name)] : [];
  const taken = inherited.filter(([file]) => base?.only?.test(file) ?? true);
  const files = new Map([...taken, ...filesOf(template, name)]);
  for (const [file, content] of files) writeOutput(path.join(directory, file), content);
  terminal.log(
    "info",
    `Created \`${name}\` in ${directory}. Its README.md says what to try first.`,
  );
}

function filesOf(template: string, name: string): Map<string, string | Uint8Array> {
  const source = path.join(TEMPLATES, template);
  const files = new Map<string, string | Uint8Array>();
  for (const file of fs.readdirSync(source, { recursive: true, encoding: "utf8" })) {
    if (/(?:^|[/\\])\./.test(file) || !fs.statSync(path.join(source, file)).isFile()) continue;
    const text = fs.readFileSync(path.join(source, file), "utf8").replaceAll("{{name}}", name);
    // npm would leave a real `.gitignore` out of the package.
    files.set(file === "gitignore" ? ".gitignore" : file, text);
    for (const [, tarball = ""] of text.matchAll(/"file:vendor\/([\w.-]+)"/g)) {
      files.set(`vendor/${tarball}`, readInput(installedPath("dist", "web-libraries", tarball)));
    }
  }
  return files;
}
