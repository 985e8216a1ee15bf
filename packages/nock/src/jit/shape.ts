// A shape is what a compiled function assumes about its subject. Constants are compiled in, pairs
// are never built, and each dynamic leaf is a parameter. A signed leaf is any noun too, but one that
// is often a negative Int: it is passed as a sign and a magnitude, so that its cell is not built.
import { isCell, type Cell, type Noun } from "../noun.ts";
import { isUnbuilt, knownPart, settled, type Value } from "./value.ts";

export type Shape = { readonly kind: "dynamic" } | { readonly kind: "signed" } | Constant | Pair;

interface Constant {
  readonly kind: "constant";
  readonly noun: Cell;
}

interface Pair {
  readonly kind: "pair";
  readonly head: Shape;
  readonly tail: Shape;
}

export const DYNAMIC: Shape = { kind: "dynamic" };
const SIGNED: Shape = { kind: "signed" };
/** Juvix's negative Int is `[NEGATIVE magnitude]`. */
export const NEGATIVE = 0xffffffffff2d;
const MAX_PAIRS = 48;
/** How far along the tails of two different nouns to look for a part that they share. */
const MAX_SPINE = 32;

export function pair(head: Shape, tail: Shape): Pair {
  return { kind: "pair", head, tail };
}

/** Only cells are worth specialising on: code is made of them, while atoms are data. */
export function shapeOfNoun(noun: Noun): Shape {
  return isCell(noun) ? { kind: "constant", noun } : DYNAMIC;
}

/** The most exact shape worth compiling for, given what is known of a core. */
export function shapeOfCore(core: Value): Shape {
  let pairsLeft = MAX_PAIRS;
  const visit = (given: Value, axis: number, inSample: boolean): Shape => {
    const value = settled(given);
    const { constant, head, tail } = value;
    if (constant !== undefined) {
      // Among the arguments only closures and dictionaries count, whose heads are cells.
      return inSample && !(isCell(constant) && isCell(constant.head))
        ? DYNAMIC
        : shapeOfNoun(constant);
    }
    if (isUnbuilt(value) && isNegative(value.choice?.cell ?? value)) return SIGNED;
    if (head === undefined || tail === undefined || pairsLeft === 0) return DYNAMIC;
    pairsLeft--;
    // The tail goes first, so that a large sample cannot crowd out the context.
    const tailShape = visit(tail, 2 * axis + 1, inSample);
    const shape = pair(visit(head, 2 * axis, inSample || axis === 3), tailShape);
    return value.variable === undefined || holdsConstant(shape) ? shape : DYNAMIC;
  };
  return visit(core, 1, false);
}

export function isNegative(value: Value): boolean {
  return knownPart(value, "head")?.constant === NEGATIVE;
}

/** A shape that both fit. Widening again and again comes to an end, so compiling does too. */
export function widen(first: Shape, second: Shape, spine = MAX_SPINE): Shape {
  if (first.kind === "signed" || second.kind === "signed") return SIGNED;
  if (first.kind === "dynamic" || second.kind === "dynamic") return DYNAMIC;
  const bothConstant = first.kind === "constant" && second.kind === "constant";
  if (bothConstant && first.noun === second.noun) return first;
  if (bothConstant && spine <= 0) return DYNAMIC;
  const left = split(first);
  const right = split(second);
  const shape = pair(widen(left.head, right.head, 0), widen(left.tail, right.tail, spine - 1));
  return bothConstant && !holdsConstant(shape) ? DYNAMIC : shape;
}

export function sameShape(first: Shape, second: Shape): boolean {
  if (first.kind === "pair" && second.kind === "pair") {
    return sameShape(first.head, second.head) && sameShape(first.tail, second.tail);
  }
  if (first.kind === "constant" && second.kind === "constant") return first.noun === second.noun;
  return first.kind === second.kind;
}

/** Whether a core of this shape passes its arguments apart, rather than as one tuple. */
export function splitsSample(core: Shape): boolean {
  return core.kind === "pair" && core.tail.kind === "pair" && core.tail.head.kind === "pair";
}

function split(shape: Constant | Pair): Pair {
  if (shape.kind === "pair") return shape;
  return pair(shapeOfNoun(shape.noun.head), shapeOfNoun(shape.noun.tail));
}

export function holdsConstant(shape: Shape): boolean {
  if (shape.kind === "pair") return holdsConstant(shape.head) || holdsConstant(shape.tail);
  return shape.kind === "constant";
}
