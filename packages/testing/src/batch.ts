// Tests mostly reach the same code, so they are compiled as one program: a list of closures.
import type { Compilable, CompiledProgram, Erased, GlobalId } from "@jvx/compiler";
import { compileToEvaluate, recallProgram } from "@jvx/compiler";
import type { World } from "@jvx/compiler/query";
import { moduleOf } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import { listItems } from "@jvx/nock";
import { anomaJets, callClosure, runProgram } from "@jvx/runtime";
import type { Diagnostic } from "@jvx/syntax";

export interface Target {
  /** The test that it serves. */
  readonly id: GlobalId;
  /** What to call, if not the test itself. */
  readonly callee?: GlobalId;
  /** An instance, or `undefined` for an argument that is given when it is run. */
  readonly args: readonly (Erased | undefined)[];
}

/** A compiled definition. Its closure takes a 0, so that nothing runs early, then each argument. */
export interface Subject {
  readonly build: Compilable;
  readonly id: GlobalId;
  readonly compiled: CompiledProgram;
  /** The source of `closure`. */
  readonly body: Erased;
  readonly closure: Noun;
}

/** The definition that calls the tests, which the user has not written. */
export const BATCH_NAME = "(tests)";

const LIST = "base/Juvix.Builtin.V1.List#List";

/** For each target its code, or why it has none. */
export function compileBatch(
  build: Compilable,
  targets: readonly Target[],
  optimise: boolean,
): Map<GlobalId, Subject | Diagnostic> {
  const [first] = targets;
  if (!first) return new Map();
  const { world } = build;
  const entry = `${moduleOf(first.id)}#${BATCH_NAME}`;
  const items = targets.map((target) => delayed(world, target));
  const body: Erased = { kind: "list", nil: `${LIST}.nil`, cons: `${LIST}.::`, items };
  const name = cacheName(entry, targets, optimise);
  const compiled = recallProgram(build, { name, inputs: body }, () =>
    compileToEvaluate(build, entry, { optimise }, body),
  );
  if (compiled.ok) {
    const closures = listItems(runProgram(compiled.program).value)!;
    return new Map(
      targets.map(({ id }, index) => [
        id,
        { build, id, compiled, body: items[index]!, closure: closures[index]! },
      ]),
    );
  }
  if (targets.length === 1) return new Map([[first.id, compiled.diagnostics[0]!]]);
  // One test that cannot be compiled must not take the others with it.
  const middle = targets.length >> 1;
  const halves = [targets.slice(0, middle), targets.slice(middle)];
  return new Map(halves.flatMap((half) => [...compileBatch(build, half, optimise)]));
}

/**
 * The value of a definition that is no test, and so needs no explaining.
 * @throws NockCrash
 */
export function valueOf({ closure }: Subject, args: readonly Noun[], gas: number): Noun {
  const call = (callee: Noun, arg: Noun): Noun =>
    callClosure(callee, { args: [arg], gas, jets: anomaJets() }).value;
  return [0, ...args].reduce(call, closure);
}

/** It leaves out offsets, so that after an edit a batch takes the place of its older self. */
function cacheName(entry: GlobalId, targets: readonly Target[], optimise: boolean): string {
  const parts = [entry, optimise, targets.map(({ id, callee, args }) => [id, callee, args])];
  return JSON.stringify(parts, (_, part: unknown) =>
    typeof part === "number" || typeof part === "bigint" ? 0 : part,
  );
}

function delayed(world: World, { id, callee = id, args }: Target): Erased {
  const parameters = [0];
  const filled = args.map(
    (arg): Erased => arg ?? { kind: "variable", level: parameters.push(parameters.length) - 1 },
  );
  const head: Erased = { kind: "global", id: callee, at: world.global(id).start };
  const body: Erased = filled.length === 0 ? head : { kind: "apply", callee: head, args: filled };
  return { kind: "lambda", parameters, body };
}
