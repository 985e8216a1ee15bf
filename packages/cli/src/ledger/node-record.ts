// What a node that has peers leaves in its data folder for other commands: where it listens, and
// whose ledger the folder holds a copy of. A write to a copy would part it from that ledger for good.
import fs from "node:fs";
import path from "node:path";
import type { NodeClient } from "@jvx/devnet/client";
import { errorCode, reasonOf, replaceFile } from "@jvx/files";
import { Failure } from "../failure.ts";

const VERSION = 1;

export interface NodeRecord {
  /** The address of the node that this ledger follows. */
  readonly join?: string | undefined;
  /** Left behind by a node that was killed. */
  readonly running?: { readonly url: string; readonly nodeId: string } | undefined;
}

function recordFile(dataDirectory: string): string {
  return path.join(dataDirectory, "node.json");
}

export function readNodeRecord(dataDirectory: string): NodeRecord {
  const file = recordFile(dataDirectory);
  try {
    const { version, join, running } = JSON.parse(fs.readFileSync(file, "utf8").trimStart());
    if (version !== VERSION) throw new Error(`this jvx does not know its version, ${version}`);
    const texts = [join ?? "", ...(running ? [running.url, running.nodeId] : [])];
    if (texts.every((text) => typeof text === "string")) return { join, running };
    throw new Error("it is damaged");
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return {};
    const hint = "delete it, and if the ledger follows another node, give `jvx node --join` again";
    throw new Failure(`cannot read ${file}: ${reasonOf(error)}`, hint);
  }
}

export function updateNodeRecord(dataDirectory: string, change: NodeRecord): void {
  const record = { ...readNodeRecord(dataDirectory), ...change };
  const file = recordFile(dataDirectory);
  if (record.join === undefined && !record.running) fs.rmSync(file, { force: true });
  else replaceFile(file, `${JSON.stringify({ version: VERSION, ...record })}\n`);
}

/** The node that the record names, if that very one still answers. */
export async function runningNode({ running }: NodeRecord): Promise<NodeClient | undefined> {
  if (!running) return undefined;
  const { NodeClient } = await import("@jvx/devnet/client");
  try {
    const { nodeId } = await new NodeClient(running.url, { timeout: 10_000 }).status();
    return nodeId === running.nodeId ? new NodeClient(running.url) : undefined;
  } catch {
    return undefined;
  }
}

/** The node that must take the writes to a folder, if its ledger follows another. */
export async function joinedNodeOf(dataDirectory: string): Promise<NodeClient | undefined> {
  const record = readNodeRecord(dataDirectory);
  if (record.join === undefined) return undefined;
  const node = await runningNode(record);
  if (node) return node;
  throw new Failure(
    `this ledger is a copy of that of ${record.join}, and its node is not running`,
    "`jvx node` follows that ledger again, and `jvx node --leave` makes the copy your own",
  );
}
