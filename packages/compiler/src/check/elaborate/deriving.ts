// `deriving instance` writes the body that the user would have, and has it checked like any other.
import { constructorSpecs, type BuiltinName, type Role } from "../../model/builtins.ts";
import type { Span } from "@jvx/syntax";
import type { GlobalId } from "../../common/ids.ts";
import { spanOf } from "../../common/problems.ts";
import {
  callExpr,
  explicitPattern,
  invalidExpr,
  localExpr,
  variablePattern,
  type Binder,
  type Clause,
  type DerivedInstance,
  type Expr,
  type Pattern,
} from "../../resolve/resolved.ts";
import type { Elaborator } from "./elaborator.ts";
import type { TypeGlobal } from "../../model/module.ts";
import { spineOf, telescopeOf, type Term } from "../../model/term.ts";
import type { Value } from "../../model/value.ts";

/** The constructors of `Bool` or of `Ordering`. */
type Answers = Partial<Record<Role, GlobalId>>;

export function deriveBody(e: Elaborator, definition: DerivedInstance, type: Value): Expr {
  const { evaluator } = e;
  const at = spanOf(definition.result ?? definition.name);
  const result = evaluator.resultOf(type);
  const trait = evaluator.headOf(result);
  const subject = result.kind === "global" ? result.spine[0]?.value : undefined;
  const data = subject && evaluator.headOf(subject);
  if (result.kind === "invalid" || (subject && evaluator.force(subject).kind === "invalid"))
    return invalidExpr(at);
  if (
    trait?.kind !== "type" ||
    (trait.builtin !== "eq" && trait.builtin !== "ord") ||
    data?.kind !== "type"
  ) {
    e.problems.error(
      "type/deriving",
      at,
      `an instance of \`${e.show(result)}\` cannot be derived`,
      {
        notes: ["only `Eq` and `Ord` can be derived, and only for a type with constructors"],
      },
    );
    return invalidExpr(at);
  }

  const answer = e.module.builtin(trait.builtin === "eq" ? "bool" : "ordering", "`deriving`", at);
  if (!answer) return invalidExpr(at);
  const deriver = new Deriver(e, data, at);
  const { builtin, constructors } = e.module.global(answer) as TypeGlobal;
  const specs = constructorSpecs(
    builtin,
    constructors.map((id) => ({ id })),
  );
  const answers: Answers = Object.fromEntries(
    specs.map(({ role }, at) => [role, constructors[at]]),
  );
  const clauses = trait.builtin === "eq" ? deriver.equality(answers) : deriver.ordering(answers);
  const body: Expr = { kind: "lambda", clauses, start: at.start, end: at.end };
  const definitions = [
    { binder: deriver.self, parameters: [], result: undefined, body, isTerminating: true },
  ];
  const dictionary = callExpr(deriver.global(trait.constructors[0]), [localExpr(deriver.self)], at);
  return {
    kind: "let",
    groups: [{ isRecursive: deriver.self.isUsed, definitions }],
    body: dictionary,
    start: at.start,
    end: at.end,
  };
}

class Deriver {
  readonly self: Binder;
  readonly #e: Elaborator;
  readonly #data: TypeGlobal;
  readonly #at: Span;

  constructor(e: Elaborator, data: TypeGlobal, at: Span) {
    this.#e = e;
    this.#data = data;
    this.#at = at;
    this.self = e.module.names.hiddenBinder(at, "derived");
  }

  global(id: GlobalId | undefined): Expr {
    return id === undefined
      ? invalidExpr(this.#at)
      : { kind: "global", id, start: this.#at.start, end: this.#at.end, written: undefined };
  }

  equality({ false: no, true: yes }: Answers): Clause[] {
    const { constructors } = this.#data;
    const clauses = constructors.map((id) => this.#fieldByField(id, "isEqual", yes));
    const any = explicitPattern(this.#at);
    return constructors.length > 1
      ? [...clauses, this.#clause([any, any], this.global(no))]
      : clauses;
  }

  /** An earlier constructor is less than a later one. */
  ordering({ less, equal, greater }: Answers): Clause[] {
    const { constructors } = this.#data;
    const any = explicitPattern(this.#at);
    return constructors.flatMap((id, index) => {
      const same = this.#fieldByField(id, "compare", equal);
      if (index === constructors.length - 1) return [same];
      const current = this.#anyFields(id);
      return [
        same,
        this.#clause([current, any], this.global(less)),
        this.#clause([any, current], this.global(greater)),
      ];
    });
  }

  /** Compares fields in turn while the answer is `tie`, and gives the first answer that is not. */
  #fieldByField(id: GlobalId, method: BuiltinName, tie: GlobalId | undefined): Clause {
    const at = this.#at;
    const { names } = this.#e.module;
    const type = this.#e.module.use(id, at)?.type;
    const { parameters, result } = telescopeOf(type ?? { kind: "invalid" });
    const fields = parameters
      .filter(({ passing }) => passing === "explicit")
      .map(({ domain }) => {
        const isRecursive = this.#isSameType(domain, result);
        this.self.isUsed ||= isRecursive;
        const compare: Expr = isRecursive
          ? localExpr(this.self)
          : { kind: "builtin", name: method, feature: "`deriving`", start: at.start, end: at.end };
        return {
          left: names.hiddenBinder(at, "left"),
          right: names.hiddenBinder(at, "right"),
          compare,
        };
      });
    const comparisons = fields.map(({ left, right, compare }) =>
      callExpr(compare, [localExpr(left), localExpr(right)], at),
    );
    const last = comparisons.pop() ?? this.global(tie);
    const body = comparisons.reduceRight((rest: Expr, subject): Expr => {
      const other = names.hiddenBinder(at, "answer");
      const branches = [
        [this.#anyFields(tie ?? id), rest] as const,
        [variablePattern(other), localExpr(other)] as const,
      ].map(([pattern, outcome]) => ({
        pattern,
        outcomes: [{ condition: undefined, body: outcome, start: at.start, end: at.end }],
        start: at.start,
        end: at.end,
      }));
      return { kind: "case", subject, branches, start: at.start, end: at.end };
    }, last);
    const side = (which: "left" | "right"): Pattern =>
      explicitPattern(at, {
        kind: "constructor",
        id,
        args: fields.map((field) => variablePattern(field[which])),
      });
    return this.#clause([side("left"), side("right")], body);
  }

  #isSameType(field: Term, self: Term): boolean {
    const { evaluator, unifier } = this.#e;
    if (spineOf(field).head.kind !== "global") return false;
    return unifier.probe(() => unifier.unify(evaluator.evaluate(field), evaluator.evaluate(self)));
  }

  #anyFields(id: GlobalId): Pattern {
    return explicitPattern(this.#at, { kind: "record", id, fields: [] });
  }

  #clause(patterns: readonly Pattern[], body: Expr): Clause {
    return { patterns, body, start: this.#at.start, end: this.#at.end };
  }
}
