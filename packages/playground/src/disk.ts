import fs from "node:fs";
import path from "node:path";

/** The page's scripts and styles as they were built, by name, with the licences of what they hold. */
export function readAssets(): Map<string, Uint8Array> {
  // `src`, `dist` and the executable's `dist` all lie one level inside their package.
  const folder = path.join(import.meta.dirname, "../dist/playground");
  return new Map(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))]),
  );
}
