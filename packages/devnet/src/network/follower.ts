// A joined node's copy of the ledger: it asks for what it lacks, and hands that to its own writer.
import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { messageOf } from "../errors.ts";
import type { Store } from "../ledger/store.ts";
import type { Lane } from "../node/lanes.ts";
import type { LedgerWatch } from "../node/watch.ts";
import type { CopyResult } from "./copy-route.ts";
import { printable, writeHoldings, type Packet } from "./packets.ts";

/** After a failure of this node's own disk or writer. */
const retryMilliseconds = 2000;

/** `asking` has had no answer yet. `refused` lasts until the next connection. */
export type FollowerState = "disconnected" | "asking" | "following" | "refused";

export interface FollowerParts {
  readonly store: Store;
  readonly watch: LedgerWatch;
  readonly writer: Lane;
  readonly send: (packet: Packet) => Promise<unknown>;
  readonly onFollowing: () => void;
  readonly onProblem: (problem: string) => void;
}

export class Follower {
  state: FollowerState = "disconnected";
  problem: string | undefined;
  /** The upstream's latest transaction, as far as this node has heard. */
  upstreamIndex: number | undefined;
  readonly #parts: FollowerParts;
  readonly #changes = new EventEmitter().setMaxListeners(0);
  /** Of the `follow` in force. Whatever comes for another is ignored. */
  #ticket: string | undefined;
  #isOwedBatch = false;
  #work = Promise.resolve();
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(parts: FollowerParts) {
    this.#parts = parts;
  }

  /** Starts afresh, from whatever the ledger holds once the work in hand is done. */
  follow(): void {
    const ticket = randomUUID();
    this.#enter("asking", ticket);
    this.#queue(ticket, async () => {
      this.#ask({ type: "follow", ticket, text: writeHoldings(this.#parts.store) });
    });
  }

  pause(): void {
    this.#enter("disconnected", undefined);
  }

  /** @throws Error if the upstream sends a batch that was not asked for. */
  receive({ type, ticket, label, text }: Required<Packet>): void {
    if (ticket !== this.#ticket) return;
    if (type === "stop") return this.#refuse(printable(text));
    if (!this.#isOwedBatch) throw new Error("it sent a batch out of turn");
    this.#isOwedBatch = false;
    this.upstreamIndex = Number(label) || 0;
    this.#queue(ticket, () => this.#copy(ticket, text));
  }

  /** Settles once every batch that has come so far has been dealt with. */
  level(): Promise<void> {
    return this.#work;
  }

  /** Waits a limited time for the upstream's verdict on this node's history. */
  async verdict(milliseconds: number): Promise<FollowerState> {
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(), milliseconds).unref();
    while (this.state !== "following" && this.state !== "refused" && !patience.signal.aborted) {
      await once(this.#changes, "change", { signal: patience.signal }).catch(() => {});
    }
    clearTimeout(timer);
    return this.state;
  }

  async #copy(ticket: string, batch: string): Promise<void> {
    const { writer, watch } = this.#parts;
    // The next batch travels while this one is checked.
    this.#ask({ type: "more", ticket });
    let result: CopyResult = { type: "partial", next: 0 };
    while (result.type === "partial") {
      const { status, body } = await writer.run({ path: `/copy?from=${result.next}`, body: batch });
      watch.wake();
      if (ticket !== this.#ticket) return;
      const answer = JSON.parse(body);
      if (status >= 500) throw new Error(answer.reason);
      result =
        status === 200
          ? answer
          : { type: "refused", reason: `it sent a bad batch: ${answer.reason}` };
    }
    if (result.type === "moved") return this.follow();
    if (result.type === "refused") return this.#refuse(printable(result.reason));
    if (this.state === "following") return;
    this.problem = undefined;
    this.#enter("following", ticket);
    this.#parts.onFollowing();
  }

  #ask(packet: Packet): void {
    this.#isOwedBatch = true;
    this.#parts.send(packet).catch((error) => this.#fail(packet.ticket, error));
  }

  #queue(ticket: string, work: () => Promise<void>): void {
    this.#work = this.#work
      .then(() => (ticket === this.#ticket ? work() : undefined))
      .catch((error) => this.#fail(ticket, error));
  }

  #fail(ticket: string, error: unknown): void {
    if (ticket !== this.#ticket) return;
    this.#report(messageOf(error));
    this.#enter("asking", undefined);
    this.#retry = setTimeout(() => this.follow(), retryMilliseconds);
  }

  #refuse(reason: string): void {
    this.#report(reason);
    this.#enter("refused", undefined);
  }

  #report(problem: string): void {
    if (problem !== this.problem) this.#parts.onProblem(problem);
    this.problem = problem;
  }

  #enter(state: FollowerState, ticket: string | undefined): void {
    clearTimeout(this.#retry);
    this.state = state;
    this.#ticket = ticket;
    this.#changes.emit("change");
  }
}
