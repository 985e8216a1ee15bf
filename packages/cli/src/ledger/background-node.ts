// The one node that `dev anoma start` leaves running, and the file by which others find it.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { NodeClient, NodeError } from "@jvx/devnet/client";
import { errorCode, reasonOf, replaceFile } from "@jvx/files";
import { parse, stringify } from "yaml";
import { Failure } from "../failure.ts";
import { readTextInput } from "../nouns.ts";

/** With the field names of Juvix's configuration files. */
export interface NodeAddress {
  readonly url: string;
  readonly port: number;
  readonly nodeid: string;
}

export interface NodeRecord {
  readonly pid: number;
  readonly host: NodeAddress;
}

const RECORD_VERSION = 1;
const STATUS_TIMEOUT_MS = 10_000;
const STOP_TIMEOUT_MS = 30_000;

export function backgroundPath(...segments: string[]): string {
  const base = process.env.XDG_CONFIG_HOME || path.join(os.homedir(), ".config");
  return path.resolve(base, "jvx", "anoma-client", ...segments);
}

export function urlOf({ url, port }: NodeAddress): string {
  return `${url}:${port}`;
}

export function showAddress({ url, port, nodeid }: NodeAddress): string {
  return stringify({ url, port, nodeid });
}

function readYaml(file: string): Record<string, unknown> {
  const text = readTextInput(file);
  try {
    return Object(parse(text, { logLevel: "error" }));
  } catch (error) {
    throw new Failure(`${file}: ${reasonOf(error).split("\n")[0]}`);
  }
}

function toAddress({ url, port, nodeid = "" }: Record<string, unknown>, file: string): NodeAddress {
  if (typeof url === "string" && typeof port === "number") {
    return { url, port, nodeid: String(nodeid) };
  }
  const hint = "`jvx dev anoma print-config` prints such a file";
  throw new Failure(`\`${file}\` must give a node's \`url\` and \`port\``, hint);
}

/** Reads what `print-config` prints. */
export function readAddressFile(file: string): NodeAddress {
  return toAddress(readYaml(file), file);
}

export function writeRecord(record: NodeRecord): void {
  replaceFile(backgroundPath("config.yaml"), stringify({ version: RECORD_VERSION, ...record }));
}

export function removeRecord(): void {
  fs.rmSync(backgroundPath("config.yaml"), { force: true });
}

/** A record outlives a node that was killed, and its pid and port may be another's by now. */
export async function findRunningNode(): Promise<NodeRecord | undefined> {
  const file = backgroundPath("config.yaml");
  if (!fs.existsSync(file)) return undefined;
  const { version, pid, host } = readYaml(file);
  if (version !== RECORD_VERSION || typeof pid !== "number" || pid <= 0) {
    throw new Failure(`\`${file}\` was not written by this version of jvx`, "delete it");
  }
  const record = { pid, host: toAddress(Object(host), file) };
  if (!isAlive(pid)) return undefined;
  try {
    const client = new NodeClient(urlOf(record.host), { timeout: STATUS_TIMEOUT_MS });
    return (await client.status()).nodeId === record.host.nodeid ? record : undefined;
  } catch (error) {
    if (error instanceof NodeError) return undefined;
    throw error;
  }
}

export async function requireRunningNode(): Promise<NodeRecord> {
  const record = await findRunningNode();
  if (record) return record;
  throw new Failure("no node is running", "start one with `jvx dev anoma start`");
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** The node removes its record as the last thing that it does. */
export async function stopNode({ pid }: NodeRecord): Promise<void> {
  const isStopping = (): boolean => isAlive(pid) && fs.existsSync(backgroundPath("config.yaml"));
  process.kill(pid, "SIGTERM");
  for (const deadline = Date.now() + STOP_TIMEOUT_MS; isStopping(); await sleep(10)) {
    if (Date.now() < deadline) continue;
    process.kill(pid, "SIGKILL");
    break;
  }
  removeRecord();
}
