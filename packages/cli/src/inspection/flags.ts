import { Option } from "commander";
import { naturalNumber } from "../context.ts";

export interface TraceFlags {
  readonly trace?: true;
  readonly traceDepth?: number;
}

export function traceOption(): Option {
  return new Option("--trace", "show the calls in your code, with arguments, results and gas");
}

export function traceDepthOption(): Option {
  return new Option("--trace-depth <levels>", "as --trace, down to this depth").argParser(
    naturalNumber,
  );
}

/** How deep a tree of calls is wanted, if one is. */
export function depthOf({ trace, traceDepth }: TraceFlags): number | undefined {
  return traceDepth ?? (trace && Infinity);
}
