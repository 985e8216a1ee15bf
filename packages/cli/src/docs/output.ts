// The output folder may be shared: with the user's own files, and with runs on other sources. So
// it keeps a record of what each kind of run wrote, and nothing else is ever deleted.
import { hash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { portablePath, reasonOf, replaceFile } from "@jvx/files";
import { Failure } from "../failure.ts";
import { displayPath } from "../system/files.ts";

const RECORD = ".jvx-written.json";
const VERSION = 1;

/** For each kind of run, the digests of its files by their names. */
type Written = Record<string, Record<string, string>>;

/** A run replaces the files of the last one that had the same source and form. */
export interface Run {
  /** The file or folder that is documented. */
  readonly source: string;
  /** The command, and any flags that choose another kind of page. */
  readonly form: string;
  /** Some of its files could not be made this time, so the earlier ones stay. */
  readonly isPartial?: boolean;
}

/** Writes the files, and deletes those that the run used to write and nobody has changed since. */
export function writeFiles(
  directory: string,
  files: ReadonlyMap<string, string | Uint8Array>,
  { source, form, isPartial }: Run,
): void {
  const key = `${form} ${path.posix.relative(portablePath(directory), portablePath(source))}`;
  const { [key]: earlier = {}, ...others } = readRecord(directory);
  const digests = [...files].map(([name, content]) => [name, digestOf(content)]);
  const runs = { ...others, [key]: { ...(isPartial && earlier), ...Object.fromEntries(digests) } };

  // First, as a new name may differ from an old one only in case, and be the same file.
  for (const [name, digest] of Object.entries(earlier ?? {})) {
    const isWanted = Object.values(runs).some((run) => Object.hasOwn(run ?? {}, name));
    if (!isWanted) removeUnchanged(directory, name, digest);
  }
  const folders = new Set<string>();
  for (const [name, content] of files) {
    writing(path.join(directory, name), (file) => {
      const folder = path.dirname(file);
      if (!folders.has(folder)) fs.mkdirSync(folder, { recursive: true });
      folders.add(folder);
      fs.writeFileSync(file, content);
    });
  }
  const record = JSON.stringify({ version: VERSION, runs });
  writing(path.join(directory, RECORD), (file) => replaceFile(file, record));
}

function writing(file: string, write: (file: string) => void): void {
  try {
    write(file);
  } catch (error) {
    throw new Failure(`cannot write \`${displayPath(file)}\`: ${reasonOf(error)}`);
  }
}

function digestOf(content: string | Uint8Array): string {
  return hash("sha256", content, "base64url").slice(0, 22);
}

/** One that cannot be read counts as empty, which deletes nothing. */
function readRecord(directory: string): Written {
  try {
    const { version, runs } = JSON.parse(fs.readFileSync(path.join(directory, RECORD), "utf8"));
    return version === VERSION ? { ...runs } : {};
  } catch {
    return {};
  }
}

function removeUnchanged(directory: string, name: string, digest: string): void {
  try {
    const root = fs.realpathSync(directory);
    const file = path.join(root, name);
    // Neither a link nor a `..` in the record may lead out of the folder.
    if (!file.startsWith(path.join(root, path.sep)) || fs.realpathSync(file) !== file) return;
    if (digestOf(fs.readFileSync(file)) !== digest) return;
    fs.rmSync(file);
    for (let folder = path.dirname(file); folder !== root; folder = path.dirname(folder)) {
      fs.rmdirSync(folder);
    }
  } catch {
    // It is gone already, or its folder holds something else.
  }
}
