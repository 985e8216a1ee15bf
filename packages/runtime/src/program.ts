import { codec } from "@jvx/anoma-encode";
import {
  Cell,
  edit,
  equal,
  evaluate,
  list,
  mug,
  NockCrash,
  tuple,
  type EvaluateOptions,
  type Evaluation,
  type JetRegistry,
  type Noun,
} from "@jvx/nock";
import { bundledLibrary } from "./library/bundled.ts";
import { anomaJets, jetsWithin } from "./library/jets.ts";
import { anomaLibrary } from "./library/library.ts";

/** Options of `callClosure`: the evaluator's, such as `gas`, `memory`, `trace` and `scry`, and these. */
export interface CallOptions extends EvaluateOptions {
  /** Written to axis 6 as a tuple. With none, axis 6 stays as it is. */
  readonly args?: readonly Noun[] | undefined;
  /** A library with Anoma's axes to use in place of ours. It gets the same jets. */
  readonly library?: Noun | undefined;
}

/** Options of `runProgram`. */
export interface RunOptions extends CallOptions {
  /** A list of `[key value]` that answers scries. `scry` is asked for keys that it lacks. */
  readonly storage?: Noun | undefined;
}

const runArm = tuple(9, 2, 0, 1);
const foundJets = new WeakMap<Cell, JetRegistry>();

function jetsFor(closure: Cell, library: Noun | undefined): JetRegistry {
  if (library !== undefined && library !== anomaLibrary()) return anomaJets(library);
  let jets = foundJets.get(closure);
  if (jets === undefined) {
    const found = bundledLibrary(closure);
    foundJets.set(closure, (jets = found ? jetsWithin(found.library, found.layer) : anomaJets()));
  }
  return jets;
}

function checkCallable(noun: Noun): asserts noun is Cell {
  if (noun instanceof Cell && noun.head instanceof Cell && noun.tail instanceof Cell) return;
  throw new NockCrash(
    "formula",
    "this noun cannot be called: expected [code sample context]",
    noun,
  );
}

/**
 * Calls a closure, such as a logic, with the library's jets. Nothing is inserted into it.
 * @throws NockCrash if it crashes or reaches a limit.
 */
export function callClosure(closure: Noun, options: CallOptions = {}): Evaluation {
  checkCallable(closure);
  const { args = [], library } = options;
  const core = args.length === 0 ? closure : (edit(closure, 6, tuple(...args)) ?? closure);
  const jets = options.jets ?? jetsFor(closure, library);
  // A spread that gains a field gets a new shape each time, which slows all that reads it.
  return evaluate(core, runArm, Object.assign({}, options, { jets }));
}

/**
 * Runs a program as Anoma's prove endpoint does: the library replaces the 0 that ends
 * `[code sample … 0]`, the arguments go to axis 6, and arm 2 is run.
 * @throws NockCrash if it crashes or reaches a limit, and CodecError if `storage` is malformed.
 */
export function runProgram(program: Noun, options: RunOptions = {}): Evaluation {
  checkCallable(program);
  const { library, storage, scry } = options;
  const stored = storage === undefined ? undefined : storageLookup(storage);
  return callClosure(withLibrary(program, library ?? anomaLibrary()), {
    ...options,
    jets: options.jets ?? jetsFor(program, library),
    scry: (key, type) => stored?.(key) ?? scry?.(key, type),
  });
}

function withLibrary(program: Cell, library: Noun): Noun {
  const parts: Noun[] = [];
  let end: Noun = program;
  for (; end instanceof Cell; end = end.tail) parts.push(end.head);
  return end === 0 ? list(parts, library) : program;
}

function storageLookup(storage: Noun): (key: Noun) => Noun | undefined {
  const entry = codec.tuple(codec.noun, codec.noun);
  const byMug = new Map<number, (readonly [Noun, Noun])[]>();
  for (const pair of codec.record({ storage: codec.list(entry) }).decode(storage).storage) {
    const hash = mug(pair[0]);
    byMug.set(hash, [...(byMug.get(hash) ?? []), pair]);
  }
  return (key) => byMug.get(mug(key))?.find(([other]) => equal(key, other))?.[1];
}
