import { tagResource } from "@jvx/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exchange, mint, offer, resource } from "../../../test/support/transactions.ts";
import { explorerPage, explorerTable } from "../src/explorer.ts";
import { layOutFlow } from "../src/explorer/flow-layout.ts";
import { memoryLedger, summarise } from "../src/memory.ts";

const unescaped = (address) => address?.replaceAll("&amp;", "&");
const step = (page, rel) =>
  unescaped(new RegExp(`rel="${rel}" href="(.*?)"`).exec(page.content)?.[1]);
const linked = (page, name) =>
  Array.from(
    page.content.matchAll(new RegExp(`<td><a href="\\?${name}=(\\w+)"`, "g")),
    (it) => it[1],
  );

test.each([
  ["resources", "resource"],
  ["transactions", "transaction"],
  ["kinds", "kind"],
  ["intents", "intent"],
  ["blocks", "block"],
])("%s are paged to the oldest and back, each once", async (view, name) => {
  const ledger = memoryLedger();
  for (let n = 0; n < 55; n++) {
    ledger.submit(mint(resource(`fruit ${n}`)));
    ledger.addIntent(offer("fig", "nut"));
    if (view === "blocks") ledger.makeBlock();
  }
  const pages = [await explorerPage({ ledger }, `?view=${view}`)];
  while (step(pages.at(-1), "next"))
    pages.push(await explorerPage({ ledger }, step(pages.at(-1), "next")));
  expect(pages.map((page) => new Set(linked(page, name)).size)).toEqual([25, 25, 5]);
  expect(new Set(pages.flatMap((page) => linked(page, name))).size).toBe(55);
  for (const at of [1, 2]) {
    const back = await explorerPage({ ledger }, step(pages[at], "prev"));
    expect(linked(back, name)).toEqual(linked(pages[at - 1], name));
  }
});

test("search takes numbers, digits and words", async () => {
  const ledger = memoryLedger();
  const apple = resource("Golden apple", { nullifierKeyCommitment: 0xcdab });
  ledger.submit(mint(apple));
  ledger.submit(mint(resource("pear")));
  ledger.addKeys([{ key: "prices/gold" }]);
  const { id, kind } = summarise(tagResource(apple));
  const search = (text) =>
    explorerPage({ ledger }, new URLSearchParams({ search: text }).toString());
  expect((await search(id.slice(0, 12).toUpperCase())).redirect).toBe(`?resource=${id}`);
  expect((await search("abcd")).redirect).toBe(`?resource=${id}`);
  expect(linked(await search("2"), "transaction")[0] ?? (await search("2")).redirect).toMatch(/2$/);
  const gold = await search("GOLD");
  expect([linked(gold, "resource"), linked(gold, "kind")[0]]).toEqual([[id], kind]);
  expect(gold.content).toContain("prices/gold");
  expect((await search("plum")).content).toContain("Nothing found.");
});

test.each([
  "resource=ff",
  "kind=%27",
  "transaction=0",
  "transaction=1e9",
  "intent=a",
  "block=x",
  "rejection=1",
  "view=constructor",
])("?%s is not found", async (address) => {
  expect((await explorerPage({ ledger: memoryLedger() }, address)).isMissing).toBe(true);
});

test("a large transaction's page leads to the rest of its resources", async () => {
  const ledger = memoryLedger();
  ledger.submit(mint(...Array.from({ length: 110 }, () => resource())));
  const page = await explorerPage({ ledger }, "?transaction=1");
  expect(page.content).toContain("105 more");
  expect(page.content).toContain('href="?view=resources&amp;createdIn=1">all 110');
  const list = await explorerPage({ ledger }, "?view=resources&createdIn=1");
  expect([linked(list, "resource").length, list.content.includes("ephemeral")]).toEqual([
    25,
    false,
  ]);
});

test("in the picture, each resource stands once, and nothing lies on another's line", () => {
  const trade = fc.record({ takes: fc.array(fc.nat(), { maxLength: 3 }), gives: fc.nat(3) });
  const check = (trades) => {
    const ledger = memoryLedger();
    const empty = () => resource("apple", { quantity: 0n });
    for (const { takes, gives } of trades) {
      const unspent = ledger.unspent().map((it) => it.resource);
      const consumed = new Set(takes.flatMap((n) => unspent[n % unspent.length] ?? []));
      ledger.submit(exchange([...consumed], Array.from({ length: gives }, empty), ledger.root()));
    }
    const entries = ledger.history({ after: 1 }).items;
    const { chips, rows } = layOutFlow(entries);
    const ids = new Set(
      entries.flatMap((it) => [...it.consumed, ...it.created]).map(({ id }) => id),
    );
    expect(chips).toHaveLength(ids.size);
    const cells = chips.flatMap(({ gap, to = gap, row }) =>
      Array.from({ length: to - gap + 1 }, (_, along) => `${gap + along} ${row}`),
    );
    expect(new Set(cells).size).toBe(cells.length);
    for (const { gap, to = gap, row } of chips) {
      for (let at = gap; at < to; at++)
        expect(Math.abs(rows[at] - row)).toBeGreaterThanOrEqual(0.5);
    }
  };
  fc.assert(fc.property(fc.array(trade, { minLength: 4, maxLength: 9 }), check), {
    seed: 3,
    numRuns: 25,
  });
});

test("a table links only the resources that the ledger has", () => {
  const [ledger, apple] = [memoryLedger(), resource()];
  ledger.submit(mint(apple));
  const content = explorerTable({ ledger }, [apple, resource("pear")].map(tagResource));
  expect([linked({ content }, "resource").length, content.includes("pear")]).toEqual([1, true]);
});

test("a key in a label is cut short in a table, and whole on the resource's page", async () => {
  const ledger = memoryLedger();
  const [{ id }] = ledger.submit(mint(resource())).created.map(summarise);
  const label = `Label.mk <key ${"ab".repeat(32)}> true`;
  const sources = { ledger, describer: { describe: () => ({ label, value: "0" }) } };
  const list = await explorerPage(sources, "?view=resources");
  expect(list.content).toContain("Label.mk &lt;key abababab…&gt; true");
  expect((await explorerPage(sources, `?resource=${id}`)).content).toContain("ab".repeat(32));
});
