import { anomaDecode, anomaEncode } from "@jvx/anoma-encode";
import { cue, isAtom, isCell, tuple, type Atom, type Noun } from "@jvx/nock";
import { anomaLibrary, runProgram } from "@jvx/runtime";
import type { Formula } from "./formula.ts";

/** A resource logic as a resource holds it: Juvix's `Encoded Logic`. */
export interface Logic {
  readonly encoded: Atom;
}

/** Which node a logic is meant for. */
export interface LibraryOption {
  /** The node's Anoma library, which a logic that calls it must carry. The default is ours. */
  readonly library?: Noun | undefined;
}

/**
 * The logic that a compiled Juvix program gives.
 * @param program A `.nockma` file's bytes, or its noun. `main` is a `Logic` or an `Encoded Logic`.
 * @throws if it is not a program, crashes, or gives something else.
 */
export function compiledLogic(program: Uint8Array | Noun, options: LibraryOption = {}): Logic {
  const { value } = runProgram(program instanceof Uint8Array ? cue(program) : program, options);
  const closure = isAtom(value) ? anomaDecode(value) : value;
  if (!isCell(closure) || !isCell(closure.head) || !isCell(closure.tail)) {
    throw new TypeError("expected a program whose main is a Logic, but its result is no function");
  }
  return { encoded: isAtom(value) ? value : anomaEncode(value) };
}

/** Closes a formula into `[code sample library]`, leaving the library out if it is not called. */
export function closeLogic(body: Formula, { library }: LibraryOption): Logic {
  let context: Noun = 0;
  const code = body({ depth: 0, needLibrary: () => (context = library ?? anomaLibrary()) });
  return { encoded: anomaEncode(tuple(code, 0, context)) };
}
