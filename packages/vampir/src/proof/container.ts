// The form that parameter, circuit and proof files share:
//
//   the line "jvx-vampir KIND VERSION"
//   sections, each a length in 4 little-endian bytes and then that many bytes
//   the SHA-256 of all the above
//
// The checksum tells damage from a false proof. It is no defence against forgery.
import { createHash } from "node:crypto";
import { VampirError } from "../errors.ts";

export type FileKind = "parameters" | "circuit" | "proof";

const VERSION = 1;
const CHECKSUM_BYTES = 32;
const NOUNS = { parameters: "parameter file", circuit: "circuit file", proof: "proof file" };
const COMMANDS = { parameters: "setup", circuit: "compile", proof: "prove" };

export function sha256(...parts: (Uint8Array | string)[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest();
}

/** Names a file by its content. */
export function checksumOf(file: Uint8Array): string {
  return Buffer.from(file.subarray(-CHECKSUM_BYTES)).toString("hex");
}

export function pack(kind: FileKind, sections: readonly (Uint8Array | object)[]): Uint8Array {
  const parts: Uint8Array[] = [Buffer.from(`jvx-vampir ${kind} ${VERSION}\n`)];
  for (const section of sections) {
    const bytes = section instanceof Uint8Array ? section : Buffer.from(JSON.stringify(section));
    const length = Buffer.alloc(4);
    length.writeUInt32LE(bytes.length);
    parts.push(length, bytes);
  }
  const body = Buffer.concat(parts);
  return Buffer.concat([body, sha256(body)]);
}

export function unpack(kind: FileKind, file: Uint8Array): Buffer[] {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const heading = /^jvx-vampir (parameters|circuit|proof) (\d+)\n/.exec(
    bytes.toString("latin1", 0, 40),
  );
  if (!heading) {
    const found = bytes.length === 0 ? "is empty" : "is damaged, or was not written by jvx";
    throw new VampirError("file", `the ${NOUNS[kind]} ${found}`, {
      hint: `make it with \`plonk ${COMMANDS[kind]}\`; the original Vamp-IR's files are for another curve`,
    });
  }
  if (heading[1] !== kind) {
    const found = NOUNS[heading[1] as FileKind];
    throw new VampirError("file", `expected a ${NOUNS[kind]}, found a ${found}`);
  }
  if (Number(heading[2]) !== VERSION) {
    const message = `the ${NOUNS[kind]} has format version ${heading[2]}, and this release reads ${VERSION}`;
    throw new VampirError("file", message, {
      hint: "use the release of jvx that wrote it, or a later one",
    });
  }
  const body = bytes.subarray(0, -CHECKSUM_BYTES);
  if (!sha256(body).equals(bytes.subarray(-CHECKSUM_BYTES))) {
    throw damaged(kind, "it was changed or cut short after it was written");
  }
  const sections: Buffer[] = [];
  for (let at = heading[0].length; at < body.length;) {
    const end = at + 4 + bytes.readUInt32LE(at);
    demand(kind, end <= body.length);
    sections.push(body.subarray(at + 4, end));
    at = end;
  }
  return sections;
}

/** The fields of a section that holds a JSON object. The caller checks each. */
export function fieldsOf(kind: FileKind, section: Buffer | undefined): Record<string, unknown> {
  try {
    return { ...JSON.parse(String(section)) };
  } catch {
    throw damaged(kind);
  }
}

export function demand(kind: FileKind, condition: unknown): asserts condition {
  if (!condition) throw damaged(kind);
}

export function isWithin(value: unknown, least: number, most: number): value is number {
  return Number.isInteger(value) && least <= (value as number) && (value as number) <= most;
}

export function damaged(kind: FileKind, reason = "its contents are malformed"): VampirError {
  return new VampirError("file", `the ${NOUNS[kind]} is damaged: ${reason}`, {
    hint: `get a new copy, or make it again with \`plonk ${COMMANDS[kind]}\``,
  });
}
