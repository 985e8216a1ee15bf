import fs from "node:fs";
import { reasonOf, replaceFile, temporaryName } from "@jvx/files";
import { Failure } from "../failure.ts";
import { displayPath } from "../system/files.ts";

export interface Rewrite {
  readonly file: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

/** Writes every file or none: each is put beside its place first, and then they are all renamed. */
export function writeAll(rewrites: readonly Rewrite[]): void {
  const staged: (Rewrite & { temporary: string; mode: number })[] = [];
  const replaced: typeof staged = [];
  let current = "";
  try {
    for (const rewrite of rewrites) {
      const file = fs.realpathSync((current = rewrite.file));
      // Renaming over a file would succeed even where its owner has made it read-only.
      fs.accessSync(file, fs.constants.W_OK);
      const [temporary, { mode }] = [temporaryName(file), fs.statSync(file)];
      staged.push({ ...rewrite, file, temporary, mode });
      fs.writeFileSync(temporary, rewrite.after, { mode });
    }
    for (const rewrite of staged) {
      fs.renameSync(rewrite.temporary, (current = rewrite.file));
      replaced.push(rewrite);
    }
  } catch (error) {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
    for (const { file, before, mode } of replaced) replaceFile(file, before, mode);
    throw new Failure(
      `cannot write \`${displayPath(current)}\`: ${reasonOf(error)}`,
      "no file has been changed",
    );
  }
}
