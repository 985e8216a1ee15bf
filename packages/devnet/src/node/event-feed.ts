// `GET /events`: server-sent events. The node keeps no log of them. An event's ID says how much of
// the ledger its reader has seen, and what comes next is worked out from the ledger itself. So a
// stream resumes across restarts, covers what other processes write, and queues nothing for a slow
// reader. Only rejections, which no ledger holds, are kept in memory.
import { randomBytes } from "node:crypto";
import type { Context } from "hono";
import { eventTypes, heartbeatMilliseconds, type LedgerChange } from "../events.ts";
import type { Store } from "../ledger/store.ts";
import type { Receipt } from "../receipt.ts";
import { badRequest, RequestError } from "./requests.ts";
import { hasPassed, type Glance, type LedgerWatch } from "./watch.ts";

const maxStreams = 256;
const maxRejections = 100;
const eventsPerWrite = 200;
const rootDigits = 16;

interface Cursor {
  index: number;
  root: string;
  height: number;
  pool: string;
  /** Which run of the node `rejections` counts in. */
  run: string;
  rejections: number;
}

const cursorForm = /^(\d{1,15})-([\da-f]*)-(\d{1,15})-([\da-f]*)-([\da-f]*)-(\d{1,15})$/;

function parseCursor(text: string): Cursor {
  const match = cursorForm.exec(text === "0" ? "0--0---0" : text);
  if (!match) throw badRequest(`${JSON.stringify(text.slice(0, 80))} is not an event's ID`);
  const [, index, root = "", height, pool = "", run = "", count] = match;
  return {
    index: Number(index),
    root,
    height: Number(height),
    pool,
    run,
    rejections: Number(count),
  };
}

function idLine({ index, root, height, pool, run, rejections }: Cursor): string {
  return `id: ${[index, root.slice(0, rootDigits), height, pool, run, rejections].join("-")}\n`;
}

function formatEvent(change: LedgerChange, cursor: Cursor): string {
  return `${idLine(cursor)}event: ${change.type}\ndata: ${JSON.stringify(change)}\n\n`;
}

/** An ID alone moves a reader's place, so even one that has had no event can resume. */
function formatPlace(cursor: Cursor): string {
  return `${idLine(cursor)}\n`;
}

function parseTypes(text: string | undefined): ReadonlySet<string> {
  const types = text?.split(",") ?? eventTypes;
  if (types.every((type) => eventTypes.some((known) => known === type))) return new Set(types);
  throw badRequest(`\`types\` must be some of ${eventTypes.join(",")}`);
}

export class EventFeed {
  readonly #store: Store;
  readonly #watch: LedgerWatch;
  readonly #run = randomBytes(4).toString("hex");
  readonly #rejections: LedgerChange[] = [];
  #rejectionCount = 0;
  #streams = 0;

  constructor(store: Store, watch: LedgerWatch) {
    this.#store = store;
    this.#watch = watch;
  }

  noteRejection(subject: "transaction" | "intent", { failures }: Receipt): void {
    this.#rejections.push({ type: "rejection", subject, time: Date.now(), failures });
    if (this.#rejections.length > maxRejections) this.#rejections.shift();
    this.#rejectionCount++;
    this.#watch.wake();
  }

  serve({ req }: Context): Response {
    const types = parseTypes(req.query("types"));
    // An `EventSource` that connects again repeats its URL, and adds the header.
    const after = req.header("last-event-id") ?? req.query("after");
    const cursor = after === undefined ? this.#now() : parseCursor(after);
    if (this.#streams >= maxStreams) {
      throw new RequestError(503, `a node serves at most ${maxStreams} streams`);
    }
    const headers = { "content-type": "text/event-stream", "cache-control": "no-store" };
    return new Response(req.method === "HEAD" ? null : this.#stream(cursor, types), { headers });
  }

  /** With no pool, so that a new stream begins with a `pool` event. */
  #now(): Cursor {
    const { head, block } = this.#watch.glance();
    const rejections = { run: this.#run, rejections: this.#rejectionCount };
    return { ...head, height: block?.height ?? 0, pool: "", ...rejections };
  }

  #stream(cursor: Cursor, types: ReadonlySet<string>): ReadableStream<Uint8Array> {
    const encoder = new TextEncoder();
    let waiting = new AbortController();
    let isOpen = true;
    const finish = (): void => {
      if (isOpen) this.#streams--;
      isOpen = false;
      waiting.abort();
    };
    this.#streams++;
    return new ReadableStream({
      start: (stream) => stream.enqueue(encoder.encode(formatPlace(cursor))),
      pull: async (stream) => {
        waiting = new AbortController();
        const heartbeat = setTimeout(() => waiting.abort(), heartbeatMilliseconds);
        try {
          const text = await this.#nextText(cursor, types, waiting.signal);
          if (isOpen) stream.enqueue(encoder.encode(text));
        } catch {
          // The ledger has failed or closed. The reader connects again, and is told why.
          if (isOpen) stream.close();
          finish();
        } finally {
          clearTimeout(heartbeat);
        }
      },
      cancel: finish,
    });
  }

  async #nextText(
    cursor: Cursor,
    types: ReadonlySet<string>,
    signal: AbortSignal,
  ): Promise<string> {
    // A reader that keeps up with a long history must not keep others from being answered.
    await new Promise((resolve) => setImmediate(resolve));
    while (!signal.aborted) {
      const glance = this.#watch.glance();
      const events: string[] = [];
      this.#store.consistently(() => {
        for (const change of this.#changes(cursor, glance, types)) {
          if (types.has(change.type)) events.push(formatEvent(change, cursor));
          if (events.length === eventsPerWrite) break;
        }
      });
      if (events.length > 0) return events.join("");
      await this.#watch.changeFrom(glance, signal);
    }
    return formatPlace(cursor);
  }

  /** Moves the cursor past each change before it gives it. */
  *#changes(cursor: Cursor, glance: Glance, types: ReadonlySet<string>): Generator<LedgerChange> {
    const { head, block } = glance;
    const height = block?.height ?? 0;
    if (!hasPassed(this.#store, cursor) || cursor.height > height) {
      Object.assign(cursor, head, { height, pool: "" });
      yield { type: "reset", ...head };
    }
    if (!types.has("transaction")) Object.assign(cursor, head);
    if (!types.has("block")) cursor.height = height;
    yield* this.#history(cursor, head.index, height);
    if (cursor.pool !== glance.poolHash) {
      cursor.pool = glance.poolHash;
      yield { type: "pool", intents: glance.pool.size };
    }
    const seen = cursor.run === this.#run ? cursor.rejections : 0;
    const forgotten = this.#rejectionCount - this.#rejections.length;
    Object.assign(cursor, { run: this.#run, rejections: Math.max(seen, forgotten) });
    for (const rejection of this.#rejections.slice(cursor.rejections - forgotten)) {
      cursor.rejections++;
      yield rejection;
    }
  }

  /** Transactions, each followed by the blocks that end with it. */
  *#history(cursor: Cursor, index: number, height: number): Generator<LedgerChange> {
    for (;;) {
      const block = cursor.height < height ? this.#store.block(cursor.height + 1) : undefined;
      if (block && block.lastIndex <= cursor.index) {
        cursor.height++;
        yield { type: "block", ...block };
        continue;
      }
      const [next] =
        cursor.index < index ? this.#store.heads({ after: cursor.index, limit: 1 }) : [];
      if (!next) return;
      Object.assign(cursor, { index: next.index, root: next.root });
      yield { type: "transaction", index: next.index, root: next.root };
    }
  }
}
