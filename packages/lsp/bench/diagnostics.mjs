// Diagnostics after an edit against a cold check, through the built `jvx`.
// Usage: node packages/lsp/bench/diagnostics.mjs [--modules N] [--json]
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { fileOf, generateProject, moduleName } from "./project.mjs";

const JVX = fileURLToPath(new URL("../../cli/bin/jvx.cjs", import.meta.url));
const TARGET = 0.1;

const { values: flags } = parseArgs({
  options: { modules: { type: "string", default: "200" }, json: { type: "boolean" } },
});
const count = Number(flags.modules);
const texts = generateProject(count);
const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "jvx-bench-")));
const env = {
  ...process.env,
  XDG_CACHE_HOME: path.join(root, ".cache"),
  NODE_EXTRA_CA_CERTS: undefined,
};
const uriOf = (file) => pathToFileURL(path.join(root, file)).href;

async function median(runs, measure) {
  const times = [];
  for (let run = 0; run < runs; run++) times.push(await measure(run));
  return times.sort((left, right) => left - right)[runs >> 1];
}

function coldCheck() {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [JVX, "typecheck"], { cwd: root, env });
  const time = performance.now() - start;
  if (status !== 0) throw new Error(`the project does not check:\n${stderr.subarray(0, 2000)}`);
  fs.rmSync(path.join(root, ".juvix-build"), { recursive: true });
  return time;
}

/**
 * The server says nothing when a pass ends. So each edit is followed by a change on disk to a
 * closed module, whose diagnostics come only at the end of a pass. That errs on the slow side.
 */
async function measureEdits(edits) {
  const server = spawn(process.execPath, [JVX, "lsp"], { env, stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const waiting = new Map();
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) =>
    waiting.get(uri)?.({ at: performance.now(), diagnostics }),
  );
  connection.listen();
  const published = (file) => new Promise((resolve) => waiting.set(uriOf(file), resolve));
  let version = 0;
  function settled() {
    const done = published("Zenith.juvix");
    fs.writeFileSync(
      path.join(root, "Zenith.juvix"),
      `module Zenith;${" ".repeat(++version)}axiom a : ;`,
    );
    return done;
  }

  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: uriOf(""),
    capabilities: { textDocument: { publishDiagnostics: { versionSupport: true } } },
  });
  const loaded = settled();
  for (const file of new Set(edits.map((edit) => edit.file))) {
    const textDocument = { uri: uriOf(file), languageId: "juvix", version, text: texts.get(file) };
    await connection.sendNotification("textDocument/didOpen", { textDocument });
  }
  await loaded;

  const rows = [];
  for (const { name, file, change, isBroken = false } of edits) {
    const wholes = [];
    const own = await median(5, async (run) => {
      const first = published(file);
      const start = performance.now();
      await connection.sendNotification("textDocument/didChange", {
        textDocument: { uri: uriOf(file), version: ++version },
        contentChanges: [{ text: change(texts.get(file), run + 2) }],
      });
      const { at, diagnostics } = await first;
      if (diagnostics.some(({ severity }) => severity === 1) !== isBroken) {
        throw new Error(`${name}: ${JSON.stringify(diagnostics)}`);
      }
      wholes.push((await settled()).at - start);
      return at - start;
    });
    rows.push({ name, file: own, project: await median(wholes.length, (run) => wholes[run]) });
  }
  connection.dispose();
  server.stdin.end();
  return rows;
}

function report(cold, rows) {
  if (flags.json) return console.log(JSON.stringify({ modules: count, cold, edits: rows }));
  const show = (time) =>
    `${time.toFixed(0)} ms (${((100 * time) / cold).toFixed(1)}%)`.padStart(20);
  console.log(
    `Cold check of ${count} modules: ${cold.toFixed(0)} ms. Target: under ${100 * TARGET}%.\n`,
  );
  console.log(`${"Edit".padEnd(28)}${"edited file".padStart(20)}${"whole project".padStart(20)}`);
  for (const row of rows) console.log(row.name.padEnd(28) + show(row.file) + show(row.project));
}

try {
  for (const [file, text] of texts) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  const leaf = fileOf(moduleName(count - 2));
  const cold = await median(3, coldCheck);
  const rows = await measureEdits([
    { name: "leaf: a body", file: leaf, change: (text, n) => text.replace("* 1", `* ${n}`) },
    {
      name: "leaf: a new definition",
      file: leaf,
      change: (text, n) => `${text}new${n} : Nat := 1;`,
    },
    { name: "hub: a body", file: "Hub.juvix", change: (text, n) => text.replace("+ 1", `+ ${n}`) },
    {
      name: "hub: a half-written body",
      file: "Hub.juvix",
      isBroken: true,
      change: (text, n) => text.replace("+ 1", `+ (${n}`),
    },
    {
      name: "hub: a new definition",
      file: "Hub.juvix",
      change: (text, n) => `${text}new${n} : Nat := 1;`,
    },
  ]);
  report(cold, rows);
} finally {
  fs.rmSync(root, { recursive: true, force: true });
}
