// What the checked types tell: the shape that a search compares, and what an instance is for.
import type { GlobalId } from "@jvx/compiler";
import type { Term } from "@jvx/compiler/tooling";
import { nameOf, spineOf, telescopeOf } from "@jvx/compiler/tooling";
import type { TypeShape, Unfolding } from "../model.ts";

/** `bound` are the ids of the variables that get the first numbers. */
export function shapeOf(type: Term, bound: readonly number[] = []): TypeShape {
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
      default:
        return "_";
    }
  }
  return convert(type);
}

/** `definition` is the body of a synonym, with a lambda for each parameter. */
export function unfoldingOf(definition: Term): Unfolding {
  const parameters: number[] = [];
  let body = definition;
  for (; body.kind === "lambda"; body = body.body) {
    if (body.passing === "explicit") parameters.push(body.variable.id);
  }
  return { arity: parameters.length, shape: shapeOf(body, parameters) };
}

/** The trait of an instance, then the type at the head of each of its arguments. */
export function subjectsOf(type: Term): GlobalId[] {
  const { result } = telescopeOf(type);
  const heads = [result, ...spineOf(result).args.map(({ term }) => term)].flatMap((term) => {
    const { head } = spineOf(term);
    return head.kind === "global" ? [head.id] : [];
  });
  return [...new Set(heads)];
}
