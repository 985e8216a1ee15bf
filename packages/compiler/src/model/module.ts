// A checked module is plain JSON, in sections that can be cached and loaded one by one.
import type { Step } from "./instance-index.ts";
import type { BuiltinName, Role } from "./builtins.ts";
import type { Plicity, Span } from "@jvx/syntax";
import type { DataShape, ErasedFunction } from "./erased.ts";
import type { GlobalId, ModuleId } from "../common/ids.ts";
import type { Fixity, Namespace } from "./namespace.ts";
import type { Term } from "./term.ts";

export interface CheckedModule {
  /** Read for every module that another imports, however indirectly. */
  readonly header: ModuleHeader;
  /** The file's own namespace, then those of its local modules. */
  readonly exports: readonly Namespace[];
  readonly globals: readonly Global[];
  /** Read only to compile, and of no consequence for checking other modules. */
  readonly erased: ErasedModule;
}

export interface ModuleHeader {
  readonly id: ModuleId;
  readonly file: string;
  readonly imports: readonly ModuleId[];
  readonly instances: readonly Instance[];
  readonly builtins: readonly (readonly [name: BuiltinName, id: GlobalId])[];
}

export interface ErasedModule {
  readonly functions: readonly StoredFunction[];
  readonly data: readonly DataShape[];
}

export interface StoredFunction extends ErasedFunction {
  readonly id: GlobalId;
  /** The type of what each `trace` in the body shows, by the offset of that reference. */
  readonly traces?: readonly (readonly [at: number, type: Term])[];
  /** For each use of a function that `mayTraceAnyType`, the types that it is given. */
  readonly uses?: readonly (readonly Term[])[];
  /** Each call of a function that `mayEncodeAnyType`, with the types that it is given. */
  readonly encodings?: readonly (readonly [at: number, callee: GlobalId, types: readonly Term[]])[];
  /** The variables that stand for its own type parameters in the three above. */
  readonly typeParameters?: readonly number[];
}

export interface Instance {
  readonly id: GlobalId;
  readonly trait: GlobalId;
  /** The shape of the trait's arguments, which rules most instances out unread. */
  readonly path: readonly Step[];
  readonly isCoercion?: true;
  /** Marked `{-# overridable: true #-}`: it gives way to any other instance that fits. */
  readonly isOverridable?: true;
}

/** A parameter as declared, for named and default arguments. */
export interface NamedParameter<Reference = GlobalId> {
  readonly name?: string | undefined;
  readonly plicity: Plicity;
  /** A function from the parameters before this one to its default. */
  readonly defaultValue?: Reference | undefined;
  /** The positions of the parameters that this function takes, if not all of those. */
  readonly defaultTakes?: readonly number[] | undefined;
}

/** How a data type uses one of its parameters. */
export type Polarity = "unused" | "positive" | "negative";

/** A declared name. Its `id`, `kind` and span are for tools; the rest is the checker's own. */
export type Global = FunctionGlobal | TypeGlobal | ConstructorGlobal;

/** The span is that of the name where it is declared. */
interface GlobalBase extends Span {
  readonly id: GlobalId;
  readonly type: Term;
  readonly parameters: readonly NamedParameter[];
  readonly builtin?: BuiltinName | undefined;
  /** As declared in its own file, for printing. */
  readonly fixity?: Fixity | undefined;
}

export interface FunctionGlobal extends GlobalBase {
  readonly kind: "function" | "axiom";
  /** The body, if types may compute with it. */
  readonly unfolding?: Term | undefined;
  /** Set on a projection: the position of its field. */
  readonly field?: number | undefined;
  /** It has type parameters, and reaches a `trace` through functions that have some too. */
  readonly mayTraceAnyType?: true;
  /** The same, for `anoma-encode` and `anoma-decode`. */
  readonly mayEncodeAnyType?: true;
}

export interface TypeGlobal extends GlobalBase {
  readonly kind: "type";
  readonly isTrait: boolean;
  readonly constructors: readonly GlobalId[];
  readonly polarities: readonly Polarity[];
}

/** Its type takes the data type's parameters, then the fields; `parameters` lists both. */
export interface ConstructorGlobal extends GlobalBase {
  readonly kind: "constructor";
  readonly data: GlobalId;
  readonly isRecord: boolean;
  readonly role?: Role | undefined;
}

/** A global while its block is being checked. */
export type Mutable<Finished> = { -readonly [Key in keyof Finished]: Finished[Key] };

export function mayTraceAnyType(global: Global | undefined): boolean {
  return global?.kind === "function" && global.mayTraceAnyType === true;
}

export function isCoder(global: Global | undefined): boolean {
  return global?.builtin === "anoma-encode" || global?.builtin === "anoma-decode";
}

export function mayEncodeAnyType(global: Global | undefined): boolean {
  return isCoder(global) || (global?.kind === "function" && global.mayEncodeAnyType === true);
}
