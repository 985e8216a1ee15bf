import { bytesToAtom, cell, jam, NockCrash } from "@jvx/nock";
import type { Atom, Noun } from "@jvx/nock";
import {
  checkCandidate,
  checkTransaction,
  constantCandidate,
  transactionCodec,
} from "@jvx/runtime";
import type { CheckOptions, LedgerView, Report, TaggedResource, Transaction } from "@jvx/runtime";
import { fromHex, nounOf, toHex } from "../encoding.ts";
import { LedgerError, StorageError } from "../errors.ts";
import type { Outcome } from "../receipt.ts";
import { commit, intentRecordOf, nextHead, steppedEffects } from "./commit.ts";
import { parseKey } from "./keys.ts";
import { isLifetime, lifetimeRule, withBudget, type Limits } from "./limits.ts";
import { LedgerReader } from "./reader.ts";
import { cueStored, fromRecord } from "./records.ts";
import { scry } from "./scry.ts";
import { addSlots, readSlot } from "./slots.ts";
import { balancedGroups } from "./solver.ts";
import { runSteps, type Write } from "./stepped.ts";
import type { IntentRecord, Store } from "./store.ts";
import type {
  Block,
  IntentOptions,
  ResourceFilter,
  Settlement,
  SteppedOutcome,
  StorageSlot,
} from "./types.ts";

/** Options of a ledger. */
export interface LedgerOptions extends Limits {
  /** Receives what candidates and logics trace. */
  readonly trace?: ((value: Noun) => void) | undefined;
}

const maxIntents = 10_000;
/** A balanced group fails only if it is over a limit, and each attempt runs all its logics. */
const maxSettlementAttempts = 3;

/**
 * Anoma's transparent resource machine with its state. A transaction takes effect whole or not at
 * all, and before the call returns. Any method throws `LedgerError` if the disk fails.
 */
export class Ledger extends LedgerReader {
  readonly #store: Store;
  readonly #options: LedgerOptions;

  /** Use `memoryLedger` or `openLedger`. */
  constructor(store: Store, options: LedgerOptions) {
    super(store);
    this.#store = store;
    this.#options = options;
  }

  /** A hash of everything so far, under which existing resources are consumed; 0 at the start. */
  root(): Atom {
    return fromHex(this.#store.head()?.root ?? "");
  }

  /** The resources that were created and not consumed, oldest first. */
  unspent({ kind, owner, includeEphemeral }: ResourceFilter = {}): TaggedResource[] {
    const ownerAtom = owner instanceof Uint8Array ? bytesToAtom(owner) : owner;
    const hashes = {
      kind: kind === undefined ? undefined : toHex(kind),
      owner: ownerAtom === undefined ? undefined : toHex(ownerAtom),
    };
    return this.#store
      .resources({ state: "unspent", ...hashes, withoutEphemeral: !includeEphemeral })
      .filter((record) => (hashes.owner ?? record.owner) === record.owner)
      .map(fromRecord);
  }

  /** Makes every check of `submit`, and changes nothing. */
  verify(transaction: Transaction | Noun): Report {
    const noun = nounOf(transaction);
    return this.#check((options) => checkTransaction(noun, options));
  }

  /** Commits a transaction if it passes every check. Otherwise the outcome has the reasons. */
  submit(transaction: Transaction | Noun): Outcome {
    return this.#store.exclusively(() => this.#commitIfValid(this.verify(transaction)));
  }

  /** Runs a candidate, which Applib calls a `TransactionRequest`, and submits what it gives. */
  submitCandidate(candidate: Noun): Outcome {
    return this.#store.exclusively(() => {
      const transactionId = (this.#store.head()?.index ?? 0) + 1;
      const report = this.#check((options) =>
        checkCandidate(candidate, { scry: this.scry, transactionId, ...options }),
      );
      return this.#commitIfValid(report, candidate);
    });
  }

  /**
   * Adds a transaction that need not balance to the pool. If it balances with some that wait
   * there, they are committed as one, and the outcome is that transaction's.
   */
  addIntent(intent: Transaction | Noun, { expiresIn }: IntentOptions = {}): Outcome {
    const noun = nounOf(intent);
    if (expiresIn !== undefined && !isLifetime(expiresIn)) {
      throw new RangeError(`an intent's \`expiresIn\` is ${lifetimeRule}, not ${expiresIn}`);
    }
    return this.#store.exclusively(() => {
      const report = this.verify(noun);
      if (report.valid) return this.#commitIfValid(report);
      const failures = report.failures.filter(({ check }) => check !== "balance");
      const outcome = { ...report, valid: failures.length === 0, failures, index: undefined };
      if (!outcome.valid || !report.transaction) return outcome;

      const body = jam(noun);
      const record = intentRecordOf(body, report, expiresIn && Date.now() + expiresIn);
      const waiting = this.#store.intents();
      if (waiting.some(({ id }) => id === record.id)) {
        if (record.expires !== undefined) this.#store.addIntent(record, body);
        return outcome;
      }
      const settled = this.#settle(report.transaction, record, waiting);
      if (settled) return settled;
      if (waiting.length >= maxIntents) {
        throw new LedgerError(`the pool is full: ${maxIntents} intents are waiting`);
      }
      this.#store.addIntent(record, body);
      return outcome;
    });
  }

  /** Takes an intent out of the pool. False if none with this ID waits there. */
  withdrawIntent(id: string): boolean {
    return this.#store.exclusively(() => {
      const isWaiting = this.#store.intentExpiries().has(id);
      if (isWaiting) this.#store.dropIntent(id);
      return isWaiting;
    });
  }

  /** Commits waiting intents and a solver's own transaction as one, if that passes every check. */
  settle({ intents, transaction }: Settlement): Outcome {
    return this.#store.exclusively(() => {
      const waiting = this.#store.intentExpiries();
      const failures = intents
        .filter((id) => !waiting.has(id))
        .map((id) => `the intent ${id.slice(0, 8)} has been settled or withdrawn, or has expired`);
      if (intents.length === 0) failures.push("the settlement names no intent");
      if (failures.length > 0) return notWaiting(failures);
      const parts = this.#intentBodies([...new Set(intents)].map((id) => ({ id })));
      if (transaction !== undefined) parts.push(transactionCodec.decode(nounOf(transaction)));
      return this.#commitIfValid(this.verify(compose(parts)));
    });
  }

  /** The intents that wait, oldest first. One goes as soon as the ledger has any of its tags. */
  intents(): Transaction[] {
    return this.#intentBodies(this.#store.intents());
  }

  /** Puts the transactions since the last block in a new one, which may be empty. */
  makeBlock(): Block {
    return this.#store.exclusively(() => {
      const height = (this.#store.latestBlock()?.height ?? 0) + 1;
      const block = { height, time: Date.now(), lastIndex: this.#store.head()?.index ?? 0 };
      this.#store.addBlock(block);
      return block;
    });
  }

  /**
   * Adds keys to keyed storage, and gives those that are new. An existing key keeps its value.
   * @throws StorageError, having added nothing, if a key is malformed, begins `anoma/`, or has the
   * same bytes as one that is written differently.
   */
  addKeys(slots: readonly StorageSlot[]): string[] {
    return this.#store.exclusively(() => addSlots(this.#store, slots));
  }

  /** Every key of keyed storage, with its value. */
  slots(): StorageSlot[] {
    return this.someSlots({ limit: Infinity });
  }

  /**
   * The value of a key.
   * @throws StorageError if there is no such key, or it has no value yet.
   */
  read(key: string): Noun {
    return readSlot(this.#store, parseKey(key));
  }

  /** Runs a stepped program against keyed storage. Its writes count only if it halts. */
  runStepped(program: Noun): SteppedOutcome {
    return this.#store.exclusively(() => {
      let writes: Write[];
      try {
        writes = withBudget(this.#options, (budget) => runSteps(this.#store, program, budget));
      } catch (error) {
        if (!(error instanceof NockCrash || error instanceof StorageError)) throw error;
        return { valid: false, message: `the stepped program failed: ${error.message}` };
      }
      const body = jam(cell(program, 0));
      const { index, root } = nextHead(this.#store, steppedEffects(body));
      this.#store.addEntry({ index, root, body });
      for (const write of writes) this.#store.putSlot({ ...write, value: jam(write.value) });
      return { valid: true, index, written: writes.map(({ name }) => name) };
    });
  }

  /** Answers a program's scries from blobs and keyed storage: the `scry` option of `runProgram`. */
  readonly scry = (request: Noun): Noun | undefined => scry(this.#store, request);

  /** What `checkTransaction` asks of a ledger: its `ledger` option. */
  readonly view: LedgerView = {
    hasCommitment: ({ id }) => this.#store.tagIndices(toHex(id)).commitment !== undefined,
    hasNullifier: ({ id }) => this.#store.tagIndices(toHex(id)).nullifier !== undefined,
    membership: ({ id }, root) => {
      const rootIndex = root === 0 ? 0 : this.#store.indexOfRoot(toHex(root));
      if (rootIndex === undefined) return "unknown-root";
      const { commitment = Infinity } = this.#store.tagIndices(toHex(id));
      return commitment <= rootIndex ? "present" : "absent";
    },
  };

  /** Lets go of the file. */
  close(): void {
    this.#store.close();
  }

  #check(run: (options: CheckOptions) => Report): Report {
    const { trace } = this.#options;
    return withBudget(this.#options, (budget) => run({ ledger: this.view, trace, ...budget }));
  }

  #commitIfValid(report: Report, candidate?: Noun): Outcome {
    const { valid, noun } = report;
    if (!valid || noun === undefined) return { ...report, index: undefined };
    const body = jam(cell(candidate ?? constantCandidate(noun), noun));
    return { index: commit(this.#store, report, body), ...report };
  }

  #settle(intent: Transaction, record: IntentRecord, waiting: IntentRecord[]): Outcome | undefined {
    let attempts = 0;
    for (const [, ...others] of balancedGroups(record, waiting)) {
      const group = [intent, ...this.#intentBodies(others)];
      const outcome = this.#commitIfValid(this.verify(compose(group)));
      if (outcome.valid) return outcome;
      if (++attempts === maxSettlementAttempts) break;
    }
    return undefined;
  }

  #intentBodies(records: readonly Pick<IntentRecord, "id">[]): Transaction[] {
    const bodies = records.flatMap(({ id }) => this.#store.intentBody(id) ?? []);
    return bodies.map((body) => transactionCodec.decode(cueStored(body)));
  }
}

function compose(parts: readonly Transaction[]): Transaction {
  return {
    roots: parts.flatMap(({ roots }) => roots),
    actions: parts.flatMap(({ actions }) => actions),
  };
}

function notWaiting(messages: readonly string[]): Outcome {
  const failures = messages.map((message) => ({ check: "not-waiting" as const, message }));
  const nothing = { consumed: [], created: [], balances: [], unverified: [], blobs: [] };
  return {
    ...nothing,
    valid: false,
    failures,
    transaction: undefined,
    gasUsed: 0,
    index: undefined,
  };
}
