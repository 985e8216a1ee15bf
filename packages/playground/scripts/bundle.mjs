// Builds the page's assets into `playground` within a `dist` folder. All are classic scripts, and the
// worker's is a string in one, since a page that is opened from the disk can fetch nothing.
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { licencesOf } from "../../../scripts/licences.mjs";

const root = path.dirname(import.meta.dirname);

const bundle = (options) =>
  build({
    absWorkingDir: root,
    bundle: true,
    target: "es2023",
    conditions: ["jvx-source"],
    minify: true,
    legalComments: "none",
    metafile: true,
    write: false,
    logLevel: "warning",
    ...options,
  });

const textOf = ({ outputFiles: [{ text }] }) => text;

/** The styles and the script that the explorer and the documentation site have too. */
async function sharedParts() {
  const contents = `export { explorerStyles } from "@jvx/devnet/explorer";
    export { codeStyles, THEME_SCRIPT } from "@jvx/pages";`;
  const code = textOf(await bundle({ stdin: { contents, resolveDir: root }, format: "esm" }));
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

export async function bundlePlayground(dist) {
  const { explorerStyles, codeStyles, THEME_SCRIPT } = await sharedParts();
  const own = ["layout", "editor", "output"].map((name) =>
    fs.readFileSync(path.join(root, `src/page/styles/${name}.css`), "utf8"),
  );
  const [page, worker, styles] = await Promise.all([
    bundle({ entryPoints: ["src/page/main.ts"] }),
    bundle({ entryPoints: ["src/worker/main.ts"] }),
    bundle({
      stdin: { contents: [explorerStyles(), codeStyles(), ...own].join(""), loader: "css" },
    }),
  ]);
  const archive = fs.readFileSync(
    path.join(root, "node_modules/@jvx/compiler/dist/libraries.archive"),
  );
  const inputs = [page, worker].flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const files = {
    "page.js": textOf(page),
    "page.css": textOf(styles),
    "theme.js": THEME_SCRIPT,
    "worker.js": `var jvxWorker = ${JSON.stringify(textOf(worker))};\n`,
    "libraries.js": `var jvxLibraries = "${gzipSync(archive).toString("base64")}";\n`,
    "THIRD-PARTY-NOTICES.txt": licencesOf(inputs.map((file) => path.resolve(root, file))),
  };
  const folder = path.join(dist, "playground");
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
}

if (process.argv[1] === import.meta.filename) await bundlePlayground("dist");
