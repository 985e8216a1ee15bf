// The size-change principle (Lee, Jones and Ben-Amram, 2001): recursion ends if every way
// of coming round to the same function makes some argument structurally smaller.
import type { Label } from "@jvx/syntax";
import { components } from "../../common/components.ts";
import { spanOf } from "../../common/problems.ts";
import { CallFinder, type Call, type Recursor, type TopFunction } from "./call-graph.ts";
import { HiddenCallFinder } from "./hidden-calls.ts";
import type { Size } from "./sizes.ts";
import type { ModuleChecker } from "../module-checker.ts";

/** Calls one after another, with the sizes that they give from the first caller to the last callee. */
interface Path {
  readonly call: Call;
  readonly before: Path | undefined;
  readonly sizes: readonly Size[];
}

/** Functions that call each other, and a way round them that might never end. */
interface Loop {
  readonly start: Recursor;
  readonly path: Path;
  /** Those of the cycle that might not end either. */
  readonly others: readonly Recursor[];
}

export function checkTermination(
  module: ModuleChecker,
  functions: readonly TopFunction[],
  hasHiddenCalls: boolean,
): void {
  const loops = findLoops(module, new CallFinder().find(functions));
  for (const loop of loops) report(module, loop);
  if (loops.length > 0 || !hasHiddenCalls) return;
  for (const loop of findLoops(module, new HiddenCallFinder(module.evaluator).find(functions)))
    warn(module, loop);
}

function findLoops(module: ModuleChecker, recursors: readonly Recursor[]): Loop[] {
  const callees = ({ calls }: Recursor): Recursor[] => calls.map(({ callee }) => callee);
  return components(recursors, callees).flatMap(({ members: component, isCyclic }) => {
    if (!isCyclic) return [];
    const members = new Set(component);
    const [first, ...others] = component
      .filter(({ isTrusted }) => !isTrusted)
      .toSorted((a, b) => a.at.start - b.at.start)
      .flatMap((start) => {
        const path = findEndlessPath(module, start, members);
        return path ? [{ start, path }] : [];
      });
    return first ? [{ ...first, others: others.map(({ start }) => start) }] : [];
  });
}

/** Searches breadth first, so that the path shown to the user is a shortest one. */
function findEndlessPath(
  module: ModuleChecker,
  start: Recursor,
  members: ReadonlySet<Recursor>,
): Path | undefined {
  const seen = new Map<Recursor, Set<string>>();
  const queue: Path[] = start.calls.map((call) => ({ call, before: undefined, sizes: call.sizes }));
  for (const path of queue) {
    module.evaluator.burn();
    const { callee } = path.call;
    if (callee.isTrusted && passesThrough(path.before, callee)) continue;
    const known = seen.get(callee) ?? new Set();
    if (!members.has(callee) || known.has(keyOf(path.sizes))) continue;
    seen.set(callee, known.add(keyOf(path.sizes)));
    if (callee === start && isEndless(path.sizes)) return path;
    for (const call of callee.calls)
      queue.push({ call, before: path, sizes: compose(path.sizes, call.sizes) });
  }
  return undefined;
}

/** A loop back to a `terminating` function is one that the user has vouched for. */
function passesThrough(path: Path | undefined, recursor: Recursor): boolean {
  for (let step = path; step; step = step.before) if (step.call.callee === recursor) return true;
  return false;
}

function compose(first: readonly Size[], second: readonly Size[]): Size[] {
  return second.map((size) => {
    const earlier = size && first[size.index];
    return (
      size && earlier && { index: earlier.index, isSmaller: size.isSmaller || earlier.isSmaller }
    );
  });
}

/** Repeating the path ends only if an argument comes back to its own place smaller. */
function isEndless(sizes: readonly Size[]): boolean {
  let power = sizes;
  for (let round = 0; round < sizes.length; round++) {
    if (power.some((size, index) => size?.index === index && size.isSmaller)) return false;
    power = compose(power, sizes);
  }
  return true;
}

function keyOf(sizes: readonly Size[]): string {
  return sizes.map((size) => (size ? `${size.index}${size.isSmaller ? "<" : "="}` : "?")).join();
}

const SMALLER =
  "an argument counts as smaller when a pattern took it out of the original, as `xs` in `x :: xs`";

function report({ problems }: ModuleChecker, loop: Loop): void {
  const { name, at } = loop.start;
  problems.error("termination/recursion", at, `\`${name}\` might never finish`, {
    related: describeCalls(loop.path, "calls"),
    notes: [SMALLER],
    hint: remedyFor(loop),
  });
}

function warn({ problems }: ModuleChecker, loop: Loop): void {
  const { name, at } = loop.start;
  problems.warning("termination/implicit", at, `\`${name}\` might never finish`, {
    related: describeCalls(loop.path, "leads to"),
    notes: [
      "the way back goes through an instance, or an implicit argument that a type decides",
      SMALLER,
    ],
    hint: remedyFor(loop),
  });
}

function describeCalls(path: Path, verb: string): Label[] {
  const calls: Call[] = [];
  for (let step: Path | undefined = path; step; step = step.before) calls.unshift(step.call);
  return calls.map(({ at, callee }, index) => ({
    ...spanOf(at),
    message: `this ${verb} \`${callee.name}\`${index === calls.length - 1 ? " again, with no argument smaller" : ""}`,
  }));
}

function remedyFor({ start, others }: Loop): string {
  const names = [...new Set([start, ...others].map(({ name }) => `\`${name}\``))].join(", ");
  return `recurse on such a part, or, if you know that it ends, write \`terminating\` before ${names}`;
}
