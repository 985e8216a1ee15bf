// Types are gone at run time, so a program would take any noun for a value and misread it.
import { byteLength, isCell, type Noun } from "@jvx/nock";
import { readInt } from "../emit/data.ts";
import type { Type } from "./type.ts";

/** The part of a noun that is not a value of its type. */
export interface Misfit {
  readonly type: Type;
  readonly noun: Noun;
  /** The name of the innermost named field that holds it. */
  readonly field: string | undefined;
}

/**
 * The first part of a noun that no value of `type` has in its place, if there is one. An axiom or a
 * type variable fits any noun.
 */
export function findMisfit(type: Type, noun: Noun): Misfit | undefined {
  // A noun shares its parts, and as a tree may be astronomically large.
  const seen = new Map<Noun, Set<string>>();
  const pending: Misfit[] = [{ type, noun, field: undefined }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const fits = fitsBuiltin(part.type, part.noun);
    if (fits === false) return part;
    if (fits || !part.type.constructors) continue;
    if (isCell(part.noun)) {
      const [types, { key }] = [seen.get(part.noun) ?? new Set<string>(), part.type];
      if (types.has(key)) continue;
      seen.set(part.noun, types.add(key));
    }
    const value = part.type.read(part.noun);
    if (!value || wrapsItself(part.type)) return part;
    const outer = part.field;
    const fields = value.built.fields.map(({ name, type: inner }, index) => ({
      type: inner,
      noun: value.fields[index] ?? 0,
      field: name ?? outer,
    }));
    pending.push(...fields.toReversed());
  }
  return undefined;
}

/** More wrappers than this around one noun can only come of a type such as `type T := mk T`. */
const MAX_WRAPPERS = 64;

function wrapsItself(type: Type): boolean {
  let inner: Type | undefined = type;
  for (let depth = 0; inner && depth < MAX_WRAPPERS; depth++) inner = wrappedBy(inner);
  return inner !== undefined;
}

/** The type of the only field of the only constructor, whose noun the wrapper shares. */
export function wrappedBy({ constructors }: Type): Type | undefined {
  const fields = constructors?.length === 1 ? constructors[0]?.fields : undefined;
  return fields?.length === 1 ? fields[0]?.type : undefined;
}

/** Undefined for a type that is judged by its constructors. */
function fitsBuiltin(type: Type, noun: Noun): boolean | undefined {
  if (type.signature.parameters.length > 0) {
    return isCell(noun) && isCell(noun.head) && isCell(noun.tail);
  }
  switch (type.builtin) {
    case "nat":
    case "string":
    case "field":
      return !isCell(noun);
    case "byte":
      return !isCell(noun) && noun <= 0xff;
    case "int":
      return readInt(noun) !== undefined;
    case "bytearray":
      return (
        isCell(noun) &&
        !isCell(noun.head) &&
        !isCell(noun.tail) &&
        byteLength(noun.tail) <= noun.head
      );
    default:
      return undefined;
  }
}
