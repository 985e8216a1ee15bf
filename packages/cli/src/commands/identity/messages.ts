// `jvx identity sign`, `verify`, `encrypt` and `decrypt`, from standard input to standard output.
import { verify } from "@jvx/identity";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { Failure } from "../../failure.ts";
import type { Base64Flag } from "../../identity/bytes.ts";
import { base64Option, decodeCiphertext, readSignature, writeBytes } from "../../identity/bytes.ts";
import { connect, identities, keyNamer, publicKeyOf } from "../../identity/keystore.ts";
import type { PassphraseFlags } from "../../identity/passphrase.ts";
import { passphraseFileOption } from "../../identity/passphrase.ts";
import { readStdin } from "../../system/stdin.ts";
import type { Terminal } from "../../terminal.ts";

interface EncryptOptions extends Base64Flag {
  readonly useReadsFor?: true;
}

export function define(parent: Command, { terminal }: Context): void {
  parent
    .command("sign <name>")
    .description("sign standard input")
    .addOption(base64Option())
    .addOption(passphraseFileOption())
    .action(async (name: string, options: Base64Flag & PassphraseFlags) => {
      const identity = await connect(name, options, "commit");
      writeBytes(terminal, identity.sign(readStdin()), options);
    });
  parent
    .command("verify <name>")
    .description("check a signature of standard input")
    .requiredOption("--signature <file>", "the signature: bytes, base64 or hexadecimal")
    .action((name: string, options: { signature: string }) => {
      const [publicKey, signature] = [publicKeyOf(name), readSignature(options.signature)];
      if (verify(publicKey, readStdin(), signature)) return terminal.print(`Signed by ${name}.`);
      throw new Failure(`that is not \`${name}\`'s signature of this input`);
    });
  parent
    .command("encrypt <name>")
    .description("encrypt standard input to an identity")
    .option("--use-reads-for", "also to all who read for it, by the stored evidence")
    .addOption(base64Option())
    .action((name: string, options: EncryptOptions) => encrypt(terminal, name, options));
  parent
    .command("decrypt <name>")
    .description("decrypt standard input")
    .addOption(passphraseFileOption())
    .action(async (name: string, options: PassphraseFlags) => {
      const identity = await connect(name, options, "decrypt");
      terminal.write(await identity.decrypt(decodeCiphertext(readStdin())));
    });
}

async function encrypt(terminal: Terminal, name: string, options: EncryptOptions): Promise<void> {
  const recipient = publicKeyOf(name);
  const readers = options.useReadsFor ? identities.readersOf(recipient) : [recipient];
  const onlySigns = identities.has(name) && identities.describe(name).capability === "commit";
  if (onlySigns && readers.length === 1) {
    throw new Failure(`\`${name}\` could not decrypt this: its only capability is \`commit\``);
  }
  writeBytes(terminal, await identities.encrypt(readStdin(), recipient, options), options);
  if (!options.useReadsFor) return;
  terminal.log("info", `Encrypted to ${readers.map(keyNamer()).join(", ")}.`);
}
