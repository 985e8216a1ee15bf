import type { Receipt, ResourceSummary } from "@jvx/devnet/memory";
import type { Paint, Terminal } from "../terminal.ts";
import { quantityCell, table } from "../transaction-view.ts";
import { brief, grouped } from "../words.ts";

export function shortHex(hex: string): string {
  return hex.slice(0, 8);
}

function row(side: string, { id, label, quantity, kind, ephemeral }: ResourceSummary): string[] {
  const note = ephemeral ? "ephemeral" : "";
  return [side, shortHex(id), brief(label), quantityCell(quantity), shortHex(kind), note];
}

/** One line on what became of a transaction or an intent. */
export function verdictOf({ valid, index }: Receipt, isIntent: boolean, paint: Paint): string {
  if (valid === null) {
    return `${paint("yellow", "Sent")}: this node does not say whether it will be accepted.`;
  }
  if (!valid) return `${paint("red", "Rejected")}: the ledger is unchanged.`;
  if (index !== undefined) {
    return `${paint("green", isIntent ? "Settled" : "Committed")} as transaction ${index}.`;
  }
  return `${paint("yellow", "Waiting")}: the intent is in the pool until others balance it.`;
}

/** The resources, the gas and the verdict. */
export function showReceipt(terminal: Terminal, receipt: Receipt, isIntent: boolean): void {
  const rows = [
    ...receipt.consumed.map((resource) => row("consumed", resource)),
    ...receipt.created.map((resource) => row("created", resource)),
  ];
  if (rows.length > 0) {
    const heading = ["", "id", "label", "quantity", "kind", ""];
    for (const line of table([heading, ...rows], terminal.paint)) terminal.print(line);
  }
  if (receipt.gasUsed !== undefined) terminal.print(`Gas: ${grouped(receipt.gasUsed)}`);
  terminal.print(verdictOf(receipt, isIntent, terminal.paint));
}
