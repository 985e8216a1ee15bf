// What is left of a checked definition once its types are erased: a strict, curried lambda
// calculus with nested patterns. It is plain JSON, and is what a module's cache entry holds.
import type { BuiltinName } from "./builtins.ts";
import type { PragmaValue, Span } from "@jvx/syntax";
import type { GlobalId } from "../common/ids.ts";

/** Counts binders from the outside of the definition in, so sibling scopes reuse a number. */
export type Level = number;

export type LiteralType = "nat" | "int" | "string";

/** Code with no types in it, as `findInstance` gives it and `compileToEvaluate` takes it. */
export type Erased =
  | { readonly kind: "variable"; readonly level: Level }
  /** A function, projection or axiom. `at` is the offset of the reference in its module. */
  | {
      readonly kind: "global";
      readonly id: GlobalId;
      readonly at: number;
      /** Lets `eval` find the types that the function is used at. The back end ignores it. */
      readonly use?: number;
    }
  /** A function of its fields, or the value itself if it has none. */
  | { readonly kind: "constructor"; readonly id: GlobalId }
  /** Numbers are in decimal; an `int` may be negative. */
  | { readonly kind: "literal"; readonly type: LiteralType; readonly value: string }
  /** A list literal, flat so that a long one nests no deeper. Items are evaluated in order. */
  | {
      readonly kind: "list";
      readonly nil: GlobalId;
      readonly cons: GlobalId;
      readonly items: readonly Erased[];
    }
  /** A type in the place of a value. */
  | { readonly kind: "type" }
  /** Any number of arguments above none, whatever the arity of `callee`. */
  | { readonly kind: "apply"; readonly callee: Erased; readonly args: readonly Erased[] }
  | { readonly kind: "lambda"; readonly parameters: readonly Level[]; readonly body: Erased }
  | { readonly kind: "let"; readonly level: Level; readonly value: Erased; readonly body: Erased }
  /** Bindings that see each other. Usually lambdas; any other is evaluated at each use. */
  | { readonly kind: "letrec"; readonly bindings: readonly ErasedBinding[]; readonly body: Erased }
  /** The first row that fits is taken. If none does (`--no-coverage`), the program crashes. */
  | {
      readonly kind: "match";
      readonly subjects: readonly Erased[];
      readonly rows: readonly ErasedRow[];
    };

export interface ErasedBinding {
  readonly level: Level;
  readonly name: string;
  readonly value: Erased;
}

export interface ErasedRow {
  readonly patterns: readonly ErasedPattern[];
  /** Tried in order; when every condition is false, matching goes on with the next row. */
  readonly outcomes: readonly { readonly condition?: Erased; readonly body: Erased }[];
}

export interface ErasedPattern {
  /** Binds the whole value. */
  readonly level?: Level;
  /** Absent if any value fits. */
  readonly test?: { readonly id: GlobalId; readonly fields: readonly ErasedPattern[] };
}

export interface ErasedFunction extends Span {
  /** Absent for an axiom. */
  readonly body?: Erased;
  /** The name after `builtin`, such as `nat-plus`. */
  readonly builtin?: BuiltinName;
  readonly isInstance?: true;
  /** Set on a projection. Its body names every field, and so is written only when it is asked for. */
  readonly projects?: readonly [constructor: GlobalId, field: number];
  readonly pragmas?: { readonly [key: string]: PragmaValue };
}

/** What a data type's layout as nouns depends on. */
export interface DataShape {
  readonly id: GlobalId;
  /** The name after `builtin`, such as `nat` or `bool`. */
  readonly builtin?: BuiltinName;
  readonly constructors: readonly ConstructorShape[];
}

export interface ConstructorShape {
  readonly id: GlobalId;
  /** Counts all the constructors of the defining module, from 1, unless a pragma fixes it. */
  readonly tag: number;
  /** One for each field that exists at run time: `atom` for a Nat, Byte, Bool or String. */
  readonly fields: readonly ("atom" | "int" | "noun")[];
  /** It has two fields, and the first cannot be the number that marks a negative Int. */
  readonly startsWithNoNumber?: boolean;
}

/** All that the back end sees of a checked program. */
export interface ErasedProgram {
  definition(id: GlobalId): ErasedFunction;
  dataOf(constructor: GlobalId): DataShape;
}

export function projectionBody(constructor: ConstructorShape, index: number): Erased {
  const level = 1;
  const fields = constructor.fields.map((_, each): ErasedPattern =>
    each === index ? { level } : {},
  );
  const row = {
    patterns: [{ test: { id: constructor.id, fields } }],
    outcomes: [{ body: { kind: "variable", level } as const }],
  };
  return {
    kind: "lambda",
    parameters: [0],
    body: { kind: "match", subjects: [{ kind: "variable", level: 0 }], rows: [row] },
  };
}
