// What is left of a program once its functions, tuples and lists are gone.
import type { Span } from "@jvx/syntax";
import type { Operation } from "../field.ts";

/** A call that was under way when a wire or an equation was made. */
export interface Call {
  /** Undefined for a `fun`. */
  readonly name: string | undefined;
  readonly at: Span;
  readonly caller: Call | undefined;
}

export interface Origin {
  readonly at: Span;
  readonly call: Call | undefined;
}

export interface InputWire {
  readonly kind: "input";
  readonly name: string;
  readonly isPublic: boolean;
  readonly at: Span;
}

/** The prover may put any value here. An honest one copies `hint`. */
export interface FreshWire extends Origin {
  readonly kind: "fresh";
  readonly hint: number;
}

export interface Gate extends Origin {
  readonly kind: "gate";
  readonly operation: Operation;
  readonly left: number;
  readonly right: number;
}

/** One field element. Wires refer to earlier wires, by index. */
export type Wire =
  { readonly kind: "constant"; readonly value: bigint } | InputWire | FreshWire | Gate;

export interface Equation extends Origin {
  readonly left: number;
  readonly right: number;
}

export interface Netlist {
  readonly wires: readonly Wire[];
  /** In the order in which the program reached them. */
  readonly equations: readonly Equation[];
}

/** Marks, beside the wires already marked, all that they are computed from. */
export function markSources(
  wires: readonly Wire[],
  marks: Uint8Array,
  throughFresh: boolean,
): void {
  for (let index = wires.length - 1; index >= 0; index--) {
    const wire = wires[index]!;
    if (!marks[index]) continue;
    if (wire.kind === "gate") marks[wire.left] = marks[wire.right] = 1;
    else if (wire.kind === "fresh" && throughFresh) marks[wire.hint] = 1;
  }
}

/**
 * The wires that a proof speaks of: the public inputs, and whatever reaches an equation without
 * passing through `fresh`. The others only help the prover to find its values.
 */
export function provedWires({ wires, equations }: Netlist): Uint8Array {
  const marks = Uint8Array.from(wires, (wire) => Number(wire.kind === "input" && wire.isPublic));
  for (const { left, right } of equations) marks[left] = marks[right] = 1;
  markSources(wires, marks, false);
  return marks;
}

/** Drops the wires that neither the proof nor the prover needs. */
export function pruned(netlist: Netlist): Netlist {
  const isNeeded = provedWires(netlist);
  markSources(netlist.wires, isNeeded, true);
  const moved = new Int32Array(isNeeded.length);
  const relinked = <Part extends Gate | Equation>(part: Part): Part => ({
    ...part,
    left: moved[part.left]!,
    right: moved[part.right]!,
  });
  const wires: Wire[] = [];
  for (const [index, wire] of netlist.wires.entries()) {
    if (!isNeeded[index]) continue;
    moved[index] = wires.length;
    if (wire.kind === "gate") wires.push(relinked(wire));
    else wires.push(wire.kind === "fresh" ? { ...wire, hint: moved[wire.hint]! } : wire);
  }
  return { wires, equations: netlist.equations.map(relinked) };
}

/** The public ones come first, in the order of their declaration. */
export function inputsOf({ wires }: Netlist): InputWire[] {
  return wires.filter((wire) => wire.kind === "input");
}
