import { builders } from "prettier/doc";
import * as T from "../tokens.ts";
import type {
  Case,
  CaseBranch,
  Clause,
  Do,
  Expression,
  IteratorBinding,
  IteratorCall,
  LetStatement,
  Outcome,
  Parameters,
  Pun,
  RecordUpdate,
  Sequence,
  UpdatedField,
} from "../tree.ts";
import { ChainPrinter, type Link } from "./chains.ts";
import type { Doc } from "./layout.ts";

const { group, hardline, indent, line, softline } = builders;

/**
 * Whether an expression is the last thing before a `;` or a closing bracket. Only there can a
 * `case` do without braces, because nothing follows that could be read as one more branch.
 */
type Place = "last" | "inner";

function placeOf(index: number, items: readonly unknown[], whole: Place): Place {
  return index === items.length - 1 ? whole : "inner";
}

export abstract class ExpressionPrinter extends ChainPrinter {
  protected abstract local(statement: LetStatement | Pun): Doc;

  protected expression(expression: Expression, place: Place = "inner"): Doc {
    switch (expression.kind) {
      case "name":
      case "integer":
      case "string":
      case "hole":
      case "universe":
      case "invalid":
        return this.wordsUntil(expression.end);
      case "sequence":
      case "function-type":
        return this.chain(this.#links(expression, []));
      case "group":
        return this.bracketed(expression.plicity, () =>
          this.expression(expression.inner, expression.plicity === "implicit" ? "inner" : "last"),
        );
      case "list":
        return this.aligned(() =>
          this.listOrBlock(expression.items, (item) => this.expression(item)),
        );
      case "named-call":
        return this.aligned(() => [
          this.token(),
          this.tight(),
          this.block(expression.args, (argument) => this.local(argument)),
        ]);
      case "lambda":
        return this.#lambda(expression.clauses);
      case "let":
        return this.aligned(() => [
          this.#letIn(expression.statements),
          " ",
          this.expression(expression.body, place),
        ]);
      case "case":
        return [this.comments(), this.layout.anchored(() => this.#caseOf(expression, place))];
      case "if":
        return [
          this.token(),
          this.piped(expression.outcomes, place, (outcome, at) => this.#outcome(outcome, at)),
        ];
      case "do":
        return this.#doBlock(expression);
      case "iterator-call":
        return this.#iteratorCall(expression);
    }
  }

  /** Adds the atoms of an expression to `links`. A function type is one chain with its result. */
  #links(atom: Sequence["items"][number], links: Link[]): Link[] {
    const arrow: Link = { role: Number.NEGATIVE_INFINITY, print: () => this.token() };
    if (atom.kind === "sequence") for (const item of atom.items) this.#links(item, links);
    else if (atom.kind === "arrow") links.push(arrow);
    else if (atom.kind === "update")
      links.push({ role: "update", print: () => this.#update(atom) });
    else if (atom.kind === "function-type") {
      links.push({ role: undefined, print: () => this.parameters(atom.parameters) }, arrow);
      this.#links(atom.result, links);
    } else {
      const role = atom.kind === "name" ? this.bindings(atom.name) : undefined;
      links.push({ role, print: () => this.expression(atom) });
    }
    return links;
  }

  protected parameters({
    plicity,
    names,
    type,
    defaultValue,
  }: Omit<Parameters, "start" | "end">): Doc {
    return this.bracketed(plicity, () => [
      this.words(names.length),
      type === undefined
        ? ""
        : [names.length > 0 ? [" ", this.token(), " "] : "", this.expression(type)],
      defaultValue === undefined ? "" : [" ", this.token(), " ", this.expression(defaultValue)],
    ]);
  }

  #update({ fields }: RecordUpdate): Doc {
    const print = ({ value }: UpdatedField): Doc =>
      value === undefined ? this.token() : [this.words(2), " ", this.expression(value)];
    const head = [this.tight(), this.tight()];
    const [only] = fields;
    if (only === undefined || fields.length > 1) return [head, this.listOrBlock(fields, print)];
    this.skip(T.BraceOpen);
    const field = [this.brace(), print(only)];
    this.skip(T.Semicolon);
    return [head, field, this.tight()];
  }

  /** `:= body`. */
  protected assigned(body: Expression, place: Place): Doc {
    return [" ", this.tight(), this.hanging(() => this.expression(body, place))];
  }

  /** The `|` before the only alternative, if the source has one or `isNeeded`. */
  protected optionalPipe(isNeeded = false): Doc {
    const comments = this.comments();
    return [comments, this.skip(T.Pipe) || isNeeded ? "| " : ""];
  }

  /** Alternatives on indented lines of their own, each after a `|`. */
  protected piped<Item>(
    items: readonly Item[],
    place: Place,
    print: (item: Item, place: Place) => Doc,
  ): Doc {
    return indent(
      items.map((item, index) => [
        this.newline(),
        this.optionalPipe(true),
        print(item, placeOf(index, items, place)),
      ]),
    );
  }

  protected clause({ patterns, body }: Clause, place: Place): Doc {
    return [this.patterns(patterns), this.assigned(body, place)];
  }

  #lambda(clauses: readonly Clause[]): Doc {
    const keyword = this.token();
    this.skip(T.BraceOpen);
    const [only] = clauses;
    if (only !== undefined && clauses.length === 1) {
      return [keyword, this.brace(), this.optionalPipe(), this.clause(only, "last"), this.tight()];
    }
    return [
      keyword,
      "{",
      this.piped(clauses, "last", (clause, at) => this.clause(clause, at)),
      this.closingLine(),
    ];
  }

  #letIn(statements: readonly LetStatement[]): Doc {
    return [
      this.token(),
      this.lines(statements, (statement) => this.local(statement)),
      this.newline(),
      this.token(),
    ];
  }

  #caseOf({ subject, branches }: Case, place: Place): Doc {
    const head = [
      this.token(),
      group([indent([line, this.expression(subject)]), line]),
      this.tight(),
    ];
    const hadBraces = this.skip(T.BraceOpen);
    const body = this.#branches(branches, place);
    if (hadBraces) this.skip(T.BraceClose);
    return [head, body];
  }

  #branches(branches: readonly CaseBranch[], place: Place): Doc {
    const [only] = branches;
    if (only === undefined || branches.length > 1) {
      const lines = this.piped(branches, place, (branch, at) => this.#branch(branch, at));
      return place === "last" ? lines : [" {", lines, hardline, "}"];
    }
    // Without a `|`, a pattern in braces would be taken for the braces of the `case`.
    const print = (): Doc => [this.optionalPipe(this.sees(T.BraceOpen)), this.#branch(only, place)];
    if (place === "last") return this.hanging(print);
    return [" ", group([this.brace(), indent([softline, print()]), softline, "}"])];
  }

  #branch({ pattern, outcomes }: CaseBranch, place: Place): Doc {
    const head = this.pattern(pattern);
    const guarded = (outcome: Outcome): Doc => [
      this.sees(T.If) ? [this.token(), " "] : "",
      this.#outcome(outcome, "inner"),
    ];
    const [only] = outcomes;
    if (only === undefined || outcomes.length > 1)
      return [head, this.piped(outcomes, "inner", guarded)];
    if (only.condition === undefined) return [head, this.assigned(only.body, place)];
    this.skip(T.Pipe);
    return [head, " ", guarded(only)];
  }

  #outcome({ condition, body }: Outcome, place: Place): Doc {
    return [
      condition === undefined ? this.token() : this.expression(condition),
      this.assigned(body, place),
    ];
  }

  #doBlock({ statements }: Do): Doc {
    const head = [this.token(), " ", this.tight()];
    const lines = statements.map((statement): Doc => {
      const start = this.newline();
      if (statement.kind === "let") return [start, this.#letIn(statement.statements)];
      if (statement.kind === "action")
        return [start, this.expression(statement.value), this.semicolon()];
      return [
        start,
        this.pattern(statement.pattern),
        " ",
        this.tight(),
        " ",
        this.expression(statement.value, "last"),
        this.semicolon(),
      ];
    });
    return [head, indent(lines), this.closingLine()];
  }

  #iteratorCall({ initialisers, ranges, body }: IteratorCall): Doc {
    const head = [
      this.token(),
      this.#iteratorBindings(initialisers),
      this.#iteratorBindings(ranges),
    ];
    if (body.kind === "group" && this.sees(T.ParenOpen))
      return [head, group([line, this.expression(body)])];
    const hadBraces = this.skip(T.BraceOpen);
    const inside = indent([this.newline(), this.expression(body, "last")]);
    return [head, " {", inside, hadBraces ? this.closingLine() : [hardline, "}"]];
  }

  #iteratorBindings(bindings: readonly IteratorBinding[]): Doc {
    if (bindings.length === 0) return "";
    const print = ({ pattern, value }: IteratorBinding, index: number): Doc => {
      const doc = [
        index > 0 ? "; " : "",
        this.pattern(pattern),
        " ",
        this.tight(),
        " ",
        this.expression(value),
      ];
      this.skip(T.Semicolon);
      return doc;
    };
    return group([line, this.bracketed("explicit", () => bindings.map(print))]);
  }
}
