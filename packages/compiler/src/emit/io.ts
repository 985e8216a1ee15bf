import { atomToText, textToAtom, type Atom, type Cell, type Noun } from "@jvx/nock";
import { IO_TAGS } from "../core/builtins/control.ts";
import { readInt } from "./data.ts";

/** The world that an IO action acts on. */
export interface IOHost {
  write(text: string): void;
  /** The next line without its ending. It throws if there is none. */
  readLine(): string;
  /** Calls a closure of the program: `[9 2 10 [6 1 argument] 0 1]` against it. */
  call(closure: Noun, argument: Noun): Noun;
}

/** Performs a value of type `IO`, as a program compiled for `eval` gives it. */
export function runIO(first: Noun, host: IOHost): void {
  /** Closures for the second halves of the sequences that have been entered. */
  const waiting: Noun[] = [];
  let action = first;
  for (;;) {
    const { head: tag, tail: operand } = action as Cell;
    if (tag === IO_TAGS.sequence) {
      waiting.push((operand as Cell).tail);
      action = (operand as Cell).head;
    } else if (tag === IO_TAGS.readLine) {
      action = host.call(operand, textToAtom(host.readLine()));
    } else {
      host.write(printed(tag, operand));
      const next = waiting.pop();
      if (next === undefined) return;
      action = host.call(next, 0);
    }
  }
}

function printed(tag: Noun, operand: Noun): string {
  if (tag === IO_TAGS.printString) return atomToText(operand as Atom);
  return String(tag === IO_TAGS.printBool ? operand === 0 : readInt(operand));
}
