// V8 caches only the functions that it has compiled, so the everyday commands run once first.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { load } from "../bin/load.cjs";

const { main, saveCodeCache } = load();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-warm-up-"));
const project = path.join(scratch, "app");

async function jvx(...args) {
  process.exitCode ||= await main(args);
}

try {
  await jvx("new", project);
  process.chdir(project);
  await jvx("typecheck");
  await jvx("typecheck");
  await jvx("compile");
  await jvx("run");
  await jvx("test");
} finally {
  saveCodeCache();
  process.chdir(os.tmpdir());
  fs.rmSync(scratch, { recursive: true, force: true });
}
