import type { Diagnostic } from "./diagnostic.ts";
import { limits, tooLarge } from "./limits.ts";
import { inFile, point, problem } from "./problem.ts";

/** A file's text. With a diagnostic, it is only good enough to show that diagnostic in. */
export interface Decoded {
  readonly text: string;
  readonly diagnostics: Diagnostic[];
}

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32";

/** Which of every four bytes are mostly zero. */
const layouts: Readonly<Record<string, Encoding>> = {
  x0x0: "utf-16le",
  "0x0x": "utf-16be",
  x000: "utf-32",
  "000x": "utf-32",
};

const hint = "save the file as UTF-8";

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** Source code is mostly ASCII, so wide encodings show in where the zero bytes fall. */
function detectEncoding(bytes: Uint8Array): Encoding {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return "utf-32";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  if (!sample.includes(0)) return "utf-8";
  const zeros = [0, 1, 2, 3].map((lane) => {
    const column = sample.filter((_, index) => index % 4 === lane);
    return column.filter((byte) => byte === 0).length > column.length / 2 ? "0" : "x";
  });
  return layouts[zeros.join("")] ?? "utf-8";
}

/** The offset in the decoded text of the first U+FFFD that the file does not really contain. */
function firstDamage(bytes: Uint8Array, text: string): number {
  const again = new TextEncoder().encode(text);
  const original = startsWith(bytes, 0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes;
  const differs = again.findIndex((byte, index) => byte !== original[index]);
  return new TextDecoder().decode(again.subarray(0, differs), { stream: true }).length;
}

/** A text whose first line ends in CR alone gets LF for each such CR. No offset changes. */
function withLineFeeds(text: string): string {
  return /^[^\r\n]*\r(?!\n)/.test(text) ? text.replace(/\r(?!\n)/g, "\n") : text;
}

/**
 * Reads a source file in UTF-8 or UTF-16, with or without a byte-order mark. CRLF and unusual
 * spaces are left as they are: the parser takes all their forms alike.
 */
export function decodeSource(bytes: Uint8Array, file: string): Decoded {
  const refuse = (message: string): Decoded => ({
    text: "",
    diagnostics: [inFile(file, problem("encoding", point(0), message, { hint }))],
  });
  if (bytes.length > limits.size) return { text: "", diagnostics: [inFile(file, tooLarge())] };
  const encoding = detectEncoding(bytes);
  if (encoding === "utf-32") return refuse("this file is encoded as UTF-32");
  if (encoding === "utf-8" && bytes.includes(0))
    return refuse("this file is not text: it contains zero bytes");
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return { text: withLineFeeds(text), diagnostics: [] };
  } catch {
    if (encoding !== "utf-8")
      return refuse("this file looks like UTF-16, but is damaged or cut short");
    const text = new TextDecoder().decode(bytes);
    const start = firstDamage(bytes, text);
    const message =
      "this file is not UTF-8; it may be in an older encoding such as Latin-1 or Windows-1252";
    const found = problem("encoding", { start, end: start + 1 }, message, {
      label: "this is not valid UTF-8",
      hint,
    });
    return { text, diagnostics: [inFile(file, found)] };
  }
}
