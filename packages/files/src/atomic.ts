import fs from "node:fs";
import path from "node:path";

/** A name beside `target` that no other process will pick. */
export function temporaryName(target: string): string {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  return path.join(path.dirname(target), `.jvx-${unique}.tmp`);
}

/** Writes beside the file and renames, so that no reader ever sees a part of it. */
export function replaceFile(file: string, data: string | Uint8Array, mode?: number): void {
  if (!fs.existsSync(path.dirname(file))) fs.mkdirSync(path.dirname(file), { recursive: true });
  const temporary = temporaryName(file);
  try {
    fs.writeFileSync(temporary, data, { mode });
    fs.renameSync(temporary, file);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes to a path that a user named: whole or not at all, where what is there allows that. */
export function saveFile(file: string, data: string | Uint8Array): void {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced, and a link should stay a link.
  if (existing === undefined) replaceFile(file, data);
  else if (existing.isFile()) replaceFile(fs.realpathSync(file), data, existing.mode);
  else fs.writeFileSync(file, data);
}
