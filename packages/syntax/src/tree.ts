// The tree as written. Operators are left flat, because their fixities come from imports.
import type { Span } from "./diagnostic.ts";

/** A name without a qualifier. */
export interface Identifier extends Span {
  readonly text: string;
}

/** `A.B.c`; `qualifier` is empty for a plain name. */
export interface Name extends Span {
  readonly qualifier: readonly Identifier[];
  readonly last: Identifier;
}

/** `(x)`, `{x}` or `{{x}}`. */
export type Plicity = "explicit" | "implicit" | "instance";

/** A documentation comment: `--- text` or `{-- text --}`. */
export interface Judoc extends Span {
  /** Comment markers are stripped; lines are joined by "\n" inside the text parts. */
  readonly parts: readonly JudocPart[];
}

/** A stretch of Judoc: text, or Juvix set into it. */
export type JudocPart =
  | (Span & { readonly kind: "text"; readonly text: string })
  /** `;expr;`. One that does not parse has no `expression`, and is not an error of the module. */
  | (Span & { readonly kind: "code"; readonly text: string; readonly expression?: Expression });

/** What a pragma's YAML can hold. */
export type PragmaValue =
  | null
  | boolean
  | number
  | string
  | readonly PragmaValue[]
  | { readonly [key: string]: PragmaValue };

/** `{-# key: value #-}`. */
export interface Pragmas extends Span {
  readonly values: { readonly [key: string]: PragmaValue };
}

/** What may stand above a declaration. */
export interface Annotated {
  readonly doc?: Judoc | undefined;
  readonly pragmas?: Pragmas | undefined;
}

/** An ordinary comment. Judoc and pragmas hang on the declarations instead. */
export interface Comment extends Span {
  readonly style: "line" | "block";
}

/** The tree of one file. */
export interface SourceModule extends Span, Annotated {
  /** Absent when the header did not parse. */
  readonly name: Name | undefined;
  readonly statements: readonly Statement[];
  readonly comments: readonly Comment[];
}

// Statements. A span starts at the first keyword or name, and stops before the closing `;`.

/** Whatever a module holds. */
export type Statement =
  | Import
  | Open
  | LocalModule
  | FunctionDefinition
  | PatternDefinition
  | Deriving
  | TypeDefinition
  | Axiom
  | FixityDeclaration
  | OperatorDeclaration
  | IteratorDeclaration
  | AliasDeclaration
  | InvalidStatement;

/** `using {a; b as c}` or `hiding {a}`. */
export interface Selection extends Span {
  readonly mode: "using" | "hiding";
  readonly items: readonly SelectionItem[];
}

/** `a`, `a as b` or `module M`, in a selection. */
export interface SelectionItem extends Span {
  readonly isModule: boolean;
  readonly name: Identifier;
  readonly alias: Identifier | undefined;
}

/** Which names an `import` or an `open` takes, and whether it passes them on. */
export interface Exposure {
  readonly selection: Selection | undefined;
  readonly isPublic: boolean;
}

/** `import A.B as C open`. */
export interface Import extends Span, Exposure {
  readonly kind: "import";
  readonly module: Name;
  readonly alias: Name | undefined;
  readonly open: (Span & Exposure) | undefined;
}

/** `open M`. */
export interface Open extends Span, Exposure {
  readonly kind: "open";
  readonly module: Name;
}

/** `module M; … end`. */
export interface LocalModule extends Span, Annotated {
  readonly kind: "module";
  readonly name: Identifier;
  readonly statements: readonly Statement[];
}

/** `(x y : T)`, `{A}`, `{n : Nat := 0}`, `{{Eq A}}`. */
export interface Parameters extends Span, Annotated {
  readonly plicity: Plicity;
  /** A wildcard has the text `_`. Empty for `{{Eq A}}`. */
  readonly names: readonly Identifier[];
  readonly type: Expression | undefined;
  readonly defaultValue: Expression | undefined;
}

/** What follows a declared name: `(x : A) : B`. */
export interface Signature {
  readonly parameters: readonly Parameters[];
  readonly result: Expression | undefined;
}

/** `| patterns := body`. */
export interface Clause extends Span {
  /** One atom for each argument. */
  readonly patterns: readonly Pattern[];
  readonly body: Expression;
}

/** `f (x : A) : B := e`; also a constant or an instance. */
export interface FunctionDefinition extends Span, Annotated, Signature {
  readonly kind: "function";
  readonly builtin: Identifier | undefined;
  readonly isTerminating: boolean;
  readonly isInstance: boolean;
  readonly isCoercion: boolean;
  readonly name: Identifier;
  /** An `invalid` expression when only the signature parsed. */
  readonly body: Expression | Clauses;
}

/** The body of a function that is defined by cases. */
export interface Clauses extends Span {
  readonly kind: "clauses";
  readonly clauses: readonly Clause[];
}

/** `deriving instance name : Eq T`. */
export interface Deriving extends Span, Annotated, Signature {
  readonly kind: "deriving";
  readonly name: Identifier;
}

/** `axiom name : T`. */
export interface Axiom extends Span, Annotated, Signature {
  readonly kind: "axiom";
  readonly builtin: Identifier | undefined;
  readonly name: Identifier;
}

/** `type T A := a | b`; also a trait. */
export interface TypeDefinition extends Span, Annotated {
  readonly kind: "type";
  readonly builtin: Identifier | undefined;
  readonly isPositive: boolean;
  readonly isTrait: boolean;
  readonly name: Identifier;
  readonly parameters: readonly TypeParameters[];
  /** What follows the colon, as in `type Vec (A : Type) : Nat -> Type`. */
  readonly sort: Expression | undefined;
  readonly constructors: readonly Constructor[];
  /** The statements of `with … end`. */
  readonly members: readonly Statement[] | undefined;
}

/** `A B`, `(A B)` or `(F : Type -> Type)`. */
export interface TypeParameters extends Span {
  readonly names: readonly Identifier[];
  readonly type: Expression | undefined;
  readonly isParenthesised: boolean;
}

/** `c A B`, `c : A -> T` or `c@{field : A}`. */
export interface Constructor extends Span, Annotated {
  readonly name: Identifier;
  readonly shape:
    | { readonly kind: "positional"; readonly fields: readonly Expression[] }
    | ({ readonly kind: "signature" } & Signature)
    | { readonly kind: "record"; readonly statements: readonly RecordStatement[] };
}

/** Whatever stands between the braces of a record constructor. */
export type RecordStatement = Field | OperatorDeclaration | IteratorDeclaration;

/** `name : T`, in a record constructor. */
export interface Field extends Span, Annotated, Signature {
  readonly kind: "field";
  readonly builtin: Identifier | undefined;
  /** `{{name}} : T`. */
  readonly isInstance: boolean;
  readonly name: Identifier;
}

/** `syntax fixity name := binary {assoc := left}`. */
export interface FixityDeclaration extends Span, Annotated {
  readonly kind: "fixity";
  readonly name: Identifier;
  readonly arity: "unary" | "binary" | "none";
  readonly associativity: "left" | "right" | "none" | undefined;
  readonly same: Name | undefined;
  readonly above: readonly Name[] | undefined;
  readonly below: readonly Name[] | undefined;
  /** `precedence := 5`, or `precedence := _`. */
  readonly precedence: (Span & { readonly value: number | "_" }) | undefined;
}

/** `syntax operator + additive`. */
export interface OperatorDeclaration extends Span, Annotated {
  readonly kind: "operator";
  readonly name: Name;
  readonly fixity: Name;
}

/** `syntax iterator for {init := 1; range := 1}`. */
export interface IteratorDeclaration extends Span, Annotated {
  readonly kind: "iterator";
  readonly name: Name;
  readonly initialisers: number | undefined;
  readonly ranges: number | undefined;
}

/** `syntax alias new := old`. */
export interface AliasDeclaration extends Span, Annotated {
  readonly kind: "alias";
  readonly name: Identifier;
  readonly target: Name;
}

/** What is left of a statement with a syntax error. */
export interface InvalidStatement extends Span {
  readonly kind: "invalid";
  /** The names it seems to define, so that their uses raise no further error. */
  readonly names: readonly Identifier[];
}

// Expressions

/** A value or a type, which share one grammar. */
export type Expression =
  | Sequence
  | Reference
  | IntegerLiteral
  | StringLiteral
  | Hole
  | Universe
  | Group
  | ListLiteral
  | FunctionType
  | Lambda
  | Let
  | Case
  | If
  | Do
  | IteratorCall
  | NamedCall
  | InvalidExpression;

/** Two or more atoms side by side, or a lone `->` or update. No item is itself a sequence. */
export interface Sequence extends Span {
  readonly kind: "sequence";
  readonly items: readonly (Expression | Arrow | RecordUpdate)[];
}

/** `->`, as an item of a sequence. */
export interface Arrow extends Span {
  readonly kind: "arrow";
}

/** `@T{field := value; pun}`, which applies to what stands before it. */
export interface RecordUpdate extends Span {
  readonly kind: "update";
  readonly type: Name;
  readonly fields: readonly UpdatedField[];
}

/** `field := value`, or a pun, which has no `value`. */
export interface UpdatedField extends Span {
  readonly name: Identifier;
  readonly value: Expression | undefined;
}

/** The use of a name. In a pattern it may also bind one. */
export interface Reference extends Span {
  readonly kind: "name";
  readonly name: Name;
}

/** An integer, in whichever base it was written. */
export interface IntegerLiteral extends Span {
  readonly kind: "integer";
  readonly value: bigint;
}

/** A string; `value` has its escapes worked out. */
export interface StringLiteral extends Span {
  readonly kind: "string";
  readonly value: string;
}

/** `_`. */
export interface Hole extends Span {
  readonly kind: "hole";
}

/** `Type`. */
export interface Universe extends Span {
  readonly kind: "universe";
  readonly level: number | undefined;
}

/** `(e)`, `{e}` or `{{e}}`. */
export interface Group extends Span {
  readonly kind: "group";
  readonly plicity: Plicity;
  readonly inner: Expression;
}

/** `[a; b]`. */
export interface ListLiteral extends Span {
  readonly kind: "list";
  readonly items: readonly Expression[];
}

/** `(x : A) -> B`. A plain `A -> B` is a sequence with an arrow. */
export interface FunctionType extends Span {
  readonly kind: "function-type";
  readonly parameters: Parameters;
  readonly result: Expression;
}

/** `\{x := e}`, or `\{| p := a | q := b}`. */
export interface Lambda extends Span {
  readonly kind: "lambda";
  readonly clauses: readonly Clause[];
}

/** Whatever a `let` holds. */
export type LetStatement = FunctionDefinition | PatternDefinition | AliasDeclaration | Open;

/** `(a, b) := e` or `_ : T := e`. At the top level the type is required. */
export interface PatternDefinition extends Span, Annotated {
  readonly kind: "destructure";
  readonly pattern: Pattern;
  readonly type: Expression | undefined;
  readonly value: Expression;
}

/** `let … in body`. */
export interface Let extends Span {
  readonly kind: "let";
  readonly statements: readonly LetStatement[];
  readonly body: Expression;
}

/** `case subject of | pattern := e`. */
export interface Case extends Span {
  readonly kind: "case";
  readonly subject: Expression;
  readonly branches: readonly CaseBranch[];
}

/** `| pattern := e`, or `| pattern | if condition := e`. */
export interface CaseBranch extends Span {
  readonly pattern: Pattern;
  /** A plain `:= e` is one outcome with no condition, as is a final `else`. */
  readonly outcomes: readonly Outcome[];
}

/** A body, with the condition under which it is taken. */
export interface Outcome extends Span {
  readonly condition: Expression | undefined;
  readonly body: Expression;
}

/** `if | condition := a | else := b`. */
export interface If extends Span {
  readonly kind: "if";
  /** The last is the `else`. */
  readonly outcomes: readonly Outcome[];
}

/** `do {x <- a; b}`. */
export interface Do extends Span {
  readonly kind: "do";
  readonly statements: readonly DoStatement[];
}

/** A step of a `do` block. */
export type DoStatement =
  | (Span & { readonly kind: "bind"; readonly pattern: Pattern; readonly value: Expression })
  | (Span & { readonly kind: "let"; readonly statements: readonly LetStatement[] })
  | (Span & { readonly kind: "action"; readonly value: Expression });

/** `for (acc := 0) (x in xs) {body}`. */
export interface IteratorCall extends Span {
  readonly kind: "iterator-call";
  readonly name: Name;
  readonly initialisers: readonly IteratorBinding[];
  readonly ranges: readonly IteratorBinding[];
  /** Without its braces, if it has them. */
  readonly body: Expression;
}

/** `acc := 0` or `x in xs`. */
export interface IteratorBinding extends Span {
  readonly pattern: Pattern;
  readonly value: Expression;
}

/** `f@{x := 1; y}`. */
export interface NamedCall extends Span {
  readonly kind: "named-call";
  readonly name: Name;
  readonly args: readonly (FunctionDefinition | Pun)[];
}

/** A named argument that stands for the variable of its name. */
export interface Pun extends Span {
  readonly kind: "pun";
  readonly name: Identifier;
}

/** Stands where a syntax error was reported. */
export interface InvalidExpression extends Span {
  readonly kind: "invalid";
}

// Patterns

/** A pattern. Only resolving its names tells constructors from variables. */
export type Pattern =
  PatternSequence | Reference | Hole | PatternGroup | ListPattern | AsPattern | RecordPattern;

/** Two or more atoms side by side. */
export interface PatternSequence extends Span {
  readonly kind: "sequence";
  readonly items: readonly Pattern[];
}

/** `(p)`, `{p}` or `{{p}}`. */
export interface PatternGroup extends Span {
  readonly kind: "group";
  readonly plicity: Plicity;
  readonly inner: Pattern;
}

/** `[p; q]`. */
export interface ListPattern extends Span {
  readonly kind: "list";
  readonly items: readonly Pattern[];
}

/** `name@pattern`. */
export interface AsPattern extends Span {
  readonly kind: "as";
  readonly name: Identifier;
  readonly pattern: Pattern;
}

/** `C@{field := pattern; pun}`. With no fields it fits any constructor, record or not. */
export interface RecordPattern extends Span {
  readonly kind: "record";
  readonly name: Name;
  readonly fields: readonly FieldPattern[];
}

/** `field := pattern`, or a pun, which has no `pattern`. */
export interface FieldPattern extends Span {
  readonly name: Identifier;
  readonly pattern: Pattern | undefined;
}
