// The picture of how resources flow through transactions, as SVG that needs no script.
import type { Atom } from "@jvx/nock";
import { markup, type Content, type Markup } from "@jvx/pages";
import { describeQuantity } from "@jvx/runtime";
import { toHex } from "../encoding.ts";
import type { HistoryEntry, LedgerResource } from "../ledger/types.ts";
import { href, type Context } from "./context.ts";
import { layOutFlow, type Chip } from "./flow-layout.ts";
import { count, plain } from "./parts.ts";
import { describe, gist } from "./resource-parts.ts";

/** As many transactions as fit the width of a page. */
export const flowWidth = 4;
export const flowPerSide = 5;

const chip = { width: 128, height: 42, characters: 16 };
const knot = { height: 26, room: 84 };
const [rowHeight, columnWidth, margin] = [54, chip.width + knot.room, 4];
const colours = 6;

const gapX = (gap: number): number => margin + gap * columnWidth;
const knotX = (at: number): number => gapX(at) + chip.width + knot.room / 2;
const rowY = (row: number): number => Math.round(margin + chip.height / 2 + row * rowHeight);

/** The transaction or the resource that the page is about. */
export type Focus = number | LedgerResource | undefined;

/** @param entries Oldest first. */
export function flow(context: Context, entries: readonly HistoryEntry[], focus?: Focus): Content {
  if (entries.length === 0) return markup`<p class="note">No transactions yet.</p>`;
  const { chips, rows, rowCount } = layOutFlow(entries);
  const kinds = [...new Set(chips.map(kindOf))].filter((kind) => kind !== undefined);
  const colourOf = (each: Chip): string => {
    const kind = kindOf(each);
    return kind === undefined ? "" : `colour-${kinds.indexOf(kind) % colours}`;
  };
  const width = gapX(entries.length) + chip.width + margin;
  const height = rowY(rowCount - 1) + chip.height / 2 + margin;
  const edges = chips.map((it) => markup`<path class="${colourOf(it)}" d="${edgesOf(it, rows)}"/>`);
  const boxes = chips.map(
    (it) => markup`<g class="${colourOf(it)}">${box(context, it, entries, focus)}</g>`,
  );
  const knots = entries.map(({ index }, at) =>
    knotOf(index, knotX(at), rowY(rows[at] ?? 0), focus),
  );
  const fit = entries.length <= flowWidth && markup` class="fits"`;
  return markup`<figure class="flow"><div class="table"><svg${fit} viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="group" aria-label="How resources flow through transactions">${edges}${boxes}${knots}</svg></div><figcaption class="note">Transactions consume from the left, and create to the right. A colour is a kind. A filled resource is unspent, and a dashed one ephemeral.</figcaption></figure>`;
}

function kindOf({ resource }: Chip): Atom | undefined {
  return typeof resource === "number" ? undefined : resource.kind;
}

function curve(x1: number, y1: number, x2: number, y2: number): string {
  const middle = (x1 + x2) / 2;
  return `C${middle} ${y1} ${middle} ${y2} ${x2} ${y2}`;
}

function edgesOf({ gap, row, from, to }: Chip, rows: readonly number[]): string {
  const y = rowY(row);
  const parts: string[] = [];
  if (from !== undefined) {
    const [x0, y0] = [knotX(from) + knot.height / 2, rowY(rows[from] ?? 0)];
    parts.push(`M${x0} ${y0}${curve(x0, y0, gapX(gap), y)}`);
  }
  if (to !== undefined) {
    const [turn, end] = [gapX(to) + chip.width, knotX(to) - knot.height / 2];
    parts.push(
      `M${gapX(gap) + chip.width} ${y}H${turn}${curve(turn, y, end, rowY(rows[to] ?? 0))}`,
    );
  }
  return parts.join("");
}

function knotOf(index: number, x: number, y: number, focus: Focus): Markup {
  const width = Math.max(knot.height, 12 + 7.5 * String(index).length);
  return markup`<a class="knot${index === focus && " is-focus"}" href="${href({ transaction: index })}" aria-label="Transaction ${index}"><rect x="${x - width / 2}" y="${y - knot.height / 2}" width="${width}" height="${knot.height}" rx="${knot.height / 2}"/><text x="${x}" y="${y + 4}">${index}</text></a>`;
}

function box(
  context: Context,
  placed: Chip,
  entries: readonly HistoryEntry[],
  focus: Focus,
): Markup {
  const { resource: held, from, to } = placed;
  const [x, y] = [gapX(placed.gap), rowY(placed.row)];
  const outline = markup`<rect x="${x}" y="${y - chip.height / 2}" width="${chip.width}" height="${chip.height}" rx="8"/>`;
  const line = (text: string, offset: number, style = ""): Markup =>
    markup`<text class="${style}" x="${x + 9}" y="${y + offset}">${fitted(text)}</text>`;
  if (typeof held === "number") {
    const index = entries[from ?? to ?? 0]?.index;
    const address = { view: "resources", [from === undefined ? "consumedIn" : "createdIn"]: index };
    return markup`<a class="chip" href="${href(address)}">${outline}${line(`${count(held)} more`, 4)}</a>`;
  }
  const { id, resource, consumedIn } = held;
  const { label, value, owner } = describe(context, resource);
  const amount = `${describeQuantity(resource.quantity)} × `;
  const title = [amount + label, resource.value !== 0 && `value ${value}`, owner && `of ${owner}`];
  const states = [
    resource.ephemeral ? " is-ephemeral" : consumedIn === undefined && " is-unspent",
    typeof focus === "object" && focus.id === id && " is-focus",
  ];
  const detail = owner ?? (resource.value === 0 ? toHex(id).slice(0, 8) : value);
  return markup`<a class="chip${states}" href="${href({ resource: toHex(id) })}"><title>${plain(title.filter(Boolean).join("\n"), 400)}</title>${outline}${line(amount + gist(label), -3)}${line(detail, 13, "detail")}</a>`;
}

/** SVG does not cut text short. Characters from U+2E80 on are mostly twice as wide. */
function fitted(text: string): string {
  const shown = plain(text.replace(/\s+/g, " "), chip.characters);
  const wide = shown.match(/[^\0-\u2e7f]/gu)?.length ?? 0;
  return plain(shown, chip.characters - Math.min(wide, chip.characters / 2));
}

/** Some transactions and their nearest relatives by resources, oldest first. */
export function neighbourhood(
  { ledger }: Context,
  seeds: readonly (number | undefined)[],
): HistoryEntry[] {
  const indices = new Set(seeds);
  const entries: HistoryEntry[] = [];
  for (const index of indices) {
    if (index === undefined || entries.length === flowWidth) continue;
    const [entry] = ledger.history({ after: index - 1, limit: 1, perSide: flowPerSide }).items;
    if (!entry) continue;
    entries.push(entry);
    for (const { createdIn } of entry.consumed) indices.add(createdIn);
    for (const { consumedIn } of entry.created) indices.add(consumedIn);
  }
  return entries.sort((left, right) => left.index - right.index);
}
