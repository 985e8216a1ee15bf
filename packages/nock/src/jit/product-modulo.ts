// Hashes and random number generators reduce a product that no double can hold. Two doubles can:
// the rounded product and its error (Dekker, "A floating-point technique for extending the
// available precision", 1971).
const SPLITTER = 2 ** 27 + 1;

/** Below these, each term of the remainder is an integer under 2^51, so that their sum is exact. */
const MAX_PRODUCT = 2 ** 100;
const MAX_TERM = 2 ** 50;

/** `(a * b + c) % modulus`, exactly, for a modulus above 0. */
export function productModulo(a: number, b: number, c: number, modulus: number): number {
  const product = a * b;
  if (product > MAX_PRODUCT || c > MAX_TERM || modulus > MAX_TERM) {
    return Number((BigInt(a) * BigInt(b) + BigInt(c)) % BigInt(modulus));
  }
  const quotient = Math.floor(product / modulus);
  const rest = product - quotient * modulus + (errorOf(a, b) - errorOf(quotient, modulus)) + c;
  return rest - Math.floor(rest / modulus) * modulus;
}

/** What rounding takes from `a * b`. */
function errorOf(a: number, b: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
