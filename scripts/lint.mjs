// Lints the package in the current folder; in the root, whatever is in no package. Both tools run
// from the root, since their settings name paths from there.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { root } from "./workspace.mjs";

const folder = path.relative(root, process.cwd());
const others = folder === "" ? ["packages/**", "test/**"] : [];
const commands = [
  [
    "oxlint",
    "--deny-warnings",
    "--no-error-on-unmatched-pattern",
    folder || ".",
    ...others.map((it) => `--ignore-pattern="${it}"`),
  ],
  ["prettier", "--check", "--log-level=warn", folder || ".", ...others.map((it) => `"!${it}"`)],
];
for (const words of commands) {
  const { status } = spawnSync(words.join(" "), { cwd: root, stdio: "inherit", shell: true });
  if (status !== 0) process.exitCode = 1;
}
