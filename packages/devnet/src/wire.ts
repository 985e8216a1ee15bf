// The JSON of the `/ledger` routes: what a node writes beside what its client reads.
import { toBase64 } from "@jvx/nock";
import { resourceCodec, tagResource, transactionCodec, type TaggedResource } from "@jvx/runtime";
import { booleanIn, listIn, nounIn, numberIn, objectIn, textIn } from "./answers.ts";
import { jamToBase64, toHex } from "./encoding.ts";
import { termsOf } from "./ledger/terms.ts";
import type {
  Block,
  HistoryEntry,
  LedgerResource,
  LedgerTransaction,
  Matches,
  Page,
  ResourceCount,
  WaitingIntent,
} from "./ledger/types.ts";
import type { NodePeers, PeerStatus } from "./network/types.ts";

export interface Format<T> {
  readonly write: (value: T) => unknown;
  readonly read: (json: unknown) => T;
}

type Fields<T> = { readonly [Name in keyof T]-?: Format<T[Name]> };

function plain<T>(read: (json: unknown) => T): Format<T> {
  return { write: (value) => value, read };
}

const [number, text] = [plain(numberIn), plain((json) => textIn(json))];

function optional<T>({ write, read }: Format<T>): Format<T | undefined> {
  return {
    write: (value) => (value === undefined ? null : write(value)),
    read: (json) => (json === null || json === undefined ? undefined : read(json)),
  };
}

function list<T>({ write, read }: Format<T>): Format<readonly T[]> {
  return { write: (items) => items.map(write), read: (json) => listIn(json).map(read) };
}

function record<T>(fields: Fields<T>): Omit<Format<T>, "write"> & { write: (value: T) => object } {
  const names = Object.keys(fields) as (keyof T & string)[];
  const each = (convert: (name: keyof T & string) => unknown): object =>
    Object.fromEntries(names.map((name) => [name, convert(name)]));
  return {
    write: (value) => each((name) => fields[name].write(value[name])),
    read: (json) => each((name) => fields[name].read(objectIn(json)[name])) as T,
  };
}

/** The hashes are for scripts. The client works them out from the resource. */
const tagged = {
  write: ({ id, kind, jam }: TaggedResource) => ({
    id: toHex(id),
    kind: toHex(kind),
    resource: toBase64(jam),
  }),
  read: (json: unknown) => tagResource(resourceCodec.decode(nounIn(objectIn(json).resource))),
};

const places = record<Omit<LedgerResource, keyof TaggedResource>>({
  createdIn: optional(number),
  consumedIn: optional(number),
});

export const resource: Format<LedgerResource> = {
  write: (value) => ({ ...tagged.write(value), ...places.write(value) }),
  read: (json) => ({ ...tagged.read(json), ...places.read(json) }),
};

const entryFields: Fields<HistoryEntry> = {
  index: number,
  root: text,
  block: optional(record<Block>({ height: number, time: number, lastIndex: number })),
  stepped: plain(booleanIn),
  consumed: list(resource),
  created: list(resource),
  omitted: record({ consumed: number, created: number }),
};

export const entry: Format<HistoryEntry> = record(entryFields);

const bareTransaction: Format<WaitingIntent["transaction"]> = {
  write: (value) => jamToBase64(transactionCodec.encode(value)),
  read: (json) => transactionCodec.decode(nounIn(json)),
};

export const transaction: Format<LedgerTransaction> = record<LedgerTransaction>({
  ...entryFields,
  code: { write: jamToBase64, read: nounIn },
  transaction: optional(bareTransaction),
});

const bareIntent = record<Pick<WaitingIntent, "id" | "expires" | "transaction">>({
  id: text,
  expires: optional(number),
  transaction: bareTransaction,
});

export const intent: Format<WaitingIntent> = {
  write: bareIntent.write,
  read(json) {
    const bare = bareIntent.read(json);
    return { ...bare, ...termsOf(bare.transaction) };
  },
};

export const count: Format<ResourceCount> = record<ResourceCount>({
  created: number,
  unspent: number,
  example: tagged,
});

export const matches: Format<Matches> = record<Matches>({
  transactions: list(entry),
  resources: list(resource),
  intents: list(intent),
  kinds: list(count),
});

function oneOf<Word extends string>(...words: Word[]): Format<Word> {
  return plain((json) => textIn(json, new RegExp(`^(?:${words.join("|")})$`)) as Word);
}

export const peers: Format<NodePeers> = record<NodePeers>({
  id: optional(text),
  addresses: list(text),
  peers: list(
    record<PeerStatus>({
      id: text,
      role: oneOf("upstream", "follower"),
      state: oneOf("connected", "disconnected", "refused"),
      endpoint: optional(text),
      since: optional(number),
      behind: optional(number),
      problem: optional(text),
    }),
  ),
});

export function page<Item>(item: Format<Item>): Format<Page<Item>> {
  return record<Page<Item>>({ items: list(item), next: optional(number) });
}
