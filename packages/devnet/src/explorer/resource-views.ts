// The pages of resources and of kinds.
import { atomToBytes, byteLength, printNoun, type Atom } from "@jvx/nock";
import { markup, type Content, type Markup } from "@jvx/pages";
import { describeQuantity, ownerOf, type Bytes32, type Resource } from "@jvx/runtime";
import { toHex } from "../encoding.ts";
import { hrefWith, numberIn, textIn, type Context, type View } from "./context.ts";
import type { Description } from "./describer.ts";
import { flow, flowPerSide, flowWidth, neighbourhood } from "./flow.ts";
import { count, facts, filters, heading, link, missing, note, paged, said } from "./parts.ts";
import { section, shortHex } from "./parts.ts";
import { consumedColumn, createdColumn, describe, kindTable, ownerLink } from "./resource-parts.ts";
import { resourceTable, stateOf, transactionLink } from "./resource-parts.ts";
import { searchView } from "./search-view.ts";

const maxFieldLength = 4000;
const states = ["unspent", "consumed", "all"] as const;

export function resourcesView(context: Context): View {
  const [createdIn, consumedIn] = [numberIn(context, "createdIn"), numberIn(context, "consumedIn")];
  const isOfTransaction = (createdIn ?? consumedIn) !== undefined;
  const state = states.find((it) => it === textIn(context, "state")) ?? "unspent";
  const [kind, owner] = [textIn(context, "kind"), textIn(context, "owner")];
  const includeEphemeral = isOfTransaction || state === "all";
  const query = { state, kind, owner, createdIn, consumedIn, includeEphemeral };
  const { items, links } = paged(context, (range) =>
    context.ledger.resources({ ...query, ...range }),
  );
  const tabs = states.map(
    (it) =>
      markup`<a class="to-view"${it === state && markup` aria-current="true"`} href="${hrefWith(context, { state: it, before: undefined })}">${it}</a>`,
  );
  const names = {
    kind: "kind",
    owner: "owner",
    createdIn: "created in",
    consumedIn: "consumed in",
  };
  const history =
    (kind ?? owner) !== undefined &&
    link({ view: "transactions", kind, owner }, "Their transactions");
  const hasSpent = isOfTransaction || state !== "unspent";
  const list = resourceTable(
    context,
    items,
    hasSpent ? [createdColumn, consumedColumn] : [createdColumn],
  );
  return {
    title: "Resources",
    content: [
      heading("Resources"),
      markup`<nav class="choices" aria-label="Filters">${!isOfTransaction && tabs}${filters(context, names)}${history}</nav>`,
      markup`<section id="resources">${list}${links}</section>`,
    ],
  };
}

function field(text: string): Markup {
  return markup`<code class="whole">${said(text, maxFieldLength)}</code>`;
}

function hexOf(value: Bytes32): Markup {
  const bytes =
    value instanceof Uint8Array ? value : atomToBytes(value, Math.max(32, byteLength(value)));
  const pairs = Array.from(bytes.subarray(0, 256), (byte) => byte.toString(16).padStart(2, "0"));
  return field(pairs.join("") + (bytes.length > pairs.length ? "…" : ""));
}

function logicOf({ logic }: Resource, { logic: name }: Description): Content {
  return [name !== undefined && [field(name), " "], note(`${count(byteLength(logic))} bytes`)];
}

function asAtom(name: string, atom: Atom): Markup {
  return markup`<details><summary class="note">${name} as an atom</summary>${field(printNoun(atom, { maxLength: maxFieldLength }))}</details>`;
}

export function resourceView(context: Context, digits: string): View {
  const { items } = context.ledger.resources({
    id: digits,
    state: "all",
    includeEphemeral: true,
    limit: 2,
  });
  const [found] = items;
  if (!found) return missing(["The ledger has no resource ", said(digits, 64), "."]);
  if (items.length > 1) return searchView(context, digits);
  const { id, kind, resource, createdIn, consumedIn } = found;
  const description = describe(context, resource);
  const inTransaction = (index: number | undefined): Content =>
    index !== undefined && ["transaction ", transactionLink(index)];
  const owner = ownerOf(resource);
  return {
    title: `Resource ${toHex(id).slice(0, 8)}`,
    content: [
      heading(["Resource ", shortHex(toHex(id))], stateOf(found)),
      facts({
        Label: [
          field(description.label),
          resource.label > 0xff && asAtom("The label", resource.label),
        ],
        Value: [
          field(description.value),
          resource.value > 0xff && asAtom("The value", resource.value),
        ],
        Quantity: describeQuantity(resource.quantity),
        Owner:
          owner === 0
            ? note("none")
            : [ownerLink(resource, description), markup`<br>`, hexOf(owner)],
        Logic: logicOf(resource, description),
        Kind: link({ kind: toHex(kind) }, field(toHex(kind))),
        Ephemeral: resource.ephemeral ? "yes" : "no",
        "Created in": inTransaction(createdIn),
        "Consumed in": inTransaction(consumedIn),
        ID: field(toHex(id)),
        Nonce: hexOf(resource.nonce),
        "Random seed": resource.randSeed !== 0 && hexOf(resource.randSeed),
      }),
      section(
        "flow",
        "Flow",
        flow(context, neighbourhood(context, [createdIn, consumedIn]), found),
      ),
    ],
  };
}

export function kindsView(context: Context): View {
  const { items, links } = paged(context, (range) => context.ledger.kinds(range));
  return {
    title: "Kinds",
    content: [
      heading("Kinds"),
      markup`<p class="introduction">A kind is a label with a logic. Quantities balance within each.</p>`,
      markup`<section id="kinds">${kindTable(context, items)}${links}</section>`,
    ],
  };
}

export function kindView(context: Context, digits: string): View {
  const { ledger } = context;
  const [found, rival] = ledger.kinds({ kind: digits, limit: 2 }).items;
  if (!found) return missing(["The ledger has no kind ", said(digits, 64), "."]);
  if (rival) return searchView(context, digits);
  const { resource } = found.example;
  const kind = toHex(found.example.kind);
  const description = describe(context, resource);
  const { items, links } = paged(context, (range) => ledger.resources({ kind, ...range }));
  const latest = ledger.history({
    kind,
    newestFirst: true,
    limit: flowWidth,
    perSide: flowPerSide,
  });
  return {
    title: `Kind ${kind.slice(0, 8)}`,
    content: [
      heading(["Kind ", shortHex(kind)]),
      facts({
        Label: field(description.label),
        Logic: logicOf(resource, description),
        Unspent: count(found.unspent),
        "Ever created": link({ view: "resources", kind, state: "all" }, count(found.created)),
        Hash: field(kind),
      }),
      section(
        "flow",
        "Latest transactions",
        flow(context, latest.items.toReversed()),
        link({ view: "transactions", kind }, "all"),
      ),
      section("resources", "Unspent resources", [
        resourceTable(context, items, [createdColumn]),
        links,
      ]),
    ],
  };
}
