import type { Receipt } from "../receipt.ts";

/** A transaction or an intent that was refused. */
export interface Rejection {
  /** Counts from 1, and names its page. */
  readonly number: number;
  /** In milliseconds since 1970. */
  readonly time: number;
  readonly subject: "transaction" | "intent";
  readonly receipt: Receipt;
  /** Paragraphs of plain text that say more than the receipt. Only its own page asks for them. */
  readonly explain?: (() => readonly string[] | Promise<readonly string[]>) | undefined;
}
