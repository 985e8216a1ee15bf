import { atomToBytes, byteLength, bytesToAtom, type Atom } from "@jvx/nock";
import { CodecError } from "./error.ts";

/** The size in a ByteArray is only a claim, and this much is the most that it can make us allocate. */
const maxSize = 2 ** 27;

/** `anoma-bytearray-to-anoma-contents`: the bytes as a little-endian atom. Trailing zeros are lost. */
export function toAnomaContents(bytes: Uint8Array): Atom {
  return bytesToAtom(bytes);
}

/**
 * `anoma-bytearray-from-anoma-contents`: exactly `size` bytes, with trailing zeros restored.
 * @throws CodecError if the contents need more bytes than that.
 */
export function fromAnomaContents(size: number, contents: Atom): Uint8Array {
  if (!Number.isInteger(size) || size < 0 || size > maxSize) {
    throw new CodecError(`expected a size of at most ${maxSize} bytes, found ${size}`);
  }
  const needed = byteLength(contents);
  if (needed > size) throw new CodecError(`expected at most ${size} bytes, found ${needed}`);
  return atomToBytes(contents, size);
}
