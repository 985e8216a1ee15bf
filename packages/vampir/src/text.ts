import { decodeSource } from "@jvx/syntax";
import { failure, type Source, type VampirErrorCode } from "./errors.ts";

/** Bytes are read as a Juvix file's are: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(
  content: string | Uint8Array,
  file: string,
  code: VampirErrorCode,
): Source {
  if (typeof content === "string") return { file, text: content };
  const { text, diagnostics } = decodeSource(content, file);
  if (diagnostics.length > 0) throw failure(code, { file, text }, diagnostics);
  return { file, text };
}
