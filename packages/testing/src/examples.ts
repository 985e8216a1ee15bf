// A Judoc example becomes a definition beside what it documents, in a variant of its module.
import type { Build, GlobalId, ProjectModule } from "@jvx/compiler";
import { showValue } from "@jvx/compiler";
import { definitionOf } from "@jvx/compiler/tooling";
import type { Example } from "@jvx/docs/examples";
import type { Diagnostic, Statement } from "@jvx/syntax";
import { parseExpression } from "@jvx/syntax";
import { NockCrash } from "@jvx/nock";
import type { Subject } from "./batch.ts";
import { compileBatch } from "./batch.ts";
import type { Test, TestFailure } from "./test.ts";
import { errorAt } from "./test.ts";
import { Trial } from "./trial.ts";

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
    const { text, start } = example.expression;
    // The padding keeps each offset that of the file.
    const { tree, diagnostics } = parseExpression(" ".repeat(start) + text, module.file);
    if (diagnostics[0]) {
      results.set(example, diagnostics[0]);
      continue;
    }
    const name = `(example ${index + 1})`;
    ids.set(example, `${module.id}#${[...example.scope, name].join(".")}`);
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
  const targets = [...ids.values()].map((id) => ({ id, arity: 0 }));
  const compiled = compileBatch(variant, targets, optimise);
  for (const [example, id] of ids) results.set(example, compiled.get(id)!);
  return results;
}

/** An example with no line after it only has to evaluate. */
export function runExample(
  test: Test,
  { expected }: Example,
  trial: Trial,
): TestFailure | undefined {
  const { build, id } = trial.subject;
  let actual: string;
  try {
    actual = showValue(build.world, id, trial.start([]));
  } catch (error) {
    if (!(error instanceof NockCrash)) throw error;
    return trial.explain(error);
  }
  if (!expected || wordsOf(expected.text) === wordsOf(actual)) return undefined;
  const failure = trial.explain(errorAt(test, "test/failed", "the example gives another value"));
  return {
    ...failure,
    details: [
      ["expected", expected.text],
      ["actual", actual],
    ],
  };
}

/** Spacing counts only within strings. */
function wordsOf(text: string): string {
  return text.trim().replace(/("(?:[^"\\]|\\.)*")|\s+/g, (_, string?: string) => string ?? " ");
}

function liesIn({ expression }: Example, { start }: Diagnostic): boolean {
  return expression.start <= start && start <= expression.end;
}

/** It goes last in the innermost of the named modules, where every `open` has had its effect. */
function withStatement(
  statements: readonly Statement[],
  [name, ...inner]: readonly string[],
  added: Statement,
): Statement[] {
  if (name === undefined) return [...statements, added];
  return statements.map((statement) => {
    if (statement.kind === "module" && statement.name.text === name) {
      return { ...statement, statements: withStatement(statement.statements, inner, added) };
    }
    if (statement.kind === "type" && statement.name.text === name) {
      return { ...statement, members: withStatement(statement.members ?? [], inner, added) };
    }
    return statement;
  });
}
