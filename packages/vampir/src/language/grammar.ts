// Chevrotain runs each rule once with dummy tokens to record the grammar, so whatever inspects a
// token or a node stands in an `ACTION` or a `GATE`.
import type { Span } from "@jvx/syntax";
import { EmbeddedActionsParser, type IToken, type ParserMethod } from "chevrotain";
import { error, Stop } from "../errors.ts";
import { parseElement } from "../field.ts";
import { limits } from "../limits.ts";
import * as T from "./lexer.ts";
import { spanOf } from "./lexer.ts";
import { groupOperators } from "./operators.ts";
import { spanning } from "./tree.ts";
import type { Definition, Expression, Literal, Name, Pattern, Statement } from "./tree.ts";

type Rule<Node> = ParserMethod<[], Node>;

const PATTERN_STARTS = [T.Name, T.Integer, T.OpenParen, T.OpenSquare];

/** Parses one item of a file. A recognition error's message says only what was expected. */
export class Grammar extends EmbeddedActionsParser {
  #depth = 0;
  /** The item's own `;`, which no local `def` may take. */
  #last: IToken | undefined;

  constructor(validate: boolean) {
    super(T.vocabulary, {
      maxLookahead: 1,
      skipValidations: !validate,
      errorMessageProvider: {
        buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? "",
        buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "",
        buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "",
        buildNotAllInputParsedMessage: () => "",
      },
    });
    this.performSelfAnalysis();
  }

  load(tokens: IToken[]): this {
    this.input = tokens;
    this.#last = tokens.at(-1);
    this.#depth = 0;
    return this;
  }

  readonly declaration: Rule<Name[]> = this.RULE("declaration", () => {
    this.CONSUME(T.Pub);
    const names: Name[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: T.Comma,
      DEF: () => names.push(this.SUBRULE(this.name)),
      ERR_MSG: "a name",
    });
    this.CONSUME(T.Semicolon);
    return names;
  });

  readonly item: Rule<Statement> = this.RULE("item", () => {
    const statement = this.SUBRULE(this.statement);
    this.CONSUME(T.Semicolon);
    return statement;
  });

  readonly statement: Rule<Statement> = this.RULE("statement", () =>
    this.OR<Statement>({
      DEF: [
        { ALT: () => this.SUBRULE(this.definition), IGNORE_AMBIGUITIES: true },
        { ALT: () => this.SUBRULE(this.expression) },
      ],
      ERR_MSG: "an expression",
    }),
  );

  readonly definition: Rule<Definition> = this.RULE("definition", () => {
    const start = this.CONSUME(T.Def).startOffset;
    let name: Name | undefined;
    const patterns: Pattern[] = [];
    this.OPTION({
      GATE: () => this.#startsFunction(),
      DEF: () => (name = this.SUBRULE(this.name)),
    });
    patterns.push(this.SUBRULE(this.pattern));
    this.MANY({
      GATE: () => name !== undefined,
      DEF: () => patterns.push(this.SUBRULE2(this.pattern)),
    });
    this.CONSUME(T.Equals);
    const body = this.SUBRULE(this.expression);
    return this.ACTION((): Definition => {
      const span = this.#since(start);
      if (!name) return { kind: "def", pattern: patterns[0]!, value: body, ...span };
      const value = { name: name.text, parameters: patterns, body, ...span };
      return { kind: "def", pattern: name, value: { kind: "function", ...value }, ...span };
    });
  });

  readonly expression: Rule<Expression> = this.RULE("expression", () => {
    this.ACTION(() => this.#descend());
    const expression = this.OR({
      DEF: [{ ALT: () => this.SUBRULE(this.block) }, { ALT: () => this.#operators() }],
      ERR_MSG: "an expression",
    });
    this.ACTION(() => this.#depth--);
    return expression;
  });

  #operators(): Expression {
    const operands = [this.SUBRULE(this.application)];
    const operators: string[] = [];
    this.MANY(() => {
      operators.push(this.CONSUME(T.Operator).image);
      operands.push(this.SUBRULE2(this.application));
    });
    return this.ACTION(() => groupOperators(operands, operators));
  }

  readonly block: Rule<Expression> = this.RULE("block", () => {
    const start = this.CONSUME(T.OpenBrace).startOffset;
    const statements = [this.SUBRULE(this.statement)];
    this.MANY(() => {
      this.CONSUME(T.Semicolon);
      statements.push(this.SUBRULE2(this.statement));
    });
    this.CONSUME(T.CloseBrace);
    return this.ACTION(() => blockOf(statements, this.#since(start)));
  });

  /** A `def` in an expression takes every statement after it, up to the closing bracket. */
  readonly local: Rule<Expression> = this.RULE("local", () => {
    const statements: Statement[] = [this.SUBRULE(this.definition)];
    this.MANY({
      GATE: () => this.LA(1) !== this.#last,
      DEF: () => {
        this.CONSUME(T.Semicolon);
        statements.push(this.SUBRULE(this.statement));
      },
    });
    return this.ACTION(() => blockOf(statements, this.#since(statements[0]!.start)));
  });

  readonly application: Rule<Expression> = this.RULE("application", (): Expression => {
    const callee = this.SUBRULE(this.atom);
    const args: Expression[] = [];
    this.MANY(() => args.push(this.SUBRULE2(this.atom)));
    if (args.length === 0) return callee;
    return this.ACTION(() => ({
      kind: "apply",
      callee,
      arguments: args,
      ...this.#since(callee.start),
    }));
  });

  readonly atom: Rule<Expression> = this.RULE("atom", () =>
    this.OR<Expression>({
      DEF: [
        { ALT: () => this.SUBRULE(this.name) },
        { ALT: () => this.SUBRULE(this.literal) },
        { ALT: () => this.SUBRULE(this.parenthesised) },
        { ALT: () => this.SUBRULE(this.lambda) },
        { ALT: () => this.SUBRULE(this.local) },
      ],
      ERR_MSG: "an expression",
    }),
  );

  readonly parenthesised: Rule<Expression> = this.RULE("parenthesised", () => {
    const start = this.CONSUME(T.OpenParen).startOffset;
    let signs = 0;
    this.MANY(() => {
      this.CONSUME(T.Minus);
      signs++;
    });
    const inner = this.OR<Expression | undefined>([
      { GATE: () => signs > 0, ALT: () => this.SUBRULE(this.application) },
      {
        GATE: () => this.LA(1).tokenType !== T.CloseParen,
        ALT: () => this.SUBRULE(this.expression),
      },
      { ALT: () => undefined },
    ]);
    this.CONSUME(T.CloseParen);
    return this.ACTION((): Expression => {
      const span = this.#since(start);
      if (inner === undefined) return { kind: "unit", ...span };
      return signs > 0 ? { kind: "negate", signs, operand: inner, ...span } : { ...inner, ...span };
    });
  });

  readonly lambda: Rule<Expression> = this.RULE("lambda", (): Expression => {
    const start = this.CONSUME(T.Fun).startOffset;
    const parameters: Pattern[] = [];
    this.AT_LEAST_ONE({
      DEF: () => parameters.push(this.SUBRULE(this.pattern)),
      ERR_MSG: "a pattern",
    });
    const body = this.SUBRULE(this.block);
    return this.ACTION(() => ({ kind: "function", parameters, body, ...this.#since(start) }));
  });

  readonly pattern: Rule<Pattern> = this.RULE("pattern", () => {
    this.ACTION(() => this.#descend());
    const components = [this.SUBRULE(this.listPattern)];
    this.MANY(() => {
      this.CONSUME(T.Comma);
      components.push(this.SUBRULE2(this.listPattern));
    });
    const names: Name[] = [];
    this.MANY2({
      GATE: () => this.#isAlias(1),
      DEF: () => {
        this.CONSUME(T.Name);
        names.push(this.SUBRULE(this.name));
      },
    });
    return this.ACTION((): Pattern => {
      this.#depth--;
      const pattern = sequenceOf("pair", components);
      if (names.length === 0) return pattern;
      return { kind: "as", pattern, names, ...this.#since(pattern.start) };
    });
  });

  readonly listPattern: Rule<Pattern> = this.RULE("listPattern", () => {
    const items = [this.SUBRULE(this.atomicPattern)];
    this.MANY(() => {
      this.CONSUME(T.Colon);
      items.push(this.SUBRULE2(this.atomicPattern));
    });
    return this.ACTION(() => sequenceOf("cons", items));
  });

  readonly atomicPattern: Rule<Pattern> = this.RULE("atomicPattern", () =>
    this.OR<Pattern>({
      DEF: [
        { ALT: () => this.SUBRULE(this.name) },
        { ALT: () => this.SUBRULE(this.literal) },
        {
          ALT: () => {
            const start = this.CONSUME(T.OpenParen).startOffset;
            const inner = this.OPTION(() => this.SUBRULE(this.pattern));
            this.CONSUME(T.CloseParen);
            return this.ACTION(() => ({ ...(inner ?? { kind: "unit" }), ...this.#since(start) }));
          },
        },
      ],
      ERR_MSG: "a pattern",
    }),
  );

  readonly literal: Rule<Literal> = this.RULE("literal", () =>
    this.OR<Literal>([
      {
        ALT: () => {
          const token = this.CONSUME(T.Integer);
          const value = this.ACTION(() => parseElement(token.image)!);
          return { kind: "integer", value, ...spanOf(token) };
        },
      },
      {
        ALT: () => {
          const start = this.CONSUME(T.OpenSquare).startOffset;
          return { kind: "nil", start, end: spanOf(this.CONSUME(T.CloseSquare)).end };
        },
      },
    ]),
  );

  readonly name: Rule<Name> = this.RULE("name", (): Name => {
    const token = this.CONSUME(T.Name);
    return { kind: "name", text: token.image, ...spanOf(token) };
  });

  /** `as` is a keyword only between a pattern and a name. */
  #isAlias(ahead: number): boolean {
    return this.LA(ahead).image === "as" && this.LA(ahead + 1).tokenType === T.Name;
  }

  /** Tells `def f x = …` from `def x = …`, `def h : t = …` and `def x as y = …`. */
  #startsFunction(): boolean {
    let ahead = 2;
    while (this.#isAlias(ahead)) ahead += 2;
    if (this.LA(ahead).tokenType === T.Equals) return false;
    return PATTERN_STARTS.includes(this.LA(2).tokenType);
  }

  #since(start: number): Span {
    return { start, end: spanOf(this.LA(0)).end };
  }

  #descend(): void {
    if (this.#depth++ <= limits.nesting) return;
    throw new Stop(
      error(
        "vampir/limit",
        spanOf(this.LA(0)),
        `this is nested over ${limits.nesting} levels deep`,
        {
          hint: "move the inner parts into definitions of their own",
        },
      ),
    );
  }
}

function sequenceOf(kind: "pair" | "cons", items: readonly Pattern[]): Pattern {
  return items.length === 1 ? items[0]! : { kind, items, ...spanning(items[0]!, items.at(-1)!) };
}

function blockOf(statements: readonly Statement[], span: Span): Expression {
  const result = statements.at(-1)!;
  if (result.kind === "def") {
    const hint = "follow it with `;` and the expression that uses it";
    throw new Stop(
      error("vampir/syntax", result, "a block cannot end with a definition", { hint }),
    );
  }
  if (statements.length === 1) return result;
  return { kind: "block", statements: statements.slice(0, -1), result, ...span };
}
