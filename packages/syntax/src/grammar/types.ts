import { problem } from "../problem.ts";
import * as T from "../tokens.ts";
import type { Token } from "../tokens.ts";
import type {
  Annotated,
  Constructor,
  Expression,
  Field,
  Identifier,
  RecordStatement,
  Statement,
  TypeDefinition,
  TypeParameters,
} from "../tree.ts";
import { startsOpening, startsOperand, type Starts } from "./base.ts";
import { startsAnnotatedWord } from "./expressions.ts";
import { FunctionGrammar, type Preamble } from "./functions.ts";

const startsRecordStatement: Starts = (type) =>
  startsAnnotatedWord(type) || startsOpening(type) || type === T.Syntax;

/** `type` definitions. */
export abstract class TypeGrammar extends FunctionGrammar {
  /** Statements up to and including the `end` that matches the given keyword. */
  protected abstract block(keyword: Token): Statement[];

  protected typeDefinition({ doc, pragmas, builtin, start }: Preamble): TypeDefinition {
    const isPositive = this.accept(T.Positive);
    const isTrait = this.accept(T.Trait);
    this.take(T.Type);
    const name = this.word();
    const parameters: TypeParameters[] = [];
    while (T.isWord(this.next) || this.sees(T.ParenOpen)) parameters.push(this.#typeParameters());
    const sort = this.typeAfterColon();
    this.take(T.Assign);
    const constructors = this.alternatives("a constructor", startsAnnotatedWord, () =>
      this.#constructorDefinition(),
    );
    const members = this.sees(T.With) ? this.block(this.skip()) : undefined;
    const { end } = this.previous;
    return {
      kind: "type",
      doc,
      pragmas,
      builtin,
      isPositive,
      isTrait,
      name,
      parameters,
      sort,
      constructors,
      members,
      start,
      end,
    };
  }

  #typeParameters(): TypeParameters {
    const { start } = this.next;
    const isParenthesised = this.sees(T.ParenOpen);
    if (isParenthesised) this.open(T.ParenOpen);
    const names: Identifier[] = [];
    while (T.isWord(this.next)) names.push(this.word());
    if (names.length === 0) this.expected("a parameter's name");
    const type = isParenthesised ? this.typeAfterColon() : undefined;
    if (isParenthesised) this.close(T.ParenClose);
    return { names, type, isParenthesised, start, end: this.previous.end };
  }

  #constructorDefinition(): Constructor {
    const { doc, pragmas } = this.annotations();
    const name = this.word();
    return { doc, pragmas, name, shape: this.#shape(), start: name.start, end: this.previous.end };
  }

  #shape(): Constructor["shape"] {
    if (this.ahead.afterParameters(this.next.index) === T.Colon)
      return { kind: "signature", ...this.signature() };
    if (this.accept(T.At) || this.sees(T.BraceOpen)) {
      return {
        kind: "record",
        statements: this.braced(startsRecordStatement, () => this.#recordStatement()),
      };
    }
    const fields: Expression[] = [];
    while (
      startsOperand(this.next.tokenType) &&
      !this.ahead.beginsDefinitionLine(this.next.index)
    ) {
      fields.push(this.operand());
    }
    return { kind: "positional", fields };
  }

  #recordStatement(): RecordStatement {
    const annotations = this.annotations();
    if (T.isWord(this.next) || startsOpening(this.next.tokenType)) return this.#field(annotations);
    if (!this.sees(T.Syntax)) this.expected("a field");
    const declaration = this.syntaxDeclaration(annotations);
    if (declaration.kind === "operator" || declaration.kind === "iterator") return declaration;
    const message = "of the `syntax` declarations, a record can hold only operators and iterators";
    return this.abandon(problem("misplaced-declaration", declaration, message));
  }

  /** `builtin NAME`. Which names exist is the checker's business. */
  protected builtin(): Identifier | undefined {
    if (!this.sees(T.Builtin) || this.seesSecond(T.Colon)) return undefined;
    this.skip();
    return this.word();
  }

  #field({ doc, pragmas }: Annotated): Field {
    const { start } = this.next;
    const builtin = this.builtin();
    const plicity = startsOpening(this.next.tokenType) ? this.opening() : undefined;
    const name = this.word();
    if (plicity !== undefined) this.closing(plicity);
    if (plicity === "implicit") {
      const hint = "write `{{name}}` for an instance field";
      this.report(problem("implicit-field", name, "a field cannot be implicit", { hint }));
    }
    const isInstance = plicity === "instance";
    const { parameters, result } = this.signature();
    return {
      kind: "field",
      doc,
      pragmas,
      builtin,
      isInstance,
      name,
      parameters,
      result,
      start,
      end: this.previous.end,
    };
  }
}
