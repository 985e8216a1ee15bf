import * as T from "../tokens.ts";
import type { Token, TokenType } from "../tokens.ts";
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
import {
  nameOf,
  startsAnnotation,
  startsExpression,
  startsName,
  startsPattern,
  startsWord,
  type Starts,
} from "./base.ts";
import { missingAt } from "./errors.ts";
import { PatternGrammar } from "./patterns.ts";
import { identifier } from "./recovery.ts";

type Atom = Sequence["items"][number];

export const startsBinder: Starts = (type) => type.isWord || type === T.Underscore;
export const startsAnnotatedWord: Starts = (type) => type.isWord || startsAnnotation(type);

/** Sequences, and the atoms that begin with a name, a literal or a bracket. */
export abstract class ExpressionGrammar extends PatternGrammar {
  /** An expression that begins with a keyword. */
  protected abstract control(): Expression;
  protected abstract namedArgument(): FunctionDefinition | Pun;

  /** A run of atoms. Which are operators is known only once names are resolved. */
  protected expression(): Expression {
    const { start } = this.next;
    this.descend();
    if (!this.#seesAtom()) this.expected("an expression");
    const first = this.#atom();
    if (!this.#seesAtom() && first.kind !== "arrow" && first.kind !== "update") {
      this.depth--;
      return first;
    }
    const items = [first];
    while (this.#seesAtom()) items.push(this.#atom());
    this.depth--;
    return { kind: "sequence", items, start, end: this.previous.end };
  }

  #seesAtom(): boolean {
    const { tokenType, indent, index } = this.next;
    return startsExpression(tokenType) && (indent < 0 || !this.ahead.beginsDefinitionLine(index));
  }

  #atom(): Atom {
    const { tokenType, start } = this.next;
    if (tokenType === T.Arrow) return { kind: "arrow", start, end: this.skip().end };
    return tokenType === T.At ? this.#update() : this.operand();
  }

  /** An atom that is an expression by itself. */
  protected operand(): Expression {
    const { tokenType, start, end } = this.next;
    if (startsName(tokenType)) return this.#named();
    switch (tokenType) {
      case T.ParenOpen:
      case T.BraceOpen:
        return this.#bracketed();
      case T.Integer:
        return { kind: "integer", value: this.integer(), start, end };
      case T.Text:
        return { kind: "string", value: this.skip().value as string, start, end };
      case T.Underscore:
        return { kind: "hole", start, end: this.skip().end };
      case T.Universe: {
        this.skip();
        const level = this.sees(T.Integer) ? Number(this.integer()) : undefined;
        return { kind: "universe", level, start, end: this.previous.end };
      }
      case T.BracketOpen: {
        const items = this.listed(startsExpression, () => this.expression());
        return { kind: "list", items, start, end: this.previous.end };
      }
      default:
        return this.control();
    }
  }

  protected integer(): bigint {
    const { image } = this.take(T.Integer);
    return image.startsWith("-") ? -BigInt(image.slice(1)) : BigInt(image);
  }

  /** A name, with the named arguments or the iterator bindings that may follow it. */
  #named(): Expression {
    const head = this.skip();
    const { tokenType, index } = this.next;
    if (tokenType === T.ParenOpen) {
      const separator = this.ahead.afterPattern(index + 1);
      if (separator === T.Assign || separator === T.In) return this.#iteratorCall(head);
    } else if (tokenType === T.At) {
      if (this.seesSecond(T.BraceOpen)) return this.#namedCall(head);
    } else if (tokenType === T.BraceOpen && this.ahead.opensFields(index))
      return this.#namedCall(head);
    return { kind: "name", name: nameOf(head), start: head.start, end: head.end };
  }

  #namedCall(head: Token): Expression {
    if (!this.accept(T.At)) this.report(missingAt(head, this.next));
    const args = this.braced(startsAnnotatedWord, () => this.namedArgument());
    return {
      kind: "named-call",
      name: nameOf(head),
      args,
      start: head.start,
      end: this.previous.end,
    };
  }

  #iteratorCall(head: Token): Expression {
    const initialisers = this.#iteratorBindings(T.Assign);
    const ranges = this.#iteratorBindings(T.In);
    const body = this.#iteratorBody();
    return {
      kind: "iterator-call",
      name: nameOf(head),
      initialisers,
      ranges,
      body,
      start: head.start,
      end: this.previous.end,
    };
  }

  #iteratorBindings(separator: TokenType): IteratorBinding[] {
    if (!this.ahead.opensBindings(this.next.index, separator)) return [];
    this.open(T.ParenOpen);
    const bindings = this.separated(startsPattern, () => {
      const { start } = this.next;
      const pattern = this.pattern();
      this.take(separator);
      return { pattern, value: this.expression(), start, end: this.previous.end };
    });
    this.close(T.ParenClose, "`;` or `)`");
    return bindings;
  }

  /** A body in brackets ends with them; any other runs as far as it can. */
  #iteratorBody(): Expression {
    if (!startsExpression(this.next.tokenType)) this.expected("the iterator's body");
    if (this.sees(T.ParenOpen)) return this.#bracketed();
    if (!this.sees(T.BraceOpen)) return this.expression();
    this.open(T.BraceOpen);
    const inner = this.expression();
    this.close(T.BraceClose);
    return inner;
  }

  /** A group, or a function type with named parameters. */
  #bracketed(): Expression {
    const { start } = this.next;
    const plicity = this.opening();
    const hasNames =
      this.ahead.bindsNames(this.next.index) && (this.previous.partner >= 0 || !this.seesOutdent());
    const names = hasNames ? this.binders() : undefined;
    if (names) this.take(T.Colon);
    const inner = this.expression();
    this.closing(plicity);
    const { end } = this.previous;
    if (!names) return { kind: "group", plicity, inner, start, end };
    const parameters: Parameters = {
      plicity,
      names,
      type: inner,
      defaultValue: undefined,
      start,
      end,
    };
    this.take(T.Arrow, "`->` after the parameter");
    return {
      kind: "function-type",
      parameters,
      result: this.expression(),
      start,
      end: this.previous.end,
    };
  }

  protected binders(): Identifier[] {
    const names: Identifier[] = [];
    while (startsBinder(this.next.tokenType)) names.push(identifier(this.skip()));
    return names;
  }

  #update(): RecordUpdate {
    const { start } = this.skip();
    const type = this.name("the name of a record type");
    const fields = this.braced(startsWord, (): UpdatedField => {
      const name = this.word();
      if (this.next.image === "=") this.expected("`:=`");
      const value = this.accept(T.Assign) ? this.expression() : undefined;
      return { name, value, start: name.start, end: this.previous.end };
    });
    return { kind: "update", type, fields, start, end: this.previous.end };
  }

  /** `p q := body`, without the `|` before it. */
  protected clause(): Clause {
    const { start } = this.next;
    const patterns = this.patternAtoms(false);
    this.take(T.Assign);
    return { patterns, body: this.expression(), start, end: this.previous.end };
  }
}
