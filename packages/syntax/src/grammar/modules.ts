import { limits } from "../limits.ts";
import { point, problem, replacing } from "../problem.ts";
import * as T from "../tokens.ts";
import type { Token } from "../tokens.ts";
import type {
  Annotated,
  Axiom,
  Deriving,
  Expression,
  LocalModule,
  Name,
  SourceModule,
  Statement,
} from "../tree.ts";
import { danglingJudoc, missingSemicolon } from "./errors.ts";
import type { Preamble } from "./functions.ts";
import { namesDefined, nextStatement } from "./recovery.ts";
import { TypeGrammar } from "./types.ts";

type ModuleContents = Pick<SourceModule, "name" | "doc" | "pragmas" | "statements">;

/** Statements and modules, with recovery from errors; the whole grammar of Juvix. */
export class Grammar extends TypeGrammar {
  wholeModule(): ModuleContents {
    if (!this.#seesHeader()) return { name: undefined, statements: this.wholeStatements(true) };
    const { doc, pragmas } = this.annotations();
    return { doc, pragmas, name: this.#header(), statements: this.wholeStatements(true) };
  }

  /** Statements to the end of the input. A file's may be followed by `end;`. */
  wholeStatements(allowsEnd: boolean): Statement[] {
    const statements: Statement[] = [];
    do this.#statements(statements);
    while (this.#skipEnd(allowsEnd));
    return statements;
  }

  wholeExpression(): Expression {
    const { start } = this.next;
    return this.attempt(
      () => {
        const expression = this.expression();
        this.accept(T.Semicolon);
        this.take(T.Finish);
        return expression;
      },
      () => ({ kind: "invalid", start, end: this.ahead.at(-1).end }),
    );
  }

  #seesHeader(): boolean {
    let index = 0;
    while (this.ahead.is(index, T.Judoc) || this.ahead.is(index, T.Pragma)) index++;
    return this.ahead.is(index, T.Module);
  }

  #header(): Name | undefined {
    const first = this.take(T.Module).index;
    return this.attempt<Name | undefined>(
      () => {
        const name = this.name();
        this.#terminator();
        return name;
      },
      () => void this.skipTo(nextStatement(this.ahead, first + 1, this.next.index)),
    );
  }

  /** Steps over an `end` that no block is waiting for, and says whether there was one. */
  #skipEnd(allowsEnd: boolean): boolean {
    if (!this.sees(T.End)) return false;
    const keyword = this.take(T.End);
    while (this.sees(T.Semicolon)) this.skip();
    // After an error, the block that this ends may have been skipped.
    if (!(allowsEnd && this.sees(T.Finish)) && this.problems.length === 0) {
      this.report(
        problem("unmatched-end", keyword, "this `end` has no `module` or `with` to close"),
      );
    }
    return true;
  }

  #seesEndOfBlock(): boolean {
    return this.sees(T.End) || this.sees(T.Finish);
  }

  /** The `;` after a statement. It is optional after the last, and assumed at the end of a line. */
  #terminator(): void {
    if (this.sees(T.Semicolon)) this.skip();
    else if (this.#seesEndOfBlock()) return;
    else if (this.ahead.beginsStatement(this.next.index))
      this.report(missingSemicolon(this.previous));
    else this.expected("`;`");
  }

  /** It also goes on at tokens that can begin no statement. */
  #statements(into: Statement[]): void {
    while (!this.#seesEndOfBlock()) {
      const annotations = this.annotations();
      if (annotations.doc !== undefined && (this.#seesEndOfBlock() || this.sees(T.Semicolon))) {
        this.report(danglingJudoc(annotations.doc));
        if (this.sees(T.Semicolon)) this.skip();
      } else if (this.sees(T.Semicolon) && this.seesSecond(T.Finish)) this.skip();
      else into.push(this.#statementOrRemains(annotations));
      if (this.problems.length > limits.errors) this.skipTo(this.ahead.at(-1).index);
    }
  }

  #statementOrRemains(annotations: Annotated): Statement {
    const first = this.next;
    let finished: Statement | undefined;
    this.unfinished = undefined;
    this.statementIndent = first.indent;
    return this.attempt(
      () => {
        finished = this.#statement(annotations);
        this.#terminator();
        return finished;
      },
      () => {
        this.skipTo(nextStatement(this.ahead, first.index, this.next.index));
        const stop = this.next.index;
        const last = this.ahead.at(stop - 1);
        const end = Math.max(first.start, last.tokenType === T.Semicolon ? last.start : last.end);
        // A body that was cut short would only give misleading type errors.
        const head = this.unfinished;
        if (head?.start === first.start)
          return { ...head, body: { kind: "invalid", ...point(end) }, end };
        if (finished?.kind === "import" || finished?.kind === "open" || finished?.kind === "module")
          return finished;
        return {
          kind: "invalid",
          names: namesDefined(this.ahead, first.index, stop),
          start: first.start,
          end,
        };
      },
    );
  }

  protected block(keyword: Token): Statement[] {
    const statements: Statement[] = [];
    this.descend();
    this.#statements(statements);
    this.depth--;
    if (!this.accept(T.End)) {
      this.report(
        problem("missing-end", keyword, `this \`${keyword.image}\` has no \`end\``, {
          fixes: replacing("add `end;`", point(this.previous.end), "\nend;"),
        }),
      );
    }
    return statements;
  }

  #statement(annotations: Annotated): Statement {
    const { start } = this.next;
    const builtin = this.builtin();
    const preamble = { doc: annotations.doc, pragmas: annotations.pragmas, builtin, start };
    if (this.#seesType()) return this.typeDefinition(preamble);
    if (this.seesFunction()) return this.functionDefinition(preamble, true);
    if (this.sees(T.Axiom)) return this.#axiom(preamble);
    if (builtin !== undefined) this.expected("a definition");
    if (this.sees(T.Import)) return this.importStatement();
    if (this.sees(T.Open)) return this.openStatement();
    if (this.sees(T.Syntax)) return this.syntaxDeclaration(annotations);
    if (this.sees(T.Module)) return this.#localModule(annotations);
    if (this.sees(T.Deriving)) return this.#deriving(annotations);
    return this.patternDefinition(annotations, true);
  }

  #seesType(): boolean {
    if (!this.sees(T.Positive) && !this.sees(T.Trait)) return this.sees(T.Type);
    return this.seesSecond(T.Type) || this.seesSecond(T.Trait);
  }

  #localModule({ doc, pragmas }: Annotated): LocalModule {
    const keyword = this.skip();
    const name = this.word();
    this.#terminator();
    const statements = this.block(keyword);
    return {
      kind: "module",
      doc,
      pragmas,
      name,
      statements,
      start: keyword.start,
      end: this.previous.end,
    };
  }

  #axiom({ doc, pragmas, builtin, start }: Preamble): Axiom {
    this.skip();
    const name = this.word();
    const { parameters, result } = this.signature();
    return {
      kind: "axiom",
      doc,
      pragmas,
      builtin,
      name,
      parameters,
      result,
      start,
      end: this.previous.end,
    };
  }

  #deriving({ doc, pragmas }: Annotated): Deriving {
    const { start } = this.skip();
    this.take(T.Instance);
    const name = this.word();
    const { parameters, result } = this.signature(true);
    return {
      kind: "deriving",
      doc,
      pragmas,
      name,
      parameters,
      result,
      start,
      end: this.previous.end,
    };
  }
}
