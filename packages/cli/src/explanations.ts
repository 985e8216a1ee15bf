// `explanations/FAMILY.md` has a section for each code: some prose, then a diff from a mistake
// to its fix. Tests check both sides of each diff, unless it is marked as a sketch.
import fs from "node:fs";
import path from "node:path";

export interface Explanation {
  readonly code: string;
  readonly text: string;
  readonly diff: readonly string[];
  readonly isSketch: boolean;
}

const SECTION = /^## (\S+)\n\n([^]*?)\n\n(`{3,})diff( sketch)?\n([^]*?)\n\3$/gm;

export function readExplanations(directory: string): Explanation[] {
  return fs.readdirSync(directory).flatMap((file) => {
    const markdown = fs.readFileSync(path.join(directory, file), "utf8").replaceAll("\r\n", "\n");
    return [...markdown.matchAll(SECTION)].map(([, code = "", text = "", , sketch, diff = ""]) => ({
      code,
      text,
      diff: diff.split("\n"),
      isSketch: sketch !== undefined,
    }));
  });
}
