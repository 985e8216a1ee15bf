// How the constructors of a data type are laid out as nouns. The layouts are those that Anoma's
// node expects; they follow the shape of a type and not its name.
import { constructorSpecs, type BuiltinName } from "../model/builtins.ts";
import type { GlobalId } from "../common/ids.ts";
import { escaped, isInt, NEGATIVE, unescaped } from "./beside-int.ts";
import type { Builder } from "./builder.ts";
import type { DataShape } from "../model/erased.ts";
import type { Value } from "./terms.ts";

export type Layout =
  /** The atom alone: `nil`, `nothing`, `zero`, `true` and `false`. */
  | { readonly kind: "atom"; readonly atom: number }
  /** `[f1 … fn]`, so a single field stands for itself. Its sibling, if it has one, is an atom. */
  | { readonly kind: "tuple"; readonly besideInt?: true; readonly isEscaped?: boolean }
  /** The one field, which is an atom, beside a constructor of two fields. */
  | { readonly kind: "bare"; readonly isInt: boolean; readonly isEscaped: boolean }
  /** `[tag field]`: `just`, and Json's constructors. */
  | { readonly kind: "marked"; readonly tag: number }
  /** `[tag f1 … fn 0]` */
  | { readonly kind: "tagged"; readonly tag: number }
  | { readonly kind: "suc" | "ofNat" | "negSuc" };

const JSON_TAGS = "abons";

/** The layout of the type's constructor number `index`. */
export function layoutOf(data: DataShape, index: number): Layout {
  if (data.builtin === "json") return { kind: "marked", tag: JSON_TAGS.charCodeAt(index) };
  const role = constructorSpecs(data.builtin, data.constructors)[index]?.role;
  if (role === "zero" || role === "true") return { kind: "atom", atom: 0 };
  if (role === "false") return { kind: "atom", atom: 1 };
  if (role === "suc" || role === "ofNat" || role === "negSuc") return { kind: role };
  return layoutByShape(data, index);
}

function layoutByShape({ constructors }: DataShape, index: number): Layout {
  const { fields, tag } = constructors[index]!;
  if (constructors.length === 1 && fields.length > 0) return { kind: "tuple" };
  if (constructors.length === 2) {
    const sibling = constructors[1 - index]!.fields;
    const isEscaped = !constructors.some(({ startsWithNoNumber }) => startsWithNoNumber);
    switch (`${fields.length} beside ${sibling.length}`) {
      case "0 beside 1":
      case "0 beside 2":
        return { kind: "atom", atom: 0 };
      case "1 beside 0":
        return { kind: "marked", tag: 0 };
      case "2 beside 0":
        return { kind: "tuple" };
      case "1 beside 2":
        if (fields[0] !== "noun") return { kind: "bare", isInt: fields[0] === "int", isEscaped };
        break;
      case "2 beside 1":
        if (sibling[0] === "atom") return { kind: "tuple" };
        if (sibling[0] === "int") return { kind: "tuple", besideInt: true, isEscaped };
    }
  }
  return { kind: "tagged", tag };
}

/** One constructor, as the code that builds it, tests for it and takes it apart. */
export class Constructor {
  readonly arity: number;
  /** How many constructors its type has. */
  readonly alternatives: number;
  readonly #layout: Layout;
  readonly #builtin: BuiltinName | undefined;

  constructor(data: DataShape, id: GlobalId) {
    const index = data.constructors.findIndex((constructor) => constructor.id === id);
    this.arity = data.constructors[index]!.fields.length;
    this.alternatives = data.constructors.length;
    this.#layout = layoutOf(data, index);
    this.#builtin = data.builtin;
  }

  build(code: Builder, fields: readonly Value[]): Value {
    const layout = this.#layout;
    switch (layout.kind) {
      case "atom":
        return code.atom(layout.atom);
      case "tuple":
        if (!layout.isEscaped) return code.tuple(fields);
        return code.cell(escaped(code, fields[0]!, fields[1]!), fields[1]!);
      case "bare":
      case "ofNat":
        return code.tuple(fields);
      case "marked":
        return code.tuple([code.atom(layout.tag), ...fields]);
      case "tagged":
        return code.tuple([code.atom(layout.tag), ...fields, code.atom(0)]);
      case "suc":
        return code.increment(fields[0]!);
      case "negSuc":
        return code.cell(code.atom(NEGATIVE), code.increment(fields[0]!));
    }
  }

  /** Whether `value`, which is of the constructor's type, was built by it. */
  test(code: Builder, value: Value): Value {
    const layout = this.#layout;
    if (this.alternatives === 1) return code.bool(true);
    switch (layout.kind) {
      case "atom":
        return this.#testAtom(code, value, layout.atom);
      case "tuple":
        if (!layout.besideInt) return code.isCell(value);
        return code.not(isInt(code, value, layout.isEscaped === true));
      case "bare":
        return layout.isInt ? isInt(code, value, layout.isEscaped) : code.not(code.isCell(value));
      case "marked":
      case "tagged":
        if (layout.tag === 0) return code.isCell(value);
        return code.equal(code.head(value), code.atom(layout.tag));
      case "suc":
        return code.not(code.isZero(value));
      case "ofNat":
        return code.not(code.isCell(value));
      case "negSuc":
        return code.isCell(value);
    }
  }

  /** Only valid where `test` holds. */
  fields(code: Builder, value: Value): Value[] {
    switch (this.#layout.kind) {
      case "tuple": {
        const items = code.items(value, this.arity);
        return this.#layout.isEscaped ? [unescaped(code, items[0]!, items[1]!), items[1]!] : items;
      }
      case "atom":
      case "bare":
      case "ofNat":
        return code.items(value, this.arity);
      case "marked":
        return [code.tail(value)];
      case "tagged": {
        const items = code.items(value, this.arity + 1);
        const last = items.pop()!;
        code.noteLast(last);
        return [...items, code.head(last)].slice(1);
      }
      case "suc":
        return [code.gate("dec", value)];
      case "negSuc":
        return [code.gate("dec", code.tail(value))];
    }
  }

  #testAtom(code: Builder, value: Value, atom: number): Value {
    if (this.#builtin === "bool") return atom === 0 ? value : code.not(value);
    return this.#builtin === "nat" ? code.isZero(value) : code.not(code.isCell(value));
  }
}
