// Core: first-order routines over nouns. Constructors are already cells and patterns are tests, so
// one small set of steps serves the optimiser and the emitter. A step is also the name of its result.
import type { Atom, Noun } from "@jvx/nock";
import type { doorArms, GateName, valueArms } from "@jvx/runtime/axes";
import type { GlobalId } from "../common/ids.ts";
import type { Erased, Level } from "../model/erased.ts";
import type { CodeName } from "./builtins/builtin.ts";

/** A gate of the Anoma library; those of the `block` door are set to count in bytes. */
export type Gate = GateName | keyof typeof doorArms.block.arms;

/** A door or a plain value of the Anoma library. */
export type LibraryValue = keyof typeof valueArms | "random" | "set";

/** A place in the source: an offset into the module that holds `definition`. */
export interface Site {
  readonly definition: GlobalId;
  readonly offset: number;
}

/** Why a routine cannot be part of a program. */
export interface Refusal {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
}

/** What a routine was made from, by which another compilation of the same source can find it. */
export type Origin =
  | { readonly kind: "global" | "constructor"; readonly id: GlobalId }
  | { readonly kind: "builtin"; readonly name: CodeName }
  | LocalOrigin;

/** A lambda or a local function. */
export interface LocalOrigin {
  readonly kind: "local";
  readonly definition: GlobalId;
  readonly term: Erased;
  /** The variables that its first parameters stand for. */
  readonly captures: readonly Level[];
  /** Counts those of its definition from 1, in the order of lowering. */
  readonly ordinal: number;
}

export interface Routine {
  readonly id: number;
  readonly origin?: Origin;
  readonly arity: number;
  /** The top-level definition that the code was written in; absent for the compiler's own. */
  readonly site: Site | undefined;
  /** A lambda's first parameters are the variables that it captures. */
  readonly role: "function" | "instance" | "lambda";
  /** What an `inline` pragma asks for. */
  readonly inline?: boolean;
  readonly refusal?: Refusal;
  /** Some target refuses it. No target looks into it, so that its callers' code is the same on all. */
  readonly isOpaque?: boolean;
  /** Set once, after the routine is made, because routines refer to each other. */
  body: Body | undefined;
}

export interface Body {
  readonly parameters: readonly Parameter[];
  readonly block: Block;
}

/** Steps in the order of evaluation, without the pure ones that nothing uses. */
export interface Block {
  readonly steps: readonly Step[];
  readonly result: Value;
  readonly isPure: boolean;
  /** Roughly the number of operations, those of nested blocks included. */
  readonly size: number;
  /** An `if` among the steps into whose outcomes the rest of the block is worth moving. */
  readonly split: Step | undefined;
}

export type Value = Constant | Parameter | Step;

export interface Parameter {
  readonly kind: "parameter";
  readonly id: number;
  uses: number;
}

/** What a step does with its `args`. */
export type Operation =
  | { readonly op: "cell" | "head" | "tail" | "isCell" | "equal" | "increment" }
  /** Calls the closure `args[0]`; closures take one argument at a time. */
  | { readonly op: "apply" }
  | { readonly op: "trace" | "scry" | "withSample" }
  | { readonly op: "runArm"; readonly axis: number }
  | { readonly op: "gate"; readonly gate: Gate }
  | { readonly op: "library"; readonly value: LibraryValue }
  /** Both end the program with a message, and `fail` traces it too. */
  | { readonly op: "crash" | "fail" }
  /** A `call` has all of the routine's arguments, and a `closure` has fewer. */
  | { readonly op: "call" | "closure"; readonly routine: Routine }
  | { readonly op: "if"; readonly whenTrue: Block; readonly whenFalse: Block };

export interface Step {
  readonly kind: "step";
  readonly id: number;
  readonly does: Operation;
  readonly args: readonly Value[];
  /** Given well-typed arguments it ends, with no trace or crash, so it may be delayed or dropped. */
  readonly isPure: boolean;
  /** A closure, or a cell with one in it. */
  readonly holdsCode: boolean;
  readonly site: Site | undefined;
  uses: number;
  /** Its one use is as the callee of an `apply`, and it could as well be evaluated there. */
  isAppliedAtOnce: boolean;
}

interface ConstantFacts {
  readonly id: number;
  /** Absent if there is a closure in it, which only linking makes into a noun. */
  readonly noun: Noun | undefined;
  /** Its number of leaves as an unshared tree. */
  readonly size: number;
  /** How deeply closures nest in it: 0 for plain data. */
  readonly codeDepth: number;
}

/** Interned, so that equal constants are one object. */
export type Constant = ConstantFacts &
  (
    | { readonly kind: "atom"; readonly noun: Atom }
    | { readonly kind: "pair"; readonly head: Constant; readonly tail: Constant }
    | { readonly kind: "partial"; readonly routine: Routine; readonly args: readonly Constant[] }
  );

export function isConstant(value: Value): value is Constant {
  return value.kind !== "step" && value.kind !== "parameter";
}

export function holdsCode(value: Value): boolean {
  if (value.kind === "step") return value.holdsCode;
  return value.kind !== "parameter" && value.codeDepth > 0;
}

/** Selecting a part of a noun costs nothing: it becomes a longer axis. */
export function isSelection(step: Step): boolean {
  return step.does.op === "head" || step.does.op === "tail";
}

export function sizeOf(step: Step): number {
  if (step.does.op === "if") return 1 + step.does.whenTrue.size + step.does.whenFalse.size;
  return isSelection(step) ? 0 : 1 + (step.args.length >> 2);
}

/** The two halves of a value that is known to be a cell of data. */
export function knownCell(value: Value): readonly Value[] | undefined {
  if (value.kind === "pair") return [value.head, value.tail];
  return value.kind === "step" && value.does.op === "cell" ? value.args : undefined;
}

/** The constants that a constant is directly made of. */
export function partsOf(constant: Constant): readonly Constant[] {
  if (constant.kind === "partial") return constant.args;
  return constant.kind === "pair" ? [constant.head, constant.tail] : [];
}

export interface KnownClosure {
  readonly routine: Routine;
  readonly args: readonly Value[];
}

export function knownClosure(value: Value): KnownClosure | undefined {
  if (value.kind === "partial") return value;
  if (value.kind !== "step" || value.does.op !== "closure") return undefined;
  return { routine: value.does.routine, args: value.args };
}

/** The block and all the blocks within it. */
export function blocksOf(outermost: Block): Block[] {
  const blocks = [outermost];
  for (const block of blocks) {
    for (const { does } of block.steps) {
      if (does.op === "if") blocks.push(does.whenTrue, does.whenFalse);
    }
  }
  return blocks;
}
