// What the documentation and the language server need to know about a module's text.
import type { Span } from "@jvx/syntax";
import type { GlobalId } from "../common/ids.ts";
import type { NamespaceId, SymbolKind } from "./namespace.ts";
import type { Term } from "./term.ts";

/** What a name in the text stands for. */
export type Referent =
  /** `alias` is set when the name is an alias of `id`. */
  | { readonly kind: SymbolKind; readonly id: GlobalId; readonly alias?: GlobalId | undefined }
  | { readonly kind: "fixity"; readonly id: GlobalId }
  | { readonly kind: "module"; readonly id: NamespaceId }
  /** `index` is into `Analysis.locals`. */
  | { readonly kind: "local"; readonly index: number }
  /** A field or parameter of `owner`, in a named call, a record pattern or an update. */
  | { readonly kind: "label"; readonly owner: GlobalId; readonly name: string };

/** One identifier; the qualifier of a name is an occurrence of its own. */
export interface Occurrence extends Span {
  readonly referent: Referent;
  readonly isDeclaration: boolean;
}

/** The span is that of the name where it is bound. */
export interface LocalInfo extends Span {
  readonly name: string;
  /** As Juvix; absent if checking did not get that far. */
  readonly type: string | undefined;
  /** The text in which it is in scope. */
  readonly scope: Span;
}

/** The names in a module's text, and what each means. */
export interface Analysis {
  /** In source order, those in Judoc included. A pun is two occurrences with one span. */
  readonly occurrences: readonly Occurrence[];
  readonly locals: readonly LocalInfo[];
  /** The names that can be written at an offset, after `qualifier` if it is not empty. */
  namesAt(offset: number, qualifier: readonly string[]): readonly VisibleName[];
  /** A function's body in the checker's own form, which any release may change. */
  bodyOf(id: GlobalId): Term | undefined;
}

/** A name that is in scope. */
export interface VisibleName {
  readonly name: string;
  readonly referent: Referent;
}
