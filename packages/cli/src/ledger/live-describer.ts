// A node outlives edits to its project, so it reads the project again when a file has changed.
import type { Description } from "@jvx/app";
import { Describer, LOCK_FILE } from "@jvx/app";
import { reasonOf } from "@jvx/files";
import type { Resource } from "@jvx/runtime";
import type { Context } from "../context.ts";
import { fingerprint, isProjectInput } from "../watch.ts";
import { identityNames, readProject } from "./describer.ts";

/** The resources of one page are described within this time, and share one look at the files. */
const FRESH_MILLISECONDS = 1000;

export function liveDescriber(context: Context): Pick<Describer, "describe"> {
  const seen = new Map<string, string>();
  let current: Describer | undefined;
  let nameOfKey = identityNames();
  let checkedAt = -Infinity;

  function onRead(path: string): void {
    if (isProjectInput(path) && !seen.has(path)) seen.set(path, fingerprint(path));
  }
  function refresh(): void {
    nameOfKey = identityNames();
    if (current && [...seen].every(([path, before]) => fingerprint(path) === before)) return;
    seen.clear();
    const { describer, project } = readProject({ ...context, onRead }, ".", (key) =>
      nameOfKey(key),
    );
    const lock = project && `${project.root}/${LOCK_FILE}`;
    if (lock) seen.set(lock, fingerprint(lock));
    current = describer;
  }
  return {
    describe(resource: Resource): Description {
      if (!current || Date.now() - checkedAt > FRESH_MILLISECONDS) {
        try {
          refresh();
        } catch (error) {
          context.terminal.warn(`the explorer cannot read the project: ${reasonOf(error)}`);
          current ??= new Describer();
        }
        checkedAt = Date.now();
      }
      return current!.describe(resource);
    },
  };
}
