// V8 caches only the functions that it has compiled, so the everyday commands run once first.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { load } from "../bin/load.cjs";

const [bundle] = process.argv.slice(2);
const { main, saveCodeCache } = load(bundle);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-warm-up-"));
const project = path.join(scratch, "app");

async function jvx(...args) {
  process.exitCode ||= await main(args);
}

try {
  process.exitCode = await load("new").main(["new", project]);
  process.chdir(project);
  await jvx("typecheck");
  await jvx("typecheck");
  for (const command of bundle === "typecheck" ? [] : ["compile", "run", "test"])
    await jvx(command);
} finally {
  saveCodeCache();
  process.chdir(os.tmpdir());
  fs.rmSync(scratch, { recursive: true, force: true });
}
