import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../context.ts";
import * as keys from "./keys.ts";
import * as messages from "./messages.ts";
import * as pem from "./pem.ts";
import * as readsFor from "./reads-for.ts";

export function define(command: Command, context: Context): void {
  command
    .description("Keep Ed25519 keys outside your projects, and sign and encrypt with them.")
    .addHelpText(
      "after",
      examples(
        "jvx identity new alice --ask-passphrase",
        "jvx submit Mint.juvix --arg identity:alice …",
        "jvx identity sign alice < letter > letter.sig",
        "jvx identity export alice --public > alice.pem",
      ),
    );
  for (const group of [keys, pem, messages, readsFor]) group.define(command, context);
}
