// The pages of transactions, blocks and intents.
import { printNoun } from "@jvx/nock";
import { markup, type Content, type Markup } from "@jvx/pages";
import { describeLabel, describeQuantity } from "@jvx/runtime";
import type { Action, TaggedResource } from "@jvx/runtime";
import { toHex } from "../encoding.ts";
import type { Amount } from "../ledger/types.ts";
import { href, textIn, type Context, type View } from "./context.ts";
import { flow, flowPerSide, neighbourhood } from "./flow.ts";
import {
  badge,
  brief,
  count,
  facts,
  filters,
  heading,
  link,
  missing,
  moment,
  note,
  paged,
  rowsPerPage,
  said,
  section,
  shortHex,
  steps,
  table,
} from "./parts.ts";
import { consumedColumn, createdColumn, describe, resourceTable } from "./resource-parts.ts";
import { searchView } from "./search-view.ts";
import { blockLink, blockTable, intentTable, linesPerSide } from "./transaction-parts.ts";
import { transactionTable } from "./transaction-parts.ts";

/** A transaction with more on either side is not opened, and its page links to their list. */
const rowsPerSide = 100;

function historyQuery(context: Context): Record<"kind" | "owner", string | undefined> {
  return { kind: textIn(context, "kind"), owner: textIn(context, "owner") };
}

function historyFilters(context: Context): Markup {
  return markup`<nav class="choices" aria-label="Filters">${filters(context, { kind: "kind", owner: "owner" })}</nav>`;
}

export function transactionsView(context: Context): View {
  const query = { ...historyQuery(context), perSide: linesPerSide };
  const { items, links } = paged(context, (range) =>
    context.ledger.history({ ...query, ...range }),
  );
  const list = markup`<section id="transactions">${transactionTable(context, items)}${links}</section>`;
  return {
    title: "Transactions",
    content: [heading("Transactions"), historyFilters(context), list],
  };
}

export function flowView(context: Context): View {
  const query = { ...historyQuery(context), perSide: flowPerSide };
  const { items, links } = paged(
    context,
    (range) => context.ledger.history({ ...query, ...range }),
    12,
  );
  const picture = markup`<section id="flow">${flow(context, items.toReversed())}${links}</section>`;
  return { title: "Flow", content: [heading("Flow"), historyFilters(context), picture] };
}

export function transactionView(context: Context, text: string): View {
  const { ledger } = context;
  const index = /^[1-9]\d{0,14}$/.test(text) ? Number(text) : undefined;
  const page = index && ledger.history({ after: index - 1, limit: 1, perSide: rowsPerSide });
  const entry = page && page.items[0];
  if (!entry) return missing(["The ledger has no transaction ", brief(text), "."]);
  const { block, root, stepped, omitted } = entry;
  const whole = omitted.consumed + omitted.created === 0 ? ledger.transaction(index) : undefined;
  const { consumed, created } = whole ?? entry;
  const actions = whole?.transaction?.actions;
  const rest = (side: "consumed" | "created"): Content =>
    omitted[side] > 0 &&
    link({ view: "resources", [`${side}In`]: index }, `all ${count(rowsPerSide + omitted[side])}`);
  const neighbour = (other: number): [string, string] => [
    `Transaction ${other}`,
    href({ transaction: other }),
  ];
  return {
    title: `Transaction ${index}`,
    content: [
      heading(`Transaction ${index}`, badge("committed", "good")),
      facts({
        Block: [blockLink(block), block && [", ", moment(block.time)]],
        "Root after": markup`<code class="whole">${root}</code>`,
        Actions: actions && count(actions.length),
        "Stepped program":
          stepped &&
          markup`<code class="whole">${said(printNoun(whole?.code ?? 0, { maxLength: 2000 }), 2000)}</code>`,
      }),
      !stepped && [
        section("flow", "Flow", flow(context, neighbourhood(context, [index]), index)),
        section(
          "consumed",
          "Consumed",
          resourceTable(context, consumed, [createdColumn]),
          rest("consumed"),
        ),
        section(
          "created",
          "Created",
          resourceTable(context, created, [consumedColumn]),
          rest("created"),
        ),
        appData(actions ?? [], [...consumed, ...created]),
      ],
      steps(
        index > 1 ? neighbour(index - 1) : undefined,
        page.next === undefined ? undefined : neighbour(index + 1),
      ),
    ],
  };
}

function appData(actions: readonly Action[], resources: readonly TaggedResource[]): Content {
  const entries = actions.flatMap((action, at) =>
    action.appData.flatMap(([tag, data]) => data.map((datum) => ({ at, tag, ...datum }))),
  );
  const rows = entries.slice(0, rowsPerSide).map(({ at, tag, value, keep }) => {
    const target = resources.find(
      ({ commitment, nullifier }) => tag === commitment || tag === nullifier,
    );
    const name = target ? shortHex(toHex(target.id)) : note("no resource");
    return [at + 1, name, brief(describeLabel(value)), keep ? "yes" : "no"];
  });
  const more =
    entries.length > rows.length && `the first ${rows.length} of ${count(entries.length)}`;
  return (
    rows.length > 0 &&
    section("data", "App data", table(["Action", "For", "Value", "Kept"], rows, ""), more)
  );
}

export function blocksView(context: Context): View {
  const { items, links } = paged(context, (range) => context.ledger.blocks(range));
  const list = markup`<section id="blocks">${blockTable(context, items)}${links}</section>`;
  return { title: "Blocks", content: [heading("Blocks"), list] };
}

export function blockView(context: Context, text: string): View {
  const { ledger } = context;
  const block = /^\d{1,15}$/.test(text) ? ledger.block(Number(text)) : undefined;
  if (!block) return missing(["The ledger has no block ", brief(text), "."]);
  const first = ledger.block(block.height - 1)?.lastIndex ?? 0;
  const size = block.lastIndex - first;
  const query = { after: block.lastIndex + 1, newestFirst: true, perSide: linesPerSide };
  const entries =
    size === 0 ? [] : ledger.history({ ...query, limit: Math.min(size, rowsPerPage) }).items;
  const earlier =
    size > entries.length &&
    link({ view: "transactions", before: entries.at(-1)?.index }, "earlier ones");
  return {
    title: `Block ${block.height}`,
    content: [
      heading(`Block ${block.height}`),
      facts({ Time: moment(block.time), Transactions: count(size) }),
      section("transactions", "Transactions", transactionTable(context, entries), earlier),
    ],
  };
}

export function intentsView(context: Context): View {
  const { items, links } = paged(context, (range) => context.ledger.waitingIntents(range));
  return {
    title: "Intents",
    content: [
      heading("Intents"),
      markup`<p class="introduction">Transactions that wait for others to balance them.</p>`,
      markup`<section id="intents">${intentTable(context, items)}${links}</section>`,
    ],
  };
}

export function intentView(context: Context, digits: string): View {
  const [intent, rival] = context.ledger.waitingIntents({ id: digits, limit: 2 }).items;
  if (!intent) {
    return missing([
      "No intent ",
      said(digits, 64),
      " is waiting. It may have been settled, withdrawn, or have expired.",
    ]);
  }
  if (rival) return searchView(context, digits);
  const { id, gives, wants, expires, consumed, created, transaction } = intent;
  const amounts = (all: readonly Amount[]): Content =>
    all.length === 0
      ? note("nothing")
      : all
          .slice(0, rowsPerSide)
          .map(
            ({ quantity, example }) =>
              markup`<div>${describeQuantity(quantity)} × ${brief(describe(context, example.resource).label)}</div>`,
          );
  const side = (name: string, all: readonly TaggedResource[]): Markup =>
    section(
      name.toLowerCase(),
      name,
      resourceTable(context, all.slice(0, rowsPerSide)),
      all.length > rowsPerSide && `the first ${rowsPerSide} of ${count(all.length)}`,
    );
  return {
    title: `Intent ${id.slice(0, 8)}`,
    content: [
      heading(["Intent ", shortHex(id)], badge("waiting")),
      facts({
        Gives: amounts(gives),
        Wants: amounts(wants),
        Expires: expires === undefined ? note("never") : moment(expires),
        ID: markup`<code class="whole">${id}</code>`,
      }),
      side("Consumes", consumed),
      side("Creates", created),
      appData(transaction.actions, [...consumed, ...created]),
    ],
  };
}
