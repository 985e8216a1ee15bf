// A declared type as it was written, in a form that is easy to store and to compare.
import { nameOf, type GlobalId } from "../common/ids.ts";
import { spineOf, telescopeOf, type Term } from "../model/term.ts";
import type { World } from "../model/world.ts";

/**
 * A type without its implicit and instance parameters, for searching. A number is a variable, and
 * a string is a type's name; a list applies its first item, with `->` for functions.
 */
export type TypeShape = number | string | readonly TypeShape[];

/** What an index of definitions needs of one. */
export interface Outline {
  readonly shape: TypeShape;
  /** It is a type, or a function that gives one. */
  readonly givesType: boolean;
  /** What a type synonym stands for. The variables below `arity` are its parameters. */
  readonly synonym: { readonly arity: number; readonly shape: TypeShape } | undefined;
  /** The type at the head of its result, then that at the head of each of that one's arguments. */
  readonly subjects: readonly GlobalId[];
}

/** The outline of a definition's type. Aliases are not seen through. */
export function outlineOf(world: World, id: GlobalId): Outline {
  const global = world.global(id);
  const givesType = telescopeOf(global.type).result.kind === "universe";
  const body = givesType && global.kind === "function" ? global.unfolding : undefined;
  return {
    givesType,
    synonym: body && unfoldingOf(body),
    get shape() {
      return shapeOf(global.type);
    },
    get subjects() {
      return subjectsOf(global.type);
    },
  };
}

/** `bound` are the ids of the variables that get the first numbers. */
function shapeOf(type: Term, bound: readonly number[] = []): TypeShape {
  const variables = new Map(bound.map((id, number) => [id, number]));

  function convert(term: Term): TypeShape {
    switch (term.kind) {
      case "variable":
        if (!variables.has(term.id)) variables.set(term.id, variables.size);
        return variables.get(term.id) as number;
      case "global":
        return term.written ?? nameOf(term.id);
      case "universe":
        return "Type";
      case "apply": {
        const args = term.args.filter(({ passing }) => passing === "explicit");
        const head = convert(term.callee);
        return args.length > 0 ? [head, ...args.map((arg) => convert(arg.term))] : head;
      }
      case "pi": {
        const { parameters, result } = telescopeOf(term);
        const domains = parameters.filter(({ passing }) => passing === "explicit");
        if (domains.length === 0) return convert(result);
        return ["->", ...domains.map(({ domain }) => convert(domain)), convert(result)];
      }
      case "literal":
      case "lambda":
      case "successor":
      case "list":
      case "let":
      case "match":
      case "meta":
      case "invalid":
        return "_";
    }
  }
  return convert(type);
}

/** `definition` is the body of a synonym, with a lambda for each parameter. */
function unfoldingOf(definition: Term): NonNullable<Outline["synonym"]> {
  const parameters: number[] = [];
  let body = definition;
  for (; body.kind === "lambda"; body = body.body) {
    if (body.passing === "explicit") parameters.push(body.variable.id);
  }
  return { arity: parameters.length, shape: shapeOf(body, parameters) };
}

function subjectsOf(type: Term): GlobalId[] {
  const { result } = telescopeOf(type);
  const heads = [result, ...spineOf(result).args.map(({ term }) => term)].flatMap((term) => {
    const { head } = spineOf(term);
    return head.kind === "global" ? [head.id] : [];
  });
  return [...new Set(heads)];
}
