import type { Diagnostic, Edit, Fix, Span } from "@jvx/syntax";
import { indexOf } from "../names/module-index.ts";
import { nodesOf } from "../names/walk.ts";
import { lexemesOf, lineStart, textAt } from "../text.ts";
import type { View } from "../workspace.ts";
import { diagnosticsOf } from "./diagnostics.ts";

export interface QuickFix extends Fix {
  readonly diagnostic: Diagnostic;
}

/** The fixes of the diagnostics that touch a span, laid out to fit the file. */
export function quickFixes(
  view: View,
  { start, end }: Span,
  others: readonly Diagnostic[] = [],
): QuickFix[] {
  const { build, module } = view;
  const newline = module.text.includes("\r\n") ? "\r\n" : "\n";
  return [...diagnosticsOf(build, module.file), ...others.filter((it) => it.file === module.file)]
    .filter((diagnostic) => diagnostic.start <= end && start <= diagnostic.end)
    .flatMap((diagnostic) =>
      currentFixes(view, diagnostic).map(({ title, edits }) => ({
        title: title.charAt(0).toUpperCase() + title.slice(1),
        diagnostic,
        edits: edits.map((edit) => {
          const lineBreak = (): string => newline + indentationFor(view, diagnostic, edit);
          return { ...edit, text: edit.text.replace(/\r?\n */g, lineBreak) };
        }),
      })),
    );
}

/** A name may have been defined elsewhere since this module was last checked. */
function currentFixes({ module }: View, { code, start, fixes }: Diagnostic): readonly Fix[] {
  if (!code.includes("/unknown-")) return fixes ?? [];
  const again = module.analyse().diagnostics.find((it) => it.code === code && it.start === start);
  return again?.fixes ?? [];
}

/** New lines go under the one that they are put into; new patterns go under the last `|`. */
function indentationFor({ module }: View, diagnostic: Diagnostic, edit: Edit): string {
  const { text } = module;
  const before = (offset: number): string => text.slice(lineStart(text, offset), offset);
  const indentationAt = (offset: number): string => /^[ \t]*/.exec(before(offset))?.[0] ?? "";
  if (diagnostic.code !== "coverage/missing") return indentationAt(edit.start);

  // Nested matches can end together; ours is the outermost whose rows follow what is underlined.
  const row =
    nodesOf(indexOf(module).tree)
      .map((node) => ("branches" in node ? node.branches : "clauses" in node ? node.clauses : []))
      .find((rows) => rows.at(-1)?.end === edit.start && (rows[0]?.start ?? 0) >= diagnostic.start)
      ?.at(-1) ?? diagnostic;
  const pipe = lexemesOf(module).findLast(({ start }) => start <= row.start && text[start] === "|");
  const isOwnPipe = pipe && /^(\|\s*)?$/.test(textAt(text, { start: pipe.start, end: row.start }));
  const lead = isOwnPipe ? before(pipe.start) : undefined;
  const isAligned = lead !== undefined && /^\s*(\\\s*\{\s*)?$/.test(lead);
  return isAligned ? lead.replace(/\S/g, " ") : `${indentationAt(row.start)}  `;
}
