import { check, compile, VampirError } from "../src/index.ts";

/** The `VampirError` that an action throws. */
export function refusal(action: () => unknown): VampirError {
  try {
    action();
  } catch (error) {
    if (error instanceof VampirError) return error;
    throw error;
  }
  throw new Error("it was not refused");
}

/** "holds", or the codes of the errors. */
export function outcome(text: string, inputs = {}): string {
  try {
    check(compile(text), inputs);
    return "holds";
  } catch (error) {
    if (!(error instanceof VampirError)) throw error;
    return error.diagnostics.map(({ code }) => code.replace("vampir/", "")).join() || error.code;
  }
}
