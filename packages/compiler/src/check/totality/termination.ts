// The size-change principle (Lee, Jones and Ben-Amram, 2001): recursion ends if every way
// of coming round to the same function makes some argument structurally smaller.
import { components } from "../../common/components.ts";
import { spanOf } from "../../common/problems.ts";
import { findCalls, type Call, type Recursor, type Size, type TopFunction } from "./call-graph.ts";
import type { ModuleChecker } from "../module-checker.ts";

/** Calls one after another, with the sizes that they give from the first caller to the last callee. */
interface Path {
  readonly call: Call;
  readonly before: Path | undefined;
  readonly sizes: readonly Size[];
}

export function checkTermination(module: ModuleChecker, functions: readonly TopFunction[]): void {
  const callees = ({ calls }: Recursor): Recursor[] => calls.map(({ callee }) => callee);
  for (const { members: component, isCyclic } of components(findCalls(functions), callees)) {
    if (!isCyclic) continue;
    const members = new Set(component);
    const failing = component
      .filter(({ isTrusted }) => !isTrusted)
      .toSorted((a, b) => a.at.start - b.at.start)
      .flatMap((recursor) => {
        const path = findEndlessPath(module, recursor, members);
        return path ? [{ recursor, path }] : [];
      });
    const [first, ...others] = failing;
    if (first)
      report(
        module,
        first.recursor,
        first.path,
        others.map(({ recursor }) => recursor),
      );
  }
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

function report(
  module: ModuleChecker,
  recursor: Recursor,
  path: Path,
  others: readonly Recursor[],
): void {
  const calls: Call[] = [];
  for (let step: Path | undefined = path; step; step = step.before) calls.unshift(step.call);
  const related = calls.map(({ at, callee }, index) => ({
    ...spanOf(at),
    message:
      index === calls.length - 1
        ? `this calls \`${callee.name}\` again, with no argument smaller`
        : `this calls \`${callee.name}\``,
  }));
  const names = [recursor, ...others].map(({ name }) => `\`${name}\``).join(", ");
  module.problems.error(
    "termination/recursion",
    recursor.at,
    `\`${recursor.name}\` might never finish`,
    {
      related,
      notes: [
        "an argument counts as smaller when a pattern took it out of the original, as `xs` in `x :: xs`",
      ],
      hint: `recurse on such a part, or, if you know that it ends, write \`terminating\` before ${names}`,
    },
  );
}
