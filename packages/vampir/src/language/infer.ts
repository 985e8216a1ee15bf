// One walk resolves the names and infers the types. A name that nothing binds is an input.
import type { Span } from "@jvx/syntax";
import { error, Stop, type Problem } from "../errors.ts";
import { quoted } from "../words.ts";
import { spanning } from "./tree.ts";
import type { Application, Chain, Definition, Expression, Lambda } from "./tree.ts";
import type { Name, Pattern, Program, Sequence } from "./tree.ts";
import { arrow, GENERIC, INT, list, pair, resolved, UNIT, variable, type Type } from "./types.ts";
import { typePrinter, TypeTooLarge, Unifier } from "./types.ts";

/** Where a name's value is kept: a slot in the frame of the function that is `depth` levels in. */
export interface Address {
  readonly depth: number;
  readonly slot: number;
}

interface Binding extends Address {
  readonly type: Type;
}

export interface InputBinding extends Binding {
  /** Its `pub` declaration, or else its first use. */
  readonly name: Name;
  readonly isPublic: boolean;
}

export interface Inferred {
  /** Of every name in the program, whether it binds or refers. */
  readonly addresses: ReadonlyMap<Name, Address>;
  /** The public ones first. Each type is made of integers, units and pairs. */
  readonly inputs: readonly InputBinding[];
  readonly definitions: readonly { readonly name: string; readonly type: string }[];
}

/** They take the first slots of the outermost frame, in this order. */
export const BUILTINS = ["fresh", "iter", "fold"] as const;
export type BuiltinName = (typeof BUILTINS)[number];

function builtinType(name: BuiltinName): Type {
  const [a, b] = [variable(GENERIC), variable(GENERIC)];
  switch (name) {
    case "fresh":
      return arrow(a, a);
    case "iter":
      return arrow(INT, arrow(arrow(a, a), arrow(a, a)));
    case "fold":
      return arrow(list(a), arrow(arrow(a, arrow(b, b)), arrow(b, b)));
  }
}

export function infer(program: Program, problems: Problem[]): Inferred {
  return new Inference(problems).program(program);
}

class Inference {
  readonly #problems: Problem[];
  readonly #unifier = new Unifier();
  readonly #addresses = new Map<Name, Binding>();
  readonly #inputs: InputBinding[] = [];
  /** The bindings of each name, innermost last. */
  readonly #scope = new Map<string, Binding[]>();
  /** The names that patterns have put in scope, in order, so that leaving a scope can undo them. */
  readonly #bound: Name[] = [];
  /** The slots taken in each enclosing function's frame. The first is the file's. */
  readonly #frames = [0];
  /** The number of enclosing definitions. Inputs have level 0, and so are never polymorphic. */
  #level = 0;

  constructor(problems: Problem[]) {
    this.#problems = problems;
  }

  program({ publics, definitions, expressions }: Program): Inferred {
    for (const name of BUILTINS) this.#scope.set(name, [this.#allocate(builtinType(name), 0)]);
    const declared = new Set<string>();
    for (const name of publics) {
      if (!declared.has(name.text)) this.#addInput(name, true);
      declared.add(name.text);
    }
    for (const it of definitions) metered(it, () => this.#definition(it));
    for (const it of expressions) metered(it, () => this.#expression(it));

    const used = new Set(this.#addresses.values());
    // A mismatch can leave an input's type open, which is then no mistake of its own.
    for (const input of this.#problems.length === 0 ? this.#inputs : []) {
      if (used.has(input)) metered(input.name, () => this.#checkInput(input));
      else this.#unifier.unify(input.type, INT);
    }
    return {
      addresses: this.#addresses,
      inputs: this.#inputs,
      definitions: this.#bound.map((name) => ({
        name: name.text,
        type: typePrinter()(this.#addresses.get(name)!.type),
      })),
    };
  }

  #allocate(type: Type, depth: number): Binding {
    return { type, depth, slot: this.#frames[depth]!++ };
  }

  #addInput(name: Name, isPublic: boolean): Binding {
    const input = { ...this.#allocate(variable(0), 0), name, isPublic };
    this.#inputs.push(input);
    this.#scope.set(name.text, [input]);
    return input;
  }

  #checkInput({ name, type }: InputBinding): void {
    const faultIn = (part: Type, depth: number): Type["kind"] | undefined => {
      const found = this.#unifier.visit(part, depth);
      if (found.kind === "int" || found.kind === "unit") return undefined;
      if (found.kind !== "pair") return found.kind;
      return faultIn(found.parts[0]!, depth + 1) ?? faultIn(found.parts[1]!, depth + 1);
    };
    const fault = faultIn(type, 0);
    if (fault === undefined) return;
    const later = this.#bound.find(({ text }) => text === name.text);
    const message =
      fault === "variable"
        ? `nothing decides the type of the input ${quoted(name.text)}`
        : `${quoted(name.text)} is not defined here, and an input cannot hold a ${fault}`;
    const hint = later
      ? "a definition sees only those above it, and not itself"
      : fault === "variable"
        ? "use it in arithmetic, as in `x + 0`, or match it with a tuple pattern"
        : "check its spelling; an input is an integer, or a tuple of them";
    const label = `this has type ${quoted(typePrinter()(type))}`;
    this.#problems.push(error("vampir/input-type", name, message, { label, hint }));
  }

  #definition({ pattern, value }: Definition): void {
    this.#level++;
    const found = this.#expression(value);
    const expected = this.#pattern(pattern);
    this.#expect(expected, found, value);
    this.#level--;
    this.#unifier.generalise(expected, this.#level);
  }

  #expression(expression: Expression): Type {
    switch (expression.kind) {
      case "name": {
        const binding =
          this.#scope.get(expression.text)?.at(-1) ?? this.#addInput(expression, false);
        this.#addresses.set(expression, binding);
        return this.#unifier.instantiate(binding.type, this.#level);
      }
      case "integer":
        return INT;
      case "unit":
        return UNIT;
      case "nil":
        return list(variable(this.#level));
      case "pair":
      case "cons":
        return this.#sequence(expression, (item) => this.#expression(item));
      case "function":
        return this.#lambda(expression);
      case "apply":
        return this.#application(expression);
      case "chain":
        return this.#chain(expression);
      case "power":
        for (const item of expression.items) this.#expect(INT, this.#expression(item), item);
        return INT;
      case "negate":
        this.#expect(INT, this.#expression(expression.operand), expression.operand);
        return INT;
      case "block": {
        const outside = this.#bound.length;
        for (const statement of expression.statements) {
          if (statement.kind === "def") this.#definition(statement);
          else this.#expression(statement);
        }
        const type = this.#expression(expression.result);
        this.#unbind(outside);
        return type;
      }
    }
  }

  #sequence<Item extends Span>(
    { kind, items }: Sequence<Item>,
    typeOf: (item: Item) => Type,
  ): Type {
    if (kind === "pair") return items.map(typeOf).reduceRight((rest, first) => pair(first, rest));
    const element = variable(this.#level);
    for (const [index, item] of items.entries()) {
      this.#expect(index < items.length - 1 ? element : list(element), typeOf(item), item);
    }
    return list(element);
  }

  #lambda({ parameters, body }: Lambda): Type {
    const outside = this.#bound.length;
    this.#frames.push(0);
    const types = parameters.map((parameter) => this.#pattern(parameter));
    const result = this.#expression(body);
    this.#frames.pop();
    this.#unbind(outside);
    return types.reduceRight((to, from) => arrow(from, to), result);
  }

  #application(application: Application): Type {
    let type = this.#expression(application.callee);
    let applied: Span = application.callee;
    for (const argument of application.arguments) {
      if (resolved(type).kind === "variable") {
        this.#unifier.unify(type, arrow(variable(this.#level), variable(this.#level)));
      }
      const callee = resolved(type);
      const given = this.#expression(argument);
      if (callee.kind === "function") {
        this.#expect(callee.parts[0]!, given, argument);
        type = callee.parts[1]!;
      } else {
        const message = `expected a function, found ${quoted(typePrinter()(callee))}`;
        const related = [{ ...spanning(argument, argument), message: "it is given this argument" }];
        const hint = "is an operator or a `;` missing between them?";
        this.#problems.push(error("vampir/type", applied, message, { related, hint }));
        type = variable(this.#level);
      }
      applied = spanning(applied, argument);
    }
    return type;
  }

  #chain({ first, links }: Chain): Type {
    let type = this.#expression(first);
    if (links[0]!.operator !== "=") {
      this.#expect(INT, type, first);
      for (const { operand } of links) this.#expect(INT, this.#expression(operand), operand);
      return INT;
    }
    for (const { operand } of links) {
      this.#expect(type, this.#expression(operand), operand);
      type = UNIT;
    }
    return UNIT;
  }

  /** Gives the pattern's type, and puts its names in scope. */
  #pattern(pattern: Pattern): Type {
    switch (pattern.kind) {
      case "name":
        return this.#bind(pattern, variable(this.#level));
      case "integer":
      case "unit":
      case "nil":
        return this.#expression(pattern);
      case "pair":
      case "cons":
        return this.#sequence(pattern, (item) => this.#pattern(item));
      case "as": {
        const type = this.#pattern(pattern.pattern);
        for (const name of pattern.names) this.#bind(name, type);
        return type;
      }
    }
  }

  #bind(name: Name, type: Type): Type {
    const binding = this.#allocate(type, this.#frames.length - 1);
    this.#addresses.set(name, binding);
    this.#bound.push(name);
    if (!this.#scope.has(name.text)) this.#scope.set(name.text, []);
    this.#scope.get(name.text)!.push(binding);
    return type;
  }

  #unbind(remaining: number): void {
    for (const { text } of this.#bound.splice(remaining)) this.#scope.get(text)!.pop();
  }

  #expect(expected: Type, found: Type, at: Span): void {
    const fault = this.#unifier.unify(expected, found);
    if (fault === undefined) return;
    const print = typePrinter();
    const [wanted, given] = [`\`${print(expected)}\``, `\`${print(found)}\``];
    const notes = fault === "cycle" ? ["a type cannot contain itself"] : [];
    const details = { label: `this has type ${given}`, notes };
    this.#problems.push(error("vampir/type", at, `expected ${wanted}, found ${given}`, details));
  }
}

function metered(at: Span, walk: () => void): void {
  try {
    walk();
  } catch (thrown) {
    if (thrown instanceof TypeTooLarge) throw new Stop(error("vampir/limit", at, thrown.message));
    if (!(thrown instanceof RangeError)) throw thrown;
    throw new Stop(error("vampir/limit", at, "this is nested too deeply for the stack"));
  }
}
