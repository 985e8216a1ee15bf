// What is known of a project's API, as plain JSON. Every output is rendered from this alone.
import type { Outline } from "@jvx/compiler/query";

/**
 * What a link leads to: `package/A.B` for a module, `package/A.B#Local.name` for a definition,
 * `package/A.B#module Local` for a local module and `package/A.B#fixity name` for a fixity.
 */
export type Target = string;

/** Each is a CSS class and a colour, with `ju-` before it. */
export type Style =
  | "inductive"
  | "constructor"
  | "function"
  | "axiom"
  | "module"
  | "fixity"
  | "keyword"
  | "delimiter"
  | "number"
  | "string"
  | "comment"
  | "judoc";

/** A word of highlighted code. */
export interface StyledText {
  readonly text: string;
  readonly style: Style;
  readonly target?: Target | undefined;
  /** This is where `target` is declared. */
  readonly isDeclaration?: true | undefined;
}

/** Highlighted Juvix. Space and variables are plain strings. */
export type Code = readonly (string | StyledText)[];

/** Markdown, with Juvix set into it: a `;reference;`, or the content of a literate code block. */
export type Prose = readonly (string | { readonly code: Code })[];

/** Some paragraphs, or one `>>>` example. */
export type CommentBlock =
  | { readonly kind: "text"; readonly text: Prose }
  | {
      readonly kind: "example";
      readonly expression: Code;
      readonly expected?: Code | undefined;
      /** That of the expression, from 1. */
      readonly line: number;
    };

/** A Judoc comment. */
export interface Comment {
  readonly blocks: readonly CommentBlock[];
  readonly parameters: readonly { readonly name: string; readonly text: Prose }[];
  readonly returns?: Prose | undefined;
}

/** A type as the search compares it. */
export type TypeShape = Outline["shape"];

/** What a synonym or an alias stands for. The variables below `arity` are its parameters. */
export interface Unfolding {
  readonly arity: number;
  readonly shape: TypeShape;
}

/** A `synonym` is a function that gives a type; a `notation` is declared for another module's name. */
export type DefinitionKind =
  | "type"
  | "trait"
  | "synonym"
  | "constructor"
  | "field"
  | "function"
  | "test"
  | "axiom"
  | "instance"
  | "module"
  | "alias"
  | "fixity"
  | "notation";

/** A `syntax operator` or `syntax iterator` declaration. */
export interface Notation {
  readonly code: Code;
  readonly comment?: Comment | undefined;
}

/** What the lists under a trait and a type show of an instance. */
export interface InstanceInfo {
  /** What it needs and what it provides: `{{Eq A}} -> Eq (List A)`. */
  readonly head: Code;
  /** Its trait, then the types that it is for. */
  readonly subjects: readonly Target[];
}

/** An entry of a module's page. */
export interface Definition {
  readonly id: Target;
  readonly kind: DefinitionKind;
  readonly name: string;
  /** From 1. */
  readonly line: number;
  readonly signature: Code;
  /** Such as `builtin nat`, `coercion`, `derived` and `terminating`. */
  readonly qualities: readonly string[];
  readonly comment?: Comment | undefined;
  readonly notations: readonly Notation[];
  /** Constructors, fields, and the definitions of a local module or a `with` block. */
  readonly members: readonly Definition[];
  /** The `open … public` and `import … public` statements within it. */
  readonly reexports: readonly Code[];
  readonly shape?: TypeShape | undefined;
  readonly unfolding?: Unfolding | undefined;
  readonly instance?: InstanceInfo | undefined;
}

/** One source file. */
export interface ModuleDocs {
  readonly id: Target;
  /** Its dotted path. */
  readonly name: string;
  /** From the root of its package. */
  readonly file: string;
  readonly comment?: Comment | undefined;
  readonly definitions: readonly Definition[];
  readonly reexports: readonly Code[];
  /** The names that it exports but other modules define. */
  readonly borrowed: readonly StyledText[];
  readonly source: Code;
  /** The whole of a literate file, without its hidden blocks. Code stands between its fences. */
  readonly literate?: Prose | undefined;
}

/** A package, with those of its modules that were reached. */
export interface PackageDocs {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  /** Markdown. */
  readonly readme?: string | undefined;
  /** By name. */
  readonly modules: readonly ModuleDocs[];
}

/** All that `extractDocs` reads, and `jvx html --json` prints. */
export interface Documentation {
  /** The version of this format. */
  readonly format: 1;
  /** The project's own, then its dependencies, nearest first. */
  readonly packages: readonly PackageDocs[];
}
