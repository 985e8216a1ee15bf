// A node's events, and reading their stream. It needs only `fetch`, so it runs in browsers too.
import { messageOf, NodeError } from "./errors.ts";
import type { Block } from "./ledger/types.ts";
import type { ReceiptFailure } from "./receipt.ts";

/** What has happened on a node. */
export type LedgerChange =
  | { readonly type: "transaction"; readonly index: number; readonly root: string }
  | ({ readonly type: "block" } & Block)
  /** The pool is not what it was. Changes that come together make one event. */
  | { readonly type: "pool"; readonly intents: number }
  | {
      readonly type: "rejection";
      readonly subject: "transaction" | "intent";
      readonly time: number;
      readonly failures: readonly ReceiptFailure[];
    }
  /** The history was replaced by one that ends here, as `jvx ledger restore` does. */
  | { readonly type: "reset"; readonly index: number; readonly root: string };

/** A change, with the ID from which a later stream can go on. */
export type LedgerEvent = LedgerChange & { readonly id: string };

/** Options of `NodeClient.events`. */
export interface EventOptions {
  /** An event's ID, or `"0"` for the whole history. The default is the present. */
  readonly after?: string | undefined;
  /** The default is all. */
  readonly types?: readonly LedgerChange["type"][] | undefined;
  /** Ends the stream. */
  readonly signal?: AbortSignal | undefined;
  /** Told when the node is lost, and, with undefined, when it is back. */
  readonly onOutage?: ((error: NodeError | undefined) => void) | undefined;
}

export const eventTypes = ["transaction", "block", "pool", "rejection", "reset"] as const;
export const heartbeatMilliseconds = 10_000;
const maxSilenceMilliseconds = 3 * heartbeatMilliseconds;
const retryMilliseconds = 250;

/** Opens `path`, or throws a `NodeError`. */
type Open = (path: string, signal: AbortSignal) => Promise<ReadableStream<Uint8Array>>;

export async function* followEvents(
  open: Open,
  { after, types, signal, onOutage }: EventOptions,
): AsyncGenerator<LedgerEvent, void, undefined> {
  let state: "new" | "up" | "down" = "new";
  while (!signal?.aborted) {
    const connection = new AbortController();
    const hangUp = (): void => connection.abort();
    /** Only time spent waiting for the node counts, and not the time that the reader takes. */
    function inTime<T>(answer: Promise<T>): Promise<T> {
      const timer = setTimeout(hangUp, maxSilenceMilliseconds);
      return answer.finally(() => clearTimeout(timer));
    }
    signal?.addEventListener("abort", hangUp);
    try {
      const query = {
        ...(after !== undefined && { after }),
        ...(types && { types: types.join() }),
      };
      const body = await inTime(open(`/events?${new URLSearchParams(query)}`, connection.signal));
      if (state === "down") onOutage?.(undefined);
      state = "up";
      const reader = body.getReader();
      // Node's `fetch` forgets its signal once the request has been collected as garbage.
      connection.signal.addEventListener("abort", () => reader.cancel().catch(() => {}));
      for await (const { id, data } of messagesIn(() => inTime(reader.read()))) {
        after = id ?? after;
        if (signal?.aborted) return;
        if (data !== undefined) yield { ...JSON.parse(data), id: after };
      }
      throw new Error("the node ended it, or fell silent");
    } catch (error) {
      if (signal?.aborted) return;
      const failure =
        error instanceof NodeError ? error : new NodeError(`the stream broke: ${messageOf(error)}`);
      if (state === "new" || (failure.status ?? 500) < 500) throw failure;
      if (state === "up") onOutage?.(failure);
      state = "down";
    } finally {
      signal?.removeEventListener("abort", hangUp);
      hangUp();
    }
    await new Promise((resolve) => setTimeout(resolve, retryMilliseconds));
  }
}

/** The fields of each message. A node writes each on one line. */
async function* messagesIn(
  read: () => Promise<{ readonly value?: Uint8Array | undefined }>,
): AsyncGenerator<Partial<Record<"id" | "data", string>>> {
  const decoder = new TextDecoder();
  let rest = "";
  for (let { value } = await read(); value; { value } = await read()) {
    const messages = (rest + decoder.decode(value, { stream: true })).split("\n\n");
    rest = messages.pop() ?? "";
    for (const message of messages) {
      const fields = message.split("\n").map((line) => /^(\w+): (.*)$/s.exec(line)?.slice(1) ?? []);
      yield Object.fromEntries(fields);
    }
  }
}
