// The one part of this package that needs Node.
import fs from "node:fs";
import path from "node:path";
import type { BrowserLibrary } from "./assets/typesetting.ts";

/** For `readLibrary` of `renderSite`: the copies of Mermaid and KaTeX that come with this package. */
export function readLibrary(name: BrowserLibrary): Map<string, Uint8Array> {
  const folder = path.join(import.meta.dirname, "../dist/vendor", name);
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => path.extname(file) !== "");
  return new Map(
    files.map((file) => [file.replaceAll(path.sep, "/"), fs.readFileSync(path.join(folder, file))]),
  );
}
