// The last step for the bundles of commands.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { STAMP_LENGTH } from "../bin/bundles.cjs";

/**
 * One character beyond ASCII doubles the size of the text in memory, and esbuild leaves them in
 * regular expressions and tagged templates. Only `String.raw` could tell an escape from its character.
 */
function narrowed(text) {
  // Under another name, its templates cannot be told from other text.
  if (/String\.raw(?:[^`]|`[^`]*\P{ASCII})/u.test(text)) return text;
  return text.replaceAll(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Ends each bundle with a digest of them all, which keys the caches that depend on this build. */
export function seal(files) {
  const texts = files.map((file) => narrowed(fs.readFileSync(file, "utf8")));
  const stamp = createHash("sha256").update(texts.join()).digest("hex").slice(0, STAMP_LENGTH);
  files.forEach((file, at) => fs.writeFileSync(file, `${texts[at]}\n// ${stamp}`));
}
