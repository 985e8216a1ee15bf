import { cue, fromBase64, printNoun } from "@jvx/nock";
import { markup, type Content, type Markup } from "@jvx/pages";
import { messageOf } from "../errors.ts";
import { pageOf, selectPage } from "../ledger/paging.ts";
import type { ReceiptFailure, ResourceSummary } from "../receipt.ts";
import type { Context, View } from "./context.ts";
import {
  badge,
  brief,
  count,
  facts,
  heading,
  link,
  missing,
  moment,
  note,
  paged,
  said,
  section,
  shortHex,
  table,
} from "./parts.ts";
import type { Rejection } from "./rejections.ts";
import { describe, kindLink, ownerLink } from "./resource-parts.ts";

const reasonsInList = 3;
const maxRows = 100;
const maxTextLength = 20_000;

function reasons(failures: readonly ReceiptFailure[], shown = failures.length): Content {
  const lines = failures
    .slice(0, shown)
    .map(
      ({ check, message }) =>
        markup`<div class="reason">${badge(check, "bad")} ${said(message, 600)}</div>`,
    );
  return [lines, failures.length > shown && note(`and ${failures.length - shown} more`)];
}

export function rejectionTable(rejections: readonly Rejection[]): Markup {
  const rows = rejections.map(({ number, time, subject, receipt }) => [
    link({ rejection: number }, number),
    moment(time),
    subject,
    reasons(receipt.failures, reasonsInList),
  ]);
  return table(["Number", "Time", "Of", "Reasons"], rows, "None.");
}

export function rejectionsView(context: Context): View {
  const all = (context.rejections ?? []).map((it) => ({ ...it, position: it.number }));
  const { items, links } = paged(context, (query) =>
    pageOf(
      query,
      (range) => selectPage(all, range, ({ position }) => position),
      (it) => it,
    ),
  );
  return {
    title: "Rejections",
    content: [
      heading("Rejections"),
      markup`<p class="introduction">The latest that were sent here. The ledger does not keep them.</p>`,
      markup`<section id="rejections">${rejectionTable(items)}${links}</section>`,
    ],
  };
}

async function explanationOf({ explain }: Rejection): Promise<readonly string[]> {
  try {
    return (await explain?.()) ?? [];
  } catch (error) {
    return [`It cannot be explained further: ${messageOf(error)}`];
  }
}

/** A receipt has only summaries. A resource that the ledger has too can be described in full. */
function summaryRow(context: Context, summary: ResourceSummary): Content[] {
  const { id, kind, owner, quantity, ephemeral } = summary;
  const [known] = context.ledger.resources({ id, state: "all", includeEphemeral: true }).items;
  const [ofKind] = context.ledger.kinds({ kind }).items;
  const example = known ?? ofKind?.example;
  const description = example && describe(context, example.resource);
  return [
    known ? link({ resource: id }, shortHex(id)) : shortHex(id),
    [brief(description?.label ?? summary.label), ephemeral && [" ", note("ephemeral")]],
    said(quantity, 30),
    example && description ? kindLink(example.kind, description) : shortHex(kind),
    known && description ? ownerLink(known.resource, description) : shortHex(owner),
  ];
}

function summaries(
  context: Context,
  name: string,
  all: readonly ResourceSummary[],
  faulty: ReadonlySet<unknown>,
): Content {
  const rows = all
    .slice(0, maxRows)
    .map((it) => [...summaryRow(context, it), faulty.has(it.id) && badge("at fault", "bad")]);
  const headings = ["ID", "Label", "Quantity", "Kind", "Owner", ""];
  return (
    rows.length > 0 &&
    section(name.replace(" ", "-").toLowerCase(), name, table(headings, rows, ""))
  );
}

function traceText(trace: string): string {
  return printNoun(cue(fromBase64(trace) ?? new Uint8Array()), { maxLength: 200 });
}

export async function rejectionView(context: Context, text: string): Promise<View> {
  const rejection = context.rejections?.find(({ number }) => String(number) === text);
  if (!rejection) return missing(["Rejection ", brief(text), " is not among the latest."]);
  const { number, time, subject, receipt } = rejection;
  const { failures, gasUsed, traces = [] } = receipt;
  const block = (lines: string): Markup => markup`<pre>${said(lines, maxTextLength)}</pre>`;
  const explanation = await explanationOf(rejection);
  const faulty = new Set(failures.map(({ resource }) => resource));
  return {
    title: `Rejection ${number}`,
    content: [
      heading(`Rejection ${number}`, badge(subject)),
      facts({
        Reasons: reasons(failures),
        Time: moment(time),
        Gas: gasUsed !== undefined && count(gasUsed),
      }),
      explanation.length > 0 && section("why", "Why", explanation.map(block)),
      traces.length > 0 &&
        section("traces", "Traces", block(traces.slice(0, maxRows).map(traceText).join("\n"))),
      summaries(context, "Would consume", receipt.consumed, faulty),
      summaries(context, "Would create", receipt.created, faulty),
    ],
  };
}
