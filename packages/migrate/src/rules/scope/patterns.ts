import type { ModuleRule } from "../../rule.ts";
import { contains, replace } from "../../source/edits.ts";
import type { Module } from "../../source/module.ts";
import type { Span } from "@jvx/syntax";
import { constructorsNamed } from "../../source/scope.ts";
import { patternVariables } from "./constructors.ts";

export const redundantPatterns: ModuleRule = {
  name: "redundant-patterns",
  was: "before Juvix 0.6.7, a pattern that can never match was allowed",
  *find(module) {
    const { source, errors } = module;
    const redundant = module.errorsOf("coverage/redundant");
    // Any other error may have made a variable of a constructor, and so a live row look dead.
    if (module.age.isCurrent || redundant.length < errors.length || errors.length === 0) return;
    if (!module.setting.areImportsSound) return;
    for (const match of source.nodes("clauses", "lambda", "case", "if")) {
      const groups: (readonly Span[])[] =
        match.kind === "if"
          ? []
          : match.kind === "case"
            ? [match.branches, ...match.branches.map(({ outcomes }) => outcomes)]
            : [match.clauses];
      for (const rows of groups) {
        for (const row of rows.slice(1)) {
          const pipe = pipeOf(module, row);
          const first = pipe && source.tokenFrom(pipe.end)!;
          const error = redundant.find(
            ({ start }) => start === first?.start || start === pipe?.start,
          );
          if (!pipe || !error || hidesConstructor(module, { start: match.start, end: row.start }))
            continue;
          const whole = { start: pipe.start, end: row.end };
          const comments = source.tree.comments.filter((comment) => contains(whole, comment));
          const lineBreak = source.lineBreakAt(pipe.start);
          const kept = comments.map((comment) => source.slice(comment) + lineBreak).join("");
          yield { at: error, edits: [kept ? replace(whole, kept) : source.remove(whole)] };
        }
      }
    }
  },
};

function pipeOf({ source }: Module, row: Span): Span | undefined {
  const first = source.tokenFrom(row.start);
  return [first, first?.previous].find((token) => token?.is("|"));
}

function hidesConstructor(module: Module, above: Span): boolean {
  return patternVariables(module).some(
    ({ name }) =>
      contains(above, name) &&
      (/^\p{Lu}\p{L}/u.test(name.last.text) || constructorsNamed(module, name).length > 0),
  );
}
