// A joined node's writes: each goes to the upstream once, and is answered as that node answers.
// None is ever sent again by this node, so none can be applied twice.
import { randomUUID } from "node:crypto";
import type { Delivery } from "@jvx/router";
import { LedgerError, messageOf } from "../errors.ts";
import type { Job, Reply } from "../node/jobs.ts";
import type { Lane } from "../node/lanes.ts";
import type { Follower } from "./follower.ts";
import type { Packet } from "./packets.ts";

/** How long a write waits for a connection, and an answer for one that is made again. */
const outageMilliseconds = 3000;
/** How long an answer waits for the follower's copy to show what it tells of. */
const levelMilliseconds = 5000;
const maxWrites = 256;
const maxCharacters = 64 * 2 ** 20;

/** The writes that one node has passed to another, and that have no answer yet. */
export class WritesInFlight {
  #count = 0;
  #characters = 0;

  /** @throws LedgerError if there are too many. */
  async carry<T>({ body }: Job, work: () => Promise<T>): Promise<T> {
    if (this.#count >= maxWrites || this.#characters + body.length > maxCharacters) {
      throw new LedgerError(`too many forwarded writes are waiting: ${this.#count}`);
    }
    this.#count++;
    this.#characters += body.length;
    try {
      return await work();
    } finally {
      this.#count--;
      this.#characters -= body.length;
    }
  }
}

/** Waits until a follower is level, so that it can read its own write, unless it is far behind. */
export async function briefly(level: Promise<void> | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const patience = new Promise((resolve) => (timer = setTimeout(resolve, levelMilliseconds)));
  await Promise.race([level, patience]);
  clearTimeout(timer);
}

export class ForwardingLane implements Lane {
  readonly #follower: Follower;
  readonly #send: (packet: Packet) => Promise<Delivery>;
  readonly #inFlight = new WritesInFlight();
  readonly #waiting = new Map<string, (reply: Reply | LedgerError) => void>();

  constructor(follower: Follower, send: (packet: Packet) => Promise<Delivery>) {
    this.#follower = follower;
    this.#send = send;
  }

  run(job: Job): Promise<Reply> {
    return this.#inFlight.carry(job, async () => {
      const state = await this.#follower.verdict(outageMilliseconds);
      if (state !== "following") throw notSent(this.#follower.problem);
      const reply = await this.#forward(job);
      if (reply instanceof LedgerError) throw reply;
      await briefly(this.#follower.level());
      return reply;
    });
  }

  /** @throws Error if it is not an answer that a node gives. */
  receive({ ticket, label, text }: Required<Packet>): void {
    const isReply = /^(?:200|[45]\d\d)$/.test(label) && text.startsWith("{");
    if (!isReply) throw new Error("it sent an answer that no node would");
    this.#waiting.get(ticket)?.({ status: Number(label), body: text });
  }

  /** The router repeats what a brief loss swallowed, so the answers may yet come. */
  noteDisconnection(): void {
    const waiting = [...this.#waiting.values()];
    setTimeout(() => waiting.forEach((settle) => settle(inDoubt())), outageMilliseconds).unref();
  }

  async close(): Promise<void> {
    for (const settle of this.#waiting.values()) settle(inDoubt());
  }

  #forward({ path, body }: Job): Promise<Reply | LedgerError> {
    const ticket = randomUUID();
    return new Promise<Reply | LedgerError>((settle) => {
      this.#waiting.set(ticket, settle);
      this.#send({ type: "forward", ticket, label: path, text: body }).then(
        (delivery) => delivery === "expired" && settle(notSent()),
        (error) => settle(notSent(messageOf(error))),
      );
    }).finally(() => this.#waiting.delete(ticket));
  }
}

function notSent(reason = "it cannot be reached"): LedgerError {
  return new LedgerError(`nothing was sent to the node that this one has joined: ${reason}`);
}

function inDoubt(): LedgerError {
  return new LedgerError(
    "the node that this one has joined was lost before it answered, so this may or may not " +
      "have taken effect; the ledger will show which once that node is back",
  );
}
