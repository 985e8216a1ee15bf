// Running a node inside this process.
import type { NodeEvent, NodeOptions, RunningNode } from "@jvx/devnet";
import { startNode } from "@jvx/devnet";
import { installedPath } from "../installation.ts";
import type { Terminal } from "../terminal.ts";
import { showFailures } from "../transaction-view.ts";
import { verdictOf } from "./receipt-view.ts";

/** Starts a node that logs to the terminal. */
export function serve(terminal: Terminal, options: NodeOptions): Promise<RunningNode> {
  function onEvent(event: NodeEvent): void {
    if (event.type === "error") return terminal.warn(event.message);
    terminal.log("info", verdictOf(event.receipt, event.type === "intent", terminal.paintLog));
    showFailures(terminal, event.receipt.failures);
  }
  return startNode({ ...options, workerScript: installedPath("dist", "node-worker.cjs"), onEvent });
}
