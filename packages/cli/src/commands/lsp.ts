import type { LogicCount } from "@jvx/app";
import { DiskHost } from "@jvx/compiler/disk";
import { userCacheDirectory } from "@jvx/files";
import { serve } from "@jvx/lsp";
import { Option, type Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { Exit } from "../failure.ts";
import { VERSION } from "../installation.ts";
import { connectToRead, isNode } from "../ledger/connection.ts";
import { projectOptions } from "../projects.ts";
import { canDeepenStack, runWithDeepStack } from "../system/deep-stack.ts";

export function define(command: Command, context: Context): void {
  command
    .description(
      "Run the language server. An editor starts it, and talks to it on stdin and stdout.",
    )
    .option("--stdio", "accepted for editors that pass it; there is no other transport")
    .addOption(new Option("--clientProcessId <pid>").hideHelp())
    .addHelpText("after", examples("jvx lsp --stdio"))
    .action(() => {
      if (canDeepenStack()) throw new Exit(runWithDeepStack(process.argv.slice(2)));
      if (process.stdin.isTTY) context.terminal.log("info", "Waiting for an editor; Ctrl-C stops.");
      const { host, libraries, checks, onInternalError, migrator } = projectOptions(
        context,
        new DiskHost(),
      );
      serve({
        input: process.stdin,
        output: process.stdout,
        cacheDirectory: userCacheDirectory(),
        version: VERSION,
        countLogics,
        host,
        libraries,
        checks,
        onInternalError,
        migrator,
      });
    });
}

async function countLogics(root: string): Promise<readonly LogicCount[]> {
  const ledger = await connectToRead({}, root);
  try {
    return await ledger.logics();
  } finally {
    if (!isNode(ledger)) ledger.close();
  }
}
