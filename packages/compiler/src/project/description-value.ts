// The value of `package`. Its meaning is the back end's, like that of any definition. But every
// command starts here, and most descriptions only fill in the forms of `PackageDescription`, so
// those are written down as nouns directly, and the back end and the evaluator stay unloaded.
// This shortcut decides nothing: at any match, recursion or builtin but `++str`, it gives way.
import { atomToBytes, bytesToAtom, cue, textToAtom, type Atom, type Noun } from "@jvx/nock";
import type { GlobalId } from "../common/ids.ts";
import { writeData, writeInt } from "../emit/data.ts";
import type { Erased, ErasedProgram } from "../model/erased.ts";
import { runDescription } from "./run-description.ts";

/** A function is a form with blanks still to fill. */
type Filled = Noun | ((argument: Filled) => Filled);

class NotPlain extends Error {}

/** Far more than any written-out description takes, and too few to fill the stack. */
const MAX_STEPS = 2000;

export function descriptionValue(
  program: ErasedProgram,
  id: GlobalId,
): { readonly noun: Noun } | { readonly reason: string } {
  const noun = plainValue(program, id);
  if (noun !== undefined) return { noun };
  const run = runDescription(program, id);
  return "reason" in run ? run : { noun: cue(run.jammed) };
}

/** The noun of a definition that is plain data, and nothing for any other. */
export function plainValue(program: ErasedProgram, id: GlobalId): Noun | undefined {
  let steps = 0;

  function construct(constructor: GlobalId): Filled {
    const shape = program.dataOf(constructor);
    const index = shape.constructors.findIndex((each) => each.id === constructor);
    return awaiting(shape.constructors[index]!.fields.length, (args) =>
      writeData(shape, { index, fields: args.map(nounOf) }),
    );
  }

  function fill(term: Erased, variables: readonly Filled[]): Filled {
    if (++steps > MAX_STEPS) throw new NotPlain();
    switch (term.kind) {
      case "variable":
        return variables[term.level]!;
      case "literal":
        return term.type === "string" ? textToAtom(term.value) : writeInt(BigInt(term.value));
      case "constructor":
        return construct(term.id);
      case "global": {
        const { builtin, body } = program.definition(term.id);
        if (builtin === "string-concat") return awaiting(2, concatenate);
        if (builtin !== undefined || !body) throw new NotPlain();
        return fill(body, []);
      }
      case "list":
        return term.items.reduceRight(
          (tail: Filled, item) => give(construct(term.cons), [fill(item, variables), tail]),
          construct(term.nil),
        );
      case "apply":
        return give(
          fill(term.callee, variables),
          term.args.map((arg) => fill(arg, variables)),
        );
      case "lambda":
        return awaiting(term.parameters.length, (args) => fill(term.body, [...variables, ...args]));
      case "let":
        return fill(term.body, [...variables, fill(term.value, variables)]);
      case "letrec":
      case "match":
      case "type":
        throw new NotPlain();
    }
  }

  try {
    return nounOf(fill({ kind: "global", id, at: 0 }, []));
  } catch (error) {
    if (error instanceof NotPlain) return undefined;
    throw error;
  }
}

function awaiting(count: number, finish: (args: Filled[]) => Filled, args: Filled[] = []): Filled {
  return args.length === count ? finish(args) : (arg) => awaiting(count, finish, [...args, arg]);
}

function give(form: Filled, args: readonly Filled[]): Filled {
  return args.reduce((rest, arg) => (rest as (argument: Filled) => Filled)(arg), form);
}

function nounOf(value: Filled): Noun {
  if (typeof value === "function") throw new NotPlain();
  return value;
}

/** Doubling a string again and again is work for the evaluator, which limits memory. */
const MAX_BYTES = 10_000;

function concatenate(texts: readonly Filled[]): Noun {
  const bytes = texts.flatMap((text) => [...atomToBytes(text as Atom)]);
  if (bytes.length > MAX_BYTES) throw new NotPlain();
  return bytesToAtom(Uint8Array.from(bytes));
}
