// Values: of a `main` that takes nothing, and of an expression typed at the prompt.
import { evaluateEntry, type Compilable, type GlobalId } from "@jvx/compiler";
import { definitionOf, withStatement } from "@jvx/compiler/project";
import { typeOf } from "@jvx/compiler/query";
import { findExamples } from "@jvx/docs/examples";
import type { View } from "@jvx/lsp/tooling";
import { markup, type Content } from "@jvx/pages";
import { parseExpression, type Diagnostic, type Span } from "@jvx/syntax";
import { highlight, highlightValue } from "../common/highlight.ts";
import { shortened, verdict } from "../common/words.ts";
import type { Output } from "./output.ts";

/** As on a node. With much more, a browser may close the whole page. */
export const MEMORY = 2 ** 28;

export const PROMPT_FILE = "<prompt>";

/** No name that can be typed has brackets. */
const NAME = "(expression)";

/** An `IO` action has been performed, and has no value. */
export function valueView(type: string, value: string | undefined): Content {
  return [
    verdict(
      "good",
      value === undefined ? "Done" : "Value",
      markup`<code>${highlight(type)}</code>`,
    ),
    value !== undefined &&
      markup`<pre class="value"><code>${highlightValue(shortened(value))}</code></pre>`,
  ];
}

export function showErrors(output: Output, title: string, errors: readonly Diagnostic[]): void {
  output.show([verdict("bad", title), output.findings.list(errors)]);
}

export function errorsIn({ diagnostics }: Pick<Compilable, "diagnostics">): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

/** Shows the value, or else gives the reasons why there is none. */
export function showValueOf(
  output: Output,
  build: Compilable,
  entry: GlobalId,
): readonly Diagnostic[] {
  const print = (text: string): void => output.print(() => text);
  let line = "";
  const result = evaluateEntry(build, entry, {
    memory: MEMORY,
    trace: print,
    write(text) {
      const lines = (line + text).split("\n");
      line = lines.pop() ?? "";
      lines.forEach(print);
    },
  });
  if (line !== "") print(line);
  if (!result.ok) return result.diagnostics;
  output.show(valueView(typeOf(build.world, entry).text, result.text));
  return [];
}

/**
 * The expression sees all that the module does. With the cursor in a Judoc example, it sees what
 * that does, which may be the inside of a local module.
 */
export function evaluateExpression(
  output: Output,
  { build, module }: View,
  cursor: number,
  expression: string,
): void {
  if (build.hasErrors) return showErrors(output, "Not evaluated", errorsIn(build));
  // It is laid after the module's end, so that the offsets of the two do not meet.
  const offset = module.text.length + 1;
  const whole = `${module.text}\n${expression}`;
  const relocate = <At extends Span & { file?: string }>(at: At, home: string): At =>
    (at.file ?? home) === module.file && at.start >= offset
      ? { ...at, file: PROMPT_FILE, start: at.start - offset, end: at.end - offset }
      : { ...at, file: at.file ?? home };
  const refuse = (title: string, errors: readonly Diagnostic[]): void =>
    showErrors(
      output,
      title,
      errors.map(({ label, related = [], ...error }) => ({
        ...relocate(error, error.file),
        ...(!label?.includes(NAME) && { label }),
        related: related.map((it) => relocate(it, error.file)),
      })),
    );

  const syntaxErrors = errorsIn(parseExpression(expression, PROMPT_FILE));
  if (syntaxErrors.length > 0) return showErrors(output, "Not evaluated", syntaxErrors);
  const parsed = parseExpression(" ".repeat(offset) + expression, module.file);
  const { scope = [] } =
    findExamples(module.text, module.tree).find(
      ({ expression: { start, end } }) => start <= cursor && cursor <= end,
    ) ?? {};
  const statements = withStatement(module.tree.statements, scope, definitionOf(NAME, parsed.tree));
  const variant = build.variantOf(module, { ...module.tree, statements, end: whole.length }, whole);
  if (variant.hasErrors) return refuse("Not evaluated", errorsIn(variant));
  const errors = showValueOf(output, variant, `${module.id}#${[...scope, NAME].join(".")}`);
  if (errors.length > 0) refuse("Failed", errors);
}
