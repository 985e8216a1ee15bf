import type { Build } from "@jvx/compiler";
import { markup, type Content } from "@jvx/pages";
import { findTests, runTests, type TestFailure, type TestResult } from "@jvx/testing";
import { count } from "@jvx/syntax/text";
import { sentence, verdict } from "../common/words.ts";
import type { Output } from "./output.ts";
import { valuesView } from "./views/findings.ts";

const NO_TESTS = "Put `{-# test: true #-}` before a definition, or a `>>>` example in a comment.";

export function showTests(output: Output, build: Build): void {
  const tests = findTests(build);
  if (tests.length === 0) {
    return output.show([
      verdict("plain", "No tests"),
      markup`<p class="hint">${sentence(NO_TESTS)}</p>`,
    ]);
  }
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const result of runTests(build, tests)) {
    totals[result.status]++;
    output.show([
      resultView(output, result),
      result.failure && failureView(output, result.failure),
    ]);
  }
  const { passed, failed, skipped } = totals;
  const title =
    failed > 0
      ? `${failed} of ${count(tests.length, "test")} failed`
      : `${count(passed, "test")} passed`;
  output.show(verdict(failed > 0 ? "bad" : "good", title, skipped > 0 && `${skipped} skipped`));
}

function resultView({ findings }: Output, { test, status, cases }: TestResult): Content {
  const remark = status === "passed" ? cases > 1 && count(cases, "case") : status;
  return markup`<div class="test is-${status}">${findings.place(test.module.file, test, test.name)}<small>${remark}</small></div>`;
}

function failureView(output: Output, failure: TestFailure): Content {
  const { diagnostic, inputs, details, traces, explanations = [] } = failure;
  for (const it of [failure, ...explanations]) output.mark(it.diagnostic);
  return [
    output.findings.diagnostic(
      diagnostic,
      valuesView([
        ...inputs.map(({ name, text }) => [markup`<code>${name}</code>`, text] as const),
        ...details,
        ...traces.map((text) => ["traced", text] as const),
      ]),
    ),
    explanations.map((it) => output.findings.explanation(it)),
  ];
}
