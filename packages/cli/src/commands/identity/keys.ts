// `jvx identity new`, `list` and `delete`.
import type { Capability, IdentityInfo } from "@jvx/identity";
import { CAPABILITIES, defaultKeystoreDirectory, IdentityError } from "@jvx/identity";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../../context.ts";
import { Failure } from "../../failure.ts";
import { identities, toHex } from "../../identity/keystore.ts";
import type { PassphraseFlags } from "../../identity/passphrase.ts";
import {
  askPassphraseOption,
  newPassphrase,
  passphraseFileOption,
} from "../../identity/passphrase.ts";
import type { Terminal } from "../../terminal.ts";
import { table } from "../../transaction-view.ts";

export interface StoreOptions extends PassphraseFlags {
  readonly capability?: Capability;
  readonly json?: true;
}

/** The flags of the commands that store a key. */
export function addStoreOptions(command: Command): Command {
  const description = "sign (commit), decrypt, or both, which is the default";
  return command
    .addOption(new Option("--capability <capability>", description).choices(CAPABILITIES))
    .addOption(askPassphraseOption())
    .addOption(passphraseFileOption())
    .option("--json", "print the identity, without its secret, as JSON");
}

export function define(parent: Command, { terminal }: Context): void {
  addStoreOptions(parent.command("new <name>").description("generate an identity")).action(
    async (name: string, options: StoreOptions) => {
      const { capability } = options;
      await identities.generate(name, { capability, passphrase: () => newPassphrase(options) });
      showStored(terminal, "Created", identities.describe(name), options);
    },
  );
  parent
    .command("list")
    .description("list the identities and their public keys")
    .option("--json", "print them as JSON")
    .action((options: { json?: true }) => list(terminal, options));
  parent
    .command("delete <name>")
    .description("destroy an identity; this cannot be undone")
    .option("-y, --yes", "do not ask first")
    .action(async (name: string, { yes }: { yes?: true }) => {
      if (!yes && mayHoldSecret(name)) await confirmDeletion(name);
      identities.delete(name);
      terminal.log("info", `Deleted \`${name}\`.`);
    });
}

function toJson({ name, publicKey, capability, isLocked }: IdentityInfo): object {
  return { name, publicKey: toHex(publicKey), capability: capability ?? null, locked: isLocked };
}

export function showStored(
  terminal: Terminal,
  verb: string,
  identity: IdentityInfo,
  { json }: StoreOptions,
): void {
  if (json) return terminal.json(toJson(identity));
  const lock = identity.isLocked ? "locked with the passphrase" : "without a passphrase";
  const state = identity.capability === undefined ? "a public key alone" : lock;
  terminal.log("info", `${verb} \`${identity.name}\`, ${state}, in ${defaultKeystoreDirectory()}`);
  terminal.print(toHex(identity.publicKey));
}

function list(terminal: Terminal, { json }: { json?: true }): void {
  const all = identities.list(({ message, hint }) =>
    terminal.warn(hint === undefined ? message : `${message}; ${hint}`),
  );
  if (json) return terminal.json({ identities: all.map(toJson) });
  if (all.length === 0) {
    return terminal.log("info", "No identities; `jvx identity new NAME` makes one.");
  }
  const rows = all.map(({ name, publicKey, capability, isLocked }) => [
    name,
    capability ?? "public only",
    toHex(publicKey),
    isLocked ? "locked" : "",
  ]);
  const heading = ["name", "capability", "public key", ""];
  for (const line of table([heading, ...rows], terminal.paint)) terminal.print(line);
}

/** A file that cannot be read may still be worth mending. */
function mayHoldSecret(name: string): boolean {
  try {
    return identities.describe(name).capability !== undefined;
  } catch (error) {
    if (error instanceof IdentityError && error.code === "keystore") return true;
    throw error;
  }
}

async function confirmDeletion(name: string): Promise<void> {
  const { ask } = await import("../../system/prompt.ts");
  const warning = `deleting \`${name}\` cannot be undone: what it owns or can decrypt is lost with it`;
  const answer = await ask(`Note that ${warning}.\nType its name to delete it: `);
  if (answer === undefined) {
    const hint = `add \`--yes\` to go ahead; \`jvx identity export ${name} -o FILE\` keeps a copy`;
    throw new Failure(warning, hint);
  }
  if (answer.trim().normalize("NFC") !== name.normalize("NFC")) {
    throw new Failure(`that is not its name, so \`${name}\` is kept`);
  }
}
