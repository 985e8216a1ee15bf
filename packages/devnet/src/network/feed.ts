// The upstream's side of one `follow`: it sends batches for as long as the follower asks for more.
import { messageOf } from "../errors.ts";
import type { Store } from "../ledger/store.ts";
import { hasPassed, type LedgerWatch } from "../node/watch.ts";
import { differenceFrom, nextBatch } from "./batches.ts";
import type { Holdings, Packet } from "./packets.ts";

export interface FeedParts {
  readonly store: Store;
  readonly watch: LedgerWatch;
  readonly send: (packet: Packet) => Promise<unknown>;
  readonly onStop: (reason: string) => void;
}

export class Feed {
  readonly ticket: string;
  /** Why nothing more will be sent. */
  problem: string | undefined;
  readonly #holdings: Holdings;
  readonly #parts: FeedParts;
  readonly #ending = new AbortController();
  #waitingToBeLevel: (() => void)[] = [];
  #onMore: (() => void) | undefined;

  constructor(ticket: string, holdings: Holdings, parts: FeedParts) {
    this.ticket = ticket;
    this.#holdings = holdings;
    this.#parts = parts;
    this.#run().catch((error) => this.#stop(messageOf(error)));
  }

  /** The last transaction that the follower has, or has been sent. */
  get index(): number {
    return this.#holdings.head.index;
  }

  more(): void {
    this.#onMore?.();
  }

  /** Settles once all that the ledger has now is on its way. */
  level(): Promise<void> {
    if (this.#ending.signal.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      this.#waitingToBeLevel.push(resolve);
      this.#parts.watch.wake();
    });
  }

  end(): void {
    this.#ending.abort();
    this.more();
    this.#release();
  }

  async #run(): Promise<void> {
    const { store, watch, send } = this.#parts;
    const { signal } = this.#ending;
    // The first batch goes even if it is empty, since it tells the follower that it is accepted.
    for (let isFirst = true; !signal.aborted; isFirst = false) {
      const { glance, batch, isEmpty, isLast } = store.consistently(() => {
        // The ledger may have been restored since the last batch.
        const isInDoubt = isFirst || !hasPassed(store, this.#holdings.head);
        const difference = isInDoubt && differenceFrom(store, this.#holdings);
        if (difference) throw new Error(difference);
        const glance = watch.glance();
        return { glance, ...nextBatch(store, glance, this.#holdings) };
      });
      let next: Promise<unknown>;
      if (isEmpty && !isFirst) next = watch.changeFrom(glance, signal);
      else {
        next = new Promise<void>((resolve) => (this.#onMore = resolve));
        const [label, text] = [String(glance.head.index), JSON.stringify(batch)];
        send({ type: "batch", ticket: this.ticket, label, text }).catch((error) =>
          this.#stop(
            `what follows transaction ${batch.base.index} cannot be sent: ${messageOf(error)}`,
          ),
        );
      }
      if (isLast) this.#release();
      await next;
    }
  }

  #release(): void {
    for (const resolve of this.#waitingToBeLevel) resolve();
    this.#waitingToBeLevel = [];
  }

  #stop(reason: string): void {
    if (this.#ending.signal.aborted) return;
    this.problem = reason;
    this.end();
    this.#parts.send({ type: "stop", ticket: this.ticket, text: reason }).catch(() => {});
    this.#parts.onStop(reason);
  }
}
