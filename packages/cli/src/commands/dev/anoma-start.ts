import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import type { Context } from "../../context.ts";
import { Failure } from "../../failure.ts";
import { installedPath } from "../../installation.ts";
import { untilInterrupted } from "../../system/signals.ts";
import {
  backgroundPath,
  findRunningNode,
  removeRecord,
  stopNode,
  urlOf,
  writeRecord,
} from "../../ledger/background-node.ts";

export interface StartOptions {
  readonly force?: true;
  readonly foreground?: true;
  readonly port: number;
}

export async function start(context: Context, options: StartOptions): Promise<void> {
  const running = await findRunningNode();
  if (running && !options.force) {
    const hint = "`--force` replaces it, and `jvx dev anoma stop` ends it";
    throw new Failure(`a node is already running at ${urlOf(running.host)}`, hint);
  }
  if (running) await stopNode(running);
  await (options.foreground ? runHere : runDetached)(context, options.port);
}

async function runHere({ terminal }: Context, port: number): Promise<void> {
  const { serve } = await import("../../ledger/serve.ts");
  // As with Juvix, each start is a new chain, which scripts count on.
  const dataDirectory = backgroundPath("ledger");
  fs.rmSync(dataDirectory, { recursive: true, force: true });
  const interrupted = untilInterrupted();
  const node = await serve(terminal, { dataDirectory, port });
  try {
    const host = { url: "localhost", port: node.port, nodeid: node.nodeId };
    writeRecord({ pid: process.pid, host });
    terminal.print(`Listening on ${node.url}`);
    process.send?.(node.url);
    await interrupted;
  } finally {
    await node.close();
    removeRecord();
  }
}

/** The node writes to a log, since a script that pipes our output waits until that is closed. */
async function runDetached({ terminal }: Context, port: number): Promise<void> {
  const logFile = backgroundPath("node.log");
  fs.mkdirSync(backgroundPath(), { recursive: true });
  const log = fs.openSync(logFile, "w");
  const command = ["dev", "anoma", "start", "--foreground", "--port", String(port)];
  const child = spawn(process.execPath, [installedPath("bin", "jvx.cjs"), ...command], {
    cwd: os.tmpdir(),
    env: { ...process.env, XDG_CONFIG_HOME: backgroundPath("..", "..") },
    detached: true,
    windowsHide: true,
    stdio: ["ignore", log, log, "ipc"],
  });
  const [url] = await Promise.race([once(child, "message"), once(child, "exit")]);
  if (typeof url !== "string") {
    const reason = fs.readFileSync(logFile, "utf8").replace(/^error: /, "");
    throw new Failure(`the node did not start: ${reason.trim()}`);
  }
  child.disconnect();
  child.unref();
  terminal.log("info", `Started a node at ${url}. Its log is ${logFile}.`);
}
