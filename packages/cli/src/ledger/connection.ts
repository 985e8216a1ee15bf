// The ledger that a command works on: the project's own, or a node's.
import fs from "node:fs";
import path from "node:path";
import type { NodeClient } from "@jvx/devnet/client";
import type { Ledger, LedgerOptions } from "@jvx/devnet/memory";
import { descriptionAround, reasonOf } from "@jvx/files";
import { Option } from "commander";
import { UsageError } from "../failure.ts";
import type { Terminal } from "../terminal.ts";
import { joinedNodeOf } from "./node-record.ts";

export interface LedgerFlags {
  readonly url?: string;
  readonly dataDir?: string;
}

/** The two have the same methods, so a command awaits each call and need not tell them apart. */
export type Connection = Ledger | NodeClient;

export function dataDirectoryOption(): Option {
  return new Option("--data-dir <folder>", "where the ledger is (default: .jvx in the project)");
}

export function urlOption(): Option {
  const description = "use the node at this URL in place of the project's ledger";
  return new Option("--url <url>", description).conflicts("dataDir");
}

export function packageAround(start: string): string | undefined {
  const description = descriptionAround(start);
  return description && path.dirname(description);
}

/** In the package of the file, or else in that of this folder, or else in this folder. */
export function dataDirectoryFor({ dataDir }: LedgerFlags, file = "."): string {
  return path.resolve(
    dataDir ?? path.join(packageAround(file) ?? packageAround(".") ?? "", ".jvx"),
  );
}

export async function connectToNode(url: string): Promise<NodeClient> {
  const { NodeClient } = await import("@jvx/devnet/client");
  try {
    return new NodeClient(url);
  } catch (error) {
    throw new UsageError(reasonOf(error));
  }
}

export async function connectToWrite(
  flags: LedgerFlags,
  file?: string,
  options: LedgerOptions = {},
): Promise<Connection> {
  if (flags.url !== undefined) return connectToNode(flags.url);
  const directory = dataDirectoryFor(flags, file);
  const joined = await joinedNodeOf(directory);
  return joined ?? (await import("@jvx/devnet/disk")).openLedger(directory, options);
}

/** Leaves no file behind where there is no ledger yet. */
export async function connectToRead(flags: LedgerFlags, file?: string): Promise<Connection> {
  if (flags.url !== undefined) return connectToNode(flags.url);
  const { ledgerFile, openLedger } = await import("@jvx/devnet/disk");
  const directory = dataDirectoryFor(flags, file);
  if (fs.existsSync(ledgerFile(directory))) return openLedger(directory);
  if (flags.dataDir !== undefined)
    throw new UsageError(`there is no ledger in \`${flags.dataDir}\``);
  return (await import("@jvx/devnet/memory")).memoryLedger();
}

export function isNode(connection: Connection): connection is NodeClient {
  return "url" in connection;
}

/**
 * With no node running, nothing else would put what a command has committed in a block. A failure
 * here must not read as one of the transaction, which its sender would then repeat.
 */
export function sealBlock(terminal: Terminal, connection: Connection): void {
  if (isNode(connection)) return;
  try {
    connection.makeBlock();
  } catch (error) {
    terminal.warn(`the transaction is committed, and waits for a block: ${reasonOf(error)}`);
  }
}

export function finishWriting(terminal: Terminal, connection: Connection): void {
  sealBlock(terminal, connection);
  if (!isNode(connection)) connection.close();
}
