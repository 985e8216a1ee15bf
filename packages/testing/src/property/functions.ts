// A generated function is a table, so that it can be shrunk and written out like any other input.
import type { Phrase } from "@jvx/compiler/query";
import { atomPhrase, enclosed } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import { tuple } from "@jvx/nock";
import type { Draw, Generator } from "./generator.ts";

interface Table {
  readonly rows: readonly (readonly [argument: Noun, result: Noun])[];
  readonly otherwise: Noun;
}

/** One side of an arrow. */
export interface Side {
  readonly generator: Generator;
  show(noun: Noun): Phrase;
}

/** Rows for small arguments are the ones that a test is likely to reach. */
const ARGUMENT_SCALE = 8;

const SAMPLE = tuple(0, 6);

export class FunctionGenerator implements Generator {
  readonly #from: Side;
  readonly #to: Side;
  readonly #tables = new Map<Noun, Table>();

  constructor(from: Side, to: Side) {
    this.#from = from;
    this.#to = to;
  }

  get height(): number {
    return this.#to.generator.height ?? 1;
  }

  get parts(): Generator[] {
    return [this.#from.generator, this.#to.generator];
  }

  simplest(): Noun {
    return this.#closureOf({ rows: [], otherwise: this.#to.generator.simplest() });
  }

  generate(from: Draw, size: number): Noun {
    const { generator: domain } = this.#from;
    const count = domain.height === Infinity ? 0 : from.random.below((size >> 1) + 1);
    const small = { ...from, scale: Math.min(from.scale, ARGUMENT_SCALE), allowsLarge: false };
    const share = Math.floor(size / (count + 1));
    const result = (): Noun => this.#to.generator.generate(from, share);
    const row = (): [Noun, Noun] => [domain.generate(small, share), result()];
    return this.#closureOf({ rows: Array.from({ length: count }, row), otherwise: result() });
  }

  *shrink(noun: Noun): Iterable<Noun> {
    const { rows, otherwise } = this.#tables.get(noun)!;
    for (const [at, [, result]] of rows.entries()) {
      yield this.#closureOf({ rows: [], otherwise: result });
      yield this.#closureOf({ rows: rows.toSpliced(at, 1), otherwise });
    }
    for (const smaller of this.#to.generator.shrink(otherwise)) {
      yield this.#closureOf({ rows, otherwise: smaller });
    }
    for (const [at, [argument, result]] of rows.entries()) {
      for (const smaller of this.#to.generator.shrink(result)) {
        yield this.#closureOf({ rows: rows.with(at, [argument, smaller]), otherwise });
      }
      for (const smaller of this.#from.generator.shrink(argument)) {
        yield this.#closureOf({ rows: rows.with(at, [smaller, result]), otherwise });
      }
    }
  }

  show(noun: Noun): Phrase | undefined {
    const table = this.#tables.get(noun);
    if (!table) return undefined;
    const otherwise = this.#to.show(table.otherwise).text;
    if (table.rows.length === 0) return atomPhrase(`\\{_ := ${otherwise}}`);
    const branches = table.rows.map(
      ([argument, result]) =>
        `| x == ${enclosed(this.#from.show(argument))} := ${this.#to.show(result).text}`,
    );
    return atomPhrase(`\\{x := if ${branches.join(" ")} | else := ${otherwise}}`);
  }

  /** A gate whose battery compares its sample with each argument in turn. */
  #closureOf(table: Table): Noun {
    const battery = table.rows.reduceRight(
      (rest, [argument, result]) =>
        tuple(6, tuple(5, tuple(1, argument), SAMPLE), tuple(1, result), rest),
      tuple(1, table.otherwise),
    );
    const closure = tuple(battery, 0, 0);
    this.#tables.set(closure, table);
    return closure;
  }
}
