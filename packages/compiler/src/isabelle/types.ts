// Juvix's types as HOL's, which are of the first order, with all quantifiers outermost.
import { nameOf, type GlobalId } from "../common/ids.ts";
import { spineOf, telescopeOf, type Term, type Variable } from "../model/term.ts";
import {
  given,
  Inexpressible,
  variable,
  type Defined,
  type HolType,
  type HolVariable,
} from "./hol.ts";
import { TYPES } from "./library.ts";
import { isKind, type Source } from "./source.ts";

export class TypeTranslator {
  readonly #source: Source;
  readonly #refer: (id: GlobalId) => Defined;
  readonly #variables = new Map<number, HolVariable>();

  constructor(source: Source, refer: (id: GlobalId) => Defined) {
    this.#source = source;
    this.#refer = refer;
  }

  /** Makes a type parameter known. `as` gives it the identity of another. */
  bind(
    parameter: Variable | undefined,
    kind: Term,
    as = variable(parameter?.name ?? "A"),
  ): HolVariable {
    if (kind.kind !== "universe") {
      throw new Inexpressible(
        isKind(kind) ? "a parameter that is a function on types" : "a type that depends on a value",
      );
    }
    if (parameter) this.#variables.set(parameter.id, as);
    return as;
  }

  /** The type of a definition, whose type parameters HOL leaves unwritten. */
  scheme(type: Term): HolType {
    const { parameters, result } = telescopeOf(type);
    const domains = parameters.flatMap(({ variable: bound, domain }) => {
      if (!isKind(domain)) return this.type(domain);
      this.bind(bound, domain);
      return [];
    });
    return domains.reduceRight(
      (right, left) => ({ kind: "function", left, right }),
      this.type(result),
    );
  }

  type(term: Term): HolType {
    if (term.kind === "pi") {
      if (isKind(term.domain))
        throw new Inexpressible("a parameter or a field that is itself polymorphic");
      return { kind: "function", left: this.type(term.domain), right: this.type(term.codomain) };
    }
    const { head, args: all } = spineOf(term);
    const known = head.kind === "variable" && all.length === 0 && this.#variables.get(head.id);
    if (known) return known;
    if (head.kind === "universe") throw new Inexpressible("a type as a value");
    const global = head.kind === "global" ? this.#source.global(head.id) : undefined;
    if (!global || !isKind(global.type))
      throw new Inexpressible("a type that is computed, or depends on a value");
    if (telescopeOf(global.type).parameters.length !== all.length) {
      throw new Inexpressible(`\`${nameOf(global.id)}\` without all of its parameters`);
    }
    const args = all.map((arg) => this.type(arg.term));
    if (global.builtin === "pair") return { kind: "product", left: args[0]!, right: args[1]! };
    const own = global.builtin && TYPES[global.builtin];
    return { kind: "named", head: own ? given(own) : this.#refer(global.id), args };
  }
}
