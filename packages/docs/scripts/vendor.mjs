// Copies the browser libraries that draw diagrams and mathematics into a `dist` folder.
import fs from "node:fs";
import path from "node:path";

const modules = path.join(import.meta.dirname, "../node_modules");

/**
 * Each library's licence goes along, since its files end up in users' sites. Were it called
 * LICENSE, pnpm would leave our own out of the tarball.
 */
export function copyVendored(dist) {
  const fonts = fs
    .readdirSync(path.join(modules, "katex/dist/fonts"))
    .filter((it) => it.endsWith(".woff2"));
  const files = {
    "mermaid/mermaid.js": "@mermaid-js/tiny/dist/mermaid.tiny.js",
    "mermaid/NOTICE.txt": "@mermaid-js/tiny/LICENSE",
    "katex/katex.js": "katex/dist/katex.min.js",
    "katex/katex.css": "katex/dist/katex.min.css",
    "katex/NOTICE.txt": "katex/LICENSE",
    ...Object.fromEntries(fonts.map((it) => [`katex/fonts/${it}`, `katex/dist/fonts/${it}`])),
  };
  for (const [name, source] of Object.entries(files)) {
    fs.cpSync(path.join(modules, source), path.join(dist, "vendor", name), { dereference: true });
  }
}

if (process.argv[1] === import.meta.filename) copyVendored("dist");
