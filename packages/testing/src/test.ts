import type { Call, Explanation, GlobalId, ProjectModule } from "@jvx/compiler";
import type { Example } from "@jvx/docs/examples";
import type { Noun } from "@jvx/nock";
import type { Diagnostic, Span } from "@jvx/syntax";

/** The span is that of a definition's name, or of an example's expression. */
export interface Test extends Span {
  /** `Module.definition`, and for a Judoc example `Module.definition (example 1)`. */
  readonly name: string;
  readonly module: ProjectModule;
  readonly origin:
    | { readonly kind: "definition"; readonly id: GlobalId }
    | { readonly kind: "example"; readonly example: Example };
}

/** An argument with which a property fails. */
export interface Input {
  readonly name: string;
  /** As Juvix. */
  readonly type: string;
  /** As Juvix. */
  readonly text: string;
  readonly noun: Noun;
}

/** Why a test failed. */
export interface TestFailure {
  /** What went wrong, and where. */
  readonly diagnostic: Diagnostic;
  /** What an assertion showed, such as `["expected", "3"]`. */
  readonly details: readonly (readonly [caption: string, text: string])[];
  /** After shrinking. Empty unless the test is a property. */
  readonly inputs: readonly Input[];
  /** What the failing run traced. */
  readonly traces: readonly string[];
  /** The condition that made the test `false`, or that made each logic refuse its transaction. */
  readonly explanations?: readonly Explanation[];
}

/** The outcome of one test. */
export interface TestResult {
  readonly test: Test;
  readonly status: "passed" | "failed" | "skipped";
  readonly failure?: TestFailure;
  /** How many cases ran, not counting those tried while shrinking. */
  readonly cases: number;
  /** The most that one case spent. */
  readonly gas: number;
  readonly milliseconds: number;
  /** With the option `depth`: the test's calls, then each logic's, in its failing or its last case. */
  readonly calls?: readonly Call[];
}

/** An error placed at the test itself. */
export function errorAt(
  { module, start, end }: Test,
  code: string,
  message: string,
  hint?: string,
): Diagnostic {
  return { severity: "error", code, message, file: module.file, start, end, ...(hint && { hint }) };
}

/** The test cannot be run as it is written. */
export class InvalidTest extends Error {
  readonly hint: string;

  constructor(message: string, hint: string) {
    super(message);
    this.hint = hint;
  }
}
