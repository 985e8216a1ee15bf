import { Cell, type Noun } from "@jvx/nock";

/** One step into a value: a field's name, or a position in a list or tuple. */
export type PathStep = string | number;

/** A noun or a value that does not fit its type. The message reads `actions[0].nonce: expected …`. */
export class CodecError extends Error {
  override readonly name = "CodecError";
  /** What is wrong, without the place. */
  readonly problem: string;
  /** The way from the outermost value to the faulty part. */
  readonly path: readonly PathStep[];

  constructor(problem: string, path: readonly PathStep[] = []) {
    super(path.length === 0 ? problem : `${formatPath(path)}: ${problem}`);
    this.problem = problem;
    this.path = path;
  }
}

function formatPath(path: readonly PathStep[]): string {
  return path
    .map((step, index) => (typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step))
    .join("");
}

/** Runs `work`, and adds `step` to the path of any `CodecError` that it throws. */
export function within<T>(step: PathStep, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof CodecError) throw new CodecError(error.problem, [step, ...error.path]);
    throw error;
  }
}

/** Throws for a noun of the wrong shape. Large nouns are described, never printed. */
export function unexpectedNoun(expected: string, noun: Noun): never {
  const found = noun instanceof Cell ? "a cell" : typeof noun === "number" ? noun : "a large atom";
  throw new CodecError(`expected ${expected}, found ${found}`);
}

/** Throws for a JavaScript value that a codec cannot encode. */
export function unexpectedValue(expected: string, value: unknown): never {
  throw new CodecError(`expected ${expected}, found ${describeValue(value)}`);
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
