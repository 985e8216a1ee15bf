import type { Type } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import type { Draw, Generator } from "./generator.ts";

/** Generates a data type from its constructors. Types may refer to each other in a circle. */
export class DataGenerator implements Generator {
  /** For each constructor, the generators of its fields. */
  fields: readonly (readonly Generator[])[] = [];
  height = Infinity;
  readonly #type: Type;

  constructor(type: Type) {
    this.#type = type;
  }

  get parts(): Generator[] {
    return this.fields.flat();
  }

  /** Once every `fields` is set, works out each `height` by lowering them until none moves. */
  static settleHeights(all: readonly DataGenerator[]): void {
    for (let hasMoved = true; hasMoved;) {
      hasMoved = false;
      for (const generator of all) {
        const height = Math.min(...generator.fields.map(heightWith));
        hasMoved ||= height < generator.height;
        generator.height = height;
      }
    }
  }

  simplest(): Noun {
    return this.#simplestWith(this.fields.findIndex((it) => heightWith(it) === this.height));
  }

  generate(from: Draw, size: number): Noun {
    const index = this.#chooseConstructor(from, size);
    const generators = this.fields[index]!;
    const branches = generators.filter((field) => this.#recursThrough(field)).length;
    // Branches share the size, and what hangs on them stays small, so a value's size is about `size`.
    const sizeOf = (field: Generator): number => {
      if (branches === 0) return size;
      if (this.#recursThrough(field)) return Math.floor(Math.max(0, size - 1) / branches);
      return Math.ceil(Math.sqrt(size));
    };
    const fields = generators.map((field) => field.generate(from, sizeOf(field)));
    return this.#write(index, fields);
  }

  *shrink(noun: Noun): Iterable<Noun> {
    const { built, fields } = this.#type.read(noun)!;
    const { index } = built;
    const generators = this.fields[index]!;
    const height = heightWith(generators);
    for (const [other, others] of this.fields.entries()) {
      const isSimpler = heightWith(others) === height ? other < index : heightWith(others) < height;
      if (isSimpler) yield this.#simplestWith(other);
    }
    const parts = generators.map((generator, at) => ({ generator, at, field: fields[at]! }));
    for (const { generator, field } of parts) if (generator === this) yield field;
    // A value gets small before its numbers do.
    const rank = ({ generator }: (typeof parts)[number]): number =>
      Number(!this.#recursThrough(generator));
    for (const { generator, at, field } of parts.toSorted((a, b) => rank(a) - rank(b))) {
      for (const smaller of generator.shrink(field)) {
        yield this.#write(index, fields.with(at, smaller));
      }
    }
  }

  #chooseConstructor({ random }: Draw, size: number): number {
    const weights = this.fields.map((fields): number => {
      const height = heightWith(fields);
      if (height === Infinity) return 0;
      if (!fields.some((field) => this.#recursThrough(field))) return 1;
      return size === 0 && height === this.height ? 1 : size;
    });
    let ticket = random.below(weights.reduce((sum, weight) => sum + weight));
    return weights.findIndex((weight) => (ticket -= weight) < 0);
  }

  #simplestWith(index: number): Noun {
    const fields = this.fields[index]!.map((field) => field.simplest());
    return this.#write(index, fields);
  }

  #write(index: number, fields: readonly Noun[]): Noun {
    return this.#type.write({ built: this.#type.constructors![index]!, fields });
  }

  #recursThrough(field: Generator): boolean {
    return reachOf(field).has(this);
  }
}

const reaches = new WeakMap<Generator, Set<Generator>>();

function reachOf(start: Generator): Set<Generator> {
  let reach = reaches.get(start);
  if (reach) return reach;
  reaches.set(start, (reach = new Set([start])));
  for (const { parts = [] } of reach) for (const part of parts) reach.add(part);
  return reach;
}

/** The depth of the shallowest value that a constructor with these fields makes. */
function heightWith(fields: readonly Generator[]): number {
  return 1 + Math.max(0, ...fields.map((it) => it.height ?? 1));
}
