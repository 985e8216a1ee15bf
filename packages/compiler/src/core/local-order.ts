// The order in which the definitions of a `let` are lowered decides the order of a closure's
// captured values, and so its bytes. Values are evaluated as they are written. Functions have no
// effect until they are called, so each goes just before its first use, wherever it was written.
import { compareLists } from "../common/collections.ts";
import { components } from "../common/components.ts";
import type { Erased, ErasedBinding, Level } from "../model/erased.ts";
import { subtermsOf } from "./free-levels.ts";

export type LocalDefinition = Extract<Erased, { kind: "let" | "letrec" }>;

/** The definitions that `term` starts with, and what follows them. */
export function chainOf(term: Erased): { chain: LocalDefinition[]; body: Erased } {
  const chain: LocalDefinition[] = [];
  let body = term;
  for (; body.kind === "let" || body.kind === "letrec"; body = body.body) chain.push(body);
  return { chain, body };
}

export function bindingsOf(
  definition: LocalDefinition,
): readonly Pick<ErasedBinding, "level" | "value">[] {
  return definition.kind === "let" ? [definition] : definition.bindings;
}

/** A function, or a value, with the levels that it reads from left to right. */
interface Entry {
  readonly level: Level;
  readonly position: number;
  readonly reads: readonly Level[];
}

/** The chain in its order of lowering, which is one in which it could have been written. */
export function inOrderOfUse(chain: readonly LocalDefinition[], body: Erased): LocalDefinition[] {
  const isFunction = (it: LocalDefinition): boolean =>
    it.kind === "letrec" || it.value.kind === "lambda";
  if (!chain.some(isFunction) || chain.flatMap(bindingsOf).length === 1) return [...chain];

  const entries = chain.map((definition, position) =>
    bindingsOf(definition).map(({ level, value }) => ({ level, position, reads: readsOf(value) })),
  );
  const functions = new Map(
    entries.flat().flatMap((it) => (isFunction(chain[it.position]!) ? [[it.level, it]] : [])),
  );
  /** The functions that `reads` lead to, in the order in which they are first met. */
  function reachedFrom(user: Omit<Entry, "level">, seen: Set<Entry>): Entry[] {
    const found: Entry[] = [];
    const pending: Entry[] = [];
    for (let next: typeof user | undefined = user; next !== undefined;) {
      const { position, reads } = next;
      for (const level of reads.toReversed()) {
        // A later definition's level is, at this point, that of some inner binder.
        const entry = functions.get(level);
        if (entry && entry.position <= position && !seen.has(entry)) pending.push(entry);
      }
      while (pending.length > 0 && seen.has(pending.at(-1)!)) pending.pop();
      const entry = pending.pop();
      if (entry) seen.add(entry);
      if (entry) found.push(entry);
      next = entry;
    }
    return found;
  }

  const met = new Set<Entry>();
  const placed = new Set<number>();
  /** Places the functions that `user` needs, each after those that it needs itself. */
  function placeFunctionsFor(user: Omit<Entry, "level">): void {
    const groups = new Map<number, Entry[]>();
    for (const entry of reachedFrom(user, met)) {
      groups.set(entry.position, [...(groups.get(entry.position) ?? []), entry]);
    }
    const needs = (position: number): number[] =>
      groups
        .get(position)!
        .flatMap(({ reads }) => reads.map((level) => functions.get(level)?.position ?? Infinity))
        .filter((other) => other < position && groups.has(other));
    for (const { members } of components(groups.keys(), needs)) placed.add(members[0]!);
  }

  for (const [position, definition] of chain.entries()) {
    if (isFunction(definition)) continue;
    placeFunctionsFor(entries[position]![0]!);
    placed.add(position);
  }
  placeFunctionsFor({ position: chain.length, reads: readsOf(body) });

  // A closure captures what its unused functions read too, so even they need an order.
  const valuesBehind = (entry: Entry): Level[] =>
    [entry, ...reachedFrom(entry, new Set([entry]))].flatMap(({ reads, position }) => {
      const innerLevels = entries[position]![0]!.level;
      return reads.filter((level) => level < innerLevels && !functions.has(level));
    });
  const unused = [...functions.values()].filter((entry) => !met.has(entry));
  const keys = new Map(unused.map((entry) => [entry, valuesBehind(entry)]));
  for (const { level } of unused.sort((a, b) => compareLists(keys.get(a)!, keys.get(b)!))) {
    placeFunctionsFor({ position: chain.length, reads: [level] });
  }

  const ranks = new Map([...met].map(({ level }, rank) => [level, rank]));
  return [...placed].map((position) => {
    const definition = chain[position]!;
    if (definition.kind === "let") return definition;
    const bindings = definition.bindings.toSorted(
      (a, b) => ranks.get(a.level)! - ranks.get(b.level)!,
    );
    return { ...definition, bindings };
  });
}

/** Depth first, with an inner `let` taken in its own order of lowering. */
function readsOf(term: Erased): Level[] {
  const levels = new Set<Level>();
  const pending = [term];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next.kind === "variable") levels.add(next.level);
    for (const part of partsInOrder(next).toReversed()) pending.push(part);
  }
  return [...levels];
}

const orders = new WeakMap<Erased, readonly Erased[]>();

function partsInOrder(term: Erased): readonly Erased[] {
  if (term.kind !== "let" && term.kind !== "letrec") return subtermsOf(term);
  let parts = orders.get(term);
  if (parts === undefined) {
    const { chain, body } = chainOf(term);
    const values = inOrderOfUse(chain, body).flatMap(bindingsOf);
    orders.set(term, (parts = [...values.map(({ value }) => value), body]));
  }
  return parts;
}
