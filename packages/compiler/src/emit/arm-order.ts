// A recursive group's battery lists its arms as they are reached from the first. Which one that is
// must not depend on the user's names, nor on the arm by which a program happens to enter.
import { printNoun } from "@jvx/nock";
import { compareLists } from "../common/collections.ts";
import { nameOf } from "../common/ids.ts";
import { subshapesOf } from "../core/shape.ts";
import { isUsers } from "../core/sites.ts";
import { blocksOf, isConstant, partsOf } from "../core/terms.ts";
import type { Constant, Operation, Routine, Value } from "../core/terms.ts";
import { isArm, isQuoted, type Arm, type Graph, type Node } from "./graph.ts";

/** Stands for any name that a user could change. */
const ANY_NAME = "m";

/**
 * The arms that may come first. There are several only if the group is symmetric: it then has the
 * same code from whichever of them it is read.
 */
export function firstArms(graph: Graph, arms: readonly Arm[]): readonly Arm[] {
  const byOutline = least(arms, (arm) => outlineOf(graph, arm), compareText);
  const byUse = least(byOutline, ordinalsOf, compareLists);
  return least(byUse, (arm) => describeFrom(graph, arm), compareText);
}

function least<Key>(
  arms: readonly Arm[],
  keyOf: (arm: Arm) => Key,
  compare: (a: Key, b: Key) => number,
): readonly Arm[] {
  if (arms.length === 1) return arms;
  const keys = arms.map(keyOf);
  const lowest = keys.reduce((a, b) => (compare(b, a) < 0 ? b : a));
  return arms.filter((_, index) => compare(keys[index]!, lowest) === 0);
}

/** Its exact text decides the bytes of stored logics. */
function outlineOf(graph: Graph, arm: Arm): string {
  const { routine, closureOf } = arm;
  const outline = blocksOf(graph.bodyOf(arm).block).map(({ steps, result }) => [
    steps.map(({ does, args }) => [does.op === "gate" ? does.gate : does.op, args.length]),
    isConstant(result) && result.kind === "atom" ? result.noun : "",
  ]);
  return [routine.arity, closureOf?.arity, outline, fixedNameOf(routine)].join();
}

function fixedNameOf({ site }: Routine): string {
  if (site === undefined) return "";
  return isUsers(site) ? ANY_NAME : nameOf(site.definition);
}

/** Of local functions and lambdas, the one that their definition uses first comes first. */
function ordinalsOf({ routine, closureOf, optimiser }: Arm): number[] {
  const variant = optimiser.variantOf(routine);
  const given = subshapesOf(variant?.shapes ?? []).flatMap((shape) => {
    if (shape.kind === "closure") return shape.routine;
    return shape.kind === "constant" ? routinesIn(shape.constant) : [];
  });
  return [closureOf ?? variant?.base ?? routine, ...given].map(({ origin }) =>
    origin?.kind === "local" ? origin.ordinal : 0,
  );
}

function routinesIn(constant: Constant): Routine[] {
  const parts = new Set([constant]);
  for (const part of parts) if (part.codeDepth > 0) partsOf(part).forEach((it) => parts.add(it));
  return [...parts].flatMap((part) => (part.kind === "partial" ? part.routine : []));
}

/** All the code that the arm reaches. Two arms have one description only if nothing tells them apart. */
function describeFrom(graph: Graph, start: Arm): string {
  const numbers = new Map<Node, number>([[start, 0]]);
  const lines: string[] = [];
  for (const node of numbers.keys()) {
    const successors = graph.successorsOf(node).map((next) => {
      if (!numbers.has(next)) numbers.set(next, numbers.size);
      return numbers.get(next);
    });
    lines.push(`${describeNode(graph, node)} -> ${successors.join()}`);
  }
  return lines.join("\n");
}

function describeNode(graph: Graph, node: Node): string {
  if (typeof node === "string") return node;
  if (!isArm(node)) {
    if (node.noun !== undefined) return printNoun(node.noun);
    return `${node.kind} ${partsOf(node).map(describeConstant).join()}`;
  }
  const { parameters, block } = graph.bodyOf(node);
  const numbers = new Map<Value, number>(parameters.map((parameter, index) => [parameter, index]));
  const name = (value: Value): string =>
    isConstant(value) ? describeConstant(value) : `$${numbers.get(value)}`;
  const blocks = blocksOf(block).map(({ steps, result }) => {
    for (const step of steps) numbers.set(step, numbers.size);
    const lines = steps.map(({ does, args, isPure }) => [detailOf(does), isPure, args.map(name)]);
    return [lines, name(result)];
  });
  return JSON.stringify([outlineOf(graph, node), ordinalsOf(node), blocks]);
}

/** One that is not quoted is among the successors. */
function describeConstant(constant: Constant): string {
  return isQuoted(constant) ? printNoun(constant.noun!) : "_";
}

function detailOf(does: Operation): string {
  return does.op === "runArm" ? `arm ${does.axis}` : does.op;
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
