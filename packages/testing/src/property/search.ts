// Looks for inputs on which a test fails, and then for the simplest such inputs.
import type { Noun } from "@jvx/nock";
import type { TestFailure } from "../test.ts";
import type { Trial } from "../trial.ts";
import type { Generator } from "./generator.ts";
import type { Random } from "./random.ts";

/** Shrinking keeps to one kind, so that a wrong result does not turn into a division by 0. */
export type FaultKind = "result" | "crash" | "limit";

export interface Fault {
  readonly trial: Trial;
  kind(): FaultKind;
  explain(): TestFailure;
}

export interface Verdict {
  readonly fault: Fault | undefined;
  readonly gasUsed: number;
}

export interface Search {
  readonly generators: readonly Generator[];
  readonly random: Random;
  readonly runs: number;
  readonly gas: number;
  attempt(args: readonly Noun[], gas: number): Verdict;
  /** The latest attempt counts as a case. */
  onCase(): void;
}

export interface Counterexample {
  readonly args: readonly Noun[];
  readonly fault: Fault;
}

const MAX_SIZE = 24;
const MAX_SCALE = 100;
const MAX_SHRINK_ATTEMPTS = 5000;
/** Shrinking may spend the gas of this many cases. */
const SHRINK_GAS_FACTOR = 10;
/** A case that may hold large numbers gets this share of the gas. */
const LARGE_CASE_SHARE = 1 / 100;

export function searchForFault(search: Search): {
  found?: Counterexample;
  cases: number;
  mostGas: number;
} {
  const { generators, random, gas } = search;
  const runs = generators.length === 0 ? 1 : search.runs;
  let allowsLarge = generators.length > 0;
  let mostGas = 0;
  for (let passed = 0; passed < runs;) {
    // Cases grow, so the first failure tends to be a small one.
    const progress = runs === 1 ? 1 : passed / (runs - 1);
    const from = { random, allowsLarge, scale: Math.ceil(progress * MAX_SCALE) };
    const args = generators.map((it) => it.generate(from, Math.ceil(progress * MAX_SIZE)));
    const limit = allowsLarge ? Math.ceil(gas * LARGE_CASE_SHARE) : gas;
    const { fault, gasUsed } = search.attempt(args, limit);
    if (allowsLarge && fault?.kind() === "limit") {
      // A test that counts up to its input is not wrong for failing to reach 2^64.
      allowsLarge = false;
      continue;
    }
    mostGas = Math.max(mostGas, gasUsed);
    passed++;
    search.onCase();
    if (fault) return { found: shrink(search, { args, fault }), cases: passed, mostGas };
  }
  return { cases: runs, mostGas };
}

function shrink(search: Search, first: Counterexample): Counterexample {
  let attemptsLeft = MAX_SHRINK_ATTEMPTS;
  let gasLeft = search.gas * SHRINK_GAS_FACTOR;

  function simpler({ args }: Counterexample): Counterexample | undefined {
    for (const candidate of simplerArguments(search.generators, args)) {
      if (attemptsLeft-- <= 0 || gasLeft <= 0) return undefined;
      const { fault, gasUsed } = search.attempt(candidate, search.gas);
      gasLeft -= gasUsed;
      if (fault?.kind() === first.fault.kind()) return { args: candidate, fault };
    }
    return undefined;
  }

  let best = first;
  for (let next = simpler(best); next; next = simpler(best)) best = next;
  return best;
}

function* simplerArguments(
  generators: readonly Generator[],
  args: readonly Noun[],
): Iterable<Noun[]> {
  for (const [index, generator] of generators.entries()) {
    const arg = args[index]!;
    const twins = args.map((other, at) => other === arg && generators[at] === generator);
    const hasTwin = twins.filter(Boolean).length > 1;
    for (const smaller of generator.shrink(arg)) {
      // A test may fail only while two of its inputs are equal.
      if (hasTwin) yield args.map((other, at) => (twins[at] ? smaller : other));
      yield args.with(index, smaller);
    }
  }
}
