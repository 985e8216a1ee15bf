import type { ParserMethod } from "chevrotain";
import { problem } from "../problem.ts";
import * as T from "../tokens.ts";
import type { Token } from "../tokens.ts";
import type {
  Constructor,
  Expression,
  Field,
  Identifier,
  RecordStatement,
  Statement,
  TypeDefinition,
  TypeParameters,
} from "../tree.ts";
import { FunctionGrammar, type Preamble } from "./functions.ts";

/** `type` definitions. */
export abstract class TypeGrammar extends FunctionGrammar {
  /** Statements up to and including the `end` that matches the given keyword. */
  protected abstract readonly block: ParserMethod<[Token], Statement[]>;

  protected readonly typeDefinition = this.RULE(
    "typeDefinition",
    (preamble: Preamble): TypeDefinition => {
      const isPositive = this.accept(T.Positive, 0);
      const isTrait = this.accept(T.Trait, 1);
      this.take(T.Type);
      const name = this.word();
      const parameters: TypeParameters[] = [];
      this.MANY(() => parameters.push(this.SUBRULE(this.typeParameters)));
      const sort = this.OPTION2(() => (this.take(T.Colon), this.expression()));
      this.take(T.Assign);
      const constructors = this.alternatives("a constructor", () =>
        this.SUBRULE(this.constructorDefinition),
      );
      const members = this.OPTION3(() => this.SUBRULE(this.block, { ARGS: [this.take(T.With)] }));
      return {
        kind: "type",
        ...preamble,
        isPositive,
        isTrait,
        name,
        parameters,
        sort,
        constructors,
        members,
        end: this.end,
      };
    },
  );

  private words(index: number): Identifier[] {
    const names: Identifier[] = [];
    this.atLeastOne(index, {
      ERR_MSG: "a parameter's name",
      DEF: () => names.push(this.word(index)),
    });
    return names;
  }

  private readonly typeParameters = this.RULE("typeParameters", (): TypeParameters => {
    const { start } = this;
    return this.OR<TypeParameters>([
      {
        ALT: () => ({
          names: this.words(0),
          type: undefined,
          isParenthesised: false,
          start,
          end: this.end,
        }),
      },
      {
        ALT: () => {
          this.open(T.ParenOpen);
          const names = this.words(1);
          const type = this.OPTION(() => (this.take(T.Colon), this.expression()));
          this.close(T.ParenClose);
          return { names, type, isParenthesised: true, start, end: this.end };
        },
      },
    ]);
  });

  private readonly constructorDefinition = this.RULE("constructorDefinition", (): Constructor => {
    const annotations = this.SUBRULE(this.annotations);
    const name = this.word();
    const signature = this.OPTION({
      GATE: () => this.ahead.afterParameters(this.next.index) === T.Colon,
      DEF: () => ({ kind: "signature", ...this.signature() }) as const,
    });
    const shape = this.ACTION(() => signature) ?? this.SUBRULE(this.constructorFields);
    return { ...annotations, name, shape, start: name.start, end: this.end };
  });

  private readonly constructorFields = this.RULE("constructorFields", (): Constructor["shape"] => {
    const statements = this.OPTION(() => {
      this.accept(T.At, 1);
      return this.braced(() => this.SUBRULE(this.recordStatement));
    });
    const fields: Expression[] = [];
    this.MANY1({
      GATE: () => statements === undefined && !this.ahead.beginsDefinitionLine(this.next.index),
      DEF: () => fields.push(this.OR(this.operandChoices)),
    });
    return statements === undefined
      ? { kind: "positional", fields }
      : { kind: "record", statements };
  });

  private readonly recordStatement = this.RULE("recordStatement", (): RecordStatement => {
    const annotations = this.SUBRULE(this.annotations);
    return this.OR<RecordStatement>({
      ERR_MSG: "a field",
      DEF: [
        { ALT: () => ({ ...this.SUBRULE(this.field), ...annotations }) },
        {
          ALT: () => {
            const declaration = this.SUBRULE(this.syntaxDeclaration, { ARGS: [annotations] });
            return this.ACTION(() => {
              if (declaration.kind === "operator" || declaration.kind === "iterator")
                return declaration;
              const message =
                "of the `syntax` declarations, a record can hold only operators and iterators";
              return this.abandon(problem("misplaced-declaration", declaration, message));
            });
          },
        },
      ],
    });
  });

  /** `builtin NAME`. Which names exist is the checker's business. */
  protected builtin(): Identifier | undefined {
    return this.OPTION9({
      GATE: () => !this.sees(T.Colon, 1),
      DEF: () => (this.take(T.Builtin), this.word(9)),
    });
  }

  private readonly field = this.RULE("field", (): Field => {
    const { start } = this;
    const builtin = this.builtin();
    const opening = this.OPTION(() => this.SUBRULE(this.opening));
    const name = this.word();
    if (opening !== undefined) this.closing(opening);
    if (opening?.plicity === "implicit") {
      const hint = "write `{{name}}` for an instance field";
      this.report(problem("implicit-field", name, "a field cannot be implicit", { hint }));
    }
    const isInstance = opening?.plicity === "instance";
    return { kind: "field", builtin, isInstance, name, ...this.signature(), start, end: this.end };
  });
}
