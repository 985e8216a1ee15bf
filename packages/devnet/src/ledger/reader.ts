import { transactionCodec, type TaggedResource, type TagType } from "@jvx/runtime";
import { toHex } from "../encoding.ts";
import { pageOf, selectPage } from "./paging.ts";
import { cueStored, fromRecord, openEntry, sidesOf } from "./records.ts";
import type {
  CountRecord,
  Head,
  IntentRecord,
  Listed,
  Prefixes,
  RecordQuery,
  Store,
  StoredResource,
} from "./store.ts";
import { termsOf } from "./terms.ts";
import type {
  Block,
  HistoryEntry,
  HistoryQuery,
  LedgerResource,
  LedgerTransaction,
  Matches,
  Page,
  PageQuery,
  ResourceCount,
  ResourceQuery,
  StorageSlot,
  WaitingIntent,
} from "./types.ts";

const maxMatches = 10;
/** A page of transactions or intents ends early once it holds this many resources. */
const maxResourcesPerPage = 2000;

/** What can be asked of a ledger. Each answer is of one moment, whoever writes meanwhile. */
export class LedgerReader {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  /** A page of resources, oldest first unless the query says otherwise. */
  resources(query: ResourceQuery = {}): Page<LedgerResource> {
    const conditions = {
      ...lowerCase(query),
      ...stateOf(query),
      withoutEphemeral: !query.includeEphemeral,
    };
    return pageOf(query, (range) => this.#store.resources({ ...conditions, ...range }), toResource);
  }

  /** A page of the accepted transactions and stepped programs. */
  history(query: HistoryQuery = {}): Page<HistoryEntry> {
    const prefixes = lowerCase({ ...query, id: query.resource });
    const select = (range: PageQuery): Listed<Head>[] =>
      this.#store.heads({ ...prefixes, ...range }).map((it) => ({ ...it, position: it.index }));
    return this.#store.consistently(() =>
      pageOf(query, select, (head) => this.#historyEntry(head, query.perSide), countResources()),
    );
  }

  /** The transaction at a place in the ledger, from 1. */
  transaction(index: number): LedgerTransaction | undefined {
    return this.#store.consistently(() => {
      const entry = this.#store.entry(index);
      if (!entry) return undefined;
      const { code, transaction: noun } = openEntry(entry);
      const transaction = noun === 0 ? undefined : transactionCodec.decode(noun);
      const { consumed, created } = sidesOf(transaction ?? { roots: [], actions: [] });
      const place = (tagged: TaggedResource): LedgerResource => {
        const { commitment, nullifier } = this.#store.tagIndices(toHex(tagged.id));
        return { ...tagged, createdIn: commitment, consumedIn: nullifier };
      };
      return {
        index,
        root: entry.root,
        block: this.#store.blockOf(index),
        stepped: !transaction,
        consumed: consumed.map(place),
        created: created.map(place),
        omitted: { consumed: 0, created: 0 },
        code,
        transaction,
      };
    });
  }

  /** A page of the pool, or of the intents whose IDs start with some digits. */
  waitingIntents(query: PageQuery & Pick<ResourceQuery, "id"> = {}): Page<WaitingIntent> {
    const { id: prefix = "" } = lowerCase(query);
    return this.#store.consistently(() => {
      const records = this.#store.intents().filter(({ id }) => id.startsWith(prefix));
      return pageOf(
        query,
        (range) => selectPage(records, range, ({ position }) => position),
        (record) => this.#openIntent(record),
        countResources(),
      );
    });
  }

  /** The whole pool, oldest first. */
  pool(): WaitingIntent[] {
    return this.#store.consistently(() => this.#store.intents().map((it) => this.#openIntent(it)));
  }

  /** A page of the kinds that the ledger has met, in that order. */
  kinds(query: PageQuery & Pick<ResourceQuery, "kind"> = {}): Page<ResourceCount> {
    const { kind } = lowerCase(query);
    return pageOf(query, (range) => this.#store.kinds({ kind, ...range }), toCount);
  }

  /** Every logic that the ledger has met, in that order. */
  logics(): ResourceCount[] {
    const counts: ResourceCount[] = [];
    for (const count of this.#store.logics().map(toCount)) {
      const { logic } = count.example.resource;
      const at = counts.findIndex(({ example }) => example.resource.logic === logic);
      const known = counts[at];
      if (!known) counts.push(count);
      else {
        const { created, unspent, example } = known;
        counts[at] = {
          created: created + count.created,
          unspent: unspent + count.unspent,
          example,
        };
      }
    }
    return counts;
  }

  /** Everything that a transaction's number, or the first digits of a hash, could mean. */
  find(text: string): Matches {
    const digits = text.trim().toLowerCase();
    if (!/^[\da-f]{1,64}$/.test(digits)) {
      return { transactions: [], resources: [], intents: [], kinds: [] };
    }
    const limit = maxMatches;
    return this.#store.consistently(() => {
      const numbered = /^[1-9]\d{0,14}$/.test(digits) ? this.#store.entry(Number(digits)) : null;
      const rooted = this.#store.headsByRoot(digits, limit);
      const heads = [
        numbered ?? [],
        rooted.filter(({ index }) => index !== numbered?.index),
      ].flat();
      return {
        transactions: heads.slice(0, limit).map((head) => this.#historyEntry(head, maxMatches)),
        resources: this.resources({ id: digits, state: "all", includeEphemeral: true, limit })
          .items,
        intents: this.waitingIntents({ id: digits, limit }).items,
        kinds: this.kinds({ kind: digits, limit }).items,
      };
    });
  }

  /** @internal */
  block(height: number): Block | undefined {
    return this.#store.block(height);
  }

  /** @internal */
  blocks(query: PageQuery): Page<Block> {
    const newest = this.#store.latestBlock()?.height ?? 0;
    const select = ({ after, limit = 0, newestFirst }: PageQuery): Listed<Block>[] => {
      const start = newestFirst ? Math.min(after ?? Infinity, newest + 1) : (after ?? 0);
      return Array.from({ length: limit }, (_, at) => start + (newestFirst ? -at - 1 : at + 1))
        .flatMap((height) => this.#store.block(height) ?? [])
        .map((block) => ({ ...block, position: block.height }));
    };
    return pageOf(query, select, (block) => block);
  }

  /** Keys by name, with their values. @internal */
  someSlots(query: { containing?: string; start?: number; limit: number }): StorageSlot[] {
    const { containing = "", start = 0, limit } = query;
    return this.#store
      .slots()
      .filter(({ name }) => name.toLowerCase().includes(containing))
      .slice(start, start + limit)
      .map(({ name, value }) => ({ key: name, value: value && cueStored(value) }));
  }

  /** @internal */
  totals(): Record<"transactions" | "unspent" | "intents" | "height", number> {
    return this.#store.consistently(() => ({
      transactions: this.#store.head()?.index ?? 0,
      unspent: this.#store.countUnspent(),
      intents: this.#store.intentExpiries().size,
      height: this.#store.latestBlock()?.height ?? 0,
    }));
  }

  #openIntent({ id, expires }: IntentRecord): WaitingIntent {
    const body = cueStored(this.#store.intentBody(id) ?? new Uint8Array());
    const transaction = transactionCodec.decode(body);
    return { id, transaction, expires, ...termsOf(transaction) };
  }

  #historyEntry({ index, root }: Head, limit: number | undefined): HistoryEntry {
    const side = (type: TagType): [LedgerResource[], omitted: number] => {
      const records = this.#store.resources({ state: type, entry: index, limit });
      const count = records.length === limit ? this.#store.countTags(type, index) : records.length;
      return [records.map(toResource), count - records.length];
    };
    const [consumed, moreConsumed] = side("nullifier");
    const [created, moreCreated] = side("commitment");
    // Only its body tells a stepped program from a transaction that has no actions.
    const isEmpty = consumed.length + created.length + moreConsumed + moreCreated === 0;
    const entry = isEmpty ? this.#store.entry(index) : undefined;
    return {
      index,
      root,
      block: this.#store.blockOf(index),
      stepped: entry !== undefined && openEntry(entry).transaction === 0,
      consumed,
      created,
      omitted: { consumed: moreConsumed, created: moreCreated },
    };
  }
}

function stateOf({ state, createdIn, consumedIn }: ResourceQuery): RecordQuery {
  if (createdIn !== undefined) return { state: "commitment", entry: createdIn };
  if (consumedIn !== undefined) return { state: "nullifier", entry: consumedIn };
  return { state: state === "consumed" ? "nullifier" : (state ?? "unspent") };
}

function lowerCase({ id, kind, owner }: Prefixes): Prefixes {
  return { id: id?.toLowerCase(), kind: kind?.toLowerCase(), owner: owner?.toLowerCase() };
}

function toResource(record: StoredResource): LedgerResource {
  return { ...fromRecord(record), createdIn: record.commitment, consumedIn: record.nullifier };
}

function toCount({ created, unspent, example }: CountRecord): ResourceCount {
  return { created, unspent, example: fromRecord(example) };
}

/** Tells when the items that it has been shown fill a page. */
function countResources(): (item: Pick<WaitingIntent, "consumed" | "created">) => boolean {
  let count = 0;
  return ({ consumed, created }) =>
    (count += consumed.length + created.length) >= maxResourcesPerPage;
}
