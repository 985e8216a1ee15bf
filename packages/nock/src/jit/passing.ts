// How a noun of some shape crosses from one function to another: what the caller passes, what the
// callee knows of it, and how to test a noun that came with no promise.
import type { Builder } from "./builder.ts";
import { holdsCell, js, type Code } from "./code.ts";
import { holdsConstant, isNegative, NEGATIVE, type Shape } from "./shape.ts";
import { built, constant, eitherOf, flag, held, isUnbuilt, settled } from "./value.ts";
import { virtual, type Value } from "./value.ts";

export function argumentsFor(code: Builder, shape: Shape, value: Value): Code[] {
  switch (shape.kind) {
    case "constant":
      return [];
    case "dynamic":
      return [code.text(value)];
    case "signed":
      return signAndMagnitude(code, settled(value));
    case "pair":
      return [
        ...argumentsFor(code, shape.head, code.part(value, "head", 0)),
        ...argumentsFor(code, shape.tail, code.part(value, "tail", 0)),
      ];
  }
}

function signAndMagnitude(code: Builder, value: Value): Code[] {
  const magnitudeOf = (negative: Value): Code => code.text(code.part(negative, "tail", 0));
  if (isNegative(value)) return [js`true`, magnitudeOf(value)];
  const { choice } = value;
  if (!choice || !isUnbuilt(value) || !isNegative(choice.cell))
    return [js`false`, code.text(value)];
  const magnitude = code.branch(
    choice.isVirtual,
    () => held(magnitudeOf(choice.cell)),
    () => held(code.text(choice.otherwise)),
  );
  return [choice.isVirtual.variable!, code.text(magnitude)];
}

/** Adds the parameters for a shape, and gives the noun that they stand for. */
export function receive(code: Builder, shape: Shape): Value {
  switch (shape.kind) {
    case "constant":
      return constant(shape.noun);
    case "dynamic":
      return held(code.newParameter());
    case "signed": {
      const [sign, magnitude] = [code.newParameter(), code.newParameter()];
      const cell = virtual(constant(NEGATIVE), held(magnitude));
      return eitherOf({ isVirtual: flag(sign), cell, otherwise: held(magnitude) });
    }
    case "pair":
      return virtual(receive(code, shape.head), receive(code, shape.tail));
  }
}

/** The tests of whether a noun holds the constants of a shape. */
export function guardsFor(code: Builder, shape: Shape, noun: Code): Code[] {
  if (shape.kind === "constant") return [js`${noun} === ${code.refer(shape.noun)}`];
  if (shape.kind !== "pair" || !holdsConstant(shape)) return [];
  return [
    holdsCell(noun),
    ...guardsFor(code, shape.head, js`${noun}.head`),
    ...guardsFor(code, shape.tail, js`${noun}.tail`),
  ];
}

/** What is known of a noun that has passed the guards for a shape. */
export function guarded(code: Builder, shape: Shape, noun: Code): Value {
  if (shape.kind === "constant") return constant(shape.noun);
  if (shape.kind !== "pair" || !holdsConstant(shape)) return held(noun);
  const head = guarded(code, shape.head, code.bind(js`${noun}.head`));
  return built(noun, head, guarded(code, shape.tail, code.bind(js`${noun}.tail`)));
}
