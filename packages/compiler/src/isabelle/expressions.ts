// The checked body of one definition as HOL. Types are dropped, and an instance is passed as a record.
import type { Span } from "@jvx/syntax";
import { moduleOf, nameOf, type GlobalId } from "../common/ids.ts";
import type { ConstructorGlobal, TypeGlobal } from "../model/module.ts";
import type {
  LetBinding,
  LetGroup,
  MatchTerm,
  Term,
  TermArgument,
  Variable,
} from "../model/term.ts";
import { spineOf, subterms, telescopeOf } from "../model/term.ts";
import type { Branch, Declaration, Defined, Equation, Hol, HolVariable } from "./hol.ts";
import { apply, Inexpressible, lambda, selectorOf, variable } from "./hol.ts";
import {
  BUILTINS,
  CONSTRUCTORS,
  equalityForm,
  form,
  libraryForm,
  methodForm,
  PAIR,
  pragmaForm,
  type Form,
} from "./library.ts";
import { MatchTranslator } from "./matches.ts";
import { isKind, type Source } from "./source.ts";

/** What a translation leaves beside its result. */
export interface Surroundings {
  refer(id: GlobalId, at?: Span): Defined;
  /** Takes a local function that had to become a definition of the theory. */
  lift(declaration: Declaration): void;
}

function variablesIn(term: Term): number[] {
  return term.kind === "variable" ? [term.id] : subterms(term).flatMap(variablesIn);
}

function freeIn(value: Hol): HolVariable[] {
  if (value.kind === "apply") return value.args.flatMap(freeIn);
  return value.kind === "variable" ? [value] : [];
}

export class ExpressionTranslator {
  readonly source: Source;
  readonly #owner: GlobalId;
  readonly #around: Surroundings;
  readonly #matches = new MatchTranslator(this);
  /** Each stands for a variable, a selection from one, a number, or a lifted function. */
  readonly #values = new Map<number, Hol>();
  #liftedCount = 0;

  constructor(source: Source, owner: GlobalId, around: Surroundings) {
    this.source = source;
    this.#owner = owner;
    this.#around = around;
  }

  bind({ id, name }: Variable): HolVariable {
    const bound = variable(name);
    this.#values.set(id, bound);
    return bound;
  }

  alias({ id }: Variable, value: Hol): void {
    this.#values.set(id, value);
  }

  /** `type` tells which of the explicit parameters are types. */
  equations(body: Term, type?: Term): Equation[] {
    const domains = type ? telescopeOf(type).parameters : [];
    const parameters: Variable[] = [];
    let inner = body;
    for (let index = 0; inner.kind === "lambda"; inner = inner.body, index++) {
      const isType =
        inner.passing === "erased" || (domains[index] && isKind(domains[index]!.domain));
      if (!isType) parameters.push(inner.variable);
    }
    const match = inner.kind === "match" && inner.form === "clauses" ? inner : undefined;
    const columns = parameters.map(
      ({ id }) => match?.subjects.findIndex((it) => it.kind === "variable" && it.id === id) ?? -1,
    );
    const isNamed = (row: MatchTerm["rows"][number], index: number): boolean =>
      row.outcomes.some((it) => variablesIn(it.body).includes(parameters[index]!.id));
    const isDirect = (row: MatchTerm["rows"][number]): boolean =>
      columns.every((column, index) => !row.patterns[column]?.test || !isNamed(row, index));
    if (!match || !this.#matches.areEquations(match.rows) || !match.rows.every(isDirect)) {
      return [{ patterns: parameters.map((it) => this.bind(it)), body: this.term(inner) }];
    }
    return match.rows.map((row) => {
      const patterns = parameters.map((parameter, index) => {
        const pattern = row.patterns[columns[index]!];
        return pattern?.test ? this.#matches.pattern(pattern) : this.bind(parameter);
      });
      return this.#matches.equation(patterns, row);
    });
  }

  term(term: Term): Hol {
    switch (term.kind) {
      case "variable":
      case "global":
      case "apply":
        return this.#application(term);
      case "literal":
        return {
          kind: "literal",
          text:
            term.type === "string" ? stringText(term.value) : term.value.replace(/^-.*/, "($&)"),
        };
      case "successor":
        return BUILTINS["nat-plus"]!.build([
          this.term(term.of),
          { kind: "literal", text: term.count },
        ]);
      case "list":
        return { kind: "list", items: term.items.map((item) => this.term(item)) };
      case "lambda": {
        const parameters: HolVariable[] = [];
        let inner: Term = term;
        for (; inner.kind === "lambda"; inner = inner.body) {
          if (inner.passing !== "erased") parameters.push(this.bind(inner.variable));
        }
        return lambda(parameters, this.term(inner));
      }
      case "let":
        return this.#let(term.groups, term.body);
      case "match":
        return (
          this.#update(term) ??
          this.#matches.match(
            term.subjects.map((it) => this.term(it)),
            term.rows,
            term.at,
          )
        );
      case "pi":
      case "universe":
      case "meta":
      case "invalid":
        throw new Inexpressible("a type as a value");
    }
  }

  construct(constructor: ConstructorGlobal, fields: readonly Hol[]): Hol {
    return saturate(this.#constructorForm(constructor), fields);
  }

  selectorsOf(constructor: ConstructorGlobal): Defined[] {
    this.#around.refer(constructor.data);
    return this.source
      .fieldsOf(constructor)
      .map((field) => ({ kind: "defined", id: selectorOf(field) }));
  }

  hasSiblings({ data }: ConstructorGlobal): boolean {
    return (this.source.global(data) as TypeGlobal).constructors.length > 1;
  }

  #constructorForm(constructor: ConstructorGlobal, at?: Span): Form {
    const own = constructor.role && CONSTRUCTORS[constructor.role];
    if (own) return own;
    if (this.source.global(constructor.data).builtin === "pair") return PAIR;
    this.#around.refer(constructor.data, at);
    if (!this.source.isRecord(constructor.data))
      return form(0, () => ({ kind: "defined", id: constructor.id }));
    const selectors = this.selectorsOf(constructor);
    const build = (args: readonly Hol[]): Hol => ({
      kind: "record",
      fields: selectors.map(({ id }, index) => [id, args[index]!]),
    });
    return { arity: selectors.length, build };
  }

  #application(term: Term): Hol {
    const { head, args } = spineOf(term);
    if (head.kind !== "global") {
      const callee = head.kind === "variable" ? this.#values.get(head.id) : this.term(head);
      if (!callee)
        throw new Inexpressible(
          "a type as a value",
          head.kind === "variable" ? head.at : undefined,
        );
      return apply(
        callee,
        args.filter(({ passing }) => passing !== "erased").map((it) => this.term(it.term)),
      );
    }
    const global = this.source.global(head.id);
    if (isKind(global.type)) throw new Inexpressible("a type as a value", head.at);
    const { parameters } = telescopeOf(global.type);
    // The checker leaves out the types of a constructor that it applies itself.
    const skipped =
      global.kind === "constructor" && args[0]?.passing !== "erased"
        ? this.source.global(global.data).parameters.length
        : 0;
    const values = args.flatMap((arg, index) => {
      const isType =
        arg.passing === "erased" ||
        (parameters[index + skipped] && isKind(parameters[index + skipped]!.domain));
      return isType ? [] : [{ ...arg, label: global.parameters[index + skipped]?.name }];
    });

    const method = this.#methodForm(head.id, values[0]);
    const shape =
      method ??
      (global.kind === "constructor"
        ? this.#constructorForm(global, head.at)
        : this.#functionForm(head.id, head.at));
    const given = values.slice(method ? 1 : 0);
    const labels = (head.at && this.source.labelsAt(this.#owner, head.at.start)) ?? [];
    const translated = given.map((it) => this.term(it.term));
    // Named arguments are a `let` around the call, as they are in Juvix.
    const bindings = labels.flatMap((label): Branch[] => {
      const index = given.findLastIndex((it) => it.label === label);
      const [value, written] = [translated[index], given[index]?.term];
      if (!value || (written?.kind === "variable" && written.name === label && !written.at))
        return [];
      return [[(translated[index] = variable(label)), value]];
    });
    const call = saturate(shape, translated);
    return bindings.length > 0 ? { kind: "let", bindings, body: call } : call;
  }

  #methodForm(id: GlobalId, first: TermArgument | undefined): Form | undefined {
    if (first?.passing !== "instance") return undefined;
    const equality = equalityForm(id);
    if (equality) return this.source.isStructural(first.term) ? equality : undefined;
    const { head } = spineOf(first.term);
    return head.kind === "global" ? methodForm(id, head.id) : undefined;
  }

  #functionForm(id: GlobalId, at: Span | undefined): Form {
    const { builtin } = this.source.global(id);
    const own =
      (builtin && BUILTINS[builtin]) ?? libraryForm(id) ?? pragmaForm(this.source.pragmasOf(id));
    if (own) return own;
    const record = this.source.projectedBy(id);
    if (!record || !this.source.isRecord(record.data))
      return form(0, () => this.#around.refer(id, at));
    this.#around.refer(record.data, at);
    return form(0, () => ({ kind: "defined", id: selectorOf(id) }));
  }

  /** The checker has made `r@T{x := v}` a match that takes `r` apart and builds it again. */
  #update({ at, subjects: [subject], rows: [row] }: MatchTerm): Hol | undefined {
    const test = row?.patterns[0]?.test;
    if (!subject || !test || row.at.start !== at.start || row.at.end !== at.end) return undefined;
    const constructor = this.source.global(test.id) as ConstructorGlobal;
    const { head, args } = spineOf(row.outcomes[0]!.body);
    const isUpdate = head.kind === "global" && head.id === test.id && !head.at;
    if (!isUpdate || !this.source.isRecord(constructor.data)) return undefined;
    const record = this.term(subject);
    const fields = this.selectorsOf(constructor).flatMap(({ id }, index) =>
      test.fields[index]!.variable ? [] : [[id, this.term(args[index]!.term)] as const],
    );
    return fields.length > 0 ? { kind: "update", record, fields } : record;
  }

  #let(groups: readonly LetGroup[], result: Term): Hol {
    const bindings = groups.flatMap(({ isRecursive, bindings: members }): Branch[] => {
      // HOL's `let` is neither recursive nor polymorphic.
      if (
        isRecursive ||
        members.some(({ value }) => value.kind === "lambda" && value.passing === "erased")
      ) {
        this.#lift(members);
        return [];
      }
      return members.map(({ variable: bound, value }) => {
        const translated = this.term(value);
        return [this.bind(bound), translated];
      });
    });
    const body = this.term(result);
    if (bindings.length === 0) return body;
    return body.kind === "let"
      ? { ...body, bindings: [...bindings, ...body.bindings] }
      : { kind: "let", bindings, body };
  }

  /** Each becomes a definition that first takes the variables which any of them mentions. */
  #lift(members: readonly LetBinding[]): void {
    for (const { variable: bound } of members) this.#values.delete(bound.id);
    const mentioned = members.flatMap(({ value }) => variablesIn(value));
    const inner = new Set(members.flatMap(({ value }) => bindersIn(value)));
    const outer = mentioned
      .filter((id) => !inner.has(id))
      .flatMap((id) => this.#values.get(id) ?? []);
    const captured = [...new Set(outer.flatMap(freeIn))];
    const ids = members.map(({ variable: bound }) => {
      const id = `${moduleOf(this.#owner)}#${nameOf(this.#owner)}.${bound.name} ${this.source.global(this.#owner).start}-${++this.#liftedCount}`;
      this.#values.set(bound.id, apply({ kind: "defined", id }, captured));
      return id;
    });
    members.forEach(({ value, definition }, index) => {
      const equations = this.equations(value).map((it) => ({
        body: it.body,
        patterns: [...captured, ...it.patterns],
      }));
      this.#around.lift({
        kind: "function",
        id: ids[index]!,
        type: undefined,
        equations,
        isUnproved: definition?.isTerminating ?? false,
      });
    });
  }
}

function bindersIn(term: Term): number[] {
  type Pattern = MatchTerm["rows"][number]["patterns"][number];
  const inPattern = ({ variable: bound, test }: Pattern): number[] => [
    ...(bound ? [bound.id] : []),
    ...(test?.fields.flatMap(inPattern) ?? []),
  ];
  const own = [
    ...(term.kind === "lambda" ? [term.variable.id] : []),
    ...(term.kind === "let"
      ? term.groups.flatMap(({ bindings }) => bindings.map((it) => it.variable.id))
      : []),
    ...(term.kind === "match"
      ? term.rows.flatMap(({ patterns }) => patterns.flatMap(inPattern))
      : []),
  ];
  return [...own, ...subterms(term).flatMap(bindersIn)];
}

/** A form that lacks arguments becomes a function of them. */
function saturate({ arity, build }: Form, args: readonly Hol[]): Hol {
  const missing = Array.from({ length: Math.max(0, arity - args.length) }, () => variable("x"));
  return lambda(missing, apply(build([...args, ...missing].slice(0, arity)), args.slice(arity)));
}

/** HOL's strings are lists of bytes, and its quotes take only plain characters. */
function stringText(text: string): string {
  if (/^[ -~]*$/.test(text) && !/["'`\\]/.test(text)) return `''${text}''`;
  const bytes = [...new TextEncoder().encode(text)].map(
    (byte) => `CHR 0x${byte.toString(16).padStart(2, "0").toUpperCase()}`,
  );
  return `[${bytes.join(", ")}]`;
}
