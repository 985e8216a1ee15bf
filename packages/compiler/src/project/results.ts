// What tools work out from a whole build, such as its compiled programs, kept between runs. Reusing
// a result is safe because its key covers:
// - the key of each module in the build, and so its text, its place and the checks that were on;
// - which module each import stands for, and which modules are the roots;
// - the version of the bundled libraries, and that of the tool which made the result;
// - whatever else the caller says that it depends on.
// A name has one entry, so the results of older sources are overwritten and do not pile up.
import type { Cache } from "./cache.ts";
import type { Host } from "./host.ts";

/** How to keep a result that is not plain JSON. */
export interface ResultCodec<Result> {
  /** Gives JSON, or `undefined` for a result that should not be kept. */
  write(result: Result): unknown;
  read(json: never): Result;
}

/** What a result is, and what it depends on besides the build. */
export interface ResultKey {
  readonly name: string;
  readonly inputs?: unknown;
}

const AS_JSON = { write: (result: unknown) => result, read: (json: never) => json };

/** The results kept for one build. */
export class Results {
  readonly #cache: Cache;
  readonly #host: Host;
  readonly #describeBuild: () => unknown;
  #buildKey: string | undefined;

  /** @internal */
  constructor(cache: Cache, host: Host, describeBuild: () => unknown) {
    this.#cache = cache;
    this.#host = host;
    this.#describeBuild = describeBuild;
  }

  /** The result that was kept under this key, or else that of `compute`, which is then kept. */
  recall<Result>(
    { name, inputs }: ResultKey,
    compute: () => Result,
    codec: ResultCodec<Result> = AS_JSON,
  ): Result {
    this.#buildKey ??= this.#digest(this.#describeBuild());
    const key = this.#digest([this.#buildKey, inputs]);
    const entry = this.#cache.read<string>(`result ${name}`);
    if (entry?.summary === key) return codec.read(JSON.parse(entry.line(0)) as never);
    const result = compute();
    const json = codec.write(result);
    if (json !== undefined) this.#cache.write(`result ${name}`, key, () => [JSON.stringify(json)]);
    return result;
  }

  /** The results for this build with a change that `describe` tells in full. @internal */
  varied(describe: () => unknown): Results {
    return new Results(this.#cache, this.#host, () => [this.#describeBuild(), describe()]);
  }

  #digest(inputs: unknown): string {
    return this.#host.digest(
      JSON.stringify(inputs, (_, part: unknown) => (typeof part === "bigint" ? [`${part}`] : part)),
    );
  }
}
