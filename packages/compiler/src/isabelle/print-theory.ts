// Declarations as Isabelle's outer syntax, with the comments of their source.
import type { Judoc, Span } from "@jvx/syntax";
import { moduleOf, type GlobalId } from "../common/ids.ts";
import type { ProjectModule } from "../project/build.ts";
import type { Group } from "./groups.ts";
import type { Declaration, HolType, Member } from "./hol.ts";
import type { Names } from "./names.ts";
import { hanging, indent, TermPrinter } from "./print-terms.ts";
import type { Source } from "./source.ts";

type FunctionDeclaration = Extract<Declaration, { kind: "function" }>;

/** Text that can end neither a comment nor a cartouche, and starts no antiquotation. */
function inert(text: string): string {
  return text
    .replace(/\((?=\*)|\*(?=\))|\\(?=<)|@(?=\{)/g, "$& ")
    .replace(/[‹›]/g, '"')
    .trim();
}

export function comment(text: string): string {
  return `(* ${inert(text)} *)\n`;
}

function textOf({ parts }: Judoc): string {
  return parts.map(({ text }) => text).join("");
}

export class TheoryPrinter {
  readonly #source: Source;
  readonly #names: Names;
  readonly #module: ProjectModule;
  readonly #comments: Span[];

  /** `isWhole` if the module is written in full, and so its comments make sense. */
  constructor(source: Source, names: Names, module: ProjectModule, isWhole: boolean) {
    this.#source = source;
    this.#names = names;
    this.#module = module;
    this.#comments = isWhole ? [...module.tree.comments] : [];
  }

  theory(imports: readonly string[], groups: readonly Group[], notes: readonly string[]): string {
    const head = `theory ${this.#names.theory(this.#module.id)}\nimports ${["Main", ...imports].join("\n        ")}\nbegin`;
    const { doc } = this.#module.tree;
    const parts = [
      head,
      doc && documentation(doc).trimEnd(),
      ...groups.map((it) => this.#group(it)),
    ];
    const closing = this.#commentsBefore(Infinity) + notes.map(comment).join("");
    return `${[...parts, closing.trimEnd(), "end"].filter(Boolean).join("\n\n")}\n`;
  }

  #group(group: Group): string {
    const above = group.map(({ id }) => {
      const statement = this.#statementOf(id);
      return statement
        ? this.#commentsBefore(statement.start) +
            (statement.doc ? documentation(statement.doc) : "")
        : "";
    });
    return above.join("") + this.#declarations(group);
  }

  #declarations(group: Group): string {
    const first = group[0]!;
    const printer = this.#printer();
    const name = this.#names.base(first.id);
    switch (first.kind) {
      case "function":
        return this.#functions(group as FunctionDeclaration[]);
      case "constant":
        return `consts ${name} :: ${quoted(printer, first.type)}`;
      case "opaque-type":
        return `typedecl ${printer.applied(name, first.parameters)}`;
      case "synonym":
        return `type_synonym ${printer.applied(name, first.parameters)} = ${quoted(printer, first.type)}`;
      case "record": {
        const head = printer.applied(name, first.parameters);
        const fields = first.members.map((it) => this.#member(printer, first.id, it, " ::"));
        return `record ${head} =\n  ${indent(fields.join("\n"), 2)}`;
      }
      case "datatype": {
        const each = (group as (typeof first)[]).map(({ id, parameters, members }) => {
          // The types of one group must spell their parameters alike.
          const own = this.#printer();
          parameters.forEach((it, index) => own.spell(it, printer.type(first.parameters[index]!)));
          const constructors = members.map((it) => this.#member(own, id, it, ""));
          return `${own.applied(this.#names.base(id), parameters)}\n  = ${indent(constructors.join(" |\n"), 4)}`;
        });
        return `datatype ${each.join("\nand ")}`;
      }
    }
  }

  #member(
    printer: TermPrinter,
    owner: GlobalId,
    { id, types, start }: Member,
    sign: string,
  ): string {
    const statement = this.#statementOf(owner);
    const constructors = statement?.kind === "type" ? statement.constructors : [];
    const fields = constructors.flatMap(({ shape }) =>
      shape.kind === "record" ? shape.statements : [],
    );
    const doc = [...constructors, ...fields].find(({ name }) => name.start === start)?.doc;
    const above = this.#commentsBefore(start ?? 0) + (doc ? comment(textOf(doc)) : "");
    return (
      above + [this.#names.base(id) + sign, ...types.map((it) => quoted(printer, it))].join(" ")
    );
  }

  #functions(group: readonly FunctionDeclaration[]): string {
    const heads = group.map(
      ({ id, type }) => this.#names.base(id) + (type ? ` :: ${quoted(this.#printer(), type)}` : ""),
    );
    const equations = group.flatMap(({ id, equations: own }) =>
      own.map(({ patterns, body, start }, index) => {
        const printer = this.#printer();
        const left = [this.#names.base(id), ...patterns.map((it) => printer.atom(it))].join(" ");
        const limit = own.length > 1 && index < own.length - 1 ? start : this.#statementOf(id)?.end;
        return this.#commentsBefore(limit ?? 0) + `"${hanging(`${left} =`, printer.atom(body))}"`;
      }),
    );
    const isConstant = group[0]!.equations[0]!.patterns.length === 0;
    const isUnproved = !isConstant && group.some((it) => it.isUnproved);
    const keyword = isConstant ? "definition" : isUnproved ? "function (sequential)" : "fun";
    const proof = isUnproved
      ? `\n  by pat_completeness auto\n${comment("Termination is not proved, as it was not in Juvix.").trimEnd()}`
      : "";
    return `${keyword} ${heads.join("\nand ")} where\n  ${indent(equations.join(" |\n"), 2)}${proof}`;
  }

  #commentsBefore(offset: number): string {
    const count = this.#comments.findIndex(({ start }) => start >= offset);
    return this.#comments
      .splice(0, count < 0 ? this.#comments.length : count)
      .map(({ start, end }) =>
        comment(this.#module.text.slice(start, end).replace(/^--|^\{-|-\}$/g, "")),
      )
      .join("");
  }

  #statementOf(id: GlobalId): ReturnType<Source["statementOf"]> {
    const isDefined = this.#source.build.world
      .module(moduleOf(id))
      .globals.some((it) => it.id === id);
    return isDefined ? this.#source.statementOf(id) : undefined;
  }

  #printer(): TermPrinter {
    return new TermPrinter(this.#names, this.#module.id);
  }
}

function documentation(doc: Judoc): string {
  return `text \\<open>\n${inert(textOf(doc))}\n\\<close>\n`;
}

function quoted(printer: TermPrinter, type: HolType): string {
  const text = printer.type(type);
  return /^[\w'.]+$/.test(text) ? text : `"${text}"`;
}
