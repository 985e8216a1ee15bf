import { markup, type Markup } from "@jvx/pages";
import { href, type Context, type View } from "./context.ts";
import { flow, flowWidth } from "./flow.ts";
import { count, heading, link, section } from "./parts.ts";
import { rejectionTable } from "./rejection-views.ts";
import { resourceTable } from "./resource-parts.ts";
import { storageTable } from "./storage-view.ts";
import { blockTable, intentTable, linesPerSide, transactionTable } from "./transaction-parts.ts";

const newest = { newestFirst: true, limit: 5 };

export function overview(context: Context): View {
  const { ledger, rejections = [] } = context;
  const totals = ledger.totals();
  const card = (view: string, amount: number, name: string): Markup =>
    markup`<li><a href="${href({ view })}"><b>${count(amount)}</b><small>${name}</small></a></li>`;
  const part = (view: string, title: string, content: Markup): Markup =>
    section(view, title, content, link({ view }, "all"));
  const entries = ledger.history({ ...newest, perSide: linesPerSide }).items;
  const [intents, slots] = [ledger.waitingIntents(newest).items, ledger.someSlots(newest)];
  return {
    title: "Overview",
    content: [
      heading("Overview"),
      markup`<ul class="cards" id="status">${[
        card("transactions", totals.transactions, "Transactions"),
        card("resources", totals.unspent, "Unspent resources"),
        card("intents", totals.intents, "Waiting intents"),
        card("blocks", totals.height, "Blocks"),
      ]}</ul>`,
      section(
        "flow",
        "Flow",
        flow(context, entries.slice(0, flowWidth).toReversed()),
        link({ view: "flow" }, "more"),
      ),
      rejections.length > 0 &&
        part("rejections", "Rejections", rejectionTable(rejections.slice(-3).toReversed())),
      part(
        "resources",
        "Unspent resources",
        resourceTable(context, ledger.resources({ ...newest, limit: 10 }).items),
      ),
      part("transactions", "Transactions", transactionTable(context, entries)),
      intents.length > 0 && part("intents", "Waiting intents", intentTable(context, intents)),
      slots.length > 0 && part("storage", "Keyed storage", storageTable(slots)),
      part("blocks", "Blocks", blockTable(context, ledger.blocks(newest).items)),
    ],
  };
}
