// `jvx identity import` and `export`.
import fs from "node:fs";
import { isatty } from "node:tty";
import { errorCode, reasonOf } from "@jvx/files";
import { isEncryptedPem } from "@jvx/identity";
import { decodeSource } from "@jvx/syntax";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../../context.ts";
import { Failure, UsageError } from "../../failure.ts";
import { identities, unlocking } from "../../identity/keystore.ts";
import type { PassphraseFlags } from "../../identity/passphrase.ts";
import {
  existingPassphrase,
  newPassphrase,
  passphraseFileOption,
} from "../../identity/passphrase.ts";
import { packageAround } from "../../ledger/connection.ts";
import { readInput } from "../../system/files.ts";
import { readStdin } from "../../system/stdin.ts";
import type { Terminal } from "../../terminal.ts";
import type { StoreOptions } from "./keys.ts";
import { addStoreOptions, showStored } from "./keys.ts";

interface ExportOptions extends PassphraseFlags {
  readonly public?: true;
  readonly unencrypted?: true;
  readonly output?: string;
}

export function define(parent: Command, { terminal }: Context): void {
  const importing = parent
    .command("import <name> [file]")
    .description("store a private or public key from a PEM file or standard input");
  addStoreOptions(importing).action(
    async (name: string, file: string | undefined, options: StoreOptions) => {
      const pem = readPemText(file);
      const passphrase = (): Promise<string | undefined> =>
        isEncryptedPem(pem) ? existingPassphrase(options, "the PEM file") : newPassphrase(options);
      const { capability } = options;
      const stored = await identities.importPem(name, pem, { capability, passphrase });
      showStored(terminal, "Imported", stored, options);
    },
  );
  parent
    .command("export <name>")
    .description("write the secret key, or the public one, as PEM")
    .option("--public", "the public key alone, which is safe to hand out")
    .option("-o, --output <file>", "write to this new file in place of standard output")
    .addOption(
      new Option("--unencrypted", "leave a locked identity's PEM unencrypted").conflicts("public"),
    )
    .addOption(passphraseFileOption())
    .action((name: string, options: ExportOptions) => exportKey(terminal, name, options));
}

function readPemText(file = "-"): string {
  const bytes = file === "-" ? readStdin() : readInput(file);
  // The key itself is ASCII, so a note beside it may be in any code page.
  return decodeSource(bytes, file).text || bytes.toString("latin1");
}

async function exportKey(terminal: Terminal, name: string, options: ExportOptions): Promise<void> {
  const { unencrypted } = options;
  const output = options.output === "-" ? undefined : options.output;
  const isSecret = !options.public;
  if (isSecret && identities.describe(name).capability === undefined) {
    throw new Failure(`the identity \`${name}\` has only a public key`, "add `--public`");
  }
  if (isSecret && output === undefined && isatty(1)) {
    const hint = "write it to a file with `-o FILE`, or add `--public` for the public key";
    throw new UsageError("a secret key is not shown on the screen", hint);
  }
  const pem = isSecret
    ? await identities.exportPem(name, { ...unlocking(name, options), unencrypted })
    : identities.exportPublicPem(name);
  if (output === undefined) return terminal.write(pem);
  writeNewFile(output, pem, isSecret ? 0o600 : 0o666);
  if (isSecret && packageAround(output) !== undefined) {
    terminal.warn(`\`${output}\` holds a secret key and is inside a project: do not commit it`);
  }
}

/** The file that is there may be the only copy of another key. */
function writeNewFile(file: string, text: string, mode: number): void {
  try {
    fs.writeFileSync(file, text, { mode, flag: "wx", flush: true });
  } catch (error) {
    const reason = errorCode(error) === "EEXIST" ? "it exists already" : reasonOf(error);
    throw new Failure(`cannot write \`${file}\`: ${reason}`);
  }
}
