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
  /** `validate` runs Chevrotain's checks of the grammar, which are too slow for every start. */
  constructor(validate: boolean) {
    super(validate);
    this.performSelfAnalysis();
  }

  readonly wholeModule = this.RULE("wholeModule", (): ModuleContents => {
    let header: Omit<ModuleContents, "statements"> = { name: undefined };
    this.OPTION({
      GATE: () => this.seesHeader(),
      DEF: () => {
        header = { ...this.SUBRULE(this.annotations), name: this.header() };
      },
    });
    return { ...header, statements: this.SUBRULE(this.wholeStatements, { ARGS: [true] }) };
  });

  /** Statements to the end of the input. A file's may be followed by `end;`. */
  readonly wholeStatements = this.RULE("wholeStatements", (allowsEnd: boolean): Statement[] => {
    const statements: Statement[] = [];
    do {
      this.statements(statements);
    } while (!this.RECORDING_PHASE && this.skipEnd(allowsEnd));
    this.take(T.Finish);
    return statements;
  });

  readonly wholeExpression = this.RULE("wholeExpression", (): Expression => {
    const { start } = this;
    return this.attempt(
      () => {
        const expression = this.expression();
        this.accept(T.Semicolon);
        this.take(T.Finish);
        return expression;
      },
      () => ({ kind: "invalid", start, end: this.ahead.at(-1).end }),
    );
  });

  private seesHeader(): boolean {
    let index = 0;
    while (this.ahead.is(index, T.Judoc) || this.ahead.is(index, T.Pragma)) index++;
    return this.ahead.is(index, T.Module);
  }

  private header(): Name | undefined {
    const first = this.take(T.Module).index;
    return this.attempt<Name | undefined>(
      () => {
        const name = this.name();
        this.ACTION(() => this.terminator());
        return name;
      },
      () => void this.skipTo(nextStatement(this.ahead, first + 1, this.next.index)),
    );
  }

  /** Steps over an `end` that no block is waiting for, and says whether there was one. */
  private skipEnd(allowsEnd: boolean): boolean {
    if (!this.sees(T.End)) return false;
    const keyword = this.take(T.End);
    while (this.sees(T.Semicolon)) this.SKIP_TOKEN();
    // After an error, the block that this ends may have been skipped.
    if (!(allowsEnd && this.sees(T.Finish)) && this.problems.length === 0) {
      this.report(
        problem("unmatched-end", keyword, "this `end` has no `module` or `with` to close"),
      );
    }
    return true;
  }

  private seesEndOfBlock(): boolean {
    return this.sees(T.End) || this.sees(T.Finish);
  }

  /** The `;` after a statement. It is optional after the last, and assumed at the end of a line. */
  private terminator(): void {
    if (this.sees(T.Semicolon)) this.SKIP_TOKEN();
    else if (this.seesEndOfBlock()) return;
    else if (this.ahead.beginsStatement(this.next.index))
      this.report(missingSemicolon(this.previous));
    else this.expected("`;`");
  }

  /** A plain loop, because it must also go on at tokens that can begin no statement. */
  private statements(into: Statement[]): void {
    if (this.RECORDING_PHASE) return void this.MANY(() => this.SUBRULE(this.statement));
    while (!this.seesEndOfBlock()) {
      const annotations = this.SUBRULE(this.annotations);
      if (annotations.doc !== undefined && (this.seesEndOfBlock() || this.sees(T.Semicolon))) {
        this.report(danglingJudoc(annotations.doc));
        if (this.sees(T.Semicolon)) this.SKIP_TOKEN();
      } else if (this.sees(T.Semicolon) && this.sees(T.Finish, 1)) this.SKIP_TOKEN();
      else into.push(this.statementOrRemains(annotations));
      if (this.problems.length > limits.errors) this.skipTo(this.ahead.at(-1).index);
    }
  }

  private statementOrRemains(annotations: Annotated): Statement {
    const first = this.next;
    let finished: Statement | undefined;
    this.unfinished = undefined;
    this.statementIndent = first.indent;
    return this.attempt(
      () => {
        finished = this.SUBRULE(this.statement, { ARGS: [annotations] });
        this.terminator();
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

  protected readonly block = this.RULE("block", (keyword: Token): Statement[] => {
    const statements: Statement[] = [];
    this.descend();
    this.statements(statements);
    this.depth--;
    if (!this.accept(T.End)) {
      this.ACTION(() =>
        this.report(
          problem("missing-end", keyword, `this \`${keyword.image}\` has no \`end\``, {
            fixes: replacing("add `end;`", point(this.end), "\nend;"),
          }),
        ),
      );
    }
    return statements;
  });

  private readonly statement = this.RULE("statement", (annotations: Annotated = {}): Statement => {
    const { start } = this;
    const builtin = this.builtin();
    const preamble = { doc: annotations.doc, pragmas: annotations.pragmas, builtin, start };
    const isPlain = (): boolean => builtin === undefined;
    return this.OR<Statement>({
      ERR_MSG: "a definition",
      DEF: [
        {
          GATE: () => this.sees(T.Type) || this.sees(T.Type, 1) || this.sees(T.Trait, 1),
          ALT: () => this.SUBRULE(this.typeDefinition, { ARGS: [preamble] }),
        },
        {
          GATE: () => !this.seesPatternDefinition(),
          ALT: () => this.SUBRULE(this.functionDefinition, { ARGS: [preamble, true] }),
        },
        { ALT: () => this.SUBRULE(this.axiom, { ARGS: [preamble] }) },
        { GATE: isPlain, ALT: () => this.SUBRULE(this.importStatement) },
        { GATE: isPlain, ALT: () => this.SUBRULE(this.openStatement) },
        { GATE: isPlain, ALT: () => this.SUBRULE(this.syntaxDeclaration, { ARGS: [annotations] }) },
        { GATE: isPlain, ALT: () => this.SUBRULE(this.localModule, { ARGS: [annotations] }) },
        { GATE: isPlain, ALT: () => this.SUBRULE(this.deriving, { ARGS: [annotations] }) },
        {
          GATE: isPlain,
          ALT: () => this.SUBRULE(this.patternDefinition, { ARGS: [annotations, true] }),
        },
      ],
    });
  });

  private readonly localModule = this.RULE("localModule", (annotations: Annotated): LocalModule => {
    const keyword = this.take(T.Module);
    const name = this.word();
    this.ACTION(() => this.terminator());
    const statements = this.SUBRULE(this.block, { ARGS: [keyword] });
    return {
      kind: "module",
      ...annotations,
      name,
      statements,
      start: keyword.start,
      end: this.end,
    };
  });

  private readonly axiom = this.RULE("axiom", (preamble: Preamble): Axiom => {
    this.take(T.Axiom);
    return { kind: "axiom", ...preamble, name: this.word(), ...this.signature(), end: this.end };
  });

  private readonly deriving = this.RULE("deriving", (annotations: Annotated): Deriving => {
    const { start } = this.take(T.Deriving);
    this.take(T.Instance);
    return {
      kind: "deriving",
      ...annotations,
      name: this.word(),
      ...this.signature(true),
      start,
      end: this.end,
    };
  });
}
