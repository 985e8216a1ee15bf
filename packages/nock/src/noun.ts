/** A natural number: a `number` up to 2^53 − 1 and a `bigint` above, so that `===` compares atoms. */
export type Atom = number | bigint;

export class Cell {
  readonly head: Noun;
  readonly tail: Noun;

  constructor(head: Noun, tail: Noun) {
    this.head = head;
    this.tail = tail;
  }
}

export type Noun = Atom | Cell;
