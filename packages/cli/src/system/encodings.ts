type Encoder = (text: string) => Buffer;

const PLAIN: readonly Encoder[] = [
  (text) => Buffer.from(text, "utf8"),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

const WITH_MARK = PLAIN.map(
  (encode): Encoder =>
    (text) =>
      encode(`\uFEFF${text}`),
);

/** Encodes a new text as `text` was encoded in `bytes`, byte-order mark included. */
export function encodeAlike(bytes: Buffer, text: string, newText: string): Buffer {
  const encodings = [...PLAIN, ...WITH_MARK];
  const withReturns = encodings.map((encode) => (it: string) => encode(it.replaceAll("\n", "\r")));
  const encode = [...encodings, ...withReturns].find((candidate) => candidate(text).equals(bytes));
  return encode ? encode(newText) : Buffer.from(newText);
}
