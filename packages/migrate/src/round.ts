// One step of a migration: the first rule that finds anything has all of its findings applied.
import type { Edit, Span } from "@jvx/syntax";
import type { Rule } from "./rule.ts";
import { applyEdits, keepingLines, overlaps } from "./source/edits.ts";
import { Source } from "./source/source.ts";

export interface Round {
  readonly rule: Rule<never>;
  readonly places: number;
  readonly source: Source;
}

export function playRound<Subject>(
  rules: readonly Rule<Subject>[],
  subject: Subject,
  source: Source,
): Round | undefined {
  for (const rule of rules) {
    const edits: Edit[] = [];
    let places = 0;
    for (const finding of rule.find(subject)) {
      if (finding.edits.some((edit) => edits.some((other) => collide(edit, other)))) continue;
      edits.push(...finding.edits);
      places++;
    }
    const { file, text, keepsLines } = source;
    const edited = applyEdits(text, keepsLines ? edits.map((it) => keepingLines(text, it)) : edits);
    if (edited !== text) return { rule, places, source: new Source(file, edited, keepsLines) };
  }
  return undefined;
}

/** Two insertions at one place have no order that is sure to be right. */
function collide(one: Span, other: Span): boolean {
  return overlaps(one, other) || (one.start === other.start && one.end === other.end);
}
