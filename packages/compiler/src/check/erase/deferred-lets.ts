// Juvix moves a `let` value that is used once to the place of its use, so programs come to rely
// on `let q := div a b; in if | b == 0 := 0 | else := q`. We move those that only a branch needs.
import { specOf, type BuiltinSpec } from "../../model/builtins.ts";
import type { Definitions } from "../../model/evaluator.ts";
import { subterms, type LetBinding, type Term } from "../../model/term.ts";

/** How many lambdas and branches stand around a term. */
interface Depth {
  readonly lambdas: number;
  readonly branches: number;
}

/** The values to evaluate where they are used, by the id of their variable. */
export function findDeferredLets(definitions: Definitions, term: Term): ReadonlyMap<number, Term> {
  const finder = new Finder(definitions);
  finder.scan(term, { lambdas: 0, branches: 0 });
  return finder.deferred;
}

class Finder {
  readonly deferred = new Map<number, Term>();
  readonly #definitions: Definitions;
  readonly #uses = new Map<number, Depth | "several">();
  #effects = 0;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  scan(term: Term, depth: Depth): void {
    switch (term.kind) {
      case "variable":
        this.#uses.set(term.id, this.#uses.has(term.id) ? "several" : depth);
        return;
      case "global":
        if (this.#isEffect(term)) this.#effects++;
        return;
      case "lambda":
        return this.scan(term.body, term.passing === "erased" ? depth : inLambda(depth));
      case "let": {
        const before = this.#effects;
        this.scan(term.body, depth);
        // Last first: a value that moves takes its own uses along.
        for (const { isRecursive, bindings } of term.groups.toReversed()) {
          for (const binding of bindings) {
            const use =
              isRecursive || this.#effects > before ? undefined : this.#defer(binding, depth);
            this.scan(binding.value, use ?? (isRecursive ? inLambda(depth) : depth));
          }
        }
        return;
      }
      case "match": {
        const [first, second] = term.rows;
        const hasChoice = second !== undefined || first?.outcomes[1] !== undefined;
        subterms(term).forEach((part, index) => {
          const isCertain = !hasChoice || index < Math.max(term.subjects.length, 1);
          this.scan(part, isCertain ? depth : inBranch(depth));
        });
        return;
      }
      case "universe":
      case "literal":
      case "pi":
      case "successor":
      case "list":
      case "meta":
      case "invalid":
        return subterms(term).forEach((part) => this.scan(part, depth));
      case "apply": {
        const { callee: head, args } = term;
        const isLazy = this.#builtinOf(head)?.evaluation !== undefined;
        this.scan(head, depth);
        args
          .filter(({ passing }) => passing !== "erased")
          .forEach((arg, index) =>
            this.scan(arg.term, isLazy && index > 0 ? inBranch(depth) : depth),
          );
      }
    }
  }

  /** Moves the value if it should move, and gives the depth that it moves to. */
  #defer({ variable, value }: LetBinding, depth: Depth): Depth | undefined {
    const use = this.#uses.get(variable.id);
    if (use === undefined || use === "several" || value.kind === "lambda") return undefined;
    if (use.lambdas > depth.lambdas || use.branches === depth.branches) return undefined;
    if (this.#hasEffect(value)) return undefined;
    this.deferred.set(variable.id, value);
    return use;
  }

  #hasEffect(term: Term): boolean {
    return this.#isEffect(term) || subterms(term).some((part) => this.#hasEffect(part));
  }

  #isEffect(term: Term): boolean {
    return this.#builtinOf(term)?.hasEffect === true;
  }

  #builtinOf(term: Term): BuiltinSpec | undefined {
    return term.kind === "global" ? specOf(this.#definitions.global(term.id)?.builtin) : undefined;
  }
}

function inLambda(depth: Depth): Depth {
  return { ...depth, lambdas: depth.lambdas + 1 };
}

function inBranch(depth: Depth): Depth {
  return { ...depth, branches: depth.branches + 1 };
}
