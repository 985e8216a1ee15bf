// node scripts/build-libraries.mjs [--keep-going] [PART_OF_A_MODULE_ID]
// Runs `pack-libraries.ts`, with the compiler taken from its sources.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const { values, positionals } = parseArgs({
  options: { "keep-going": { type: "boolean" } },
  allowPositionals: true,
});
const root = path.dirname(import.meta.dirname);
const outfile = path.join(root, "node_modules/.cache/pack-libraries.cjs");

await build({
  absWorkingDir: root,
  entryPoints: ["scripts/pack-libraries.ts"],
  outfile,
  bundle: true,
  platform: "node",
  conditions: ["jvx-source"],
  sourcemap: true,
  logLevel: "warning",
});

// Whatever can change a cached result lies in these two folders.
const compilerCode = ["src", "../syntax/src"]
  .flatMap((folder) =>
    fs.readdirSync(path.join(root, folder), { recursive: true, withFileTypes: true }),
  )
  .filter((entry) => entry.isFile())
  .map((entry) => path.join(entry.parentPath, entry.name))
  .sort()
  .map((file) => fs.readFileSync(file, "utf8"))
  .join("");

process.setSourceMapsEnabled(true);
fs.mkdirSync(path.join(root, "dist"), { recursive: true });
const { run } = (await import(pathToFileURL(outfile))).default;
if (run(root, compilerCode, positionals[0]) > 0 && !values["keep-going"]) process.exitCode = 1;
