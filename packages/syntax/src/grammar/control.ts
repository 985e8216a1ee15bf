import { problem } from "../problem.ts";
import * as T from "../tokens.ts";
import type { CaseBranch, DoStatement, Expression, LetStatement, Outcome } from "../tree.ts";
import { startsAnnotation, startsExpression, startsPattern, type Starts } from "./base.ts";
import { ExpressionGrammar } from "./expressions.ts";

const startsLetStatement: Starts = (type) =>
  startsPattern(type) || startsAnnotation(type) || type === T.Open || type === T.Syntax;

/** The expressions that begin with a keyword. */
export abstract class ControlGrammar extends ExpressionGrammar {
  protected abstract letStatement(): LetStatement;

  protected control(): Expression {
    const { tokenType, start } = this.next;
    if (tokenType === T.Lambda) return this.#lambda();
    if (tokenType === T.Case) return this.#caseOf();
    if (tokenType === T.If) return this.#multiwayIf();
    if (tokenType === T.Do) return this.#doBlock();
    const statements = this.#letStatements();
    return { kind: "let", statements, body: this.expression(), start, end: this.previous.end };
  }

  #lambda(): Expression {
    const { start } = this.skip();
    this.open(T.BraceOpen);
    const clauses = this.alternatives("a pattern", startsPattern, () => this.clause());
    this.close(T.BraceClose);
    return { kind: "lambda", clauses, start, end: this.previous.end };
  }

  /** `let … in`, which both an expression and a `do` statement begin with. */
  #letStatements(): LetStatement[] {
    this.take(T.Let);
    const statements = this.separated(startsLetStatement, () => this.letStatement());
    if (statements.length === 0) this.expected("a definition");
    this.take(T.In, this.previous.tokenType === T.Semicolon ? "`in`" : "`;` or `in`");
    return statements;
  }

  #caseOf(): Expression {
    const { start } = this.skip();
    const subject = this.expression();
    this.take(T.Of);
    const hasBraces = this.sees(T.BraceOpen);
    if (hasBraces) this.open(T.BraceOpen);
    const branches = this.alternatives("a pattern", startsPattern, () => this.#caseBranch());
    if (hasBraces) this.close(T.BraceClose);
    return { kind: "case", subject, branches, start, end: this.previous.end };
  }

  #caseBranch(): CaseBranch {
    const { start } = this.next;
    const pattern = this.pattern();
    const isConditional = this.sees(T.If) || this.#seesCondition();
    const outcomes = isConditional
      ? this.#sideConditions()
      : [this.#outcome(this.next.start, undefined)];
    return { pattern, outcomes, start, end: this.previous.end };
  }

  #seesCondition(): boolean {
    return this.sees(T.Pipe) && this.seesSecond(T.If);
  }

  /** `| if a := x | if b := y | else := z`; the first `|` and the `else` are optional. */
  #sideConditions(): Outcome[] {
    const outcomes: Outcome[] = [];
    do {
      this.accept(T.Pipe);
      outcomes.push(this.#outcome(this.take(T.If).start, this.expression()));
    } while (this.#seesCondition());
    if (this.sees(T.Pipe) && this.seesSecond(T.Else)) outcomes.push(this.#otherwise());
    return outcomes;
  }

  #outcome(start: number, condition: Expression | undefined): Outcome {
    this.take(T.Assign);
    return { condition, body: this.expression(), start, end: this.previous.end };
  }

  #otherwise(): Outcome {
    this.take(T.Pipe);
    return this.#outcome(this.take(T.Else).start, undefined);
  }

  #multiwayIf(): Expression {
    const keyword = this.skip();
    const outcomes: Outcome[] = [];
    while (!this.seesSecond(T.Else) && this.accept(T.Pipe)) {
      outcomes.push(this.#outcome(this.next.start, this.expression()));
    }
    if (outcomes.length > 0 && !this.sees(T.Pipe)) {
      const hint = "end it with `| else := …`";
      this.abandon(problem("missing-else", keyword, "this `if` has no `else` branch", { hint }));
    }
    outcomes.push(this.#otherwise());
    return { kind: "if", outcomes, start: keyword.start, end: this.previous.end };
  }

  #doBlock(): Expression {
    const { start } = this.skip();
    this.open(T.BraceOpen);
    const statements: DoStatement[] = [];
    while (startsExpression(this.next.tokenType)) {
      const statement = this.#doStatement();
      statements.push(statement);
      // The `in` of a `let` stands in place of the `;`.
      if (statement.kind !== "let" && !this.accept(T.Semicolon)) break;
    }
    if (statements.length === 0) this.expected("a statement");
    if (statements.at(-1)?.kind === "let") this.expected("a statement after `in`");
    this.close(T.BraceClose, "`;` or `}`");
    return { kind: "do", statements, start, end: this.previous.end };
  }

  #doStatement(): DoStatement {
    const { tokenType, start, index } = this.next;
    if (tokenType === T.Let)
      return { kind: "let", statements: this.#letStatements(), start, end: this.previous.end };
    if (!startsPattern(tokenType) || this.ahead.afterPattern(index) !== T.Bind) {
      return { kind: "action", value: this.expression(), start, end: this.previous.end };
    }
    const pattern = this.pattern();
    this.take(T.Bind);
    return { kind: "bind", pattern, value: this.expression(), start, end: this.previous.end };
  }
}
