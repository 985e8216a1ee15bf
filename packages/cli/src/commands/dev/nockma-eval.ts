import { evaluate, isAtom } from "@jvx/nock";
import { anomaJets } from "@jvx/runtime";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { Failure } from "../../failure.ts";
import { readNounFile } from "../../nouns.ts";
import { profileOption, showEvaluation } from "./evaluation.ts";

export function define(command: Command, context: Context): void {
  command
    .description("Evaluate the cell [subject formula], and print the result.")
    .argument("<file>", "Nock text or jam")
    .addOption(profileOption())
    .action((file: string, { profile }: { profile?: true }) => {
      const noun = readNounFile(file);
      if (isAtom(noun)) throw new Failure(`\`${file}\` holds an atom, not [subject formula]`);
      showEvaluation(
        context,
        (trace) => evaluate(noun.head, noun.tail, { trace, jets: anomaJets() }),
        profile && file,
      );
    });
}
