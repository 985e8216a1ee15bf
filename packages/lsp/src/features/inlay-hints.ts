import type { Span } from "@jvx/syntax";
import { indexOf } from "../names/module-index.ts";
import type { Declared } from "../names/outline.ts";
import { lexemesOf, touches } from "../text.ts";
import type { View } from "../workspace.ts";

export interface TypeHint {
  /** Where `: type` would be written. */
  readonly offset: number;
  readonly type: string;
}

/** The inferred types of the local variables in a span that have none written. */
export function typeHints({ module }: View, span: Span): TypeHint[] {
  const index = indexOf(module);
  const inCode = new Set(lexemesOf(module).map(({ start }) => start));
  // The checker binds the labels of a named call too, but their types are the callee's business.
  const labels = new Set(
    index.mentions.filter((it) => it.target.kind === "label" && !it.pun).map((it) => it.start),
  );
  const isWanted = ({ start, end }: Span): boolean =>
    touches(span, end) && inCode.has(start) && !labels.has(start);

  const types = new Map<number, string | undefined>();
  for (const local of index.analysis.locals.filter(isWanted)) {
    const declared = index.outline.at(local.start);
    const isWritten = module.text.slice(local.start, local.end) === local.name;
    if (isWritten && (!declared || lacksType(declared))) types.set(local.end, local.type);
  }
  return [...types]
    .flatMap(([offset, type]) => (type && type !== "_" ? { offset, type } : []))
    .sort((left, right) => left.offset - right.offset);
}

function lacksType({ node }: Declared): boolean {
  return node?.kind === "function" && node.parameters.length === 0 && !node.result;
}
