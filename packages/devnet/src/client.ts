// A client of Anoma's HTTP API. It needs only `fetch`, so it runs in browsers too.
import { type Atom, atomToBytes, bytesToAtom, type Noun, toBase64 } from "@jvx/nock";
import { constantCandidate, transactionCodec } from "@jvx/runtime";
import type { TaggedResource, Transaction } from "@jvx/runtime";
import {
  booleanIn,
  bytesIn,
  listIn,
  nounIn,
  numberIn,
  objectIn,
  receiptIn,
  resourcesIn,
  textIn,
  type Answer,
} from "./answers.ts";
import { isRecord, jamToBase64, nounOf } from "./encoding.ts";
import { messageOf, NodeError } from "./errors.ts";
import { followEvents, type EventOptions, type LedgerEvent } from "./events.ts";
import { pageOf, selectPage } from "./ledger/paging.ts";
import { toRecord } from "./ledger/records.ts";
import type {
  HistoryEntry,
  HistoryQuery,
  IntentOptions,
  LedgerResource,
  LedgerTransaction,
  Matches,
  Page,
  PageQuery,
  ResourceCount,
  ResourceFilter,
  ResourceQuery,
  Settlement,
  SteppedOutcome,
  StorageSlot,
  WaitingIntent,
} from "./ledger/types.ts";
import type { NodePeers } from "./network/types.ts";
import type { Receipt } from "./receipt.ts";
import * as wire from "./wire.ts";

export { NodeError } from "./errors.ts";
export type { EventOptions, LedgerChange, LedgerEvent } from "./events.ts";
export type {
  Amount,
  Block,
  HistoryEntry,
  HistoryQuery,
  IntentOptions,
  LedgerResource,
  LedgerTransaction,
  Matches,
  Page,
  PageQuery,
  ResourceCount,
  ResourceFilter,
  ResourceQuery,
  Settlement,
  SteppedOutcome,
  StorageSlot,
  WaitingIntent,
} from "./ledger/types.ts";
export type { NodePeers, PeerStatus } from "./network/types.ts";
export type { Receipt, ReceiptFailure, ResourceSummary } from "./receipt.ts";

/** Options of a client. */
export interface ClientOptions {
  /** How long to wait for an answer, in milliseconds. The default is two minutes. */
  readonly timeout?: number | undefined;
  readonly fetch?: typeof fetch | undefined;
}

/** What a program gave on the node, and what it traced on the way. */
export type Proof =
  | { readonly ok: true; readonly value: Noun; readonly traces: readonly Noun[] }
  | { readonly ok: false; readonly reason: string; readonly traces: readonly Noun[] };

/** The state of a jvx node. */
export interface NodeStatus {
  /** New each time that the node starts. */
  readonly nodeId: string;
  /** Of the latest block; 0 if there is none. */
  readonly height: number;
  readonly transactions: number;
  /** How many of the transactions are in no block yet. */
  readonly pending: number;
  /** In milliseconds; 0 if blocks are made only on demand. */
  readonly blockInterval: number;
}

/** A crashed proof, or a jvx node's rejection. Other servers use 422 for a malformed request. */
function isVerdict(status: number, { result, error }: Answer): boolean {
  return result === "error" || (status === 422 && String(error).endsWith(" rejected"));
}

/** Servers have many ways of saying that they lack a route. */
function isRefusal(error: unknown): error is NodeError {
  return error instanceof NodeError && error.status !== undefined;
}

/**
 * Talks to a node, jvx's or Anoma's; methods that say "jvx only" need the first. A rejection or a
 * crash is a result. Anything else that goes wrong is thrown as a `NodeError`.
 */
export class NodeClient {
  /** With a scheme, and without a final slash. */
  readonly url: string;
  readonly #options: ClientOptions;

  /** Takes a URL such as `http://localhost:4000`, whose scheme may be left out. */
  constructor(url: string, options: ClientOptions = {}) {
    const whole = url.includes("://") ? url : `http://${url}`;
    const parsed = URL.canParse(whole) ? new URL(whole) : undefined;
    if (!parsed || !/^https?:$/.test(parsed.protocol)) {
      throw new NodeError(`\`${url}\` is not a node's URL, such as http://localhost:4000`);
    }
    this.url = `${parsed.origin}${parsed.pathname}`.replace(/\/+$/, "");
    this.#options = options;
  }

  /** Runs a program with the node's library. The node gets to see the arguments. */
  prove(program: Noun, args: readonly Noun[] = []): Promise<Proof> {
    const body = {
      program: jamToBase64(program),
      private_inputs: args.map(jamToBase64),
      public_inputs: [],
    };
    return this.#ask("/nock/prove", body, ({ result, io = [], reason }) => {
      const traces = listIn(io).map(nounIn);
      if (result !== "error") return { ok: true, value: nounIn(result), traces };
      return { ok: false, reason: typeof reason === "string" ? reason : "it crashed", traces };
    });
  }

  /** Submits a transaction. A jvx node has applied it by the time that it answers. */
  submit(transaction: Transaction | Noun): Promise<Receipt> {
    return this.submitCandidate(constantCandidate(nounOf(transaction)));
  }

  /** Submits a candidate, which Applib calls a `TransactionRequest`. */
  submitCandidate(candidate: Noun): Promise<Receipt> {
    const body = { transaction: jamToBase64(candidate), transaction_type: "transparent_resource" };
    return this.#ask("/mempool/add", body, receiptIn);
  }

  /** Adds a transaction that need not balance to the pool, where the solver may settle it. */
  addIntent(intent: Transaction | Noun, { expiresIn }: IntentOptions = {}): Promise<Receipt> {
    const body = { intent: jamToBase64(nounOf(intent)), expiresIn };
    // A route of its own, since a node that knows no expiry would ignore a field.
    return this.#ask(expiresIn === undefined ? "/intents" : "/intents/expiring", body, receiptIn);
  }

  /** Takes an intent out of the pool. False if none with this ID waits there. jvx only. */
  withdrawIntent(id: string): Promise<boolean> {
    return this.#ask("/intents/withdraw", { id }, ({ withdrawn }) => booleanIn(withdrawn));
  }

  /** Has waiting intents and a solver's own transaction committed as one. jvx only. */
  settle({ intents, transaction }: Settlement): Promise<Receipt> {
    const own = transaction === undefined ? null : jamToBase64(nounOf(transaction));
    return this.#ask("/intents/settle", { intents, transaction: own }, receiptIn);
  }

  /**
   * The node's events as they happen. A new stream begins with a `pool` event. If the node is lost
   * later, the stream waits for it, and goes on where it was. jvx only.
   */
  events(options: EventOptions = {}): AsyncGenerator<LedgerEvent, void, undefined> {
    return followEvents((path, signal) => this.#openStream(path, signal), options);
  }

  /** The nodes that this one has joined, or that have joined it. jvx only. */
  peers(): Promise<NodePeers> {
    return this.#ask("/peers", undefined, wire.peers.read);
  }

  /** The intents that wait. */
  intents(): Promise<Transaction[]> {
    return this.#ask("/intents", undefined, ({ intents }) =>
      listIn(intents).map((intent) => transactionCodec.decode(nounIn(intent))),
    );
  }

  /** Whether the node would accept a transaction now. */
  verify(transaction: Transaction | Noun): Promise<boolean> {
    const body = { transaction: jamToBase64(nounOf(transaction)) };
    return this.#ask("/transactions/verify", body, (answer) => booleanIn(answer["valid?"]));
  }

  /** The latest root; 0 before the first transaction. */
  root(): Promise<Atom> {
    return this.#ask("/indexer/root", undefined, ({ root }) =>
      root === null ? 0 : bytesToAtom(bytesIn(root)),
    );
  }

  /** The resources that were created and not consumed. */
  async unspent(filter: ResourceFilter = {}): Promise<TaggedResource[]> {
    const filters = (["kind", "owner"] as const).flatMap((field) => {
      const value = filter[field];
      return value === undefined ? [] : [{ [field]: toBase64(atLeast32Bytes(value)) }];
    });
    const resources = await (filters.length === 0
      ? this.#ask("/indexer/unspent-resources", undefined, (it) =>
          resourcesIn(it.unspent_resources),
        )
      : this.#ask("/indexer/filter-resources", { filters }, (it) => resourcesIn(it.resources)));
    return resources.filter(({ resource }) => filter.includeEphemeral || !resource.ephemeral);
  }

  /**
   * A page of resources. Anoma's node can list only unspent ones, and does not say which
   * transaction created them.
   */
  async resources(query: ResourceQuery = {}): Promise<Page<LedgerResource>> {
    try {
      return await this.#query("resources", query, wire.page(wire.resource).read);
    } catch (error) {
      const isUnspent =
        (query.createdIn ?? query.consumedIn ?? query.state ?? "unspent") === "unspent";
      if (!isUnspent || !isRefusal(error) || error.status === 400) throw error;
      return pageOfUnspent(await this.unspent({ includeEphemeral: query.includeEphemeral }), query);
    }
  }

  /** A page of the accepted transactions and stepped programs. jvx only. */
  history(query: HistoryQuery = {}): Promise<Page<HistoryEntry>> {
    return this.#query("history", query, wire.page(wire.entry).read);
  }

  /** The transaction at a place in the ledger, from 1. jvx only. */
  transaction(index: number): Promise<LedgerTransaction | undefined> {
    return this.#query("transaction", { index }, ({ transaction }) =>
      transaction === null ? undefined : wire.transaction.read(transaction),
    );
  }

  /** A page of the pool, or of the intents whose IDs start with some digits. jvx only. */
  waitingIntents(query: PageQuery & Pick<ResourceQuery, "id"> = {}): Promise<Page<WaitingIntent>> {
    return this.#query("intents", query, wire.page(wire.intent).read);
  }

  /** The whole pool, oldest first, from as many pages as that takes. jvx only. */
  async pool(): Promise<WaitingIntent[]> {
    const intents: WaitingIntent[] = [];
    let after: number | undefined;
    do {
      const page = await this.waitingIntents({ after, limit: 1000 });
      intents.push(...page.items);
      after = page.next;
    } while (after !== undefined);
    return intents;
  }

  /** A page of the kinds that the ledger has met. jvx only. */
  kinds(query: PageQuery & Pick<ResourceQuery, "kind"> = {}): Promise<Page<ResourceCount>> {
    return this.#query("kinds", query, wire.page(wire.count).read);
  }

  /** Every logic that the ledger has met. jvx only. */
  logics(): Promise<ResourceCount[]> {
    return this.#query("logics", {}, ({ logics }) => listIn(logics).map(wire.count.read));
  }

  /** Everything that a transaction's number, or the first digits of a hash, could mean. jvx only. */
  find(text: string): Promise<Matches> {
    return this.#query("find", { text }, wire.matches.read);
  }

  /** The commitments whose resources have not been consumed. */
  unrevealedCommitments(): Promise<Atom[]> {
    return this.#ask("/indexer/unrevealed-commits", undefined, ({ commits }) =>
      listIn(commits).map((commit) => bytesToAtom(bytesIn(commit))),
    );
  }

  /** The height of the latest block; 0 if there is none. */
  height(): Promise<number> {
    return this.#ask("/indexer/latest-block", undefined, ({ block }) =>
      block === null ? 0 : numberIn(objectIn(block).height),
    );
  }

  /** Whether the node is jvx's. Others have no jets for jvx's library, and check nothing at once. */
  async isJvx(): Promise<boolean> {
    try {
      await this.status();
      return true;
    } catch (error) {
      // A jvx node whose ledger has failed refuses too, and says why.
      if (!isRefusal(error) || /^the node refused: .*\bledger\b/.test(error.message)) throw error;
      return false;
    }
  }

  /** jvx only. */
  status(): Promise<NodeStatus> {
    return this.#ask("/status", undefined, (answer) => ({
      nodeId: textIn(answer.nodeId),
      height: numberIn(answer.height),
      transactions: numberIn(answer.transactions),
      pending: numberIn(answer.pending),
      blockInterval: numberIn(answer.blockInterval),
    }));
  }

  /** Makes a block now, and gives its height. jvx only. */
  makeBlock(): Promise<number> {
    return this.#ask("/blocks", {}, ({ height }) => numberIn(height));
  }

  /** Sets the time between blocks; 0 turns the timer off. jvx only. */
  setBlockInterval(milliseconds: number): Promise<void> {
    return this.#ask("/blocks/interval", { milliseconds }, () => undefined);
  }

  /** Adds keys to keyed storage, and gives those that are new. jvx only. */
  addKeys(slots: readonly StorageSlot[]): Promise<string[]> {
    const keys = slots.map(({ key, value }) => ({
      key,
      value: value === undefined ? null : jamToBase64(value),
    }));
    return this.#ask("/storage/keys", { keys }, ({ added }) => listIn(added).map(String));
  }

  /** Every key of keyed storage, with its value. jvx only. */
  slots(): Promise<StorageSlot[]> {
    return this.#ask("/storage/keys", undefined, ({ keys }) =>
      listIn(keys)
        .map(objectIn)
        .map(({ key, value }) => ({
          key: textIn(key),
          value: value === null ? undefined : nounIn(value),
        })),
    );
  }

  /** The value of a key. jvx only. */
  read(key: string): Promise<Noun> {
    const path = `/storage/value?key=${encodeURIComponent(key)}`;
    return this.#ask(path, undefined, ({ value }) => nounIn(value));
  }

  /** Runs a stepped program against keyed storage. jvx only. */
  runStepped(program: Noun): Promise<SteppedOutcome> {
    return this.#ask("/storage/run", { program: jamToBase64(program) }, (answer) =>
      answer.error === undefined
        ? {
            valid: true,
            index: numberIn(answer.index),
            written: listIn(answer.written).map(String),
          }
        : { valid: false, message: String(answer.reason) },
    );
  }

  #query<T>(name: string, query: object, read: (answer: Answer) => T): Promise<T> {
    const given = Object.entries(query).filter(([, value]) => value !== undefined);
    return this.#ask(`/ledger/${name}?${new URLSearchParams(given)}`, undefined, read);
  }

  async #ask<T>(path: string, body: object | undefined, read: (answer: Answer) => T): Promise<T> {
    const { status, text } = await this.#send(path, body);
    try {
      const answer = objectIn(JSON.parse(text));
      if (status < 400 || isVerdict(status, answer)) return read(answer);
      const reason = answer.reason ?? answer.error ?? answer.errors ?? `status ${status}`;
      const words = typeof reason === "string" ? reason : JSON.stringify(reason);
      throw new NodeError(`the node refused: ${words}`, status);
    } catch (error) {
      if (error instanceof NodeError) throw error;
      const problem = status < 400 ? messageOf(error) : `its status is ${status}`;
      throw new NodeError(`${this.url}${path} does not answer as a node does: ${problem}`, status);
    }
  }

  async #openStream(path: string, signal: AbortSignal): Promise<ReadableStream<Uint8Array>> {
    const { fetch: send = fetch } = this.#options;
    let response: Response;
    try {
      response = await send(`${this.url}${path}`, { signal, redirect: "error" });
    } catch (error) {
      throw new NodeError(`no answer from ${this.url}: ${describeSilence(error, 0)}`);
    }
    const { ok, status, headers, body } = response;
    if (ok && body && headers.get("content-type") === "text/event-stream") return body;
    const answer: unknown = await response.json().catch(() => undefined);
    const reason = status !== 404 && isRecord(answer) ? answer.reason : undefined;
    throw new NodeError(`the node refused: ${reason ?? "it has no stream of events"}`, status);
  }

  async #send(path: string, body: object | undefined): Promise<{ status: number; text: string }> {
    const { fetch: send = fetch, timeout = 120_000 } = this.#options;
    try {
      const response = await send(`${this.url}${path}`, {
        signal: AbortSignal.timeout(timeout),
        // Arguments can hold secret keys, which must not follow a redirect elsewhere.
        redirect: "error",
        ...(body && {
          method: "POST",
          headers: { "content-type": "application/json" },
          body: JSON.stringify(body),
        }),
      });
      return { status: response.status, text: await response.text() };
    } catch (error) {
      throw new NodeError(`no answer from ${this.url}: ${describeSilence(error, timeout)}`);
    }
  }
}

function pageOfUnspent(all: TaggedResource[], query: ResourceQuery): Page<LedgerResource> {
  const hashes = ["id", "kind", "owner"] as const;
  const matches = all
    .map((tagged, at) => ({ tagged, position: at + 1, ...toRecord(tagged) }))
    .filter((it) => hashes.every((name) => it[name].startsWith(query[name]?.toLowerCase() ?? "")));
  return pageOf(
    query,
    (range) => selectPage(matches, range, ({ position }) => position),
    ({ tagged }) => ({ ...tagged, createdIn: undefined, consumedIn: undefined }),
  );
}

function describeSilence(error: unknown, timeout: number): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name === "TimeoutError") return `gave up after ${timeout} ms`;
  if (!isRecord(error.cause)) return error.message;
  const { code, message } = error.cause;
  return code === "ECONNREFUSED" ? "nothing is listening there" : String(message || code);
}

function atLeast32Bytes(value: Atom | Uint8Array): Uint8Array {
  const bytes = value instanceof Uint8Array ? value : atomToBytes(value);
  return bytes.length < 32 ? atomToBytes(bytesToAtom(bytes), 32) : bytes;
}
