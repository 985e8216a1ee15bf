// The main job from end to end, through the built CLI, in a temporary folder.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const executable = path.join(import.meta.dirname, "../packages/cli/bin/jvx.cjs");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-demo-"));
const app = path.join(scratch, "app");

function jvx(cwd, ...args) {
  console.log(`\n$ jvx ${args.join(" ")}`);
  const { status } = spawnSync(process.execPath, [executable, ...args], { cwd, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

jvx(scratch, "new", "app");
jvx(app, "typecheck");
jvx(app, "compile", "HelloWorld.juvix");
jvx(app, "run", "HelloWorld.nockma");
jvx(app, "html");

console.log(`\nThe project is in ${app}`);
