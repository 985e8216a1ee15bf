// The `let` variables that types can see through, so that a local alias is a type like any other.
// Each is evaluated once. A small one is replaced by its value; a large one keeps its name, as a
// global does, or `x1 := f x0 x0; x2 := f x1 x1; …` would double a type with every line.
import { subterms, type Term, type Variable } from "./term.ts";
import type { Value } from "./value.ts";

/** In nodes, with the small variables that it mentions written out. */
const MAX_EXPANDED_SIZE = 500;

interface Entry {
  readonly term: Term;
  form: "unread" | "opaque" | "expanded" | "folded";
  size: number;
  value: Value | undefined;
}

export class LetValues {
  readonly #evaluate: (term: Term) => Value;
  readonly #entries = new Map<number, Entry>();

  constructor(evaluate: (term: Term) => Value) {
    this.#evaluate = evaluate;
  }

  define({ id }: Variable, term: Term): void {
    this.#entries.set(id, { term, form: "unread", size: 1, value: undefined });
  }

  /** The value of a variable that never appears under its name. */
  expanded(id: number): Value | undefined {
    const entry = this.#read(id);
    return entry?.form === "expanded" ? entry.value : undefined;
  }

  /** The value of a variable that is unfolded only when it must be. */
  folded(id: number): Value | undefined {
    const entry = this.#read(id);
    return entry?.form === "folded" ? entry.value : undefined;
  }

  #read(id: number): Entry | undefined {
    const entry = this.#entries.get(id);
    if (entry?.form !== "unread") return entry;
    entry.form = "opaque";
    if (!isComputable(entry.term)) return entry;
    const size = this.#sizeOf(entry.term);
    entry.value = this.#evaluate(entry.term);
    entry.form = size > MAX_EXPANDED_SIZE ? "folded" : "expanded";
    if (entry.form === "expanded") entry.size = size;
    return entry;
  }

  #sizeOf(term: Term): number {
    if (term.kind === "variable") return this.#read(term.id)?.size ?? 1;
    return subterms(term).reduce((size, part) => size + this.#sizeOf(part), 1);
  }
}

/** Types compute with plain functions only: no matching or recursion, and traits only if allowed. */
export function isComputable(term: Term, allowsInstances = false): boolean {
  if (term.kind === "match" || term.kind === "list") return false;
  if (term.kind === "let" && term.groups.some((group) => group.isRecursive)) return false;
  const passesInstance =
    term.kind === "apply" && term.args.some(({ passing }) => passing === "instance");
  if (passesInstance && !allowsInstances) return false;
  return subterms(term).every((part) => isComputable(part, allowsInstances));
}
