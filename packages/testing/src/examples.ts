// A Judoc example becomes a definition beside what it documents, in a variant of its module.
import type { Build, GlobalId, ProjectModule } from "@jvx/compiler";
import { showValue } from "@jvx/compiler";
import { definitionOf, withStatement } from "@jvx/compiler/project";
import type { Example, Excerpt } from "@jvx/docs/examples";
import type { Diagnostic, Expression } from "@jvx/syntax";
import { parseExpression } from "@jvx/syntax";
import { equal, listItems, NockCrash } from "@jvx/nock";
import type { Subject } from "./batch.ts";
import { compileBatch, valueOf } from "./batch.ts";
import type { Test, TestFailure } from "./test.ts";
import { errorAt } from "./test.ts";
import type { Trial } from "./trial.ts";

/** For each example of one module its code, or why it has none. */
export function compileExamples(
  build: Build,
  module: ProjectModule,
  examples: readonly Example[],
  optimise: boolean,
): Map<Example, Subject | Diagnostic> {
  const results = new Map<Example, Subject | Diagnostic>();
  if (examples.length === 0) return results;
  const ids = new Map<Example, GlobalId>();
  let { statements } = module.tree;
  for (const [index, example] of examples.entries()) {
    const { tree, diagnostics } = parse(example.expression, module);
    if (diagnostics[0]) {
      results.set(example, diagnostics[0]);
      continue;
    }
    const name = `(example ${index + 1})`;
    ids.set(example, idOf(module, example, name));
    statements = withStatement(statements, example.scope, definitionOf(name, tree));
  }

  const variant = build.variantOf(module, { ...module.tree, statements }, module.text);
  const errors = variant.diagnostics.filter(({ severity }) => severity === "error");
  const stray = errors.find((error) => !examples.some((example) => liesIn(example, error)));
  for (const example of ids.keys()) {
    const error = errors.find((candidate) => liesIn(example, candidate)) ?? stray;
    if (!error) continue;
    results.set(example, error);
    ids.delete(example);
  }
  const targets = [...ids.values()].map((id) => ({ id, args: [] }));
  const compiled = compileBatch(variant, targets, optimise);
  for (const [example, id] of ids) results.set(example, compiled.get(id)!);
  return results;
}

/** An example with no line after it only has to evaluate. */
export function runExample(
  build: Build,
  test: Test,
  example: Example,
  trial: Trial,
): TestFailure | undefined {
  const { expected } = example;
  const { subject, outcome } = trial;
  if (outcome instanceof NockCrash) return trial.explain(outcome);
  const actual = showValue(subject.build.world, subject.id, outcome);
  if (!expected || wordsOf(expected.text) === wordsOf(actual)) return undefined;
  if (isSameValue(build, test.module, example, expected, trial.gasLeft + trial.gasUsed))
    return undefined;
  const failure = trial.explain(errorAt(test, "test/failed", "the example gives another value"));
  return {
    ...failure,
    details: [
      ["expected", expected.text],
      ["actual", actual],
    ],
  };
}

/** Whether the expected line is Juvix for the example's value, as `[1; 2]` is for `1 :: 2 :: nil`. */
function isSameValue(
  build: Build,
  module: ProjectModule,
  example: Example,
  expected: Excerpt,
  gas: number,
): boolean {
  const sides = [example.expression, expected].map((excerpt) => parse(excerpt, module));
  if (sides.some(({ diagnostics }) => diagnostics.length > 0)) return false;
  // In one list they have one type, which is what decides the expected line's literals.
  const { start, end } = example.expression;
  const both: Expression = { kind: "list", items: sides.map(({ tree }) => tree), start, end };
  // Each has a name of its own, under which its program is cached.
  const name = `(comparison ${example.expression.text.replaceAll(/\W/g, "")})`;
  const statements = withStatement(module.tree.statements, example.scope, definitionOf(name, both));
  const variant = build.variantOf(module, { ...module.tree, statements }, module.text);
  if (variant.hasErrors) return false;
  const id = idOf(module, example, name);
  const subject = compileBatch(variant, [{ id, args: [] }], true).get(id)!;
  if ("severity" in subject) return false;
  try {
    const [actual, wanted] = listItems(valueOf(subject, [], 2 * gas))!;
    return equal(actual!, wanted!);
  } catch (error) {
    if (error instanceof NockCrash) return false;
    throw error;
  }
}

/** The padding keeps each offset that of the file. */
function parse(
  { text, start }: Excerpt,
  { file }: ProjectModule,
): ReturnType<typeof parseExpression> {
  return parseExpression(" ".repeat(start) + text, file);
}

function idOf(module: ProjectModule, { scope }: Example, name: string): GlobalId {
  return `${module.id}#${[...scope, name].join(".")}`;
}

/** Spacing counts only within strings. */
function wordsOf(text: string): string {
  return text.trim().replace(/("(?:[^"\\]|\\.)*")|\s+/g, (_, string?: string) => string ?? " ");
}

function liesIn({ expression }: Example, { start }: Diagnostic): boolean {
  return expression.start <= start && start <= expression.end;
}
