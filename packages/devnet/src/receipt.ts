import { describeLabel, ownerOf } from "@jvx/runtime";
import type { CheckName, Report, TaggedResource } from "@jvx/runtime";
import { toHex } from "./encoding.ts";

/** A resource as plain JSON, without its logic. Hashes and keys are hexadecimal. */
export interface ResourceSummary {
  readonly id: string;
  readonly kind: string;
  readonly owner: string;
  /** For display: quoted if it is text, and cut short if it is long. */
  readonly label: string;
  /** In decimal. */
  readonly quantity: string;
  readonly ephemeral: boolean;
}

/** One reason for a rejection, as plain JSON. */
export interface ReceiptFailure {
  readonly check: CheckName;
  readonly message: string;
  /** The id of the resource at fault, where there is one. */
  readonly resource?: string | undefined;
}

/** What became of a transaction or an intent, as plain JSON. */
export interface Receipt {
  /** Null from Anoma's node, which answers before it has checked anything. */
  readonly valid: boolean | null;
  /** Set when `valid` is null: all that is known is that the node has it. */
  readonly sent?: true;
  readonly failures: readonly ReceiptFailure[];
  /** The transaction's place in the ledger, from 1, if it is known to have been committed. */
  readonly index?: number | undefined;
  readonly consumed: readonly ResourceSummary[];
  readonly created: readonly ResourceSummary[];
  /** For the candidate and all the logics together, if they were run. */
  readonly gasUsed?: number | undefined;
  /** What they traced on a jvx node, if anything: jammed nouns in base64. */
  readonly traces?: readonly string[] | undefined;
}

/** A ledger's report on a transaction or an intent. */
export interface Outcome extends Report {
  /** The transaction's place in the ledger, from 1; undefined if nothing was committed. */
  readonly index: number | undefined;
}

/** A resource as plain JSON. */
export function summarise({ id, kind, resource }: TaggedResource): ResourceSummary {
  return {
    id: toHex(id),
    kind: toHex(kind),
    owner: toHex(ownerOf(resource)),
    label: describeLabel(resource.label),
    quantity: String(resource.quantity),
    ephemeral: resource.ephemeral,
  };
}

const maxFailures = 100;

/** What a node would tell the submitter, with the first 100 failures. */
export function toReceipt(outcome: Outcome): Receipt & { readonly valid: boolean } {
  const { valid, failures, index, consumed, created, gasUsed } = outcome;
  return {
    valid,
    failures: failures.slice(0, maxFailures).map(({ check, message, resource }) => ({
      check,
      message,
      resource: resource && toHex(resource.id),
    })),
    index,
    consumed: consumed.map(summarise),
    created: created.map(summarise),
    gasUsed,
  };
}
