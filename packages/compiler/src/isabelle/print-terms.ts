// Types and terms as Isabelle's inner syntax. One printer serves one equation, and gives every
// variable in it a name of its own, so that nothing is ever captured.
import type { ModuleId } from "../common/ids.ts";
import type { Fields, Hol, HolType, HolVariable } from "./hol.ts";
import { firstFree, identifier, type Names } from "./names.ts";

const ATOM = 1000;
const APPLICATION = 999;
const NEGATION = 40;
/** `let`, `if`, `case` and a lambda reach as far to the right as they can. */
const OPEN_ENDED = 0;

export function indent(text: string, width: number): string {
  return text.replaceAll("\n", `\n${" ".repeat(width)}`);
}

export class TermPrinter {
  readonly #names: Names;
  readonly #module: ModuleId;
  readonly #variables = new Map<HolVariable, string>();
  readonly #taken = new Set<string>();

  constructor(names: Names, module: ModuleId) {
    this.#names = names;
    this.#module = module;
  }

  /** `least` is 1 to the left of an arrow, and 2 for an operand. */
  type(type: HolType, least = 0): string {
    switch (type.kind) {
      case "variable":
        return `'${this.#variable(type, false)}`;
      case "function":
        return enclose(
          least > 0,
          `${this.type(type.left, 1)} \\<Rightarrow> ${this.type(type.right)}`,
        );
      case "product":
        return enclose(
          least > 1,
          `${this.type(type.left, 2)} \\<times> ${this.type(type.right, 1)}`,
        );
      case "named": {
        const { head, args } = type;
        const name =
          head.kind === "given"
            ? this.#names.given(head.name, true, this.#module)
            : this.#names.reference(head.id, this.#module);
        return enclose(least > 1 && args.length > 0, this.applied(name, args));
      }
    }
  }

  /** `'a list`, `('a, 'b) map` */
  applied(name: string, args: readonly HolType[]): string {
    if (args.length > 1) return `(${args.map((it) => this.type(it)).join(", ")}) ${name}`;
    return args[0] ? `${this.type(args[0], 2)} ${name}` : name;
  }

  /** Has a type variable printed as `written`, quote and all. */
  spell(variable: HolVariable, written: string): void {
    this.#variables.set(variable, written.slice(1));
  }

  atom(term: Hol): string {
    return this.term(term, ATOM);
  }

  /** In parentheses if it binds less tightly than `least`. */
  term(term: Hol, least = OPEN_ENDED): string {
    const [precedence, text] = this.#layOut(term);
    return precedence < least ? `(${indent(text, 1)})` : text;
  }

  #layOut(term: Hol): [precedence: number, text: string] {
    switch (term.kind) {
      case "variable":
        return [ATOM, this.#variable(term, true)];
      case "defined":
        return [ATOM, this.#names.reference(term.id, this.#module)];
      case "given":
        return [ATOM, this.#names.given(term.name, false, this.#module)];
      case "literal":
        return [ATOM, term.text];
      case "apply":
        return [
          APPLICATION,
          inRow(
            [term.callee, ...term.args].map((it) => this.atom(it)),
            " ",
          ),
        ];
      case "infix": {
        const { symbol, precedence, associativity } = term.operator;
        const side = (operand: Hol, which: string): string => {
          // Operators of one precedence may still lean different ways, as `+` and `#` do.
          const leansAlike =
            operand.kind === "infix" &&
            operand.operator.associativity === which &&
            associativity === which;
          return this.term(operand, leansAlike ? precedence : precedence + 1);
        };
        return [
          precedence,
          inRow([side(term.left, "left"), symbol, side(term.right, "right")], " "),
        ];
      }
      case "not":
        return [NEGATION, `\\<not> ${this.term(term.operand, APPLICATION)}`];
      case "list":
      case "tuple": {
        const items = indent(
          inRow(
            term.items.map((it) => this.term(it)),
            ", ",
          ),
          1,
        );
        return [ATOM, term.kind === "list" ? `[${items}]` : `(${items})`];
      }
      case "record":
        return [ATOM, this.#fields(term.fields, "=")];
      case "update":
        return [APPLICATION - 1, `${this.atom(term.record)} ${this.#fields(term.fields, ":=")}`];
      case "lambda": {
        const parameters = term.parameters.map((it) => this.atom(it)).join(" ");
        return [OPEN_ENDED, hanging(`\\<lambda> ${parameters} .`, this.term(term.body))];
      }
      case "let": {
        const bindings = term.bindings.map(([name, value]) =>
          hanging(`${this.term(name)} =`, this.term(value)),
        );
        return [
          OPEN_ENDED,
          `let\n  ${indent(bindings.join(";\n"), 2)}\nin ${indent(this.term(term.body), 3)}`,
        ];
      }
      case "if": {
        const parts = [
          `if ${this.term(term.condition)}`,
          `then ${indent(this.term(term.ifSo), 5)}`,
          `else ${indent(this.term(term.ifNot), 5)}`,
        ];
        return [OPEN_ENDED, parts.join(parts.some((it) => it.includes("\n")) ? "\n" : " ")];
      }
      case "case": {
        const subject = this.term(term.subject);
        // Unenclosed, a case at the end of a branch would take the branches after it.
        const branches = term.branches.map(([pattern, body]) =>
          hanging(
            `${this.atom(pattern)} \\<Rightarrow>`,
            this.term(body, endsInCase(body) ? ATOM : OPEN_ENDED),
          ),
        );
        return [OPEN_ENDED, `case ${indent(subject, 5)} of\n  ${indent(branches.join(" |\n"), 2)}`];
      }
    }
  }

  #fields(fields: Fields, sign: string): string {
    const each = fields.map(([selector, value]) =>
      hanging(`${this.#names.reference(selector, this.#module)} ${sign}`, this.term(value, 1)),
    );
    return `(| ${indent(inRow(each, ", "), 3)} |)`;
  }

  #variable(variable: HolVariable, isValue: boolean): string {
    let name = this.#variables.get(variable);
    if (name !== undefined) return name;
    name = firstFree(
      identifier(variable.name),
      (it) => this.#taken.has(it) || (isValue && this.#names.isConstant(it, this.#module)),
    );
    this.#taken.add(name);
    this.#variables.set(variable, name);
    return name;
  }
}

function endsInCase(term: Hol): boolean {
  if (term.kind === "let" || term.kind === "lambda") return endsInCase(term.body);
  return term.kind === "case" || (term.kind === "if" && endsInCase(term.ifNot));
}

function enclose(isNeeded: boolean, text: string): string {
  return isNeeded ? `(${text})` : text;
}

/** On one line, unless a part needs several. */
function inRow(parts: readonly string[], separator: string): string {
  const isTall = parts.some((part) => part.includes("\n"));
  return isTall
    ? indent(parts.join(`${separator.trim()}\n`), separator === " " ? 2 : 0)
    : parts.join(separator);
}

export function hanging(head: string, body: string): string {
  return body.includes("\n") ? `${head}\n  ${indent(body, 2)}` : `${head} ${body}`;
}
