// Running a node inside this process.
import type { NodeEvent, NodeOptions, RunningNode } from "@jvx/devnet";
import { startNode } from "@jvx/devnet";
import type { Replays } from "../inspection/node-replays.ts";
import { nodeReplays } from "../inspection/node-replays.ts";
import { installedPath } from "../installation.ts";
import type { Terminal } from "../terminal.ts";
import { showFailures } from "../transaction-view.ts";
import { printable } from "../words.ts";
import { verdictOf } from "./receipt-view.ts";

/** Starts a node that logs to the terminal. */
export function serve(
  terminal: Terminal,
  { replays = nodeReplays(() => ({})), ...options }: NodeOptions & { readonly replays?: Replays },
): Promise<RunningNode> {
  function onEvent(event: NodeEvent): void {
    if (event.type === "error") return terminal.warn(event.message);
    for (const text of replays.traces(event.receipt, event.submission)) {
      terminal.log("info", `trace: ${printable(text)}`);
    }
    terminal.log("info", verdictOf(event.receipt, event.type === "intent", terminal.paintLog));
    showFailures(terminal, event.receipt.failures);
  }
  return startNode({
    ...options,
    explain: replays.explain,
    workerScript: installedPath("dist", "node-worker.cjs"),
    onEvent,
  });
}
