import { CodecError, type Codec } from "@jvx/anoma-encode";
import { cue, fromBase64, type Noun } from "@jvx/nock";
import { runProgram, type RunOptions } from "@jvx/runtime";

const supportedFormat = 1;

/** A compiled `main`, as `jvx compile ts` writes it. */
export interface StoredProgram<Args extends readonly unknown[], Result> {
  /** The version of this format. */
  readonly format: number;
  /** The bytes of the `.nockma` file, in base64. */
  readonly jam: string;
  readonly parameters: { readonly [K in keyof Args]: readonly [name: string, Codec<Args[K]>] };
  readonly result: Codec<Result>;
}

/** A compiled `main`, as a function of plain values. */
export interface Program<Args extends readonly unknown[], Result> {
  /**
   * Runs it here, with no node.
   * @throws CodecError if an argument does not fit its type, and NockCrash if the program fails.
   */
  (...args: Args): Result;
  /** The same program, run with these options, such as `gas`, `trace` and `scry`. */
  with(options: Omit<RunOptions, "args">): Program<Args, Result>;
  /** The program as a node's prove endpoint takes it. */
  readonly noun: Noun;
  /** The arguments as that endpoint takes them. */
  encodeArguments(...args: Args): Noun[];
  /** The value of the noun that the program gave. */
  decodeResult(noun: Noun): Result;
}

/**
 * Makes a stored program callable.
 * @throws Error if it is of a format that this release does not read.
 */
export function loadProgram<Args extends readonly unknown[], Result>(
  stored: StoredProgram<Args, Result>,
): Program<Args, Result> {
  if (stored.format !== supportedFormat) {
    throw new Error(
      `this program has format ${stored.format}, and this @jvx/applib reads ${supportedFormat}; ` +
        "run `jvx compile ts` again with a jvx of the same version",
    );
  }
  const noun = cue(fromBase64(stored.jam) ?? new Uint8Array());
  const parameters: readonly (readonly [string, Codec<unknown>])[] = stored.parameters;

  function encodeArguments(...args: Args): Noun[] {
    if (args.length !== parameters.length) {
      const names = parameters.map(([name]) => name).join(", ");
      throw new CodecError(`expected the arguments (${names}), found ${args.length}`);
    }
    return parameters.map(([name, layout], index) => {
      try {
        return layout.encode(args[index]);
      } catch (error) {
        if (!(error instanceof CodecError)) throw error;
        throw new CodecError(error.problem, [name, ...error.path]);
      }
    });
  }

  const decodeResult = (result: Noun): Result => stored.result.decode(result);

  function configured(options: RunOptions): Program<Args, Result> {
    const call = (...args: Args): Result =>
      decodeResult(runProgram(noun, { ...options, args: encodeArguments(...args) }).value);
    const reconfigure = (more: RunOptions): Program<Args, Result> =>
      configured({ ...options, ...more });
    return Object.assign(call, { with: reconfigure, noun, encodeArguments, decodeResult });
  }
  return configured({});
}
