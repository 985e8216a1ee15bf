// What nodes that share a ledger say over the router. A follower sends `follow` with what it has.
// Its upstream answers with a `batch` of what it lacks, and with another after each `more`, as soon
// as there is anything to send. So neither side queues more than two, however slow the other is.
import { createHash } from "node:crypto";
import type { EngineMessage } from "@jvx/router";
import { listIn, numberIn, objectIn, textIn } from "../answers.ts";
import type { Head, Store } from "../ledger/store.ts";
import type { Block } from "../ledger/types.ts";

const types = ["follow", "batch", "more", "stop", "forward", "answer"] as const;

export interface Packet {
  readonly type: (typeof types)[number];
  /** Ties a `batch`, `more` or `stop` to its `follow`, and an `answer` to its `forward`. */
  readonly ticket: string;
  /** One line: a `forward`'s path, an `answer`'s status, or a `batch`'s sender's latest index. */
  readonly label?: string;
  /** JSON, but for the reason of a `stop`. */
  readonly text?: string;
}

export function toMessage({ type, ticket, label = "", text = "" }: Packet): EngineMessage {
  return { target: type, body: Buffer.from(`${ticket} ${label}\n${text}`) };
}

/** @throws Error, which makes the router drop the connection. */
export function toPacket({ target, body }: EngineMessage): Required<Packet> {
  const whole = new TextDecoder().decode(body);
  const type = types.find((each) => each === target);
  const [heading, ticket = "", label = ""] = /^([\w-]{1,64}) ([!-~]{0,64})\n/.exec(whole) ?? [];
  if (!type || heading === undefined) throw new Error("it sent a message that no node would");
  return { type, ticket, label, text: whole.slice(heading.length) };
}

/** A peer's words, made fit for a log. */
export function printable(text: string): string {
  return text.slice(0, 500).replace(/\p{C}/gu, " ");
}

/** What a follower has. Its upstream brings this up to date with each batch that it sends. */
export interface Holdings {
  head: Head;
  block: Block | undefined;
  /** When each waiting intent expires. */
  readonly pool: Map<string, number | undefined>;
  /** A hash of each value of keyed storage. */
  readonly slots: Map<string, string>;
}

export function hashValue(value: Uint8Array | undefined): string {
  return value ? createHash("sha256").update(value).digest("base64") : "";
}

export function writeHoldings(store: Store): string {
  return store.consistently(() => {
    const { index = 0, root = "" } = store.head() ?? {};
    const slots = store.slots().map(({ id, value }) => [id, hashValue(value)]);
    const pool = [...store.intentExpiries()];
    return JSON.stringify({ index, root, block: store.latestBlock(), pool, slots });
  });
}

/** @throws Error if the text is not what `writeHoldings` gives. */
export function readHoldings(text: string): Holdings {
  const { index, root, block, pool, slots } = objectIn(JSON.parse(text));
  function mapIn<T>(pairs: unknown, read: (value: unknown) => T): Map<string, T> {
    return new Map(
      listIn(pairs)
        .map(listIn)
        .map(([key, value]) => [textIn(key), read(value)]),
    );
  }
  function blockIn({ height, time, lastIndex }: Readonly<Record<string, unknown>>): Block {
    return { height: countIn(height), time: countIn(time), lastIndex: countIn(lastIndex) };
  }
  return {
    head: { index: countIn(index), root: textIn(root, index === 0 ? /^$/ : /^[\da-f]{64}$/) },
    block: block === undefined ? undefined : blockIn(objectIn(block)),
    pool: mapIn(pool, (expires) => (expires === null ? undefined : numberIn(expires))),
    slots: mapIn(slots, (hash) => textIn(hash)),
  };
}

function countIn(value: unknown): number {
  if (Number.isSafeInteger(value) && Number(value) >= 0) return Number(value);
  throw new Error("a count is missing");
}
