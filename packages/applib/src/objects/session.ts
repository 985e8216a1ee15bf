import type { Atom } from "@jvx/nock";
import { commitmentOf, type Resource as RawResource, type Transaction } from "@jvx/runtime";
import type { Resource } from "../kind.ts";
import { random32, type Signer } from "../signer.ts";
import { transaction } from "../transaction.ts";
import {
  kindOfObject,
  originOf,
  stepsCodec,
  type Behaviour,
  type ObjectRef,
  type Step,
} from "./behaviour.ts";
import { RejectedCall } from "./protocol.ts";

type Eventually<T> = T | Promise<T>;

/** What objects need of a ledger. */
export interface Ledger {
  /** The latest root. */
  root(): Eventually<Atom>;
  unspent(filter: { kind: Atom }): Eventually<readonly { readonly resource: RawResource }[]>;
  /** Applies the transaction whole, or says why not. `valid` is null if it will check it later. */
  submit(transaction: Transaction): Eventually<{
    readonly valid: boolean | null;
    readonly failures: readonly { readonly message: string }[];
  }>;
}

/** Whether a transaction took effect. If it did not, the ledger is as it was. */
export type Outcome<T> =
  | { readonly committed: true; readonly value: T }
  | { readonly committed: false; readonly reasons: readonly string[] };

/** Who is acting. */
export interface ObjectOptions {
  /** They approve the transaction, and the first owns the objects that it creates. */
  readonly signers?: readonly Signer[];
}

/** Calls that take effect together. Each one sees the effects of those before it. */
export interface ObjectTransaction {
  /** A new object, in its initial state. */
  create<State, Message, Reply>(
    behaviour: Behaviour<State, Message, Reply>,
  ): ObjectRef<State, Message, Reply>;
  /** Calls an object, and gives its reply. */
  send<State, Message, Reply>(
    object: ObjectRef<State, Message, Reply>,
    message: NoInfer<Message>,
  ): Promise<Reply>;
}

/** An object that the transaction has touched. */
interface Touched {
  readonly old: Resource;
  readonly owner: Uint8Array | undefined;
  readonly steps: Step[];
  state: unknown;
}

async function findObject<State>(
  ledger: Ledger,
  object: ObjectRef<State, unknown, unknown>,
): Promise<Resource<State> | undefined> {
  const kind = kindOfObject(object);
  const unspent = await ledger.unspent({ kind: kind.id });
  return unspent.flatMap(({ resource }) => kind.read(resource) ?? [])[0];
}

class Session implements ObjectTransaction {
  readonly #ledger: Ledger;
  readonly #signers: readonly Signer[];
  readonly #objects = new Map<Atom, Promise<Touched>>();
  readonly #calls: Promise<unknown>[] = [];
  #open = true;

  constructor(ledger: Ledger, signers: readonly Signer[]) {
    this.#ledger = ledger;
    this.#signers = signers;
  }

  create<State, Message, Reply>(
    behaviour: Behaviour<State, Message, Reply>,
  ): ObjectRef<State, Message, Reply> {
    this.#checkOpen();
    const object = { behaviour, id: random32() };
    const old = originOf(object);
    const touched = { old, owner: this.#signers[0]?.publicKey, steps: [], state: old.value };
    this.#objects.set(old.kind.id, Promise.resolve(touched));
    return object;
  }

  send<State, Message, Reply>(
    object: ObjectRef<State, Message, Reply>,
    message: Message,
  ): Promise<Reply> {
    this.#checkOpen();
    const { behaviour } = object;
    const encoded = behaviour.message.encode(message);
    const call = this.#touch(object).then((touched) => {
      const { state, reply } = behaviour.receive(touched.state as State, message);
      touched.steps.push([encoded, behaviour.state.encode(state)]);
      touched.state = state;
      return reply;
    });
    this.#calls.push(call);
    // A failure surfaces in `settle`, even if the body never looks at this promise.
    call.catch(() => {});
    return call;
  }

  #touch(object: ObjectRef<unknown, unknown, unknown>): Promise<Touched> {
    const { id } = kindOfObject(object);
    const touched = this.#objects.get(id) ?? this.#load(object);
    this.#objects.set(id, touched);
    return touched;
  }

  async #load(object: ObjectRef<unknown, unknown, unknown>): Promise<Touched> {
    const old = await findObject(this.#ledger, object);
    if (old === undefined) {
      throw new RejectedCall(`the ledger has no ${object.behaviour.name} with this id`);
    }
    return { old, owner: old.owner, steps: [], state: old.value };
  }

  #checkOpen(): void {
    if (!this.#open) throw new Error("this transaction has ended; call objects within its body");
  }

  close(): void {
    this.#open = false;
  }

  /** Waits for the calls and submits their effects. Gives the ledger's objections, if any. */
  async settle(): Promise<readonly string[] | undefined> {
    await Promise.all(this.#calls);
    if (this.#objects.size === 0) return undefined;
    // Asked for last, so that every object that was read exists under it.
    const root = await this.#ledger.root();
    let draft = transaction();
    let witness: Resource | undefined;
    for (const { old, owner, steps, state } of await Promise.all(this.#objects.values())) {
      const next = old.kind.make({ value: state, owner });
      draft = draft.consume(old, root).create(next).attach(old, stepsCodec, steps);
      witness = next;
    }
    const { valid, failures } = await this.#ledger.submit(await draft.sign(...this.#signers));
    if (valid === null) return waitFor(this.#ledger, witness!).then(() => undefined);
    return valid ? undefined : failures.map(({ message }) => message);
  }
}

const patienceMs = 10_000;
const pollMs = 100;

/** Anoma's node does not say what became of a transaction, so what it creates has to show it. */
async function waitFor(ledger: Ledger, created: Resource): Promise<void> {
  for (let waited = 0; waited < patienceMs; waited += pollMs) {
    const unspent = await ledger.unspent({ kind: created.kind.id });
    if (unspent.some(({ resource }) => commitmentOf(resource) === created.commitment)) return;
    await new Promise((resolve) => setTimeout(resolve, pollMs));
  }
  throw new Error(`the transaction was sent, but has not shown on the ledger in ${patienceMs} ms`);
}

/**
 * Runs `body`, then commits all its creations and calls or none. It commits nothing if a call is
 * rejected, even one whose error `body` catches, or if the ledger refuses, as it does when another
 * transaction has changed one of the objects meanwhile. Errors other than `RejectedCall` pass on.
 */
export async function withTransaction<T>(
  ledger: Ledger,
  body: (objects: ObjectTransaction) => Eventually<T>,
  { signers = [] }: ObjectOptions = {},
): Promise<Outcome<T>> {
  const session = new Session(ledger, signers);
  try {
    const value = await body(session);
    session.close();
    const reasons = await session.settle();
    return reasons === undefined ? { committed: true, value } : { committed: false, reasons };
  } catch (error) {
    session.close();
    if (error instanceof RejectedCall) return { committed: false, reasons: [error.message] };
    throw error;
  }
}

/** Calls an object, in a transaction of its own. */
export function send<State, Message, Reply>(
  ledger: Ledger,
  object: ObjectRef<State, Message, Reply>,
  message: NoInfer<Message>,
  options?: ObjectOptions,
): Promise<Outcome<Reply>> {
  return withTransaction(ledger, (objects) => objects.send(object, message), options);
}

/** Creates an object and calls it, in one transaction. */
export function createAndCall<State, Message, Reply>(
  ledger: Ledger,
  behaviour: Behaviour<State, Message, Reply>,
  message: NoInfer<Message>,
  options?: ObjectOptions,
): Promise<Outcome<{ object: ObjectRef<State, Message, Reply>; reply: Reply }>> {
  return withTransaction(
    ledger,
    async (objects) => {
      const object = objects.create(behaviour);
      return { object, reply: await objects.send(object, message) };
    },
    options,
  );
}

/** The state that the ledger holds for an object, or undefined if it has no such object. */
export async function stateOf<State, Message, Reply>(
  ledger: Ledger,
  object: ObjectRef<State, Message, Reply>,
): Promise<State | undefined> {
  return (await findObject(ledger, object))?.value;
}
