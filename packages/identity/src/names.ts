import { IdentityError } from "./error.ts";

/** One short of a public key in hexadecimal, so that neither can be taken for the other. */
const maxNameBytes = 63;
/** Anything longer may be a key that was pasted in the wrong place. */
const maxQuotedLength = 32;

export function isName(text: string): boolean {
  const name = text.normalize("NFC");
  return (
    /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]*$/u.test(name) && Buffer.byteLength(name) <= maxNameBytes
  );
}

/** The name in its one stored spelling. */
export function checkName(text: string): string {
  if (isName(text)) return text.normalize("NFC");
  const quoted = text.length <= maxQuotedLength ? JSON.stringify(text) : "that";
  throw new IdentityError(
    "name",
    `${quoted} cannot be the name of an identity`,
    `a name starts with a letter or digit, may also hold \`.\`, \`_\` and \`-\`, and has at most ${maxNameBytes} bytes`,
  );
}
