// Not every editor reports changes on disk, and none does for a dependency outside its folders.
import fs from "node:fs";

/** Sources, descriptions and lock files, and names that may be folders. Nothing hidden. */
const RELEVANT = /^[^.].*\.(?:juvix|juvix\.md|yaml|lock)$|^[^.]+$/;

export class FolderWatcher {
  readonly #watchers = new Map<string, fs.FSWatcher>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Until the next change, after which the check that follows asks again for what it needs. */
  watch(folder: string): void {
    if (this.#watchers.has(folder)) return;
    try {
      const watcher = fs.watch(folder, { persistent: false }, (_, name) => this.#notice(name));
      this.#watchers.set(
        folder,
        watcher.on("error", () => this.#notice(null)),
      );
    } catch {
      // It is gone, or the system has no watches left. Edits and saves still lead to a check.
    }
  }

  #notice(name: string | null): void {
    if (name !== null && !RELEVANT.test(name)) return;
    // A folder that was deleted and made again needs a new watch, so all of them start afresh.
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
    this.#onChange();
  }
}
