// Files that only their owner can read, and that appear whole or not at all.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

export const hasPermissions = process.platform !== "win32";

/** Gives `fallback` if the system refuses the action with this code. */
export function unless<T>(code: string, fallback: T, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === code) return fallback;
    throw error;
  }
}

/** A new name is on the disk only once its folder is. Windows cannot open folders. */
function syncDirectory(directory: string): void {
  if (process.platform === "win32") return;
  const descriptor = fs.openSync(directory, "r");
  try {
    unless("EINVAL", undefined, () => fs.fsyncSync(descriptor));
  } finally {
    fs.closeSync(descriptor);
  }
}

const temporaryPattern = /^\.[\da-f-]{36}\.tmp$/;

function publish(file: string, text: string, move: (from: string, to: string) => void): void {
  const directory = path.dirname(file);
  const temporary = path.join(directory, `.${randomUUID()}.tmp`);
  try {
    // `removeFile` in another process may take the temporary file for one that was left behind.
    for (let isMoved = false; !isMoved;) {
      fs.writeFileSync(temporary, text, { mode: 0o600, flag: "wx", flush: true });
      isMoved = unless("ENOENT", false, () => {
        move(temporary, file);
        return true;
      });
    }
  } finally {
    fs.rmSync(temporary, { force: true });
  }
  syncDirectory(directory);
}

/** False if the file exists. A link cannot replace a file, so two processes need no lock. */
export function createPrivateFile(file: string, text: string): boolean {
  return unless("EEXIST", false, () => {
    publish(file, text, fs.linkSync);
    return true;
  });
}

export function replacePrivateFile(file: string, text: string): void {
  publish(file, text, fs.renameSync);
}

/**
 * False if there was no such file. A process that was killed while it wrote may have left a copy
 * under a temporary name, so those go too, and first.
 */
export function removeFile(file: string): boolean {
  const directory = path.dirname(file);
  return unless("ENOENT", false, () => {
    for (const name of fs.readdirSync(directory).filter((each) => temporaryPattern.test(each))) {
      fs.rmSync(path.join(directory, name), { force: true });
    }
    fs.unlinkSync(file);
    syncDirectory(directory);
    return true;
  });
}
