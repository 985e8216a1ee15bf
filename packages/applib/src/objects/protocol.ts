import { isCell, printNoun, textToAtom, type Noun } from "@jvx/nock";

/** Thrown by a behaviour to refuse a message. The transaction is then not committed. */
export class RejectedCall extends Error {
  override readonly name = "RejectedCall";
}

function reject(expected: string, found: Noun): never {
  throw new RejectedCall(`expected ${expected}, found ${printNoun(found, { maxLength: 60 })}`);
}

/**
 * Checks that an untyped message is the symbol `name`: the atom with that text.
 * @throws RejectedCall if it is anything else.
 */
export function expectSymbol(message: Noun, name: string): void {
  if (message !== textToAtom(name)) reject(`the symbol ${name}`, message);
}

/**
 * The two halves of an untyped message.
 * @throws RejectedCall if it is an atom.
 */
export function unpackPair(message: Noun): [Noun, Noun] {
  return isCell(message) ? [message.head, message.tail] : reject("a pair", message);
}
