import { LineIndex } from "@jvx/syntax";
import { findTests, runTests } from "@jvx/testing";
import type { View } from "../workspace.ts";

export interface TestOutcome {
  readonly passed: boolean;
  readonly message: string;
}

/** Runs one test on the text as it stands in the editor. Its gas limit bounds the wait. */
export function runTest({ build, module }: View, name: string): TestOutcome {
  const refuse = (why: string): TestOutcome => ({ passed: false, message: `${name} ${why}` });
  const error = build.diagnostics.find(({ severity }) => severity === "error");
  if (error) return refuse(`cannot run, because of an error: ${error.message}`);
  const [result] = runTests(
    build,
    findTests(build, [module]).filter((it) => it.name === name),
  );
  if (!result) return refuse("is no longer a test of this file");
  const { failure, status, cases } = result;
  if (!failure) {
    return { passed: true, message: `${name} ${status}${cases > 1 ? `, in ${cases} cases` : ""}.` };
  }
  const { file, start, message } = failure.diagnostic;
  const { line } = new LineIndex(build.moduleAt(file)?.text ?? "").position(start);
  const facts = [
    ...failure.inputs.map((input) => `${input.name} := ${input.text}`),
    ...failure.details.map(([caption, text]) => `${caption}: ${text}`),
  ];
  const place = `${file.slice(file.lastIndexOf("/") + 1)}:${line}`;
  return refuse([`failed at ${place}: ${message}`, ...facts].join("\n"));
}
