// A node outlives edits to its project, so it reads the project again when a file has changed.
import { Describer, LOCK_FILE } from "@jvx/app";
import { reasonOf } from "@jvx/files";
import type { Context } from "../context.ts";
import { fingerprint, isProjectInput } from "../watch.ts";
import type { ProjectWords } from "./describer.ts";
import { identityNames, readProject } from "./describer.ts";

/** The resources of one page are described within this time, and share one look at the files. */
const FRESH_MILLISECONDS = 1000;

export function liveProject(context: Context): () => ProjectWords {
  const seen = new Map<string, string>();
  let current: ProjectWords | undefined;
  let nameOfKey = identityNames();
  let checkedAt = -Infinity;

  function onRead(path: string): void {
    if (isProjectInput(path) && !seen.has(path)) seen.set(path, fingerprint(path));
  }
  function refresh(): void {
    nameOfKey = identityNames();
    if (current && [...seen].every(([path, before]) => fingerprint(path) === before)) return;
    seen.clear();
    const words = readProject({ ...context, onRead }, ".", (key) => nameOfKey(key));
    const lock = words.project && `${words.project.root}/${LOCK_FILE}`;
    if (lock) seen.set(lock, fingerprint(lock));
    current = words;
  }
  return () => {
    if (!current || Date.now() - checkedAt > FRESH_MILLISECONDS) {
      try {
        refresh();
      } catch (error) {
        context.terminal.warn(`the node cannot read the project: ${reasonOf(error)}`);
        current ??= { describer: new Describer(), drifts: [] };
      }
      checkedAt = Date.now();
    }
    return current!;
  };
}
