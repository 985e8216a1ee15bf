// A resource wherever it is mentioned: in a line, or in a row of a table.
import { markup, type Content, type Markup } from "@jvx/pages";
import { describeLabel, describeQuantity, ownerOf } from "@jvx/runtime";
import type { Resource, TaggedResource } from "@jvx/runtime";
import { toHex } from "../encoding.ts";
import type { LedgerResource, ResourceCount } from "../ledger/types.ts";
import type { Context } from "./context.ts";
import type { Description } from "./describer.ts";
import { badge, brief, count, link, note, plain, shortHex, table } from "./parts.ts";

export function describe({ describer }: Context, resource: Resource): Description {
  if (describer) return describer.describe(resource);
  const { label, value } = resource;
  return {
    label: describeLabel(label),
    value: typeof value === "number" && value < 2 ** 32 ? String(value) : describeLabel(value),
    logic: undefined,
    owner: undefined,
  };
}

const maxShortLabel = 12;

/** Where there is little room: of a label such as `Currency.mk "GOLD" alice`, the text says most. */
export function gist(label: string): string {
  if (label.length <= maxShortLabel) return label;
  return /"(?:[^"\\]|\\.)*"/.exec(label.slice(0, 400))?.[0] ?? label;
}

export function kindLink(kind: TaggedResource["kind"], { logic }: Description): Markup {
  return link({ kind: toHex(kind) }, logic === undefined ? shortHex(toHex(kind)) : brief(logic));
}

export function ownerLink(resource: Resource, { owner: name }: Description): Markup {
  const owner = toHex(ownerOf(resource)).slice(0, 64);
  return link({ view: "resources", owner }, name === undefined ? shortHex(owner) : brief(name));
}

export function transactionLink(index: number): Markup {
  return link({ transaction: index }, index);
}

/** What an intent would create is on no ledger yet, and so has no page. */
function idOf(context: Context, tagged: TaggedResource): Markup {
  const id = toHex(tagged.id);
  const { view } = context.ledger;
  const isKnown = "createdIn" in tagged || view.hasCommitment(tagged) || view.hasNullifier(tagged);
  return isKnown ? link({ resource: id }, shortHex(id)) : shortHex(id);
}

function labelOf({ ephemeral }: Resource, label: string): Content {
  return [brief(label), ephemeral && [" ", note("ephemeral")]];
}

export function resourceLines(
  context: Context,
  resources: readonly TaggedResource[],
  omitted = 0,
): Content {
  const lines = resources.map((tagged) => {
    const { resource } = tagged;
    const description = describe(context, resource);
    const owner = description.owner !== undefined && [" ", note(["of ", brief(description.owner)])];
    return markup`<div title="${plain(description.label, 400)}">${idOf(context, tagged)} ${describeQuantity(resource.quantity)} × ${labelOf(resource, gist(description.label))}${owner}</div>`;
  });
  return [lines, omitted > 0 && markup`<div class="note">and ${count(omitted)} more</div>`];
}

export function stateOf({ consumedIn, resource }: LedgerResource): Markup {
  if (consumedIn !== undefined) return badge("consumed");
  return resource.ephemeral ? badge("destroyed") : badge("unspent", "good");
}

export interface Column<Item> {
  readonly heading: string;
  readonly cell: (item: Item) => Content;
}

export const createdColumn: Column<LedgerResource> = {
  heading: "Created in",
  cell: ({ createdIn }) => createdIn !== undefined && transactionLink(createdIn),
};

export const consumedColumn: Column<LedgerResource> = {
  heading: "Consumed in",
  cell: (it) => (it.consumedIn === undefined ? stateOf(it) : transactionLink(it.consumedIn)),
};

export function resourceTable<Item extends TaggedResource>(
  context: Context,
  resources: readonly Item[],
  columns: readonly Column<Item>[] = [],
): Markup {
  const rows = resources.map((tagged) => {
    const { kind, resource } = tagged;
    const description = describe(context, resource);
    return [
      idOf(context, tagged),
      labelOf(resource, description.label),
      describeQuantity(resource.quantity),
      brief(description.value),
      kindLink(kind, description),
      ownerLink(resource, description),
      ...columns.map(({ cell }) => cell(tagged)),
    ];
  });
  const headings = ["ID", "Label", "Quantity", "Value", "Kind", "Owner"];
  return table([...headings, ...columns.map(({ heading }) => heading)], rows, "None.");
}

export function kindTable(context: Context, counts: readonly ResourceCount[]): Markup {
  const rows = counts.map(({ example, created, unspent }) => {
    const { label, logic } = describe(context, example.resource);
    const kind = toHex(example.kind);
    const name = logic === undefined ? note("unknown") : brief(logic);
    return [link({ kind }, shortHex(kind)), brief(label), name, count(unspent), count(created)];
  });
  return table(["Kind", "Label", "Logic", "Unspent", "Ever created"], rows, "None.");
}
