// Types as the user would write them, with their aliases left folded.
import { modulePathOf, moduleOf, nameOf, pathOf, type GlobalId } from "../common/ids.ts";
import { applied, arrow, atom, infix, type Phrase } from "./phrase.ts";
import type { Evaluator } from "./evaluator.ts";
import { plicityOf, type Passing } from "./term.ts";
import type { Neutral, Pi, Value } from "./value.ts";

/** Past this many parts, the rest of a type is shown as "…". */
const MAX_PARTS = 200;

export function printType(evaluator: Evaluator, type: Value): string {
  return new Printer(evaluator, new Set()).print(type).text;
}

/** Prints two types so that they read differently wherever they name different things. */
export function printApart(evaluator: Evaluator, left: Value, right: Value): [string, string] {
  const trial = new Printer(evaluator, new Set());
  for (const type of [left, right]) trial.print(type);
  const clashing = [...trial.mentioned.values()].filter((ids) => ids.size > 1);
  const qualified = new Set(clashing.flatMap((ids) => [...ids]));
  const print = (type: Value): string => new Printer(evaluator, qualified).print(type).text;
  return [print(left), print(right)];
}

export function inBrackets(passing: Passing, text: string): string {
  const plicity = plicityOf(passing);
  return plicity === "explicit"
    ? `(${text})`
    : plicity === "implicit"
      ? `{${text}}`
      : `{{${text}}}`;
}

class Printer {
  readonly mentioned = new Map<string, Set<GlobalId>>();
  readonly #evaluator: Evaluator;
  readonly #qualified: ReadonlySet<GlobalId>;
  #parts = 0;

  constructor(evaluator: Evaluator, qualified: ReadonlySet<GlobalId>) {
    this.#evaluator = evaluator;
    this.#qualified = qualified;
  }

  print(type: Value): Phrase {
    if (++this.#parts > MAX_PARTS) return atom("…");
    const value = this.#evaluator.resolve(type);
    switch (value.kind) {
      case "universe":
        return atom("Type");
      case "invalid":
        return atom("_");
      case "stuck":
        return atom("…");
      case "literal":
        return atom(value.type === "string" ? JSON.stringify(value.value) : value.value);
      case "list":
        return atom(`[${value.items.map((item) => this.print(item).text).join("; ")}]`);
      case "natural":
        if (!value.rest) return atom(String(value.count));
        return applied("suc", [
          this.print(value.count > 1n ? { ...value, count: value.count - 1n } : value.rest),
        ]);
      case "pi":
        return this.#pi(value);
      case "lambda": {
        const { variable, body } = this.#evaluator.open(value.body);
        return atom(`\\{${variable?.name ?? "_"} := ${this.print(body).text}}`);
      }
      case "variable":
      case "global":
      case "flexible":
        return this.#neutral(value);
    }
  }

  #pi({ passing, domain, codomain }: Pi): Phrase {
    const { variable, body } = this.#evaluator.open(codomain);
    const from = this.print(domain);
    if (!variable && passing === "explicit") return arrow(from, this.print(body));
    const name = variable?.name ?? "_";
    const binder = passing === "instance" && name === "_" ? from.text : `${name} : ${from.text}`;
    return arrow(atom(inBrackets(passing, binder)), this.print(body));
  }

  #neutral(value: Neutral): Phrase {
    const args = value.spine
      .filter(({ passing }) => passing === "explicit")
      .map((arg) => this.print(arg.value));
    if (value.kind !== "global")
      return applied(value.kind === "variable" ? value.variable.name : "_", args);
    const name = this.#name(value.id, value.written);
    const fixity = value.written ? undefined : this.#evaluator.definitions.global(value.id)?.fixity;
    return infix(name, fixity, args);
  }

  #name(id: GlobalId, written: string | undefined): string {
    if (this.#qualified.has(id)) return `${modulePathOf(moduleOf(id))}.${pathOf(id)}`;
    const name = written ?? nameOf(id);
    this.mentioned.set(name, (this.mentioned.get(name) ?? new Set()).add(id));
    return name;
  }
}
