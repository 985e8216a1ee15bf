// Juvix values as nouns and back, for printing results and for making arguments.
import { besideInt } from "@jvx/anoma-encode";
import { atom, Cell, isCell, tuple, type Atom, type Noun } from "@jvx/nock";
import type { DataShape } from "../model/erased.ts";
import { NEGATIVE } from "../core/beside-int.ts";
import { layoutOf, type Layout } from "../core/layout.ts";

/** A value of a data type, one level deep. */
export interface Constructed {
  /** The constructor's position in its type. */
  readonly index: number;
  readonly fields: readonly Noun[];
}

/** The Int that a noun stands for. A Nat, a Byte or a Field is just its atom. */
export function readInt(noun: Noun): bigint | undefined {
  if (!isCell(noun)) return BigInt(noun);
  const { head, tail } = noun;
  return head === NEGATIVE && !isCell(tail) && tail !== 0 ? -BigInt(tail) : undefined;
}

/** The inverse of `readInt`. */
export function writeInt(value: bigint): Noun {
  return value < 0n ? new Cell(NEGATIVE, atom(-value)) : atom(value);
}

/** Which constructor built the noun, and from what; `undefined` if it is not of this type. */
export function readData(data: DataShape, noun: Noun): Constructed | undefined {
  for (const [index, constructor] of data.constructors.entries()) {
    const fields = fieldsOf(layoutOf(data, index), constructor.fields.length, noun);
    if (fields !== undefined) return { index, fields };
  }
  return undefined;
}

/** The inverse of `readData`. */
export function writeData(data: DataShape, { index, fields }: Constructed): Noun {
  const layout = layoutOf(data, index);
  switch (layout.kind) {
    case "atom":
      return layout.atom;
    case "tuple":
      if (!layout.isEscaped) return tuple(...fields);
      return besideInt.escape(new Cell(fields[0]!, fields[1]!));
    case "bare":
    case "ofNat":
      return tuple(...fields);
    case "marked":
      return tuple(layout.tag, ...fields);
    case "tagged":
      return tuple(layout.tag, ...fields, 0);
    case "suc":
      return writeInt(BigInt(fields[0] as Atom) + 1n);
    case "negSuc":
      return writeInt(-BigInt(fields[0] as Atom) - 1n);
  }
}

function fieldsOf(layout: Layout, count: number, noun: Noun): Noun[] | undefined {
  switch (layout.kind) {
    case "atom":
      return noun === layout.atom ? [] : undefined;
    case "tuple":
      if (layout.besideInt && readInt(noun) !== undefined) return undefined;
      return itemsOf(layout.isEscaped && isCell(noun) ? besideInt.unescape(noun) : noun, count);
    case "bare":
      return (layout.isInt ? readInt(noun) !== undefined : !isCell(noun)) ? [noun] : undefined;
    case "marked":
      return isCell(noun) && noun.head === layout.tag ? [noun.tail] : undefined;
    case "tagged": {
      const items = itemsOf(noun, count + 2);
      return items?.[0] === layout.tag && items.at(-1) === 0 ? items.slice(1, -1) : undefined;
    }
    case "ofNat":
      return isCell(noun) ? undefined : [noun];
    case "suc":
    case "negSuc": {
      const magnitude = (readInt(noun) ?? 0n) * (layout.kind === "suc" ? 1n : -1n);
      return magnitude > 0n ? [atom(magnitude - 1n)] : undefined;
    }
  }
}

function itemsOf(noun: Noun, count: number): Noun[] | undefined {
  const items: Noun[] = [];
  let rest = noun;
  while (items.length < count - 1) {
    if (!isCell(rest)) return undefined;
    items.push(rest.head);
    rest = rest.tail;
  }
  return [...items, rest];
}
