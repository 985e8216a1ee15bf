import { renderDiagnostic, type Diagnostic, type Span } from "@jvx/syntax";

/** A file's name, for messages, and its text. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

/**
 * What went wrong:
 * - `program`: the source does not compile
 * - `inputs`: an input is missing, or is not a whole number
 * - `unsatisfied`: the inputs make an equation false, or a divisor zero
 * - `file`: parameters, a circuit or a proof are damaged, or do not belong together
 * - `size`: the parameters are too small for the circuit
 * - `rejected`: the proof is not valid, or not for the expected public inputs
 */
export type VampirErrorCode = "program" | "inputs" | "unsatisfied" | "file" | "size" | "rejected";

interface ErrorDetails {
  readonly hint?: string;
  readonly source?: Source;
  readonly diagnostics?: readonly Diagnostic[];
  readonly neededDegree?: number;
}

/** How every function here says no. None of them returns a failure that could be overlooked. */
export class VampirError extends Error {
  override readonly name = "VampirError";
  readonly code: VampirErrorCode;
  readonly hint: string | undefined;
  /** The faults that have a place in `source`. The message is then their rendering. */
  readonly diagnostics: readonly Diagnostic[];
  readonly source: Source | undefined;
  /** With the code `size`: the `maxDegree` that would do, if any would. */
  readonly neededDegree: number | undefined;

  constructor(code: VampirErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    this.code = code;
    this.hint = details.hint;
    this.diagnostics = details.diagnostics ?? [];
    this.source = details.source;
    this.neededDegree = details.neededDegree;
  }
}

/** A diagnostic that does not yet know its file. */
export type Problem = Omit<Diagnostic, "file">;

type Details = Pick<Problem, "label" | "related" | "notes" | "hint" | "fixes">;

export function error(code: string, at: Span, message: string, details?: Details): Problem {
  return { severity: "error", code, message, start: at.start, end: at.end, ...details };
}

export function warning(code: string, at: Span, message: string, details?: Details): Problem {
  return { ...error(code, at, message, details), severity: "warning" };
}

/** Ends a pass that cannot go on. */
export class Stop {
  readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }
}

export function inSource({ file }: Source, problems: readonly Problem[]): Diagnostic[] {
  return problems.map((problem) => ({ ...problem, file })).sort((a, b) => a.start - b.start);
}

export function failure(
  code: VampirErrorCode,
  source: Source,
  problems: readonly Problem[],
): VampirError {
  const diagnostics = inSource(source, problems);
  const rendered = diagnostics.map((it) => renderDiagnostic(it, { source: () => source.text }));
  return new VampirError(code, rendered.join("\n\n"), { source, diagnostics });
}
