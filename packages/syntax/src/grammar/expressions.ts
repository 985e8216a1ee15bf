import type { IOrAlt, ParserMethod, TokenType } from "chevrotain";
import * as T from "../tokens.ts";
import type { Token } from "../tokens.ts";
import type {
  Clause,
  Expression,
  FunctionDefinition,
  Identifier,
  IteratorBinding,
  Parameters,
  Pun,
  RecordUpdate,
  Sequence,
  UpdatedField,
} from "../tree.ts";
import { nameOf } from "./base.ts";
import { missingAt } from "./errors.ts";
import { PatternGrammar } from "./patterns.ts";
import { identifier } from "./recovery.ts";

export type Atom = Sequence["items"][number];

function integerValue({ image }: Token): bigint {
  return image.startsWith("-") ? -BigInt(image.slice(1)) : BigInt(image);
}

/** Sequences, and the atoms that begin with a name, a literal or a bracket. */
export abstract class ExpressionGrammar extends PatternGrammar {
  protected abstract readonly lambda: ParserMethod<[], Expression>;
  protected abstract readonly letIn: ParserMethod<[], Expression>;
  protected abstract readonly caseOf: ParserMethod<[], Expression>;
  protected abstract readonly multiwayIf: ParserMethod<[], Expression>;
  protected abstract readonly doBlock: ParserMethod<[], Expression>;
  protected abstract readonly namedArgument: ParserMethod<[], FunctionDefinition | Pun>;

  protected expression(index = 0): Expression {
    return this.subrule(index, this.sequence);
  }

  private readonly sequence = this.RULE("sequence", (): Expression => {
    const { start } = this;
    const items: Atom[] = [];
    this.descend();
    this.AT_LEAST_ONE({
      ERR_MSG: "an expression",
      GATE: () => !this.ahead.beginsDefinitionLine(this.next.index),
      DEF: () => items.push(this.OR(this.atomChoices)),
    });
    this.depth--;
    const only = items.length === 1 ? items[0] : undefined;
    if (only !== undefined && only.kind !== "arrow" && only.kind !== "update") return only;
    return { kind: "sequence", items, start, end: this.end };
  });

  /** The atoms that are expressions by themselves. Built once, since this is the hottest choice. */
  protected readonly operandChoices: IOrAlt<Expression>[] = [
    { ALT: () => this.SUBRULE(this.named) },
    { ALT: () => this.SUBRULE(this.bracketed) },
    { ALT: () => this.SUBRULE(this.constant) },
    { ALT: () => this.SUBRULE(this.list) },
    { ALT: () => this.SUBRULE(this.lambda) },
    { ALT: () => this.SUBRULE(this.letIn) },
    { ALT: () => this.SUBRULE(this.caseOf) },
    { ALT: () => this.SUBRULE(this.multiwayIf) },
    { ALT: () => this.SUBRULE(this.doBlock) },
  ];

  private readonly atomChoices: IOrAlt<Atom>[] = [
    ...this.operandChoices,
    { ALT: () => ({ kind: "arrow", start: this.take(T.Arrow).start, end: this.end }) },
    { ALT: () => this.SUBRULE(this.update) },
  ];

  private readonly constant = this.RULE("constant", (): Expression => {
    const { start, end } = this.next;
    return this.OR<Expression>([
      { ALT: () => ({ kind: "integer", value: this.integer(), start, end }) },
      { ALT: () => ({ kind: "string", value: this.take(T.Text).value as string, start, end }) },
      { ALT: () => (this.take(T.Underscore), { kind: "hole", start, end }) },
      {
        ALT: () => {
          this.take(T.Universe);
          const level = this.OPTION(() => Number(this.integer(1)));
          return { kind: "universe", level, start, end: this.end };
        },
      },
    ]);
  });

  protected integer(index = 0): bigint {
    const token = this.take(T.Integer, index);
    return this.RECORDING_PHASE ? 0n : integerValue(token);
  }

  private readonly list = this.RULE("list", (): Expression => {
    const { start } = this;
    return { kind: "list", items: this.listed(() => this.expression()), start, end: this.end };
  });

  /** A name, with the named arguments or the iterator bindings that may follow it. */
  private readonly named = this.RULE("named", (): Expression => {
    const token = this.take(T.Name);
    const after = token.index + 1;
    const { ahead } = this;
    const call = this.OPTION({
      GATE: () => (this.sees(T.At) && this.sees(T.BraceOpen, 1)) || ahead.opensFields(after),
      DEF: () => this.SUBRULE(this.namedCall, { ARGS: [token] }),
    });
    const iteration = this.OPTION1({
      GATE: () =>
        call === undefined &&
        (ahead.opensBindings(after, T.Assign) || ahead.opensBindings(after, T.In)),
      DEF: () => this.SUBRULE(this.iteratorCall, { ARGS: [token] }),
    });
    return (
      call ?? iteration ?? { kind: "name", name: nameOf(token), start: token.start, end: token.end }
    );
  });

  private readonly namedCall = this.RULE("namedCall", (head: Token): Expression => {
    if (!this.accept(T.At)) this.ACTION(() => this.report(missingAt(head, this.next)));
    const args = this.braced(() => this.SUBRULE(this.namedArgument));
    return this.ACTION(() => ({
      kind: "named-call",
      name: nameOf(head),
      args,
      start: head.start,
      end: this.end,
    }));
  });

  private readonly iteratorCall = this.RULE("iteratorCall", (head: Token): Expression => {
    const bindings = (separator: TokenType, index: number): IteratorBinding[] =>
      this.option(index, {
        GATE: () => this.ahead.opensBindings(this.next.index, separator),
        DEF: () => this.subrule(index, this.iteratorBindings, { ARGS: [separator] }),
      }) ?? [];
    const initialisers = bindings(T.Assign, 0);
    const ranges = bindings(T.In, 1);
    // A body in brackets ends with them; any other runs as far as it can.
    const body = this.OR<Expression>({
      ERR_MSG: "the iterator's body",
      IGNORE_AMBIGUITIES: true,
      DEF: [
        {
          ALT: () => {
            this.open(T.BraceOpen);
            const inner = this.expression();
            this.close(T.BraceClose);
            return inner;
          },
        },
        { ALT: () => this.SUBRULE(this.bracketed) },
        { ALT: () => this.expression(1) },
      ],
    });
    return this.ACTION(() => {
      return {
        kind: "iterator-call",
        name: nameOf(head),
        initialisers,
        ranges,
        body,
        start: head.start,
        end: this.end,
      };
    });
  });

  private readonly iteratorBindings = this.RULE(
    "iteratorBindings",
    (separator: TokenType): IteratorBinding[] => {
      this.open(T.ParenOpen);
      const bindings = this.separated(() => {
        const { start } = this;
        const pattern = this.pattern();
        this.ACTION(() => this.take(separator));
        return { pattern, value: this.expression(), start, end: this.end };
      });
      this.close(T.ParenClose, 0, "`;` or `)`");
      return bindings;
    },
  );

  /** A group, or a function type with named parameters. */
  private readonly bracketed = this.RULE("bracketed", (): Expression => {
    const opening = this.SUBRULE(this.opening);
    const { plicity, start } = opening;
    const names = this.OPTION({
      GATE: () =>
        this.ahead.bindsNames(this.next.index) &&
        (this.previous.partner >= 0 || !this.seesOutdent()),
      DEF: () => {
        const binders = this.SUBRULE(this.binders);
        this.take(T.Colon);
        return binders;
      },
    });
    const inner = this.expression();
    this.closing(opening);
    const { end } = this;
    if (names === undefined) return { kind: "group", plicity, inner, start, end };
    const parameters: Parameters = {
      plicity,
      names,
      type: inner,
      defaultValue: undefined,
      start,
      end,
    };
    this.take(T.Arrow, 0, "`->` after the parameter");
    return { kind: "function-type", parameters, result: this.expression(1), start, end: this.end };
  });

  protected readonly binders = this.RULE("binders", (): Identifier[] => {
    const names: Identifier[] = [];
    this.AT_LEAST_ONE({
      ERR_MSG: "a parameter's name",
      DEF: () => {
        const token = this.OR([
          { ALT: () => this.take(T.Word) },
          { ALT: () => this.take(T.Underscore) },
        ]);
        names.push(identifier(token));
      },
    });
    return names;
  });

  private readonly update = this.RULE("update", (): RecordUpdate => {
    const { start } = this.take(T.At);
    const type = nameOf(this.take(T.Name, 0, "the name of a record type"));
    const fields = this.braced((): UpdatedField => {
      const name = this.word();
      if (this.next.image === "=") this.expected("`:=`");
      const value = this.OPTION(() => (this.take(T.Assign), this.expression()));
      return { name, value, start: name.start, end: this.end };
    });
    return { kind: "update", type, fields, start, end: this.end };
  });

  /** `p q := body`, without the `|` before it. */
  protected readonly clause = this.RULE("clause", (): Clause => {
    const { start } = this;
    const patterns = this.SUBRULE(this.patternAtoms, { ARGS: [false] });
    this.take(T.Assign);
    return { patterns, body: this.expression(), start, end: this.end };
  });

  /** Items parted by `|`, which may also stand before the first. */
  protected alternatives<Item>(expected: string, item: () => Item): Item[] {
    const items: Item[] = [];
    this.accept(T.Pipe, 9);
    this.AT_LEAST_ONE_SEP({ SEP: T.Pipe, DEF: () => items.push(item()), ERR_MSG: expected });
    return items;
  }
}
