// The page at `/`. It is rendered here, where the template escapes whatever users have written.
import { printNoun, type Atom, type Noun } from "@jvx/nock";
import {
  describeLabel,
  describeQuantity,
  openTag,
  ownerOf,
  transactionCodec,
  type Resource,
  type TaggedResource,
  type TagType,
} from "@jvx/runtime";
import { Hono } from "hono";
import { html, raw } from "hono/html";
import type { NodeStatus } from "../client.ts";
import { toHex } from "../encoding.ts";
import { cueStored, fromRecord, openEntry } from "../ledger/records.ts";
import type { Store } from "../ledger/store.ts";
import { script, styles } from "./explorer-assets.ts";

type Html = ReturnType<typeof html>;
type Content = Html | string | number | readonly Html[];

const shownBlocks = 5;
const shownRows = 25;
const shownPerSide = 8;

const policy =
  "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; " +
  "img-src data:; frame-ancestors 'none'";

export function explorer(store: Store, status: () => NodeStatus): Hono {
  return new Hono()
    .get("/explorer.css", (c) => c.body(styles, 200, { "content-type": "text/css" }))
    .get("/explorer.js", (c) => c.body(script, 200, { "content-type": "text/javascript" }))
    .get("/", (c) => {
      // Clients ask for the head alone to see whether the node is up.
      if (c.req.method === "HEAD") return c.html("");
      return c.html(page(store, status()), 200, { "content-security-policy": policy });
    });
}

function page(store: Store, status: NodeStatus): Html {
  const { height, transactions, pending, blockInterval } = status;
  const pace = blockInterval === 0 ? "blocks on demand" : `a block every ${blockInterval} ms`;
  return html`${raw("<!doctype html>")}
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>jvx node</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="explorer.css" />
        <script type="module" src="explorer.js"></script>
      </head>
      <body>
        <header>
          <h1>jvx node</h1>
          <p id="status" data-live>
            Height <b>${height}</b> · transactions <b>${transactions}</b> · not yet in a block
            <b>${pending}</b> · ${pace}
          </p>
          <p id="offline" role="alert" hidden>The node is not answering.</p>
        </header>
        <main>
          ${resources(store)} ${entries(store, transactions)} ${intents(store)} ${slots(store)}
          ${blocks(store, height)}
        </main>
      </body>
    </html>`;
}

function section(id: string, title: string, headings: string[], rows: Content[][]): Html {
  const table = html`<table>
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${row.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
  return html`<section id="${id}" data-live>
    <h2>
      ${title}
      ${rows.length === shownRows ? html`<small>at most ${shownRows} are shown</small>` : ""}
    </h2>
    ${rows.length === 0 ? html`<p class="note">None.</p>` : table}
  </section>`;
}

function hash(hex: string): Html {
  return html`<code title="${hex}">${hex.slice(0, 8)}</code>`;
}

/** From `newest` down to 1, at most `count` of them. */
function countDown(newest: number, count: number): number[] {
  return Array.from({ length: Math.min(newest, count) }, (_, back) => newest - back);
}

function resources(store: Store): Html {
  const records = store.resources({ state: "unspent", newestFirst: true, limit: shownRows });
  const rows = records
    .map(fromRecord)
    .map(({ id, kind, resource }) => [
      hash(toHex(id)),
      labelOf(resource),
      describeQuantity(resource.quantity),
      typeof resource.value === "number" ? resource.value : describeLabel(resource.value),
      hash(toHex(kind)),
      hash(toHex(ownerOf(resource))),
    ]);
  const headings = ["ID", "Label", "Quantity", "Value", "Kind", "Owner"];
  return section("resources", "Unspent resources", headings, rows);
}

function labelOf({ label, ephemeral }: Resource): Html {
  const note = ephemeral ? html` <span class="note">ephemeral</span>` : "";
  return html`<bdi>${describeLabel(label)}</bdi>${note}`;
}

function resourceLine({ id, resource }: TaggedResource): Html {
  const quantity = describeQuantity(resource.quantity);
  return html`<div>${hash(toHex(id))} ${quantity} × ${labelOf(resource)}</div>`;
}

/** What a transaction consumes, and what it creates. */
function sides(transaction: Noun): Content[] {
  const { actions } = transactionCodec.decode(transaction);
  const side = (type: TagType, tags: readonly Atom[]): Html[] => {
    const lines = tags.slice(0, shownPerSide).map((tag) => resourceLine(openTag(type, tag)));
    const others = tags.length - lines.length;
    return others === 0 ? lines : [...lines, html`<div class="note">and ${others} more</div>`];
  };
  const nullifiers = actions.flatMap((action) => action.nullifiers);
  const commitments = actions.flatMap((action) => action.commitments);
  return [side("nullifier", nullifiers), side("commitment", commitments)];
}

function entries(store: Store, newest: number): Html {
  const rows = countDown(newest, shownRows)
    .flatMap((index) => store.entry(index) ?? [])
    .map((entry) => ({ ...entry, ...openEntry(entry) }))
    .map(({ index, root, transaction }) => [
      index,
      store.blockOf(index)?.height ?? "pending",
      ...(transaction ? sides(transaction) : [html`<span class="note">stepped program</span>`, ""]),
      hash(root),
    ]);
  const headings = ["Index", "Block", "Consumed", "Created", "Root after"];
  return section("transactions", "Transactions", headings, rows);
}

function intents(store: Store): Html {
  const rows = store
    .intents()
    .slice(-shownRows)
    .reverse()
    .flatMap(({ id }) => {
      const body = store.intentBody(id);
      return body ? [[hash(id), ...sides(cueStored(body))]] : [];
    });
  return section("intents", "Waiting intents", ["ID", "Gives", "Wants"], rows);
}

function slots(store: Store): Html {
  const rows = store
    .slots()
    .slice(0, shownRows)
    .map(({ name, value }) => [
      html`<bdi>${name}</bdi>`,
      value ? html`<code>${printNoun(cueStored(value), { maxLength: 80 })}</code>` : "no value",
    ]);
  return section("storage", "Keyed storage", ["Key", "Value"], rows);
}

function blocks(store: Store, newest: number): Html {
  const rows = countDown(newest, shownBlocks)
    .flatMap((height) => store.block(height) ?? [])
    .map(({ height, time, lastIndex }) => [
      height,
      new Date(time).toISOString().replace("T", " ").replace("Z", " UTC"),
      lastIndex - (store.block(height - 1)?.lastIndex ?? 0),
    ]);
  return section("blocks", "Latest blocks", ["Height", "Time", "Transactions"], rows);
}
