import fs from "node:fs";
import { errorCode } from "@jvx/files";
import { retryWhileBusy } from "./files.ts";

const NEWLINE = 10;

/** Empty at the end of the input. */
function readChunk(): Buffer {
  const buffer = Buffer.allocUnsafe(65536);
  try {
    const length = retryWhileBusy(() => fs.readSync(0, buffer));
    return buffer.subarray(0, length);
  } catch (error) {
    if (errorCode(error) === "EOF" || errorCode(error) === "EBADF") return Buffer.alloc(0);
    throw error;
  }
}

/** What has become of standard input, for a process that is to take over from this one. */
export const stdinState: { whole?: Buffer; isPartlyRead?: true } = {};

export function readStdin(): Buffer {
  if (stdinState.whole) return stdinState.whole;
  const chunks: Buffer[] = [];
  for (let chunk = readChunk(); chunk.length > 0; chunk = readChunk()) chunks.push(chunk);
  return (stdinState.whole = Buffer.concat(chunks));
}

/** Gives one line a call, without its ending, and `undefined` once the input is used up. */
export function stdinLines(): () => string | undefined {
  let pending: Buffer = Buffer.alloc(0);
  return () => {
    stdinState.isPartlyRead = true;
    while (!pending.includes(NEWLINE)) {
      const chunk = readChunk();
      if (chunk.length === 0) break;
      pending = Buffer.concat([pending, chunk]);
    }
    if (pending.length === 0) return undefined;
    const end = pending.includes(NEWLINE) ? pending.indexOf(NEWLINE) : pending.length;
    const line = pending.toString("utf8", 0, end);
    pending = pending.subarray(end + 1);
    return line.replace(/\r$/, "");
  };
}
