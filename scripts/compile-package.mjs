// Compiles the package in the current folder into an empty `dist`. Otherwise the output of a deleted
// source file would stay there, and go into the build cache and the tarball.
import { spawnSync } from "node:child_process";
import fs from "node:fs";

fs.rmSync("dist", { recursive: true, force: true });
process.exit(spawnSync("tsc", { stdio: "inherit", shell: true }).status ?? 1);
