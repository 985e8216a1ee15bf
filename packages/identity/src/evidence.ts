// Reads-for evidence: an owner's signed statement that another identity may read what is sent to it.
import { joinBytes } from "./cipher.ts";
import { readDocument, writeDocument } from "./documents.ts";
import { IdentityError } from "./error.ts";
import { checkPublicKey, hex, keySize, signatureSize, unhex, verify } from "./keys.ts";

/** Says that `reader` reads for `owner`. Both are public keys. */
export interface ReadsForEvidence {
  readonly owner: Uint8Array;
  readonly reader: Uint8Array;
  /** By the owner. */
  readonly signature: Uint8Array;
}

const format = { format: "jvx-reads-for", version: 1 };
/** Keeps these signatures apart from whatever else a key signs. */
const purpose = new TextEncoder().encode("jvx-reads-for/1");

export function statement(owner: Uint8Array, reader: Uint8Array): Uint8Array {
  return joinBytes(purpose, owner, checkPublicKey(reader));
}

export function checkEvidence({ owner, reader, signature }: ReadsForEvidence): void {
  if (verify(owner, statement(owner, reader), signature)) return;
  const [from, to] = [owner, reader].map((key) => hex(key).slice(0, 8));
  const message = `the evidence that ${to} reads for ${from} is not signed by ${from}`;
  throw new IdentityError("evidence", message);
}

/** The recipient, then all who read for it, at any remove. Each link is checked as it is used. */
export function readersOf(recipient: Uint8Array, known: readonly ReadsForEvidence[]): Uint8Array[] {
  const readers = new Map([[hex(recipient), recipient]]);
  // Iteration also visits the entries that are added on the way.
  for (const owner of readers.keys()) {
    for (const evidence of known.filter((it) => hex(it.owner) === owner)) {
      checkEvidence(evidence);
      readers.set(hex(evidence.reader), evidence.reader);
    }
  }
  return [...readers.values()];
}

/** Evidence as JSON text, to hand to those who encrypt. It holds no secret. */
export function formatEvidence({ owner, reader, signature }: ReadsForEvidence): string {
  return writeDocument(format, {
    owner: hex(owner),
    reader: hex(reader),
    signature: hex(signature),
  });
}

/**
 * Reads what {@link formatEvidence} wrote. The signature is checked when the evidence is added.
 * @param source Names the text in an error.
 */
export function parseEvidence(text: string, source = "the evidence"): ReadsForEvidence {
  function refuse(fault: string): never {
    throw new IdentityError("evidence", `${source} ${fault}`);
  }
  const document = readDocument(format, text, refuse);
  const field = (name: string, size: number): Uint8Array =>
    unhex(document[name], size) ?? refuse(`has no valid \`${name}\``);
  return {
    owner: field("owner", keySize),
    reader: field("reader", keySize),
    signature: field("signature", signatureSize),
  };
}
