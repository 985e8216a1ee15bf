import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../context.ts";
import type { CommandEntry } from "../index.ts";
import { addSubcommands } from "./table.ts";

// prettier-ignore
const DEV_COMMANDS: readonly CommandEntry[] = [
  { name: "anoma", summary: "start a node in the background, and talk to it", load: () => import("./anoma.ts") },
  { name: "nockma", summary: "convert, evaluate and format Nock", load: () => import("./nockma.ts") },
  { name: "latex", summary: "export highlighted code to LaTeX", load: () => import("./latex.ts") },
];

const ONLY_IN_JUVIX = `asm build-dir casm compile core highlight import-tree internal
  migrate-juvix-yaml parse reg repl root runtime scope termination tree`.split(/\s+/);

export function define(command: Command, context: Context): void {
  command
    .description("The developer commands of Juvix, for existing scripts and makefiles.")
    .addHelpText(
      "after",
      examples("jvx dev anoma start", "jvx dev nockma encode --from bytes --to text < Main.nockma"),
    );
  addSubcommands(command, context, DEV_COMMANDS, ONLY_IN_JUVIX);
}
