// A follower's writer takes a batch. No request from outside is passed to this route.
import { Cell, cue, CueError, type Noun } from "@jvx/nock";
import { commit, effectsOf, intentRecordOf, nextHead, steppedEffects } from "../ledger/commit.ts";
import { parseKey } from "../ledger/keys.ts";
import type { Ledger } from "../ledger/ledger.ts";
import type { Store } from "../ledger/store.ts";
import { badRequest, type Field } from "../node/requests.ts";

/** Other writers to the file wait meanwhile, so a long batch is committed in parts. */
const sliceMilliseconds = 500;
/** An entry holds a candidate as large as a request's, and the transaction that it gave. */
const maxCells = 2_000_000;

export type CopyResult =
  /** Send the same batch again, with this as `from`. */
  | { readonly type: "partial"; readonly next: number }
  | { readonly type: "copied" }
  /** The ledger is not where the batch starts: something else has written to it. */
  | { readonly type: "moved" }
  | { readonly type: "refused"; readonly reason: string };

/** Gives the reason if it refuses, having written nothing. */
type Step = () => string | undefined | void;

export function copyRoute(store: Store, ledger: Ledger, batch: Field, from: number): CopyResult {
  const entries = batch.get("entries").list();
  const steps: Step[] = [
    ...entries.map((entry) => () => copyEntry(store, ledger, entry)),
    () => copyBlocks(store, batch),
    () =>
      batch
        .get("goneIntents")
        .list()
        .forEach((id) => store.dropIntent(id.text())),
    ...batch
      .get("intents")
      .list()
      .map((intent) => () => copyIntent(store, ledger, intent)),
    ...batch
      .get("slots")
      .list()
      .map((slot) => () => copySlot(store, slot)),
  ];
  const start = entries[Math.min(from, entries.length) - 1] ?? batch.get("base");

  function copy(): CopyResult {
    if ((store.head()?.root ?? "") !== start.get("root").text()) return { type: "moved" };
    const deadline = Date.now() + sliceMilliseconds;
    for (const [at, step] of steps.slice(from).entries()) {
      if (at > 0 && Date.now() > deadline) return { type: "partial", next: from + at };
      const reason = step();
      if (reason) return { type: "refused", reason };
    }
    return { type: "copied" };
  }
  return store.exclusively(copy);
}

/**
 * A transaction passes every check here, and must lead to the same root. The candidate that made it
 * is not run again, nor is a stepped program, since they read keyed storage as it was then.
 */
function copyEntry(store: Store, ledger: Ledger, entry: Field): string | undefined {
  const { body, noun: pair } = jamIn(entry.get("body"));
  if (!(pair instanceof Cell)) throw entry.get("body").mustBe("a cell");
  const report = pair.tail === 0 ? undefined : ledger.verify(pair.tail);
  const effects = report ? effectsOf(report) : steppedEffects(body);
  const head = nextHead(store, effects);
  const [failure] = report?.failures ?? [];
  if (failure) return `its transaction ${head.index} is not valid here: ${failure.message}`;
  if (head.root !== entry.get("root").text()) {
    return `the histories differ: its transaction ${head.index} gives another root here`;
  }
  if (report) commit(store, report, body, effects, head);
  else store.addEntry({ ...head, body });
  return undefined;
}

function copyBlocks(store: Store, batch: Field): string | undefined {
  store.dropBlocksAfter(batch.get("blocksAfter").count());
  const count = store.head()?.index ?? 0;
  let last = store.latestBlock();
  for (const field of batch.get("blocks").list()) {
    const read = (name: string): number => field.get(name).count();
    const block = { height: read("height"), time: read("time"), lastIndex: read("lastIndex") };
    const isInOrder = block.lastIndex >= (last?.lastIndex ?? 0) && block.lastIndex <= count;
    if (block.height !== (last?.height ?? 0) + 1 || !isInOrder) {
      return `its block ${block.height} does not follow those before it`;
    }
    store.addBlock((last = block));
  }
  return undefined;
}

/** An intent is no part of the history, so one that fails here is only left out. */
function copyIntent(store: Store, ledger: Ledger, intent: Field): void {
  const { body, noun } = jamIn(intent.get("body"));
  const report = ledger.verify(noun);
  if (report.failures.some(({ check }) => check !== "balance")) return;
  const expires = intent.get("expires");
  store.addIntent(
    intentRecordOf(body, report, expires.isAbsent ? undefined : expires.count()),
    body,
  );
}

function copySlot(store: Store, slot: Field): void {
  const value = slot.get("value");
  const key = parseKey(slot.get("key").text());
  store.putSlot({ ...key, value: value.isAbsent ? undefined : jamIn(value).body });
}

function jamIn(field: Field): { body: Uint8Array; noun: Noun } {
  const body = field.bytes();
  try {
    return { body, noun: cue(body, { cells: maxCells }) };
  } catch (error) {
    throw error instanceof CueError ? badRequest(`${field.name} is ${error.message}`) : error;
  }
}
