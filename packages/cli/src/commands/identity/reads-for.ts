// `jvx identity reads-for`: the evidence that `encrypt --use-reads-for` goes by.
import type { ReadsForEvidence } from "@jvx/identity";
import { formatEvidence, parseEvidence } from "@jvx/identity";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { Failure } from "../../failure.ts";
import { connect, identities, keyNamer, publicKeyOf, toHex } from "../../identity/keystore.ts";
import type { PassphraseFlags } from "../../identity/passphrase.ts";
import { passphraseFileOption } from "../../identity/passphrase.ts";
import { readTextInput } from "../../nouns.ts";

export function define(parent: Command, { terminal }: Context): void {
  const command = parent
    .command("reads-for")
    .description("let one identity read what is encrypted to another");

  function store(evidence: ReadsForEvidence): void {
    identities.addEvidence(evidence);
    terminal.log("info", `Stored: ${sentence(evidence, keyNamer())}.`);
  }

  command
    .command("grant <owner> <reader>")
    .description("sign, store and print the evidence that the reader reads for the owner")
    .addOption(passphraseFileOption())
    .action(async (owner: string, reader: string, options: PassphraseFlags) => {
      const readerKey = publicKeyOf(reader);
      const evidence = (await connect(owner, options, "commit")).grantReadsFor(readerKey);
      store(evidence);
      terminal.write(formatEvidence(evidence));
    });
  command
    .command("add <file>")
    .description("check and store evidence that someone else has granted")
    .action((file: string) => store(parseEvidence(readTextInput(file), `\`${file}\``)));
  command
    .command("list")
    .description("list the stored evidence")
    .option("--json", "print it as JSON")
    .action(({ json }: { json?: true }) => {
      const all = identities.evidence();
      const pairs = all.map(({ owner, reader }) => ({
        owner: toHex(owner),
        reader: toHex(reader),
      }));
      if (json) return terminal.json({ evidence: pairs });
      if (all.length === 0) return terminal.log("info", "No evidence is stored.");
      const nameOf = keyNamer();
      for (const evidence of all) terminal.print(sentence(evidence, nameOf));
    });
  command
    .command("remove <owner> <reader>")
    .description("forget evidence; copies that others hold stay valid")
    .action((owner: string, reader: string) => {
      if (identities.removeEvidence(publicKeyOf(owner), publicKeyOf(reader))) return;
      throw new Failure(`there is no evidence that \`${reader}\` reads for \`${owner}\``);
    });
}

function sentence(
  { owner, reader }: ReadsForEvidence,
  nameOf: (key: Uint8Array) => string,
): string {
  return `${nameOf(reader)} reads for ${nameOf(owner)}`;
}
