// Extracts the documentation of the bundled libraries into `dist`, once `build.mjs` has made that.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";

const root = path.join(import.meta.dirname, "..");
const outfile = path.join(root, "dist/pack-docs.cjs");

await build({
  absWorkingDir: root,
  entryPoints: ["src/docs/bundled.ts"],
  outfile,
  bundle: true,
  platform: "node",
  conditions: ["jvx-source"],
  mainFields: ["module", "main"],
  define: { "import.meta.dirname": "__dirname", "import.meta.url": "__filename" },
  logLevel: "warning",
});
try {
  createRequire(import.meta.url)(outfile).packBundled();
} finally {
  fs.rmSync(outfile);
}
