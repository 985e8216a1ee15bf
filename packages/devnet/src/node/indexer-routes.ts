// The routes that only read. They run no Nock, so the main thread can answer them at once.
import { atomToBytes, bytesToAtom, toBase64 } from "@jvx/nock";
import type { TagType } from "@jvx/runtime";
import { Hono, type Context } from "hono";
import { fromHex, jamToBase64, toHex } from "../encoding.ts";
import { parseKey } from "../ledger/keys.ts";
import { pageOf } from "../ledger/paging.ts";
import { openEntry, tagBytes } from "../ledger/records.ts";
import { readSlot } from "../ledger/slots.ts";
import type { Entry, RecordQuery, ResourceRecord, Store, StoredResource } from "../ledger/store.ts";
import type { Route } from "./jobs.ts";
import { pageIn, queryOf } from "./query-routes.ts";
import { badRequest, type Field } from "./requests.ts";

const maxBlocksPerAnswer = 1000;
const maxCharactersPerAnswer = 2 ** 26;

interface TransactionJson {
  readonly code: string;
  readonly result: { readonly result: "success"; readonly value: string };
}

interface BlockJson {
  readonly height: number;
  readonly transactions: readonly TransactionJson[];
}

/** The whole list, as on Anoma's node, unless the request asks for a page. */
function listOf(
  store: Store,
  name: string,
  parameters: URLSearchParams,
  query: RecordQuery | undefined,
  bytesOf = (record: ResourceRecord): Uint8Array => record.jam,
): object {
  const page = pageIn(parameters);
  const select = (range = {}): StoredResource[] =>
    query ? store.resources({ ...query, ...range }) : [];
  const isPaged = page.limit !== undefined || page.after !== undefined;
  const { items, next } = isPaged
    ? pageOf(page, select, (record) => record)
    : { items: select(), next: undefined };
  const exact = items.filter(({ owner }) => (query?.owner ?? owner) === owner);
  return { [name]: exact.map((record) => toBase64(bytesOf(record))), next };
}

export function filterRoute(store: Store): Route {
  return (body, query) =>
    listOf(store, "resources", query, readFilters(body.get("filters").list()));
}

export function indexerRoutes(store: Store): Hono {
  const tags = (
    c: Context,
    name: string,
    type: TagType,
    state: RecordQuery["state"] = type,
  ): Response =>
    c.json(listOf(store, name, queryOf(c), { state }, (record) => tagBytes(type, record)));
  const height = (): number => store.latestBlock()?.height ?? 0;

  return new Hono()
    .get("/indexer/unspent-resources", (c) =>
      c.json(listOf(store, "unspent_resources", queryOf(c), { state: "unspent" })),
    )
    .get("/indexer/root", (c) => {
      const head = store.head();
      return c.json({ root: head ? toBase64(atomToBytes(fromHex(head.root), 32)) : null });
    })
    .get("/indexer/commits", (c) => tags(c, "commits", "commitment"))
    .get("/indexer/unrevealed-commits", (c) => tags(c, "commits", "commitment", "unspent"))
    .get("/indexer/nullifiers", (c) => tags(c, "nullifiers", "nullifier"))
    .get("/indexer/latest-block", (c) => c.json({ block: blockJson(store, height()) ?? null }))
    .get("/indexer/blocks/after/:height", (c) =>
      c.json({ blocks: walkBlocks(store, readHeight(c.req.param("height")) + 1, 1) }),
    )
    .get("/indexer/blocks/before/:height", (c) => {
      const start = Math.min(readHeight(c.req.param("height")) - 1, height());
      return c.json({ blocks: walkBlocks(store, start, -1).reverse() });
    })
    .get("/intents", (c) => {
      const bodies = store.intents().flatMap(({ id }) => store.intentBody(id) ?? []);
      return c.json({ intents: bodies.map(toBase64) });
    })
    .get("/storage/keys", (c) => {
      const keys = store.slots().map(({ name, value }) => ({
        key: name,
        value: value ? toBase64(value) : null,
      }));
      return c.json({ keys });
    })
    .get("/storage/value", (c) =>
      c.json({ value: jamToBase64(readSlot(store, parseKey(c.req.query("key") ?? ""))) }),
    );
}

/** Undefined if the filters contradict each other. */
function readFilters(filters: readonly Field[]): RecordQuery | undefined {
  const tests = filters.flatMap((filter) => {
    const names = (["kind", "owner"] as const).filter((name) => !filter.get(name).isAbsent);
    if (names.length === 0) throw filter.mustBe('{"kind": …} or {"owner": …}');
    // Compared as atoms, since upstream's scripts send a kind without its final zero bytes.
    return names.map((name) => [name, toHex(bytesToAtom(filter.get(name).bytes()))] as const);
  });
  const hashes = Object.fromEntries(tests);
  const agree = tests.every(([name, wanted]) => hashes[name] === wanted);
  return agree ? { state: "unspent", ...hashes } : undefined;
}

function readHeight(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw badRequest(`a height is a whole number, not ${JSON.stringify(text)}`);
}

/** The blocks from a height on, in one direction, as far as one answer has room. */
function walkBlocks(store: Store, start: number, step: 1 | -1): { block: BlockJson }[] {
  const blocks: { block: BlockJson }[] = [];
  let characters = 0;
  while (blocks.length < maxBlocksPerAnswer && characters < maxCharactersPerAnswer) {
    const block = blockJson(store, start + step * blocks.length);
    if (!block) break;
    blocks.push({ block });
    for (const { code, result } of block.transactions) {
      characters += code.length + result.value.length;
    }
  }
  return blocks;
}

function blockJson(store: Store, height: number): BlockJson | undefined {
  const block = store.block(height);
  if (!block) return undefined;
  const before = store.block(height - 1)?.lastIndex ?? 0;
  const indices = Array.from({ length: block.lastIndex - before }, (_, at) => before + 1 + at);
  const entries = indices.flatMap((index) => store.entry(index) ?? []);
  return { height, transactions: entries.map(transactionJson) };
}

function transactionJson(entry: Entry): TransactionJson {
  const { code, transaction } = openEntry(entry);
  return {
    code: jamToBase64(code),
    result: { result: "success", value: jamToBase64(transaction) },
  };
}
