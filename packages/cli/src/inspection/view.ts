// Explanations and trees of calls, for people and for `--json`.
import type { Call, Explanation, Project } from "@jvx/compiler";
import { renderExplanation } from "@jvx/compiler";
import { diagnosticsToJson } from "../diagnostics.ts";
import { displayPath } from "../system/files.ts";
import type { Paint } from "../terminal.ts";
import { count, grouped, printable } from "../words.ts";

type Texts = Pick<Project, "textOf">;

/** Gives each explanation in turn. One logic often refuses several resources for one reason. */
export function explanationWriter(texts: Texts, colour: boolean): (it: Explanation) => string {
  const reasons = new Set<string>();
  return (explanation) => {
    const { diagnostic, values, calls } = explanation;
    const reason = JSON.stringify([{ ...diagnostic, message: "" }, values, calls]);
    const source = (file: string): string | undefined => texts.textOf(file);
    const text = renderExplanation(explanation, { source, displayPath, colour });
    if (reasons.has(reason)) return `${text.split("\n", 1)[0]}, for the same reason`;
    reasons.add(reason);
    return text;
  };
}

export function explanationToJson(texts: Texts, explanation: Explanation): object {
  const { logic, diagnostic, values, calls } = explanation;
  return {
    logic,
    ...diagnosticsToJson(texts, [diagnostic])[0],
    values,
    calls: calls.map(({ call, file, line, skipped }) => ({ call, file, line, skipped })),
  };
}

export function describeCalls(root: Call, paint: Paint): string {
  const lines: string[] = [];
  function add({ call, result, gas, calls, omitted }: Call, lead: string, indent: string): void {
    const name = lead === "" ? paint("bold", printable(call)) : printable(call);
    const answer = result === "false" ? paint("red", result) : printable(result ?? "");
    const cost = gas > 0 ? paint("dim", `  [${grouped(gas)} gas]`) : "";
    lines.push(`${paint("dim", lead)}${name}${result === undefined ? "" : ` → ${answer}`}${cost}`);
    calls.forEach((inner, index) => {
      const isLast = index === calls.length - 1 && omitted === 0;
      add(inner, `${indent}${isLast ? "└─" : "├─"} `, `${indent}${isLast ? " " : "│"}  `);
    });
    if (omitted > 0) lines.push(paint("dim", `${indent}└─ … ${count(omitted, "more call")}`));
  }
  add(root, "", "");
  return lines.join("\n");
}

/** A traced string keeps its lines, but must not be able to move the cursor. */
export function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}
