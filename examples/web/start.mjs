// node start.mjs [--port P] [--data-dir D]
// Compiles the Juvix to TypeScript, starts a node, and serves the page until Ctrl-C.
import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import readline from "node:readline";
import { parseArgs } from "node:util";
import { context } from "esbuild";

const { values: options } = parseArgs({
  options: { port: { type: "string", default: "8000" }, "data-dir": { type: "string" } },
});
process.chdir(import.meta.dirname);

const executable = createRequire(import.meta.url).resolve("@jvx/cli/bin/jvx.cjs");
const jvx = (...args) => execFileSync(process.execPath, [executable, ...args]);

if (!fs.existsSync("counter")) jvx("new", "counter", "--template", "counter");
fs.copyFileSync("CounterLogic.juvix", "counter/CounterLogic.juvix");
for (const name of ["Count", "CounterLogic", "Create", "Increment"]) {
  jvx("compile", "ts", `counter/${name}.juvix`, "-o", `generated/${name}.ts`);
}

const dataDirectory = options["data-dir"] ? ["--data-dir", options["data-dir"]] : [];
const node = spawn(
  process.execPath,
  [executable, "node", "--port", "0", "--json", ...dataDirectory],
  { cwd: "counter", stdio: ["ignore", "pipe", "inherit"] },
);
node.on("exit", (code) => process.exit(code ?? 1));
process.on("exit", () => node.kill());
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => node.kill("SIGINT"));

let answer = "";
for await (const line of readline.createInterface(node.stdout)) {
  answer += line;
  if (line.endsWith("}")) break;
}
const { url } = JSON.parse(answer);

const bundler = await context({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["index.html", "main.ts"],
  loader: { ".html": "copy" },
  bundle: true,
  format: "esm",
  outdir: "dist",
  write: false,
  define: { NODE_URL: JSON.stringify(url) },
});
const { port } = await bundler.serve({ host: "127.0.0.1", port: Number(options.port) });
console.log(`The page is at http://127.0.0.1:${port}/ and the node's explorer at ${url}/`);
