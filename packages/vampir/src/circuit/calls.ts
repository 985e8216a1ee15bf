import type { Label } from "@jvx/syntax";
import { error, type Problem } from "../errors.ts";
import { count, quoted } from "../words.ts";
import type { Call, Origin } from "./netlist.ts";

const INNERMOST = 6;
const OUTERMOST = 2;

/** Labels the calls that led somewhere, numbered from the innermost. A place is shown once. */
function callLabels(innermost: Call | undefined): Label[] {
  const places = new Map<string, { call: Call; times: number }>();
  for (let call = innermost; call; call = call.caller) {
    const key = `${call.at.start} ${call.at.end} ${call.name}`;
    places.set(key, { call, times: (places.get(key)?.times ?? 0) + 1 });
  }
  return [...places.values()]
    .map(({ call: { at, name }, times }, index) => {
      const order = places.size > 1 ? `${index + 1}. ` : "";
      const callee = name === undefined ? "a function" : quoted(name);
      const depth = times > 1 ? `, ${count(times, "level")} deep` : "";
      return { start: at.start, end: at.end, message: `${order}in this call of ${callee}${depth}` };
    })
    .filter((_, index) => index < INNERMOST || index >= places.size - OUTERMOST);
}

/** An error that shows how evaluation got to its place. */
export function errorAt(
  code: string,
  { at, call }: Origin,
  message: string,
  details: Pick<Problem, "label" | "related" | "notes" | "hint"> = {},
): Problem {
  const related = [...(details.related ?? []), ...callLabels(call)];
  return error(code, at, message, { ...details, related });
}
