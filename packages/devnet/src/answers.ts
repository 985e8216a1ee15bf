// Reading what a node answers. Each function throws an `Error` that says what it found wanting.
import { cue, fromBase64, type Noun } from "@jvx/nock";
import { resourceCodec, tagResource, type CheckName, type TaggedResource } from "@jvx/runtime";
import { isRecord } from "./encoding.ts";
import type { Receipt, ReceiptFailure, ResourceSummary } from "./receipt.ts";

export type Answer = Readonly<Record<string, unknown>>;

export function listIn(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new Error("a list is missing");
}

export function objectIn(value: unknown): Answer {
  if (isRecord(value)) return value;
  throw new Error("a JSON object is missing");
}

export function textIn(value: unknown, form = /^/): string {
  if (typeof value === "string" && form.test(value)) return value;
  throw new Error("a string is missing, or malformed");
}

export function numberIn(value: unknown): number {
  if (typeof value === "number") return value;
  throw new Error("a number is missing");
}

export function booleanIn(value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw new Error("a Boolean is missing");
}

export function bytesIn(value: unknown): Uint8Array {
  const bytes = typeof value === "string" ? fromBase64(value) : undefined;
  if (bytes) return bytes;
  throw new Error("a field is missing, or is not base64");
}

export function nounIn(value: unknown): Noun {
  return cue(bytesIn(value));
}

export function resourcesIn(value: unknown): TaggedResource[] {
  return listIn(value).map((item) => tagResource(resourceCodec.decode(nounIn(item))));
}

/** Anoma's node gives only a `message`. */
export function receiptIn({ receipt, message }: Answer): Receipt {
  if (receipt === undefined) {
    if (typeof message !== "string") throw new Error("it has no `message`");
    return { valid: null, sent: true, failures: [], consumed: [], created: [] };
  }
  const { valid, failures, index, consumed, created, gasUsed, traces } = objectIn(receipt);
  return {
    valid: booleanIn(valid),
    failures: listIn(failures).map(failureIn),
    ...(index !== undefined && { index: numberIn(index) }),
    consumed: listIn(consumed).map(summaryIn),
    created: listIn(created).map(summaryIn),
    ...(gasUsed !== undefined && { gasUsed: numberIn(gasUsed) }),
    ...(traces !== undefined && { traces: listIn(traces).map(traceIn) }),
  };
}

function traceIn(value: unknown): string {
  nounIn(value);
  return textIn(value);
}

function failureIn(value: unknown): ReceiptFailure {
  const { check, message, resource } = objectIn(value);
  return {
    check: textIn(check) as CheckName,
    message: textIn(message),
    ...(resource !== undefined && { resource: textIn(resource) }),
  };
}

function summaryIn(value: unknown): ResourceSummary {
  const { id, kind, owner, label, quantity, ephemeral } = objectIn(value);
  return {
    id: textIn(id),
    kind: textIn(kind),
    owner: textIn(owner),
    label: textIn(label),
    quantity: textIn(quantity, /^\d+$/),
    ephemeral: booleanIn(ephemeral),
  };
}
