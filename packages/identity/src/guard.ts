// A program that signs is lent the secret key itself. This keeps a slip in that program, such as a
// stray trace, from publishing the key. It cannot stop a program that sets out to disguise it.
import type { Atom, Noun } from "@jvx/nock";
import { atom, atomToBytes, bytesToAtom, cell, isCell, tuple } from "@jvx/nock";

interface LentKey {
  readonly name: string;
  /** A stretch of the seed at each of the eight bit offsets at which a jam may put it. */
  readonly patterns: readonly Buffer[];
}

const PATTERN_BYTES = 20;

function patternsOf(seed: Uint8Array): Buffer[] {
  // A made-up key, such as all zeros, is no secret, and would be found everywhere.
  if (new Set(seed).size < 8) return [];
  const whole = BigInt(bytesToAtom(seed));
  return Array.from({ length: 8 }, (_, shift) =>
    Buffer.from(atomToBytes(atom(whole >> BigInt(shift)), seed.length).subarray(0, PATTERN_BYTES)),
  );
}

/** Lends secret keys to programs, and finds them again in what those programs give back. */
export class KeyGuard {
  readonly #keys: LentKey[] = [];

  get isEmpty(): boolean {
    return this.#keys.length === 0;
  }

  /** Applib's `Identity`, as an argument for a program. */
  lend(name: string, seed: Uint8Array, publicKey: Uint8Array): Noun {
    this.#keys.push({ name, patterns: patternsOf(seed) });
    const signingKey = bytesToAtom(Buffer.concat([seed, publicKey]));
    return tuple(cell(32, bytesToAtom(publicKey)), 64, signingKey);
  }

  /** The name of a lent key that is anywhere in the noun, even jammed. */
  leakIn(result: Noun): string | undefined {
    const seen = new Set<Noun>();
    const pending = this.isEmpty ? [] : [result];
    for (let noun = pending.pop(); noun !== undefined; noun = pending.pop()) {
      if (isCell(noun)) {
        if (!seen.has(noun)) pending.push(noun.head, noun.tail);
        seen.add(noun);
        continue;
      }
      const key = this.#keyIn(noun);
      if (key) return key.name;
    }
    return undefined;
  }

  /** The text, without any decimal number that holds a lent key. */
  censor(text: string): string {
    return text.replace(/(\d{12,})(…?)/g, (whole, digits: string, ellipsis: string) => {
      // What a number that was cut short holds can no longer be told.
      if (ellipsis) return ellipsis;
      const key = this.#keyIn(atom(BigInt(digits)));
      return key ? `<secret key of ${key.name}>` : whole;
    });
  }

  #keyIn(value: Atom): LentKey | undefined {
    if (typeof value === "number") return undefined;
    const bytes = Buffer.from(atomToBytes(value));
    return this.#keys.find(({ patterns }) => patterns.some((pattern) => bytes.includes(pattern)));
  }
}
