// What is known of an argument at a call: which closures it holds and where. A routine is
// specialised on that, which covers trait dictionaries and function arguments alike.
import type { Builder } from "./builder.ts";
import {
  holdsCode,
  isConstant,
  knownCell,
  knownClosure,
  type Constant,
  type Routine,
  type Value,
} from "./terms.ts";

export type Shape = { readonly key: string } & (
  | { readonly kind: "unknown" }
  | { readonly kind: "constant"; readonly constant: Constant }
  | { readonly kind: "cell"; readonly parts: readonly Shape[] }
  | { readonly kind: "closure"; readonly routine: Routine; readonly parts: readonly Shape[] }
);

export const UNKNOWN: Shape = { kind: "unknown", key: "_" };

/** These limits keep the set of shapes finite, and so the set of specialised routines. */
const DEEPEST_CLOSURE = 4;
const DEEPEST_CONSTANT = 8;
const MOST_PARTS = 48;

export function shapeOf(argument: Value): Shape {
  let partsLeft = MOST_PARTS;
  const describe = (value: Value, depth: number): Shape => {
    if (!holdsCode(value) || partsLeft-- <= 0) return UNKNOWN;
    if (isConstant(value) && value.codeDepth <= DEEPEST_CONSTANT && !capturesData(value)) {
      return { kind: "constant", key: `#${value.id}`, constant: value };
    }
    const closure = knownClosure(value);
    if (closure === undefined) {
      const parts = knownCell(value)!.map((part) => describe(part, depth));
      if (parts.every((part) => part === UNKNOWN)) return UNKNOWN;
      return { kind: "cell", key: `[${keyOf(parts)}]`, parts };
    }
    if (depth === DEEPEST_CLOSURE) return UNKNOWN;
    const { routine, args } = closure;
    const parts = args.map((arg) => describe(arg, depth + 1));
    return { kind: "closure", key: `${routine.id}(${keyOf(parts)})`, routine, parts };
  };
  return describe(argument, 0);
}

/** Captured data stays an argument, so that `map ((+) 1)` and `map ((+) 2)` share their code. */
function capturesData(constant: Constant): boolean {
  return constant.kind === "partial" && constant.args.some((arg) => arg.codeDepth === 0);
}

export function keyOf(shapes: readonly Shape[]): string {
  return shapes.map((shape) => shape.key).join();
}

/** The shapes and all those within them. */
export function subshapesOf(shapes: readonly Shape[]): Shape[] {
  return shapes.flatMap((shape) => [shape, ...("parts" in shape ? subshapesOf(shape.parts) : [])]);
}

/** The parts of `value` that its shape does not tell: the arguments of the specialised routine. */
export function unknownParts(shape: Shape, value: Value): Value[] {
  if (shape.kind === "unknown") return [value];
  if (shape.kind === "constant") return [];
  const parts = knownCell(value) ?? knownClosure(value)!.args;
  return shape.parts.flatMap((part, index) => unknownParts(part, parts[index]!));
}

/** The inverse of `unknownParts`. */
export function assemble(code: Builder, shape: Shape, nextPart: () => Value): Value {
  if (shape.kind === "unknown") return nextPart();
  if (shape.kind === "constant") return shape.constant;
  const parts = shape.parts.map((part) => assemble(code, part, nextPart));
  return shape.kind === "cell" ? code.tuple(parts) : code.closure(shape.routine, parts);
}
