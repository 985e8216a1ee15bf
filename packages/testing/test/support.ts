import { LineIndex } from "@jvx/syntax";
import { check } from "../../../test/support/juvix.ts";
import { findTests, runTests } from "../src/index.ts";

/** Runs the tests of a module body, in which `@test` stands for the pragma. Results are by name. */
export function run(body: string, options = {}) {
  const source = `import Stdlib.Debug open; import Jvx.Test open;\n${body}`;
  const { build, project, report } = check(source.replaceAll("@test", "{-# test: true #-}"));
  if (build.hasErrors) throw new Error(report);
  const results = [...runTests(build, findTests(build), options)];
  const described = results.map((result) => {
    const { diagnostic, inputs = [], details = [], traces } = result.failure ?? {};
    const text = (diagnostic && project.textOf(diagnostic.file)) ?? "";
    const view = {
      ...result,
      code: diagnostic?.code,
      message: diagnostic?.message,
      at: diagnostic && text.slice(diagnostic.start, diagnostic.end),
      line: diagnostic && new LineIndex(text).position(diagnostic.start).line - 1,
      inputs: inputs.map((input) => input.text),
      details: Object.fromEntries(details),
      traces,
    };
    return [result.test.name.replace("Main.", ""), view];
  });
  return Object.fromEntries(described);
}

export function statuses(results) {
  return Object.fromEntries(Object.entries(results).map(([name, { status }]) => [name, status]));
}
