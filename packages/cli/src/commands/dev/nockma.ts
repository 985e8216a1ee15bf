import type { Command } from "commander";
import type { Context } from "../../context.ts";
import type { CommandEntry } from "../index.ts";
import { addSubcommands } from "./table.ts";

// prettier-ignore
const NOCKMA_COMMANDS: readonly CommandEntry[] = [
  { name: "encode", summary: "convert a noun between jam, base64 and text", load: () => import("./nockma-encode.ts") },
  { name: "run", summary: "run a program, here or on a node", load: () => import("./nockma-run.ts") },
  { name: "eval", summary: "evaluate [subject formula]", load: () => import("./nockma-eval.ts") },
  { name: "format", summary: "print a noun as plain text", load: () => import("./nockma-format.ts") },
  { name: "repl", summary: "evaluate Nock at a prompt", load: () => import("./nockma-repl.ts") },
];

export function define(command: Command, context: Context): void {
  command.description("Work with Nock directly.");
  addSubcommands(command, context, NOCKMA_COMMANDS, ["ide"]);
}
