// Hindley–Milner types, generalised by levels as in Rémy's algorithm: a variable records the
// outermost definition that can see it, and a definition generalises those that only it can see.
import { limits } from "../limits.ts";
import { grouped } from "../words.ts";

interface Variable {
  readonly kind: "variable";
  level: number;
  solution: Type | undefined;
}

interface Constructed {
  readonly kind: "int" | "unit" | "list" | "pair" | "function";
  readonly parts: readonly Type[];
}

export type Type = Variable | Constructed;

/** The level of a quantified variable, which each use replaces. */
export const GENERIC = Infinity;

export const INT: Type = { kind: "int", parts: [] };
export const UNIT: Type = { kind: "unit", parts: [] };
export const variable = (level: number): Type => ({ kind: "variable", level, solution: undefined });
export const list = (element: Type): Type => ({ kind: "list", parts: [element] });
export const pair = (first: Type, rest: Type): Type => ({ kind: "pair", parts: [first, rest] });
export const arrow = (from: Type, to: Type): Type => ({ kind: "function", parts: [from, to] });

export function resolved(type: Type): Type {
  let end = type;
  while (end.kind === "variable" && end.solution) end = end.solution;
  if (type.kind === "variable" && type !== end) type.solution = end;
  return end;
}

/** A few definitions can make a type of astronomical size, so every walk is metered. */
export class TypeTooLarge extends Error {}

export class Unifier {
  #steps = 0;

  /** Resolves a part of a type, `depth` levels down, and counts the visit. */
  visit(type: Type, depth: number): Type {
    if (depth > limits.typeDepth) {
      throw new TypeTooLarge(`a type here is over ${grouped(limits.typeDepth)} levels deep`);
    }
    if (++this.#steps > limits.typeSteps) {
      throw new TypeTooLarge(
        `the types here take over ${grouped(limits.typeSteps)} steps to infer`,
      );
    }
    return resolved(type);
  }

  /** Makes two types equal, or says why they cannot be. */
  unify(one: Type, other: Type, depth = 0): "differ" | "cycle" | undefined {
    const [left, right] = [this.visit(one, depth), this.visit(other, depth)];
    if (left === right) return undefined;
    if (left.kind === "variable") return this.#solve(left, right);
    if (right.kind === "variable") return this.#solve(right, left);
    if (left.kind !== right.kind) return "differ";
    for (const [index, part] of left.parts.entries()) {
      const fault = this.unify(part, right.parts[index]!, depth + 1);
      if (fault) return fault;
    }
    return undefined;
  }

  /** Quantifies the variables that were made inside a definition at `level`, and stayed there. */
  generalise(type: Type, level: number): void {
    this.#eachVariable(type, 0, (found) => {
      if (found.level > level) found.level = GENERIC;
    });
  }

  instantiate(scheme: Type, level: number): Type {
    const copies = new Map<Variable, Type>();
    const copy = (part: Type, depth: number): Type => {
      const type = this.visit(part, depth);
      if (type.kind !== "variable") {
        const parts = type.parts.map((inner) => copy(inner, depth + 1));
        const isSame = parts.every((inner, index) => inner === resolved(type.parts[index]!));
        return isSame ? type : { kind: type.kind, parts };
      }
      if (type.level !== GENERIC) return type;
      if (!copies.has(type)) copies.set(type, variable(level));
      return copies.get(type)!;
    };
    return copy(scheme, 0);
  }

  /** One walk does the occurs check, and lowers the levels of what the variable now exposes. */
  #solve(unknown: Variable, solution: Type): "cycle" | undefined {
    let occurs = false;
    this.#eachVariable(solution, 0, (found) => {
      occurs ||= found === unknown;
      found.level = Math.min(found.level, unknown.level);
    });
    if (occurs) return "cycle";
    unknown.solution = solution;
    return undefined;
  }

  #eachVariable(part: Type, depth: number, action: (found: Variable) => void): void {
    const type = this.visit(part, depth);
    if (type.kind === "variable") action(type);
    else for (const inner of type.parts) this.#eachVariable(inner, depth + 1, action);
  }
}

const MOST_PARTS_SHOWN = 60;

/** Gives a printer that calls a variable by the same letter in every type it prints. */
export function typePrinter(): (type: Type) => string {
  const letters = new Map<Variable, string>();
  let room = 0;

  function print(part: Type): string {
    const type = resolved(part);
    if (--room < 0) return "…";
    switch (type.kind) {
      case "variable": {
        const letter = String.fromCharCode(97 + (letters.size % 26));
        if (!letters.has(type)) letters.set(type, letter + (Math.floor(letters.size / 26) || ""));
        return letters.get(type)!;
      }
      case "int":
        return "int";
      case "unit":
        return "()";
      case "list":
        return `[${print(type.parts[0]!)}]`;
      case "pair": {
        const [first, rest] = [print(type.parts[0]!), print(type.parts[1]!)];
        const continues = resolved(type.parts[1]!).kind === "pair" && rest !== "…";
        return `(${first}, ${continues ? rest.slice(1, -1) : rest})`;
      }
      case "function": {
        const from = print(type.parts[0]!);
        const isNested = resolved(type.parts[0]!).kind === "function";
        return `${isNested ? `(${from})` : from} -> ${print(type.parts[1]!)}`;
      }
    }
  }
  return (type) => {
    room = MOST_PARTS_SHOWN;
    return print(type);
  };
}
