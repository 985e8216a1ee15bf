import { LineIndex, renderDiagnostic } from "@jvx/syntax";
import type { Diagnostic, Label, RenderOptions, Span } from "@jvx/syntax";
import type { Noun } from "@jvx/nock";
import { moduleOf } from "../common/ids.ts";
import type { Compilable } from "../project/build.ts";
import type { CallProbe, Place } from "../twin/probes.ts";
import type { Printer } from "./printer.ts";
import { directCallOf, type Frame, type Reason, type Verdict } from "./reasons.ts";

/** Why code gave `false`, or crashed. It is plain data. */
export interface Explanation {
  /** The name of the logic, if it is one that the project defines. */
  readonly logic?: string | undefined;
  /** At the condition that decided it, the branch that gave `false`, or the crash. */
  readonly diagnostic: Diagnostic;
  /** The operands of that condition, or what the branch matched: source text and value. */
  readonly values: readonly { readonly expression: string; readonly value: string }[];
  /** The calls that led there, innermost first. Of a long chain, only the two ends. */
  readonly calls: readonly ExplainedCall[];
}

/** A call with its arguments. It is placed where it was made, if that is in the user's code. */
export interface ExplainedCall extends Span {
  readonly call: string;
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** How many calls are left out after this one. */
  readonly skipped?: number;
}

/** An explanation as a terminal shows it. */
export function renderExplanation(explanation: Explanation, options: RenderOptions): string {
  const { logic, diagnostic, values, calls } = explanation;
  const { displayPath = (file: string) => file } = options;
  const notes = [
    ...values.map(({ expression, value }) => `\`${expression}\` is ${value}`),
    ...calls.flatMap(({ call, file, line, skipped }) => [
      `in \`${call}\`, at ${displayPath(file)}:${line}`,
      ...(skipped ? [`in ${skipped} more calls`] : []),
    ]),
    ...(logic === undefined ? [] : [`the logic is \`${logic}\``]),
    ...(diagnostic.notes ?? []),
  ];
  return renderDiagnostic({ ...diagnostic, notes }, options);
}

const CALLS_AT_EACH_END = 5;
const LONGEST_EXPRESSION = 60;

/** Puts what `Reasons` found into words. */
export class Explainer {
  readonly #build: Compilable;
  readonly #printer: Printer;

  constructor(build: Compilable, printer: Printer) {
    this.#build = build;
    this.#printer = printer;
  }

  verdict({ reason, alternatives }: Verdict, code: string, message: string): Explanation {
    const { file, start, end } = this.locate(reason.probe.place);
    const others = [...alternatives, ...reason.causes];
    const related = others.map((other): Label => {
      const place = this.locate(other.probe.place);
      const label = { start: place.start, end: place.end, message: this.#label(other) };
      return place.file === file ? label : { ...label, file: place.file };
    });
    const label = this.#label(reason);
    const values = [...reason.causes, reason].flatMap((it) => this.#valuesOf(it));
    return {
      diagnostic: { severity: "error", code, message, file, start, end, label, related },
      values: [...new Map(values.map((it) => [JSON.stringify(it), it])).values()],
      calls: this.calls(reason.frame),
    };
  }

  calls(innermost: Frame | undefined): ExplainedCall[] {
    const frames: Frame[] = [];
    for (let frame = innermost; frame; frame = (directCallOf(frame) ? frame.outer! : frame).outer) {
      frames.push(frame);
    }
    const skipped = Math.max(0, frames.length - 2 * CALLS_AT_EACH_END - 1);
    frames.splice(CALLS_AT_EACH_END, skipped);
    return frames.map((frame, index) => {
      const { probe, values } = frame;
      const call =
        probe.kind === "enter"
          ? this.#printer.call(probe.place.definition, probe.operands, values)
          : this.#call(probe, values);
      const place = this.locate((directCallOf(frame) ?? probe).place);
      return { call, ...place, ...(skipped > 0 && index === CALLS_AT_EACH_END - 1 && { skipped }) };
    });
  }

  locate({ definition, start, end }: Place): Span & { file: string; line: number } {
    const { file } = this.#build.world.module(moduleOf(definition)).header;
    const { line } = new LineIndex(this.#textOf(definition)).position(start);
    return { file, start, end, line };
  }

  #label({ probe, values, truth }: Reason): string {
    if (probe.kind === "literal") {
      return probe.isBranch ? `this branch gave \`${truth}\`` : `the \`${truth}\` comes from here`;
    }
    const isCall = probe.kind === "call" && probe.operands.length > 0;
    const call = isCall ? this.#call(probe, values) : undefined;
    const isNews = call !== undefined && call !== this.#quote(probe.place.definition, probe.place);
    return `this is ${truth}${isNews ? `: ${call}` : ""}`;
  }

  #call({ callee, operands, place }: CallProbe, values: readonly Noun[]): string {
    if (callee !== undefined) return this.#printer.call(callee, operands, values);
    const end = Math.min(place.end, ...operands.map(({ at }) => at!.start));
    const name = this.#quote(place.definition, { ...place, end }).replace(/[\s(]+$/, "");
    const args = operands.map(({ index, type }) => this.#printer.argument(type, values[index]!));
    return [name || "…", ...args].join(" ");
  }

  #valuesOf({ probe, values }: Reason): Explanation["values"] {
    return (probe.kind === "read" ? [] : probe.operands).flatMap(({ index, type, at }) => {
      if (type.form.kind === "function") return [];
      const expression = this.#quote(probe.place.definition, at!);
      const value = this.#printer.full(type, values[index]!);
      return expression === value ? [] : { expression, value };
    });
  }

  #quote(definition: Place["definition"], { start, end }: Span): string {
    const text = this.#textOf(definition).slice(start, end).replace(/\s+/g, " ");
    return text.length > LONGEST_EXPRESSION ? `${text.slice(0, LONGEST_EXPRESSION)}…` : text;
  }

  #textOf(definition: Place["definition"]): string {
    return this.#build.module(moduleOf(definition))?.text ?? "";
  }
}
