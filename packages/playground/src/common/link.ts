// What follows the `#` of an address, which no server is sent: `example=NAME`, or `code=1.DATA`,
// where 1 is the format's version and DATA is JSON, deflated, in base64url. Anyone can write a link,
// so all of it is checked.
import { toBase64 } from "@jvx/nock";
import type { Example } from "../example.ts";
import { unpack } from "./compression.ts";

export interface Link {
  /** The name of one of the page's examples, or the code itself. */
  readonly example: string | Example | undefined;
  readonly file: string | undefined;
  /** That of a Judoc example to evaluate. */
  readonly line: number | undefined;
}

export class LinkError extends Error {}

const VERSION = "1";
const MOST_CHARACTERS = 8_000_000;
const MOST_FILES = 2000;
const DAMAGED = "This link is damaged. Perhaps it was cut short.";

/** A path below the root, of a module or a description. */
export function isFileName(name: string): boolean {
  const isPlain = (segment: string): boolean => /^[^.\\:\p{C}][^\\\p{C}]*$/u.test(segment);
  const isSource = /\.juvix(?:\.md)?$|(?:^|\/)juvix\.yaml$/.test(name);
  return (
    isSource && name.length <= 300 && !name.startsWith("jvx:") && name.split("/").every(isPlain)
  );
}

export async function writeLink(example: string | Example, file: string): Promise<string> {
  if (typeof example === "string") return `#${new URLSearchParams({ example, file })}`;
  const json = JSON.stringify({ name: example.name, files: example.files });
  const stream = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  const base64 = toBase64(new Uint8Array(await new Response(stream).arrayBuffer()));
  const data = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ file, code: `${VERSION}.${data}` })}`;
}

/** @throws LinkError */
export async function readLink(hash: string): Promise<Link> {
  const parts = new URLSearchParams(hash.replace(/^#/, ""));
  const code = parts.get("code");
  return {
    example: code === null ? (parts.get("example") ?? undefined) : await readCode(code),
    file: parts.get("file") ?? undefined,
    line: Number(parts.get("line")) || undefined,
  };
}

async function readCode(code: string): Promise<Example> {
  const [version = "", data = ""] = code.split(".");
  if (version !== VERSION) {
    throw new LinkError(/^\d+$/.test(version) ? "This link is from a later playground." : DAMAGED);
  }
  let found: { name?: unknown; files?: unknown } | null;
  try {
    found = JSON.parse(
      await unpack(data.replaceAll("-", "+").replaceAll("_", "/"), "deflate", MOST_CHARACTERS),
    );
  } catch (error) {
    throw new LinkError(error instanceof RangeError ? "This link holds too much code." : DAMAGED);
  }
  const files = Object.entries(found?.files ?? {});
  const [open] = files[0] ?? [];
  const isSound = files.every(([name, text]) => isFileName(name) && typeof text === "string");
  if (typeof found?.name !== "string" || open === undefined || !isSound)
    throw new LinkError(DAMAGED);
  if (files.length > MOST_FILES) throw new LinkError("This link holds too many files.");
  return { name: found.name.slice(0, 60), files: Object.fromEntries(files), open };
}
