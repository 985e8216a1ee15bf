// What a module offers to those that import it. Lists rather than objects, as names are the user's.
import type { GlobalId, ModuleId } from "../common/ids.ts";

export interface Fixity {
  readonly arity: "unary" | "binary" | "none";
  readonly associativity: "left" | "right" | "none";
  readonly precedence: number;
}

/** How many bindings `name (x := a) (y in b) {…}` takes; absent if any number. */
export interface IteratorShape {
  readonly initialisers?: number | undefined;
  readonly ranges?: number | undefined;
}

export interface Notation {
  readonly fixity?: Fixity | undefined;
  readonly iterator?: IteratorShape | undefined;
}

/** `invalid` stands for a definition that did not parse, and fits any use. */
export type SymbolKind = "function" | "axiom" | "type" | "constructor" | "invalid";

export interface ExportedSymbol extends Notation {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly id: GlobalId;
  /** The alias through which `id` is reached. An alias has a notation of its own. */
  readonly alias?: GlobalId | undefined;
}

/** A file's `ModuleId`, or the `GlobalId` of a module within a file. */
export type NamespaceId = ModuleId | GlobalId;

export interface ExportedModule {
  readonly name: string;
  readonly id: NamespaceId;
}

export interface ExportedFixity {
  readonly name: string;
  readonly id: GlobalId;
  readonly fixity: Fixity;
}

export interface Namespace {
  readonly id: NamespaceId;
  readonly symbols: readonly ExportedSymbol[];
  readonly modules: readonly ExportedModule[];
  readonly fixities: readonly ExportedFixity[];
  /** It re-exports a module that was not found, so a name missing here is no news. */
  readonly isIncomplete?: true;
}

/** Juvix keeps three kinds of name apart. */
export type Category = "symbols" | "modules" | "fixities";
