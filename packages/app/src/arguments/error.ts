import type { Diagnostic } from "@jvx/syntax";
import type { Parameter } from "./parameters.ts";

/** An argument that is missing, unknown, or not of its parameter's type. */
export class ArgumentError extends Error {
  override readonly name = "ArgumentError";
  readonly hint: string | undefined;
  /** The errors in a Juvix expression. Those in the file `ARGUMENT_FILE` point into `text`. */
  readonly expression:
    { readonly text: string; readonly errors: readonly Diagnostic[] } | undefined;

  constructor(message: string, hint?: string, expression?: ArgumentError["expression"]) {
    super(message);
    this.hint = hint;
    this.expression = expression;
  }
}

/** The file that diagnostics name for the text of an argument. */
export const ARGUMENT_FILE = "<argument>";

/** "`quantity : Nat`", or "argument 2 (`Nat`)". */
export function mention({ name, type }: Parameter, index: number): string {
  return name === undefined ? `argument ${index + 1} (\`${type}\`)` : `\`${name} : ${type}\``;
}
