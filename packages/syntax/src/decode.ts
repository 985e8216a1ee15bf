import type { Diagnostic } from "./diagnostic.ts";
import { limits, tooLarge } from "./limits.ts";
import { inFile, point, problem } from "./problem.ts";

/** A file's text. With a diagnostic, it is only good enough to show that diagnostic in. */
export interface Decoded {
  readonly text: string;
  readonly diagnostics: Diagnostic[];
}

const hint = "save the file as UTF-8";

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** Source code is mostly ASCII, so wide encodings show in where the zero bytes fall. */
function detectEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return "utf-32";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const shareOfZeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length / (sample.length / 2);
  if (!sample.includes(0)) return "utf-8";
  const [even, odd] = [shareOfZeros(0), shareOfZeros(1)];
  if (Math.min(even, odd) > 0.4 && Math.max(even, odd) > 0.95 && even + odd < 1.6) return "utf-32";
  if (odd > 0.3 && even < 0.1) return "utf-16le";
  return even > 0.3 && odd < 0.1 ? "utf-16be" : "utf-8";
}

/** The offset in the decoded text of the first U+FFFD that the file does not really contain. */
function firstDamage(bytes: Uint8Array, text: string): number {
  const again = new TextEncoder().encode(text);
  const original = startsWith(bytes, 0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes;
  const differs = again.findIndex((byte, index) => byte !== original[index]);
  return new TextDecoder().decode(again.subarray(0, differs), { stream: true }).length;
}

/**
 * Reads a source file in UTF-8 or UTF-16, with or without a byte-order mark. Line endings and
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
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), diagnostics: [] };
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
