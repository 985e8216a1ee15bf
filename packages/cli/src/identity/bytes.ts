// Signatures and ciphertexts are bytes in files and pipes, and base64 where they must be text.
import { isatty } from "node:tty";
import { decodeSource } from "@jvx/syntax";
import { Option } from "commander";
import { Failure } from "../failure.ts";
import { readInput } from "../system/files.ts";
import type { Terminal } from "../terminal.ts";
import { count } from "../words.ts";

export interface Base64Flag {
  readonly base64?: true;
}

const SIGNATURE_SIZE = 64;

export function base64Option(): Option {
  return new Option("--base64", "write base64 in place of bytes (the default at a terminal)");
}

export function writeBytes(terminal: Terminal, bytes: Uint8Array, { base64 }: Base64Flag): void {
  if (base64 || isatty(1)) terminal.print(Buffer.from(bytes).toString("base64"));
  else terminal.write(bytes);
}

/** The bytes as text without white space, in whichever encoding an editor or a shell saved it. */
function digitsIn(bytes: Buffer): string {
  // Base64 of a large message is longer than a source file may be, but then it is plain ASCII.
  const text = decodeSource(bytes, "").text || bytes.toString("latin1");
  return text.replace(/\s+/g, "");
}

function isBase64(digits: string): boolean {
  return digits !== "" && !/[^A-Za-z\d+/]/.test(digits.replace(/={1,2}$/, ""));
}

/** As `encrypt` wrote it, with or without `--base64`. */
export function decodeCiphertext(input: Buffer): Uint8Array {
  // Its first bytes hold a hyphen, which base64 never does.
  if (input.subarray(0, 8).includes("-")) return input;
  const digits = digitsIn(input);
  return isBase64(digits) ? Buffer.from(digits, "base64") : input;
}

/** Bytes, hexadecimal or base64: their lengths tell them apart. */
export function readSignature(file: string): Uint8Array {
  const bytes = readInput(file);
  if (bytes.length === SIGNATURE_SIZE) return bytes;
  const digits = digitsIn(bytes);
  if (/^[\da-f]{128}$/i.test(digits)) return Buffer.from(digits, "hex");
  const decoded = Buffer.from(digits, "base64");
  if (isBase64(digits) && decoded.length === SIGNATURE_SIZE) return decoded;
  throw new Failure(
    `\`${file}\` is not a signature: it has ${count(bytes.length, "byte")}, and a signature is ` +
      `${SIGNATURE_SIZE} bytes, or their base64 or hexadecimal`,
    "editors, mail and some shells alter bytes; `jvx identity sign --base64` writes text",
  );
}
