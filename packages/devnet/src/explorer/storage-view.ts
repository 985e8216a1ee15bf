import { printNoun } from "@jvx/nock";
import { markup, type Markup } from "@jvx/pages";
import type { StorageSlot } from "../ledger/types.ts";
import { hrefWith, numberIn, type Context, type View } from "./context.ts";
import { heading, note, rowsPerPage, said, steps, table } from "./parts.ts";

const maxValueLength = 200;

export function storageTable(slots: readonly StorageSlot[]): Markup {
  const rows = slots.map(({ key, value }) => [
    said(key, maxValueLength),
    value === undefined
      ? note("no value")
      : markup`<code>${said(printNoun(value, { maxLength: maxValueLength }), maxValueLength)}</code>`,
  ]);
  return table(["Key", "Value"], rows, "None.");
}

/** Keys come by name, so their pages go by count. */
export function storageView(context: Context): View {
  const start = numberIn(context, "start") ?? 0;
  const slots = context.ledger.someSlots({ start, limit: rowsPerPage + 1 });
  const from = (at: number): string => hrefWith(context, { start: Math.max(at, 0) });
  const links = steps(
    start > 0 ? ["Previous", from(start - rowsPerPage)] : undefined,
    slots.length > rowsPerPage ? ["Next", from(start + rowsPerPage)] : undefined,
  );
  const list = markup`<section id="storage">${storageTable(slots.slice(0, rowsPerPage))}${links}</section>`;
  return { title: "Keyed storage", content: [heading("Keyed storage"), list] };
}
