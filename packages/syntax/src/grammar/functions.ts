import { problem, quoted } from "../problem.ts";
import * as T from "../tokens.ts";
import type { Token, TokenType } from "../tokens.ts";
import type {
  Annotated,
  Clause,
  Expression,
  FunctionDefinition,
  Identifier,
  LetStatement,
  Parameters,
  PatternDefinition,
  Pun,
  Signature,
} from "../tree.ts";
import { startsExpression, startsOpening, startsPattern } from "./base.ts";
import { DeclarationGrammar, type Mutable } from "./declarations.ts";
import { startsBinder } from "./expressions.ts";

/** What comes before a definition's own keyword or name. */
export interface Preamble extends Annotated {
  readonly start: number;
  readonly builtin: Identifier | undefined;
}

/** Signatures, and definitions of functions and values at every level. */
export abstract class FunctionGrammar extends DeclarationGrammar {
  /** The top-level function whose body is being parsed; it is kept if the body turns out broken. */
  protected unfinished: FunctionDefinition | undefined;

  #parameters(allowsDefault: boolean): Parameters {
    const { start } = this.next;
    const plicity = this.opening();
    let names: Identifier[] = [];
    let type: Expression | undefined;
    if (plicity === "instance" && !this.ahead.bindsNames(this.next.index)) {
      if (!startsExpression(this.next.tokenType)) this.expected("a parameter's name");
      type = this.expression();
    } else {
      if (!startsBinder(this.next.tokenType)) this.expected("a parameter's name");
      names = this.binders();
      if (plicity === "explicit" && !this.sees(T.Colon))
        this.expected("`:` and the parameter's type");
      type = this.typeAfterColon();
    }
    if (!allowsDefault && this.sees(T.Assign)) {
      const message = "only a function's parameters can have default values";
      this.report(problem("misplaced-default", this.next, message));
    }
    const defaultValue = this.accept(T.Assign) ? this.expression() : undefined;
    this.closing(plicity);
    return { plicity, names, type, defaultValue, start, end: this.previous.end };
  }

  protected typeAfterColon(): Expression | undefined {
    return this.accept(T.Colon) ? this.expression() : undefined;
  }

  /** The parameters and, if a `:` follows, the result type. */
  #openSignature(allowsDefaults: boolean): Signature {
    const parameters: Parameters[] = [];
    for (;;) {
      if (startsOpening(this.next.tokenType)) parameters.push(this.#parameters(allowsDefaults));
      else if (this.sees(T.Judoc) && this.ahead.beginsParameters(this.next.index)) {
        const lines: Token[] = [];
        while (this.sees(T.Judoc)) lines.push(this.skip());
        parameters.push({ ...this.#parameters(allowsDefaults), doc: this.judocOf(lines) });
      } else return { parameters, result: this.typeAfterColon() };
    }
  }

  /** A signature that has no body after it, and so must give its result type. */
  protected signature(allowsDefaults = false): Signature {
    const signature = this.#openSignature(allowsDefaults);
    if (signature.result === undefined) this.expected("`:` and a type");
    return signature;
  }

  /** A contextual keyword, unless it is itself the name being defined. */
  #modifier(type: TokenType): boolean {
    return (
      this.sees(type) &&
      !this.seesSecond(T.Colon) &&
      !this.seesSecond(T.Assign) &&
      this.accept(type)
    );
  }

  protected functionDefinition(preamble: Preamble, isTop: boolean): FunctionDefinition {
    const isTerminating = this.#modifier(T.Terminating);
    const keyword = this.next;
    const isCoercion = this.#modifier(T.Coercion);
    const isInstance = this.#modifier(T.Instance);
    if (!isTop && (isInstance || isCoercion)) {
      const hint = "move it out to a module";
      this.report(
        problem("local-instance", keyword, "an instance cannot be defined locally", { hint }),
      );
    } else if (isCoercion && !isInstance) {
      this.report(
        problem("expected-instance", keyword, "`coercion` must be followed by `instance`"),
      );
    }
    const name = this.word();
    const signature = this.#openSignature(true);
    // Spelled out, because spreading objects is slow and definitions are many.
    const definition: Mutable<FunctionDefinition> = {
      kind: "function",
      doc: preamble.doc,
      pragmas: preamble.pragmas,
      builtin: preamble.builtin,
      isTerminating,
      isInstance,
      isCoercion,
      name,
      parameters: signature.parameters,
      result: signature.result,
      body: { kind: "invalid", start: this.previous.end, end: this.previous.end },
      start: preamble.start,
      end: this.previous.end,
    };
    this.#checkResultType(name, signature, isTop);
    if (isTop && signature.result !== undefined && (this.sees(T.Assign) || this.sees(T.Pipe)))
      this.unfinished = definition;
    definition.body = this.accept(T.Assign) ? this.expression() : this.#clauses();
    definition.end = this.previous.end;
    return definition;
  }

  /** Only a local value with no parameters and no clauses may leave its type out. */
  #checkResultType(name: Identifier, { parameters, result }: Signature, isTop: boolean): void {
    if (result !== undefined || (!isTop && parameters.length === 0 && this.sees(T.Assign))) return;
    if (!this.sees(T.Assign) && !this.sees(T.Pipe))
      this.expected(isTop ? "`:` and a type, then `:=`" : "`:` or `:=`");
    this.abandon(
      problem(
        "missing-type",
        name,
        `${quoted(name.text)} needs a ${parameters.length > 0 ? "result " : ""}type`,
        {
          hint: `write \`: SomeType\` before the ${quoted(this.next.image)}`,
        },
      ),
    );
  }

  #clauses(): FunctionDefinition["body"] {
    const { start } = this.take(T.Pipe, "`:=` or a clause");
    const clauses: Clause[] = [this.clause()];
    while (this.accept(T.Pipe)) clauses.push(this.clause());
    return { kind: "clauses", clauses, start, end: this.previous.end };
  }

  /** As opposed to a definition by a pattern, such as `(a, b) := …` or `all@(a, _) := …`. */
  protected seesFunction(): boolean {
    return T.isWord(this.next) && !this.seesSecond(T.At);
  }

  protected patternDefinition(annotations: Annotated, isTop: boolean): PatternDefinition {
    const { start, tokenType } = this.next;
    if (!startsPattern(tokenType)) this.expected("a definition");
    const pattern = this.patternAtom();
    const type = this.typeAfterColon();
    if (isTop && type === undefined) this.expected("`:` and a type");
    this.take(T.Assign);
    return {
      kind: "destructure",
      ...annotations,
      pattern,
      type,
      value: this.expression(),
      start,
      end: this.previous.end,
    };
  }

  #localFunction({ doc, pragmas }: Annotated): FunctionDefinition {
    return this.functionDefinition(
      { doc, pragmas, builtin: undefined, start: this.next.start },
      false,
    );
  }

  protected letStatement(): LetStatement {
    const annotations = this.annotations();
    if (this.seesFunction()) return this.#localFunction(annotations);
    if (this.sees(T.Open)) return this.openStatement();
    if (!this.sees(T.Syntax)) return this.patternDefinition(annotations, false);
    const declaration = this.syntaxDeclaration(annotations);
    if (declaration.kind === "alias") return declaration;
    const message = "of the `syntax` declarations, a `let` can hold only an alias";
    return this.abandon(problem("misplaced-declaration", declaration, message));
  }

  protected namedArgument(): FunctionDefinition | Pun {
    const annotations = this.annotations();
    if (!T.isWord(this.next)) this.expected("an argument's name");
    if (!this.seesSecond(T.Semicolon) && !this.seesSecond(T.BraceClose))
      return this.#localFunction(annotations);
    const name = this.word();
    return { kind: "pun", name, start: name.start, end: name.end };
  }
}
