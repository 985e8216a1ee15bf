import { builders } from "prettier/doc";
import * as T from "../tokens.ts";
import type {
  Constructor,
  Exposure,
  Field,
  FunctionDefinition,
  Import,
  Name,
  Pun,
  Signature,
  Statement,
  TypeDefinition,
} from "../tree.ts";
import { ExpressionPrinter } from "./expressions.ts";
import type { Doc } from "./layout.ts";

const { align, group, indent, join, line } = builders;

const syntaxKinds = new Set(["fixity", "operator", "iterator", "alias"]);

function spell({ qualifier, last }: Name): string {
  return [...qualifier, last].map(({ text }) => text).join(".");
}

function defines(statement: Statement, name: string): boolean {
  if (statement.kind === "function" || statement.kind === "axiom")
    return statement.name.text === name;
  return (
    statement.kind === "type" &&
    [statement, ...statement.constructors].some((node) => node.name.text === name)
  );
}

/** Whether two statements may follow each other with no blank line. */
function belongTogether(first: Statement, second: Statement): boolean {
  if (syntaxKinds.has(first.kind) && syntaxKinds.has(second.kind)) return true;
  if (first.kind === "operator" || first.kind === "iterator")
    return defines(second, spell(first.name));
  if (first.kind === "import" && second.kind === "open")
    return spell(first.alias ?? first.module) === spell(second.module);
  return first.kind === second.kind && (first.kind === "import" || first.kind === "open");
}

export class Printer extends ExpressionPrinter {
  /** The whole source, with every line indented by `margin` columns. */
  print(statements: readonly Statement[], hasHeader: boolean, margin: number): string {
    const comments = this.comments();
    const header = hasHeader ? [this.annotations(), this.words(2), this.semicolon()] : [];
    const body = statements.map((statement, index) => {
      const start =
        index === 0 && !hasHeader ? "" : this.#lineBefore(statement, statements[index - 1], true);
      return [start, this.#statement(statement), this.semicolon()];
    });
    while (this.skip(T.End) || this.skip(T.Semicolon));
    const ending = this.newline(hasHeader && statements.length === 0);
    return this.layout
      .print([" ".repeat(margin), align(margin, [comments, header, body, ending])])
      .trimEnd();
  }

  #lineBefore(statement: Statement, previous: Statement | undefined, isTop: boolean): Doc {
    return this.newline(previous === undefined ? isTop : !belongTogether(previous, statement));
  }

  /** Indented statements and their `end`. */
  #members(statements: readonly Statement[], wantsBlank = false): Doc {
    const lines = statements.map((statement, index) => [
      this.#lineBefore(statement, statements[index - 1], false),
      this.#statement(statement),
      this.semicolon(),
    ]);
    return [indent(lines), this.newline(wantsBlank), this.token()];
  }

  protected local(statement: Statement | Pun): Doc {
    return this.#statement(statement);
  }

  #statement(statement: Statement | Field | Pun): Doc {
    return [
      this.annotations(),
      "builtin" in statement && statement.builtin ? this.#modifier(2) : "",
      this.#bare(statement),
    ];
  }

  #bare(statement: Statement | Field | Pun): Doc {
    switch (statement.kind) {
      case "import":
        return this.#importStatement(statement);
      case "open":
        return [this.words(2), this.#exposure(statement)];
      case "module":
        return [
          this.words(2),
          this.semicolon(),
          this.#members(statement.statements, statement.statements.length === 0),
        ];
      case "function":
        return this.#functionDefinition(statement);
      case "destructure":
        return [
          this.pattern(statement.pattern),
          this.#signature({ parameters: [], result: statement.type }),
          this.assigned(statement.value, "last"),
        ];
      case "deriving":
        return [this.#modifier(2), this.token(), this.#signature(statement)];
      case "axiom":
        return [this.words(2), this.#signature(statement)];
      case "type":
        return this.#typeDefinition(statement);
      case "field":
        return [this.#fieldName(statement), this.#signature(statement)];
      case "fixity":
        return [this.words(5), this.#settings()];
      case "iterator":
        return [this.words(3), this.#settings()];
      case "operator":
      case "alias":
      case "pun":
      case "invalid":
        return this.wordsUntil(statement.end);
    }
  }

  /** Keywords that stand on a line of their own, above the definition. */
  #modifier(words: number): Doc {
    return words === 0 ? "" : [this.words(words), this.newline()];
  }

  #importStatement(statement: Import): Doc {
    const { alias, open } = statement;
    return [
      this.words(alias ? 4 : 2),
      this.#exposure(statement),
      open ? [" ", this.token(), this.#exposure(open)] : "",
    ];
  }

  #exposure({ selection, isPublic }: Exposure): Doc {
    const listed =
      selection &&
      group([
        " ",
        this.tight(),
        " ",
        this.listOrBlock(selection.items, ({ end }) => this.wordsUntil(end)),
      ]);
    return [listed ?? "", isPublic ? [" ", this.tight()] : ""];
  }

  /** `{key := value; …}`, in the author's order. */
  #settings(): Doc {
    if (!this.sees(T.BraceOpen)) return "";
    const value = (): Doc => {
      if (!this.sees(T.BracketOpen)) return this.token();
      const count = this.countItems();
      return group(this.listOrBlock(Array.from({ length: count }), () => this.token()));
    };
    const settings = Array.from({ length: this.countItems() });
    return [" ", group(this.listOrBlock(settings, () => [this.words(2), " ", value()]))];
  }

  #signature({ parameters, result }: Signature): Doc {
    const parts = parameters.map((each) => (): Doc => [this.annotations(), this.parameters(each)]);
    if (result !== undefined) parts.push(() => [this.token(), " ", this.expression(result)]);
    if (parts.length === 0) return "";
    return this.hanging(() =>
      group(parts.map((print, index) => [index > 0 ? this.gap() : "", print()])),
    );
  }

  #functionDefinition(definition: FunctionDefinition): Doc {
    const { isTerminating, isCoercion, isInstance, body } = definition;
    return [
      this.#modifier(Number(isTerminating)),
      this.#modifier(Number(isCoercion) + Number(isInstance)),
      this.token(),
      this.#signature(definition),
      body.kind === "clauses"
        ? this.piped(body.clauses, "last", (clause, place) => this.clause(clause, place))
        : this.assigned(body, "last"),
    ];
  }

  #typeDefinition({
    isPositive,
    isTrait,
    parameters,
    sort,
    constructors,
    members,
  }: TypeDefinition): Doc {
    return [
      this.#modifier(Number(isPositive)),
      this.#modifier(Number(isTrait)),
      this.words(2),
      parameters.map(({ names, type, isParenthesised }) => [
        " ",
        isParenthesised
          ? this.parameters({ plicity: "explicit", names, type, defaultValue: undefined })
          : this.words(names.length),
      ]),
      sort === undefined ? "" : [" ", this.token(), " ", this.expression(sort)],
      " ",
      this.tight(),
      this.#constructors(constructors),
      members === undefined ? "" : [this.newline(), this.token(), this.#members(members)],
    ];
  }

  #constructors(constructors: readonly Constructor[]): Doc {
    const [only] = constructors;
    if (only === undefined || constructors.length > 1) {
      return this.piped(constructors, "last", (each) => indent(this.#constructorDefinition(each)));
    }
    const print = (): Doc =>
      this.sees(T.Pipe)
        ? [this.optionalPipe(), indent(this.#constructorDefinition(only))]
        : this.#constructorDefinition(only);
    const hasFields = only.shape.kind === "record" && only.shape.statements.length > 0;
    return hasFields ? indent([this.newline(), print()]) : this.hanging(print);
  }

  #constructorDefinition({ shape }: Constructor): Doc {
    const name = [this.annotations(), this.token()];
    if (shape.kind === "signature") return [name, this.#signature(shape)];
    if (shape.kind === "record") {
      this.skip(T.At);
      return [name, "@", this.block(shape.statements, (statement) => this.#statement(statement))];
    }
    if (shape.fields.length === 0) return name;
    return [
      name,
      " ",
      this.aligned(() =>
        join(
          line,
          shape.fields.map((field) => this.expression(field)),
        ),
      ),
    ];
  }

  #fieldName({ isInstance }: Field): Doc {
    if (isInstance) return this.bracketed("instance", () => this.token());
    this.skip(T.ParenOpen);
    const name = this.token();
    this.skip(T.ParenClose);
    return name;
  }
}
