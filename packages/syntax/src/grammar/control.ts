import type { ParserMethod } from "chevrotain";
import { problem } from "../problem.ts";
import * as T from "../tokens.ts";
import type { CaseBranch, DoStatement, Expression, LetStatement, Outcome } from "../tree.ts";
import { ExpressionGrammar } from "./expressions.ts";

/** The expressions that begin with a keyword. */
export abstract class ControlGrammar extends ExpressionGrammar {
  protected abstract readonly letStatement: ParserMethod<[], LetStatement>;

  protected readonly lambda = this.RULE("lambda", (): Expression => {
    const { start } = this.take(T.Lambda);
    this.open(T.BraceOpen);
    const clauses = this.alternatives("a pattern", () => this.SUBRULE(this.clause));
    this.close(T.BraceClose);
    return { kind: "lambda", clauses, start, end: this.end };
  });

  /** `let … in`, which both an expression and a `do` statement begin with. */
  private letStatements(): LetStatement[] {
    this.take(T.Let);
    const statements = this.separated(() => this.SUBRULE(this.letStatement), 1);
    if (statements.length === 0) this.expected("a definition");
    this.take(T.In, 0, this.previous.tokenType === T.Semicolon ? "`in`" : "`;` or `in`");
    return statements;
  }

  protected readonly letIn = this.RULE("letIn", (): Expression => {
    const { start } = this;
    return {
      kind: "let",
      statements: this.letStatements(),
      body: this.expression(),
      start,
      end: this.end,
    };
  });

  protected readonly caseOf = this.RULE("caseOf", (): Expression => {
    const { start } = this.take(T.Case);
    const subject = this.expression();
    this.take(T.Of);
    const brace = this.OPTION(() => this.open(T.BraceOpen));
    const branches = this.alternatives("a pattern", () => this.SUBRULE(this.caseBranch));
    if (brace !== undefined) this.ACTION(() => this.close(T.BraceClose));
    return { kind: "case", subject, branches, start, end: this.end };
  });

  private readonly caseBranch = this.RULE("caseBranch", (): CaseBranch => {
    const { start } = this;
    const pattern = this.pattern();
    const outcomes = this.OR<Outcome[]>({
      ERR_MSG: "`:=`",
      DEF: [
        { ALT: () => [this.outcome(this.start, undefined, 0)] },
        {
          GATE: () => !this.sees(T.Pipe) || this.sees(T.If, 1),
          ALT: () => this.SUBRULE(this.sideConditions),
        },
      ],
    });
    return { pattern, outcomes, start, end: this.end };
  });

  /** `| if a := x | if b := y | else := z`; the first `|` and the `else` are optional. */
  private readonly sideConditions = this.RULE("sideConditions", (): Outcome[] => {
    const outcomes: Outcome[] = [];
    this.AT_LEAST_ONE({
      GATE: () => outcomes.length === 0 || (this.sees(T.Pipe) && this.sees(T.If, 1)),
      DEF: () => {
        this.accept(T.Pipe);
        outcomes.push(this.outcome(this.take(T.If).start, this.expression(), 1));
      },
    });
    this.OPTION1({
      GATE: () => this.sees(T.Else, 1),
      DEF: () => outcomes.push(this.SUBRULE(this.otherwise)),
    });
    return outcomes;
  });

  private outcome(start: number, condition: Expression | undefined, index: number): Outcome {
    this.take(T.Assign);
    return { condition, body: this.expression(index), start, end: this.end };
  }

  private readonly otherwise = this.RULE("otherwise", (): Outcome => {
    this.take(T.Pipe);
    return this.outcome(this.take(T.Else).start, undefined, 0);
  });

  protected readonly multiwayIf = this.RULE("multiwayIf", (): Expression => {
    const keyword = this.take(T.If);
    const outcomes: Outcome[] = [];
    this.MANY({
      GATE: () => !this.sees(T.Else, 1),
      DEF: () => {
        this.take(T.Pipe);
        outcomes.push(this.outcome(this.start, this.expression(), 1));
      },
    });
    this.ACTION(() => {
      if (outcomes.length === 0 || this.sees(T.Pipe)) return;
      const hint = "end it with `| else := …`";
      this.abandon(problem("missing-else", keyword, "this `if` has no `else` branch", { hint }));
    });
    outcomes.push(this.SUBRULE(this.otherwise));
    return { kind: "if", outcomes, start: keyword.start, end: this.end };
  });

  protected readonly doBlock = this.RULE("doBlock", (): Expression => {
    const { start } = this.take(T.Do);
    this.open(T.BraceOpen);
    const statements: DoStatement[] = [];
    let isOpen = true;
    this.AT_LEAST_ONE({
      ERR_MSG: "a statement",
      GATE: () => isOpen,
      DEF: () => {
        const statement = this.SUBRULE(this.doStatement);
        statements.push(statement);
        // The `in` of a `let` stands in place of the `;`.
        isOpen = statement.kind === "let" || this.accept(T.Semicolon);
      },
    });
    if (statements.at(-1)?.kind === "let") this.expected("a statement after `in`");
    this.close(T.BraceClose, 0, "`;` or `}`");
    return { kind: "do", statements, start, end: this.end };
  });

  private readonly doStatement = this.RULE("doStatement", (): DoStatement => {
    const { start } = this;
    return this.OR<DoStatement>({
      IGNORE_AMBIGUITIES: true,
      ERR_MSG: "a statement",
      DEF: [
        { ALT: () => ({ kind: "let", statements: this.letStatements(), start, end: this.end }) },
        {
          GATE: () => this.ahead.afterPattern(this.next.index) === T.Bind,
          ALT: () => {
            const pattern = this.pattern();
            this.take(T.Bind);
            return { kind: "bind", pattern, value: this.expression(), start, end: this.end };
          },
        },
        { ALT: () => ({ kind: "action", value: this.expression(1), start, end: this.end }) },
      ],
    });
  });
}
