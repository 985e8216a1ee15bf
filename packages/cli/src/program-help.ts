// `jvx submit FILE --help`: what one program takes.
import type { Parameter, Role } from "@jvx/app";
import { documentationOf, isOptional, parametersOf } from "@jvx/app";
import type { Context } from "./context.ts";
import { checkEntry } from "./programs.ts";
import { printable } from "./words.ts";

const PLACEHOLDERS: Readonly<Record<Role, string>> = {
  identity: "IDENTITY",
  "public-key": "IDENTITY",
  resource: "ID",
  root: "N",
  seed: "N",
  natural: "N",
  string: `'"TEXT"'`,
  other: "EXPRESSION",
};

export function showProgramHelp(context: Context, command: string, file: string): void {
  const source = checkEntry(context, file);
  const parameters = parametersOf(source);
  const documentation = documentationOf(source);
  const flags = parameters
    .filter((it) => !isOptional(it))
    .map(({ name, role }) => (name ? `--arg ${name}=${PLACEHOLDERS[role]}` : "--arg NOUN"));
  const rows = parameters.map((it) => ({
    heading: `${it.name ?? "_"} : ${it.type}`,
    text: [documentation.parameters.get(it.name ?? ""), defaultOf(it)].filter(Boolean).join(" "),
  }));
  const width = Math.max(...rows.map(({ heading }) => heading.length));
  const lines = [
    `Usage: ${["jvx", command, file, ...flags].join(" ")}`,
    ...(documentation.summary ? ["", documentation.summary] : []),
    "",
    rows.length > 0 ? "Parameters:" : "It has no parameters.",
    ...rows.map(({ heading, text }) => `  ${heading.padEnd(width)}  ${text}`.trimEnd()),
    "",
    `\`jvx ${command} --help\` lists the options, and the forms of --arg.`,
  ];
  for (const line of lines) context.terminal.print(printable(line));
}

function defaultOf({ role, defaultValue }: Parameter): string | undefined {
  if (role === "root") return "(default: the current root)";
  if (role === "seed") return "(default: random)";
  return defaultValue && `(default: ${defaultValue.replace(/\s+/g, " ")})`;
}
