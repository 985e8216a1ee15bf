// The checker finds instances for code, but a test's types are fixed only when it is run. They have
// no unknowns by then, so finding an instance is plain matching.
import type { GlobalId } from "@jvx/compiler";
import type { Erased, Evaluator, Value, World } from "@jvx/compiler/tooling";
import { evaluatorOf, moduleOf, printType } from "@jvx/compiler/tooling";
import { InvalidTest } from "./test.ts";

/**
 * The instance of a trait that is visible where `test` is defined.
 *
 * @throws InvalidTest
 */
export function instanceFor(world: World, test: GlobalId, goal: Value): Erased {
  const evaluator = evaluatorOf(world);
  const visible = world.reach([moduleOf(test)]);
  const candidates = world
    .instances(evaluator.headOf(goal)?.id ?? "", undefined, visible)
    .filter(({ isCoercion }) => !isCoercion)
    .toSorted((a, b) => Number(a.isOverridable ?? false) - Number(b.isOverridable ?? false));
  for (const { id } of candidates) {
    const type = evaluator.evaluate(world.global(id).type);
    const premises = parametersFor(evaluator, type, goal);
    if (!premises) continue;
    const args = premises.map((premise) => instanceFor(world, test, premise));
    return call(world, test, id, args);
  }
  throw new InvalidTest(
    `there is no instance of \`${printType(evaluator, goal)}\``,
    "define or import one, or give the test other types",
  );
}

/** A definition with its arguments, as if it were written at the name of `test`. */
export function call(world: World, test: GlobalId, id: GlobalId, args: readonly Erased[]): Erased {
  const callee: Erased = { kind: "global", id, at: world.global(test).start };
  return args.length === 0 ? callee : { kind: "apply", callee, args };
}

/** The types of what a polymorphic definition takes at run time in order to give a `goal`, if it can. */
export function parametersFor(evaluator: Evaluator, type: Value, goal: Value): Value[] | undefined {
  const variables: (number | undefined)[] = [];
  let result = evaluator.force(type);
  while (result.kind === "pi") {
    const { variable, body } = evaluator.open(result.codomain);
    variables.push(variable?.id);
    result = evaluator.force(body);
  }
  const solutions = new Map<number | undefined, Value>();
  if (!matches(evaluator, result, goal, solutions)) return undefined;

  const parameters: Value[] = [];
  let rest = evaluator.force(type);
  for (const variable of variables) {
    if (rest.kind !== "pi") break;
    if (rest.passing !== "erased") parameters.push(rest.domain);
    const solution = solutions.get(variable) ?? { kind: "invalid" };
    rest = evaluator.force(evaluator.instantiate(rest.codomain, solution));
  }
  return parameters;
}

function matches(
  evaluator: Evaluator,
  pattern: Value,
  type: Value,
  solutions: Map<number | undefined, Value>,
): boolean {
  const [general, special] = [evaluator.force(pattern), evaluator.force(type)];
  if (general.kind === "variable" && general.spine.length === 0) {
    const earlier = solutions.get(general.variable.id) ?? type;
    solutions.set(general.variable.id, earlier);
    return keyOf(evaluator, earlier) === keyOf(evaluator, type);
  }
  if (general.kind !== "global" || special.kind !== "global") {
    return keyOf(evaluator, general) === keyOf(evaluator, special);
  }
  return (
    general.id === special.id &&
    general.spine.length === special.spine.length &&
    general.spine.every(({ value }, at) =>
      matches(evaluator, value, special.spine[at]!.value, solutions),
    )
  );
}

/** The same for two types only if they are the same, whatever aliases they were written with. */
export function keyOf(evaluator: Evaluator, type: Value): string {
  const forced = evaluator.force(type);
  if (forced.kind === "pi") {
    const result = evaluator.open(forced.codomain).body;
    return `(${forced.passing} ${keyOf(evaluator, forced.domain)} ${keyOf(evaluator, result)})`;
  }
  if (forced.kind !== "global") return printType(evaluator, forced);
  return `(${[forced.id, ...forced.spine.map(({ value }) => keyOf(evaluator, value))].join(" ")})`;
}
