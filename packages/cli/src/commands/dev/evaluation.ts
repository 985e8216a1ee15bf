// What `dev nockma eval` and `dev nockma run builtin-evaluator` share.
import path from "node:path";
import type { Evaluation, Noun } from "@jvx/nock";
import { NockCrash } from "@jvx/nock";
import { Option } from "commander";
import type { Context } from "../../context.ts";
import { Failure } from "../../failure.ts";
import { briefNoun, wholeText } from "../../nouns.ts";
import { writeOutput } from "../../system/files.ts";

export function profileOption(): Option {
  return new Option("--profile", "write the gas and the time that it took to NAME.profile");
}

export type Run = (trace: (noun: Noun) => void) => Evaluation;

/**
 * For an input with two readings: `first`, unless it crashes and `second` does not. Only the traces
 * of the reading that counts are passed on, and if both crash, that is the first.
 */
export function eitherReading(first: Run, second: Run): Run {
  return (trace) => {
    const outcome = attempt(first);
    const other = outcome.result instanceof NockCrash ? attempt(second) : outcome;
    const { traces, result } = other.result instanceof NockCrash ? outcome : other;
    traces.forEach((noun) => trace(noun));
    if (result instanceof NockCrash) throw result;
    return result;
  };
}

function attempt(run: Run): { traces: Noun[]; result: Evaluation | NockCrash } {
  const traces: Noun[] = [];
  try {
    return { traces, result: run((noun) => traces.push(noun)) };
  } catch (error) {
    if (error instanceof NockCrash) return { traces, result: error };
    throw error;
  }
}

/** Prints traces to stderr and the result to stdout. `profiled` names the program's file. */
export function showEvaluation(
  { terminal }: Context,
  run: Run,
  profiled: string | undefined,
): void {
  const start = performance.now();
  try {
    const { value, gasUsed } = run((noun) => terminal.log("error", briefNoun(noun)));
    const milliseconds = (performance.now() - start).toFixed(1);
    terminal.print(wholeText(value));
    if (profiled === undefined) return;
    const { dir, name } = path.parse(profiled);
    const report = `gas: ${gasUsed}\nmilliseconds: ${milliseconds}\n`;
    writeOutput(path.join(dir, `${name}.profile`), report);
  } catch (error) {
    throw error instanceof NockCrash ? new Failure(`the program failed: ${error.message}`) : error;
  }
}
