import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { readNounFile, wholeText } from "../../nouns.ts";

export function define(command: Command, { terminal }: Context): void {
  command
    .description("Print a noun as numbers and brackets, with no names, labels or comments.")
    .argument("<file>", "Nock text or jam")
    .action((file: string) => terminal.print(wholeText(readNounFile(file))));
}
