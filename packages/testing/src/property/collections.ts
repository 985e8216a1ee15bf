import type { Phrase } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import type { Draw, Generator } from "./generator.ts";

/** The library's `fromList`, for one type of set or map. */
export interface FromList {
  call(list: Noun): Noun;
  show(list: Noun): Phrase;
}

/** Only some trees are in order and balanced, so it is a list that is generated and shrunk. */
export class CollectionGenerator implements Generator {
  readonly #lists: Generator;
  readonly #fromList: FromList;
  readonly #origins = new Map<Noun, Noun>();

  constructor(lists: Generator, fromList: FromList) {
    this.#lists = lists;
    this.#fromList = fromList;
  }

  get parts(): Generator[] {
    return [this.#lists];
  }

  simplest(): Noun {
    return this.#collect(this.#lists.simplest());
  }

  generate(from: Draw, size: number): Noun {
    return this.#collect(this.#lists.generate(from, size));
  }

  *shrink(noun: Noun): Iterable<Noun> {
    for (const list of this.#lists.shrink(this.#origins.get(noun)!)) yield this.#collect(list);
  }

  show(noun: Noun): Phrase | undefined {
    const list = this.#origins.get(noun);
    return list === undefined ? undefined : this.#fromList.show(list);
  }

  #collect(list: Noun): Noun {
    const collection = this.#fromList.call(list);
    this.#origins.set(collection, list);
    return collection;
  }
}
