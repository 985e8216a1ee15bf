import type { Diagnostic, Span } from "@jvx/syntax";

export type Details = Pick<Diagnostic, "label" | "related" | "notes" | "hint" | "fixes">;

/** Collects the diagnostics of one file. */
export class Problems {
  readonly #file: string;
  readonly #found: Diagnostic[] = [];
  readonly #lasting: Diagnostic[] = [];

  constructor(file: string) {
    this.#file = file;
  }

  /** Pass it to `takeSince` to withdraw what is reported from now on. */
  get mark(): number {
    return this.#found.length;
  }

  error(code: string, at: Span, message: string, details?: Details): void {
    this.#add("error", code, at, message, details);
  }

  warning(code: string, at: Span, message: string, details?: Details): void {
    this.#add("warning", code, at, message, details);
  }

  hasErrorsSince(mark: number): boolean {
    return (
      this.#found.length > mark &&
      this.#found.slice(mark).some(({ severity }) => severity === "error")
    );
  }

  takeSince(mark: number): Diagnostic[] {
    return this.#found.splice(mark);
  }

  get hasErrors(): boolean {
    return [...this.#lasting, ...this.#found].some(({ severity }) => severity === "error");
  }

  /** Runs `check`, and keeps what it reports even if an earlier mark is withdrawn to. */
  apart<Result>(check: () => Result): Result {
    const { mark } = this;
    const result = check();
    this.#lasting.push(...this.takeSince(mark));
    return result;
  }

  /** Runs `check` on an expression in a comment, where a mistake cannot harm the program. */
  inComment<Result>(check: () => Result): Result {
    const { mark } = this;
    const result = check();
    for (const found of this.takeSince(mark)) {
      if (found.severity === "warning") continue;
      this.#found.push({ ...found, severity: "warning", code: "doc/broken-reference" });
    }
    return result;
  }

  /** In source order. Text that is checked twice, like the type in `(x y : T)`, is reported once. */
  sorted(): Diagnostic[] {
    const all = [...this.#lasting, ...this.#found];
    const distinct = new Map(all.toReversed().map((d) => [`${d.start} ${d.code}`, d]));
    return [...distinct.values()].toReversed().toSorted(inReadingOrder);
  }

  #add(
    severity: Diagnostic["severity"],
    code: string,
    at: Span,
    message: string,
    details: Details | undefined,
  ): void {
    this.#found.push({ severity, code, message, file: this.#file, ...spanOf(at), ...details });
  }
}

/** Source order, but syntax errors first: what else is found may come from a misreading. */
export function inReadingOrder(one: Diagnostic, other: Diagnostic): number {
  const rank = ({ code }: Diagnostic): number => (code.startsWith("syntax/") ? 0 : 1);
  return rank(one) - rank(other) || one.start - other.start;
}

/** Just the offsets of a node, which is all that should be stored of it. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

export function count(amount: number, noun: string): string {
  return `${amount === 0 ? "no" : amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "`a`, `b` and `c`". */
export function quotedList(items: readonly string[], conjunction = "and"): string {
  const quoted = items.map((item) => `\`${item}\``);
  const last = quoted.pop() ?? "";
  return quoted.length === 0 ? last : `${quoted.join(", ")} ${conjunction} ${last}`;
}
