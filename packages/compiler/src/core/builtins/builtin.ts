import type { BuiltinName } from "../../model/builtins.ts";
import type { Builder } from "../builder.ts";
import type { Refusal, Value } from "../terms.ts";

export type Target = "anoma" | "eval";

/** What a builtin is written with. */
export interface Writer {
  readonly code: Builder;
  /** Gives another entry of the table its arguments, or the first of them. */
  use(name: CodeName, ...args: Value[]): Value;
}

export interface Builtin {
  readonly arity: number;
  write(writer: Writer, ...args: Value[]): Value;
  /** Written once and called, where the others are written out at each use. */
  readonly isRoutine?: true;
  /** For a routine, what an `inline` pragma would say. */
  readonly inline?: boolean;
  /** Why the builtin, under the name that the program gives it, is not to be had on a target. */
  refusal?(name: string, target: Target): Refusal | undefined;
}

/** A name with spaces is that of a helper, which no program can spell. */
export type CodeName = BuiltinName | `${string} ${string}`;

export type Builtins = { readonly [Name in CodeName]?: Builtin };

/** The arity is read from `write`, so it must name each of its parameters. */
export function inline(write: Builtin["write"]): Builtin {
  return { arity: write.length - 1, write };
}

export function routine(write: Builtin["write"], pragma?: { inline: boolean }): Builtin {
  return { ...inline(write), isRoutine: true, ...pragma };
}

export function evalOnly(reason: string, builtin: Builtin): Builtin {
  const refusal = (name: string, target: Target): Refusal | undefined =>
    target === "eval"
      ? undefined
      : {
          code: "compile/unsupported",
          message: `\`${name}\` is not available on Anoma: ${reason}`,
          hint: "`jvx eval` can run it",
        };
  return { ...builtin, isRoutine: true, refusal };
}
