import { fromBase64 } from "@jvx/nock";

/**
 * The text that was compressed and then written in base64. It stops at `limit` characters, since a short
 * input can unfold into gigabytes.
 * @throws if the data is damaged or too large.
 */
export async function unpack(
  base64: string,
  format: "gzip" | "deflate",
  limit = Infinity,
): Promise<string> {
  const bytes = fromBase64(base64);
  if (!bytes) throw new SyntaxError("it is not base64");
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>]);
  const reader = blob.stream().pipeThrough(new DecompressionStream(format)).getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += decoder.decode(chunk.value, { stream: true });
    if (text.length > limit) throw new RangeError("it is too large");
  }
  return text;
}
