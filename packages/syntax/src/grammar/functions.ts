import type { TokenType } from "chevrotain";
import { joinJudoc } from "../judoc.ts";
import { problem, quoted } from "../problem.ts";
import * as T from "../tokens.ts";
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
import { DeclarationGrammar, type Mutable } from "./declarations.ts";

/** What comes before a definition's own keyword or name. */
export interface Preamble extends Annotated {
  readonly start: number;
  readonly builtin: Identifier | undefined;
}

/** Rules are recorded without their arguments. */
const noPreamble: Preamble = { start: 0, builtin: undefined };

/** Signatures, and definitions of functions and values at every level. */
export abstract class FunctionGrammar extends DeclarationGrammar {
  /** The top-level function whose body is being parsed; it is kept if the body turns out broken. */
  protected unfinished: FunctionDefinition | undefined;

  private readonly parameters = this.RULE("parameters", (allowsDefault: boolean): Parameters => {
    const opening = this.SUBRULE(this.opening);
    const { plicity, start } = opening;
    let names: Identifier[] = [];
    const type = this.OR<Expression | undefined>({
      ERR_MSG: "a parameter's name",
      DEF: [
        {
          GATE: () => plicity !== "instance" || this.ahead.bindsNames(this.next.index),
          ALT: () => {
            names = this.SUBRULE(this.binders);
            if (plicity === "explicit" && !this.sees(T.Colon))
              this.expected("`:` and the parameter's type");
            return this.OPTION(() => (this.take(T.Colon), this.expression()));
          },
        },
        { GATE: () => plicity === "instance", ALT: () => this.expression(1) },
      ],
    });
    const defaultValue = this.OPTION1(() => {
      const assign = this.take(T.Assign);
      if (!allowsDefault) {
        this.report(
          problem(
            "misplaced-default",
            assign,
            "only a function's parameters can have default values",
          ),
        );
      }
      return this.expression(2);
    });
    this.closing(opening);
    return { plicity, names, type, defaultValue, start, end: this.end };
  });

  /** The parameters and, if a `:` follows, the result type. */
  private readonly openSignature = this.RULE(
    "openSignature",
    (allowsDefaults: boolean): Signature => {
      const parameters: Parameters[] = [];
      this.MANY({
        GATE: () => !this.sees(T.Judoc) || this.ahead.beginsParameters(this.next.index),
        DEF: () => {
          const lines: T.Token[] = [];
          this.MANY1(() => lines.push(this.take(T.Judoc)));
          const group = this.SUBRULE(this.parameters, { ARGS: [allowsDefaults] });
          parameters.push(
            lines.length > 0 ? { ...group, doc: this.ACTION(() => joinJudoc(lines)) } : group,
          );
        },
      });
      return { parameters, result: this.OPTION(() => (this.take(T.Colon), this.expression())) };
    },
  );

  /** A signature that has no body after it, and so must give its result type. */
  protected signature(allowsDefaults = false): Signature {
    const signature = this.SUBRULE(this.openSignature, { ARGS: [allowsDefaults] });
    if (signature.result === undefined) this.ACTION(() => this.expected("`:` and a type"));
    return signature;
  }

  /** A contextual keyword, unless it is itself the name being defined. */
  protected modifier(type: TokenType, index: number): boolean {
    const GATE = (): boolean => !this.sees(T.Colon, 1) && !this.sees(T.Assign, 1);
    return this.option(index, { GATE, DEF: () => this.take(type) }) !== undefined;
  }

  protected readonly functionDefinition = this.RULE(
    "functionDefinition",
    (preamble: Preamble = noPreamble, isTop: boolean = false): FunctionDefinition => {
      const isTerminating = this.modifier(T.Terminating, 0);
      const keyword = this.next;
      const isCoercion = this.modifier(T.Coercion, 1);
      const isInstance = this.modifier(T.Instance, 2);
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
      const signature = this.SUBRULE(this.openSignature, { ARGS: [true] });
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
        body: { kind: "invalid", start: this.end, end: this.end },
        start: preamble.start,
        end: this.end,
      };
      this.ACTION(() => this.checkResultType(name, signature, isTop));
      if (isTop && signature.result !== undefined && (this.sees(T.Assign) || this.sees(T.Pipe)))
        this.unfinished = definition;
      definition.body = this.OR<FunctionDefinition["body"]>({
        ERR_MSG: "`:=` or a clause",
        DEF: [
          { ALT: () => (this.take(T.Assign), this.expression()) },
          { ALT: () => this.SUBRULE(this.clauses) },
        ],
      });
      definition.end = this.end;
      return definition;
    },
  );

  /** Only a local value with no parameters and no clauses may leave its type out. */
  private checkResultType(
    name: Identifier,
    { parameters, result }: Signature,
    isTop: boolean,
  ): void {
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

  private readonly clauses = this.RULE("clauses", (): FunctionDefinition["body"] => {
    const { start } = this;
    const clauses: Clause[] = [];
    this.AT_LEAST_ONE(() => {
      this.take(T.Pipe);
      clauses.push(this.SUBRULE(this.clause));
    });
    return { kind: "clauses", clauses, start, end: this.end };
  });

  protected seesPatternDefinition(): boolean {
    return !T.isWord(this.next) || this.sees(T.At, 1);
  }

  protected readonly patternDefinition = this.RULE(
    "patternDefinition",
    (annotations: Annotated, isTop: boolean): PatternDefinition => {
      const { start } = this;
      const pattern = this.SUBRULE(this.patternAtom);
      const type = this.OPTION(() => (this.take(T.Colon), this.expression()));
      if (isTop && type === undefined) this.expected("`:` and a type");
      this.take(T.Assign);
      return {
        kind: "destructure",
        ...annotations,
        pattern,
        type,
        value: this.expression(1),
        start,
        end: this.end,
      };
    },
  );

  private localFunction({ doc, pragmas }: Annotated): FunctionDefinition {
    const preamble = { doc, pragmas, builtin: undefined, start: this.start };
    return this.SUBRULE(this.functionDefinition, { ARGS: [preamble, false] });
  }

  protected readonly letStatement = this.RULE("letStatement", (): LetStatement => {
    const annotations = this.SUBRULE(this.annotations);
    return this.OR<LetStatement>({
      ERR_MSG: "a definition",
      DEF: [
        { GATE: () => !this.seesPatternDefinition(), ALT: () => this.localFunction(annotations) },
        { ALT: () => this.SUBRULE(this.patternDefinition, { ARGS: [annotations, false] }) },
        { ALT: () => this.SUBRULE(this.openStatement) },
        {
          ALT: () => {
            const declaration = this.SUBRULE(this.syntaxDeclaration, { ARGS: [annotations] });
            return this.ACTION(() => {
              if (declaration.kind === "alias") return declaration;
              const message = "of the `syntax` declarations, a `let` can hold only an alias";
              return this.abandon(problem("misplaced-declaration", declaration, message));
            });
          },
        },
      ],
    });
  });

  protected readonly namedArgument = this.RULE("namedArgument", (): FunctionDefinition | Pun => {
    const annotations = this.SUBRULE(this.annotations);
    return this.OR<FunctionDefinition | Pun>({
      ERR_MSG: "an argument's name",
      DEF: [
        {
          GATE: () => this.sees(T.Semicolon, 1) || this.sees(T.BraceClose, 1),
          ALT: () => {
            const name = this.word();
            return { kind: "pun", name, start: name.start, end: name.end };
          },
        },
        { ALT: () => this.localFunction(annotations) },
      ],
    });
  });
}
