// A logic is thousands of digits, and a transaction holds each of its logics several times.
import { Describer, isTransactionType } from "@jvx/app";
import type { Build } from "@jvx/compiler";
import type { Type } from "@jvx/compiler/query";
import type { Noun } from "@jvx/nock";
import { checkResult } from "@jvx/runtime";
import { identityNames } from "../ledger/describer.ts";
import type { Terminal } from "../terminal.ts";
import { showTransaction } from "../transaction-view.ts";

/** How the plain printer shows an `Encoded` value of any size. */
const ENCODED = /\binternalMk \d{20}/;

/** Shows a transaction as `run` does, and a logic within a value by name. Gives whether it did. */
export function showLedgerValue(
  terminal: Terminal,
  build: Build,
  { type, noun }: { readonly type: Type; readonly noun: Noun },
  plainText = "",
): boolean {
  const checked = isTransactionType(type) ? checkResult(noun) : undefined;
  if (!checked && !ENCODED.test(plainText)) return false;
  const describer = new Describer({ build, nameOfKey: identityNames() });
  if (checked) showTransaction(terminal, checked.report, (it) => describer.describe(it).label);
  else terminal.print(describer.show(type, noun));
  return true;
}
