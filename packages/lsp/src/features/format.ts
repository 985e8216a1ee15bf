import type { Edit } from "@jvx/syntax";
import { formatSource } from "@jvx/syntax/format";
import type { Source } from "../text.ts";

/** Broken text is left alone. */
export function formatEdits({ file, text }: Source): Edit[] {
  return editsBetween(text, formatSource(text, file).text);
}

/** Replaces only the lines from the first change to the last. */
export function editsBetween(text: string, changed: string): Edit[] {
  if (changed === text) return [];
  const [before, after] = [linesOf(text), linesOf(changed)];
  const most = Math.min(before.length, after.length);
  let head = 0;
  while (head < most && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return [
    {
      start: before.slice(0, head).join("").length,
      end: before.slice(0, before.length - tail).join("").length,
      text: after.slice(head, after.length - tail).join(""),
    },
  ];
}

function linesOf(text: string): string[] {
  return text.split(/(?<=\n)/);
}
