// A checked transaction, for people and for `--json`.
import { atomToBytes, printNoun } from "@jvx/nock";
import type { CheckedResource, Failure, Report, Resource } from "@jvx/runtime";
import { describeLabel, describeQuantity, shortHash } from "@jvx/runtime";
import type { Paint, Terminal } from "./terminal.ts";
import { brief, count, grouped, printable } from "./words.ts";

/** Columns padded to their widest cell. The first row is the heading. */
export function table(texts: readonly (readonly string[])[], paint: Paint): string[] {
  const rows = texts.map((row) => row.map(printable));
  const widthOf = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  return rows.map((row, index) => {
    const cells = row.map((text, column) => text.padEnd(widths[column] ?? 0));
    const line = `  ${cells.join("  ")}`.trimEnd();
    return index === 0 ? paint("dim", line) : line;
  });
}

export function quantityCell(quantity: bigint | string): string {
  return grouped(describeQuantity(BigInt(quantity)));
}

/** A resource's label, whole. */
export type LabelText = (resource: Resource) => string;

function resourceRow({ side, id, kind, resource }: CheckedResource, labelOf: LabelText): string[] {
  const { quantity, ephemeral } = resource;
  const note = ephemeral ? "ephemeral" : "";
  return [
    side,
    shortHash(id),
    brief(labelOf(resource)),
    quantityCell(quantity),
    shortHash(kind),
    note,
  ];
}

/** The resources and the verdict. */
export function showTransaction(
  terminal: Terminal,
  report: Report,
  labelOf: LabelText = ({ label }) => describeLabel(label),
): void {
  const { paint } = terminal;
  const { transaction, consumed, created, unverified } = report;
  if (transaction) {
    terminal.print(
      paint("bold", `Transaction with ${count(transaction.actions.length, "action")}`),
    );
    const heading = ["", "id", "label", "quantity", "kind", ""];
    const rows = [...consumed, ...created].map((it) => resourceRow(it, labelOf));
    for (const line of table([heading, ...rows], paint)) terminal.print(line);
    terminal.print(verdict(report, paint));
  }
  if (unverified.length > 0) {
    const what = count(unverified.length, "consumed resource");
    terminal.log("info", `note: \`jvx submit\` will check that the ledger holds the ${what}`);
  }
}

export function showFailures(
  terminal: Terminal,
  failures: readonly Pick<Failure, "check" | "message">[],
): void {
  for (const { check, message } of failures) {
    const heading = terminal.paintLog("red", `error[transaction/${printable(check)}]`);
    terminal.log("error", `${heading}: ${printable(message)}`);
  }
}

function verdict({ valid, failures }: Report, paint: Paint): string {
  if (valid) return `${paint("green", "Valid")}: it is balanced, and every logic holds.`;
  const checks = [...new Set(failures.map(({ check }) => check))];
  const which = checks.length === 1 ? `the ${checks[0]} check` : `the checks ${checks.join(", ")}`;
  return `${paint("red", "Invalid")}: it fails ${which}.`;
}

function resourceToJson({ id, kind, action, resource }: CheckedResource): object {
  return {
    id: shortHash(id),
    kind: shortHash(kind),
    wholeId: Buffer.from(atomToBytes(id, 32)).toString("hex"),
    wholeKind: Buffer.from(atomToBytes(kind, 32)).toString("hex"),
    action,
    label: printNoun(resource.label),
    value: printNoun(resource.value),
    quantity: String(resource.quantity),
    ephemeral: resource.ephemeral,
  };
}

export function failureToJson({
  check,
  message,
  action,
  resource,
}: Failure): Pick<Failure, "check" | "message" | "action"> & { resource: string | undefined } {
  return { check, message, action, resource: resource && shortHash(resource.id) };
}

export function transactionToJson(report: Report, failures: readonly object[]): object {
  return {
    valid: report.valid,
    consumed: report.consumed.map(resourceToJson),
    created: report.created.map(resourceToJson),
    failures,
  };
}
