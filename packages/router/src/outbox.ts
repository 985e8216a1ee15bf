// The messages to one peer, from `send` until they are acknowledged or expire.
//
// A message gets its sequence number when it is first written, so numbers rise along the wire. A new
// connection repeats what is not acknowledged, in the same order, and the receiver skips any number
// that is not above its last. A gap is a message that expired.
import { RouterError } from "./errors.ts";
import { maxEngineName, type NodeMessage } from "./frames.ts";
import type { Delivery, EngineMessage, RouterLimits, SendOptions } from "./types.ts";

const defaultLifeMilliseconds = 60_000;
const maxTimerMilliseconds = 2 ** 31 - 1;

interface Letter {
  readonly message: EngineMessage;
  readonly isReliable: boolean;
  readonly expiry: number;
  readonly resolve: (delivery: Delivery) => void;
  timer?: ReturnType<typeof setTimeout>;
  sequence?: number;
}

export class Outbox {
  readonly #limits: RouterLimits;
  // Sets keep the order of insertion. These are in the order in which they go on the wire.
  readonly #written = new Set<Letter>();
  #toRepeat = new Set<Letter>();
  readonly #unordered = new Set<Letter>();
  readonly #ordered = new Set<Letter>();
  #bytes = 0;
  #lastSequence = 0;

  constructor(limits: RouterLimits) {
    this.#limits = limits;
  }

  get #queues(): Set<Letter>[] {
    return [this.#written, this.#toRepeat, this.#unordered, this.#ordered];
  }

  get size(): number {
    return this.#queues.reduce((sum, { size }) => sum + size, 0);
  }

  /** @throws RouterError if the message is over a limit. */
  add(message: EngineMessage, options: SendOptions): Promise<Delivery> {
    this.#checkRoom(message);
    const { prefs = {}, expiry = Date.now() + defaultLifeMilliseconds } = options;
    return new Promise((resolve) => {
      const letter = { message, expiry, resolve, isReliable: prefs.reliability !== "unreliable" };
      (prefs.ordering === "unordered" ? this.#unordered : this.#ordered).add(letter);
      this.#bytes += message.body.length;
      this.#expireInTime(letter);
    });
  }

  /** The next message to write, if there is one. */
  take(): NodeMessage | undefined {
    for (const queue of [this.#toRepeat, this.#unordered, this.#ordered]) {
      for (const letter of queue) {
        // Its timer may be late.
        if (letter.expiry <= Date.now()) {
          this.#giveUp(letter);
          continue;
        }
        queue.delete(letter);
        this.#written.add(letter);
        const { sender, target, body } = letter.message;
        const sequence = (letter.sequence ??= ++this.#lastSequence);
        return { type: "message", sequence, sender, target, body };
      }
    }
    return undefined;
  }

  acknowledge(last: number): void {
    for (const letter of this.#everSent()) {
      if ((letter.sequence ?? 0) > last) return;
      this.#finish(letter, "delivered");
    }
  }

  /** For a connection that has ended: what it may have lost is written again on the next. */
  rewind(): void {
    this.#toRepeat = new Set(this.#everSent());
    this.#written.clear();
    for (const letter of this.#all()) if (!letter.isReliable) this.#giveUp(letter);
  }

  /** For a peer that has restarted: it no longer knows what it got, so nothing can be repeated. */
  giveUpSent(): void {
    for (const letter of this.#everSent()) this.#giveUp(letter);
  }

  giveUpAll(): void {
    for (const letter of this.#all()) this.#giveUp(letter);
  }

  *#everSent(): Generator<Letter> {
    yield* this.#written;
    yield* this.#toRepeat;
  }

  #all(): Letter[] {
    return this.#queues.flatMap((queue) => [...queue]);
  }

  #checkRoom({ sender = "", target, body }: EngineMessage): void {
    const { messageBytes, queuedBytes, queuedMessages } = this.#limits;
    if (body.length > messageBytes) {
      const problem = `a message has at most ${messageBytes} bytes, not ${body.length}`;
      throw new RouterError("too-large", problem);
    }
    if (Math.max(sender.length, target.length) > maxEngineName) {
      throw new RouterError("too-large", `a name has at most ${maxEngineName} characters`);
    }
    if (this.size >= queuedMessages || this.#bytes + body.length > queuedBytes) {
      const waiting = `${this.size} messages of ${this.#bytes} bytes`;
      throw new RouterError("queue-full", `the queue to this peer is full: it has ${waiting}`);
    }
  }

  #expireInTime(letter: Letter): void {
    const left = letter.expiry - Date.now();
    if (!(left > 0)) return this.#giveUp(letter);
    letter.timer = setTimeout(
      () => this.#expireInTime(letter),
      Math.min(left, maxTimerMilliseconds),
    );
  }

  #giveUp(letter: Letter): void {
    this.#finish(letter, letter.sequence === undefined ? "expired" : "unconfirmed");
  }

  #finish(letter: Letter, delivery: Delivery): void {
    for (const queue of this.#queues) queue.delete(letter);
    this.#bytes -= letter.message.body.length;
    clearTimeout(letter.timer);
    letter.resolve(delivery);
  }
}
