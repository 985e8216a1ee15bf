// Instances by their trait and the shape of its arguments, so that a search reads only those that
// could fit. It is a discrimination tree (McCune, 1992): `Eq (Pair A Nat)` is filed under the path
// `Pair`, anything, `Nat`, and a goal follows its own path and every "anything" beside it.
import type { GlobalId } from "../common/ids.ts";
import { remember } from "../common/remember.ts";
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
  readonly parts: number;
  readonly next: Map<string, Node>;
  /** Positions in the list of the trait's entries. */
  readonly ends: number[];
}

interface OfTrait<Entry> {
  readonly paths: (readonly Step[])[];
  readonly entries: Entry[];
  readonly root: Node;
  /** Most traits are never searched, so entries are filed only when theirs is. */
  filed: number;
}

/** The places of a goal that are still to be compared, nearest first. */
type Places = { readonly value: Value | undefined; readonly rest: Places } | undefined;

export class InstanceIndex<Entry> {
  readonly #byTrait = new Map<GlobalId, OfTrait<Entry>>();

  add({ trait, path }: Instance, entry: Entry): void {
    let known = this.#byTrait.get(trait);
    if (!known)
      this.#byTrait.set(trait, (known = { paths: [], entries: [], root: newNode(0), filed: 0 }));
    known.paths.push(path);
    known.entries.push(entry);
  }

  all(trait: GlobalId): readonly Entry[] {
    return this.#byTrait.get(trait)?.entries ?? [];
  }

  /** Those that could fit the goal, in the order in which they were added. */
  find(evaluator: Evaluator, goal: Trait): Entry[] {
    const known = this.#byTrait.get(goal.id);
    if (!known) return [];
    for (; known.filed < known.paths.length; known.filed++)
      file(known.root, known.paths[known.filed]!, known.filed);
    const found: number[] = [];
    collect(evaluator, known.root, before(partsOf(evaluator, goal), undefined), found);
    return found.sort((a, b) => a - b).map((position) => known.entries[position]!);
  }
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
    // A type former that lacks some arguments is another thing than one that has them.
    const key = head && `${parts} ${head}`;
    node = remember(node.next, key, () => newNode(parts));
  }
  node.ends.push(position);
}

function before(values: readonly (Value | undefined)[], rest: Places): Places {
  return values.reduceRight((later: Places, value) => ({ value, rest: later }), rest);
}

function collect(evaluator: Evaluator, node: Node, places: Places, found: number[]): void {
  if (!places) return void found.push(...node.ends);
  const value = places.value && evaluator.force(places.value);
  const head = value && headOf(value);
  if (!value || head === undefined) {
    for (const next of node.next.values()) {
      collect(
        evaluator,
        next,
        before(Array.from<undefined>({ length: next.parts }), places.rest),
        found,
      );
    }
    return;
  }
  const general = node.next.get("");
  if (general) collect(evaluator, general, places.rest, found);
  const parts = head === "" ? [] : partsOf(evaluator, value);
  const special = head === "" ? undefined : node.next.get(`${parts.length} ${head}`);
  if (special) collect(evaluator, special, before(parts, places.rest), found);
}
