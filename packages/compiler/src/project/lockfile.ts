// A lock file, in the two versions that Juvix has written. Ours has the form of the second.
import type { Diagnostic } from "@jvx/syntax";
import { stringify } from "yaml";
import type { GitSource } from "./manifest.ts";
import { YamlReader } from "./yaml-reader.ts";

export const LOCK_FILE = "jvx.lock.yaml";
export const JUVIX_LOCK_FILE = "juvix.lock.yaml";

export interface LockEntry {
  readonly git?: GitSource;
  readonly path?: string;
  readonly dependencies: readonly LockEntry[];
}

export interface Lock {
  /** The SHA-256 of the description that the entries were made for. Version 1 has none. */
  readonly checksum: string | undefined;
  /** The SHA-256 of the pins that Juvix's lock file had when ours was written. */
  readonly overrides: string | undefined;
  readonly dependencies: readonly LockEntry[];
}

export function readLock(
  file: string,
  text: string,
): { lock: Lock | undefined; diagnostics: readonly Diagnostic[] } {
  const reader = new YamlReader(file, text, "package/invalid-lock-file");
  const fields = reader.fields(reader.root, "the file");
  const version = reader.literal(fields.get("version"), "`version`") ?? "1";
  if (version !== "1" && version !== "2") {
    reader.complain(fields.get("version"), `lock file version ${version} is not 1 or 2`);
  }
  const lock = {
    checksum: reader.literal(fields.get("checksum"), "`checksum`"),
    overrides: reader.literal(fields.get("overrides"), "`overrides`"),
    dependencies: readEntries(reader, fields.get("dependencies")),
  };
  const hint = "`jvx dependencies update` writes a new lock file";
  const diagnostics = reader.diagnostics.map((diagnostic) => ({ ...diagnostic, hint }));
  return { lock: diagnostics.length === 0 ? lock : undefined, diagnostics };
}

function readEntries(reader: YamlReader, node: unknown): LockEntry[] {
  return reader.items(node, "`dependencies`").map((item) => {
    const fields = reader.fields(item, "a dependency");
    const dependencies = readEntries(reader, fields.get("dependencies"));
    if (fields.has("git")) return { git: reader.gitSource(fields.get("git")), dependencies };
    const path = reader.string(fields.get("path"), "`path`");
    if (fields.size > 0 && !fields.has("path")) {
      reader.complain(item, "a dependency needs `git` or `path`");
    }
    return { path: path ?? "", dependencies };
  });
}

export function printLock({ checksum, overrides, dependencies }: Lock): string {
  const body = stringify(
    { version: 2, checksum, overrides, dependencies },
    { indentSeq: false, aliasDuplicateObjects: false, lineWidth: 0 },
  );
  return `# Written by jvx. To change it, run \`jvx dependencies update\`.\n\n${body}`;
}
