// V8 caches only the functions that it has compiled, so the everyday commands run once first.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { load } from "../bin/load.cjs";

/** What to run in a new project, by a bundle's first command. Other bundles only show their help. */
const EVERYDAY = {
  run: ["compile", "run", "test"],
  typecheck: ["typecheck", "typecheck"],
  markdown: ["markdown Page.juvix.md"],
};

const PAGE = "```juvix\nmodule Page;\nimport HelloWorld;\n```\n";

const [first] = process.argv.slice(2);
const { main, saveCodeCache } = load(first);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-warm-up-"));
const project = path.join(scratch, "app");

async function jvx(...args) {
  process.exitCode ||= await main(args);
}

try {
  if (first in EVERYDAY) {
    process.exitCode = await load("new").main(["new", project]);
    process.chdir(project);
    fs.writeFileSync("Page.juvix.md", PAGE);
    for (const line of EVERYDAY[first]) await jvx(...line.split(" "));
  } else {
    await jvx(first, "--help");
  }
} finally {
  saveCodeCache();
  process.chdir(os.tmpdir());
  fs.rmSync(scratch, { recursive: true, force: true });
}
