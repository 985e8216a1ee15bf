// Instances by their trait and the shape of its arguments, so that a search reads only those that
// could fit. It is a discrimination tree (McCune, 1992): `Eq (Pair A Nat)` is filed under the path
// `Pair`, anything, `Nat`, and a goal follows its own path and every "anything" beside it.
import type { GlobalId } from "../common/ids.ts";
import { append } from "../common/collections.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Instance } from "./module.ts";
import type { Value } from "./value.ts";

/** A trait with its arguments. */
export type Trait = Value & { readonly kind: "global" };

/** One step of a path: what stands at a place in a type, and how many parts follow it. */
export type Step = readonly [head: string, parts: number];

const ANYTHING: Step = ["", 0];

/** Past this, the rest of an instance's type is left to unification. */
const MAX_STEPS = 64;

interface Node {
  /** How many parts the head that leads here has. A type former may lack some of its arguments. */
  readonly parts: number;
  readonly next: Map<string, Node[]>;
  /** Positions in the list of the trait's entries. */
  readonly ends: number[];
}

interface OfTrait<Entry> {
  readonly paths: (readonly Step[])[];
  readonly entries: Entry[];
  readonly root: Node;
  readonly byHead: Map<string, Entry[]>;
  /** Most traits are never searched, so entries are filed only when theirs is. */
  filed: number;
}

/** The places of a goal that are still to be compared, nearest first. */
type Places = { readonly value: Value | undefined; readonly rest: Places } | undefined;

const NONE: readonly never[] = [];

export class InstanceIndex<Entry> {
  readonly #byTrait = new Map<GlobalId, OfTrait<Entry>>();

  add({ trait, path }: Instance, entry: Entry): void {
    let known = this.#byTrait.get(trait);
    if (!known) {
      known = { paths: [], entries: [], root: newNode(0), byHead: new Map(), filed: 0 };
      this.#byTrait.set(trait, known);
    }
    known.paths.push(path);
    known.entries.push(entry);
  }

  all(trait: GlobalId): readonly Entry[] {
    return this.#byTrait.get(trait)?.entries ?? NONE;
  }

  /** All that `find` could give for any goal whose `firstHeadOf` is this. */
  withHead(trait: GlobalId, head: string | null): readonly Entry[] {
    const known = this.#filed(trait);
    if (!known || head === null) return known?.entries ?? NONE;
    return [...(known.byHead.get("") ?? NONE), ...((head && known.byHead.get(head)) || NONE)];
  }

  /** Those that could fit the goal, in the order in which they were added. */
  find(evaluator: Evaluator, goal: Trait): readonly Entry[] {
    const known = this.#filed(goal.id);
    if (!known) return NONE;
    const found: number[] = [];
    collect(evaluator, known.root, before(partsOf(evaluator, goal), undefined), found);
    if (found.length > 1) found.sort((a, b) => a - b);
    return found.map((position) => known.entries[position]!);
  }

  #filed(trait: GlobalId): OfTrait<Entry> | undefined {
    const known = this.#byTrait.get(trait);
    for (; known && known.filed < known.paths.length; known.filed++) {
      const path = known.paths[known.filed]!;
      file(known.root, path, known.filed);
      append(known.byHead, path[0]?.[0] ?? "", known.entries[known.filed]!);
    }
    return known;
  }
}

/** The head of a goal's first argument, or `null` if that could be anything. */
export function firstHeadOf(evaluator: Evaluator, { spine }: Trait): string | null {
  return (spine[0] && headOf(evaluator.force(spine[0].value))) ?? null;
}

/** The path of an instance, whose variables stand for anything. */
export function pathOfInstance(evaluator: Evaluator, trait: Trait): Step[] {
  const path: Step[] = [];
  const visit = (type: Value): void => {
    const value = evaluator.force(type);
    const head = path.length < MAX_STEPS ? headOf(value) : undefined;
    const parts = head ? partsOf(evaluator, value) : [];
    path.push(head ? [head, parts.length] : ANYTHING);
    parts.forEach(visit);
  };
  partsOf(evaluator, trait).forEach(visit);
  return path;
}

/** The empty string for a variable, and nothing where the value could still become anything. */
function headOf(value: Value): string | undefined {
  switch (value.kind) {
    case "global":
      return value.id;
    case "pi":
    case "universe":
      return value.kind;
    case "natural":
      return value.rest ? undefined : String(value.count);
    case "literal":
      return `"${value.value}`;
    case "variable":
      return "";
    case "flexible":
    case "lambda":
    case "list":
    case "stuck":
    case "invalid":
      return undefined;
  }
}

export function partsOf(evaluator: Evaluator, value: Value): Value[] {
  if (value.kind === "pi") return [value.domain, evaluator.open(value.codomain).body];
  if (value.kind === "natural") return value.rest ? [value.rest] : [];
  return "spine" in value ? value.spine.map((arg) => arg.value) : [];
}

function newNode(parts: number): Node {
  return { parts, next: new Map(), ends: [] };
}

function file(root: Node, path: readonly Step[], position: number): void {
  let node = root;
  for (const [head, parts] of path) {
    let next = node.next.get(head)?.find((each) => each.parts === parts);
    if (!next) append(node.next, head, (next = newNode(parts)));
    node = next;
  }
  node.ends.push(position);
}

function before(values: readonly (Value | undefined)[], later: Places): Places {
  let rest = later;
  for (let index = values.length - 1; index >= 0; index--) rest = { value: values[index], rest };
  return rest;
}

function collect(evaluator: Evaluator, node: Node, places: Places, found: number[]): void {
  if (!places) return void found.push(...node.ends);
  const value = places.value && evaluator.force(places.value);
  const head = value && headOf(value);
  if (!value || head === undefined) {
    for (const next of [...node.next.values()].flat()) {
      collect(
        evaluator,
        next,
        before(Array.from<undefined>({ length: next.parts }), places.rest),
        found,
      );
    }
    return;
  }
  const general = node.next.get("")?.[0];
  if (general) collect(evaluator, general, places.rest, found);
  const special = head === "" ? undefined : node.next.get(head);
  if (!special) return;
  const parts = partsOf(evaluator, value);
  for (const next of special)
    if (next.parts === parts.length) collect(evaluator, next, before(parts, places.rest), found);
}
