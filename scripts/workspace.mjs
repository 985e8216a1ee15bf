// Runs the workspace's own pnpm through npx, so that a clone needs nothing but Node and npm.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export const root = path.dirname(import.meta.dirname);

const { packageManager } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));

const REGISTRY_SETTING =
  /^npm_config_(?:cache|ca(?:file)?|.*proxy|.*offline|.*registry|strict.ssl|userconfig|\/\/.*)$/i;

/**
 * npm hands the flags of its command down to scripts, and `--global`, `--prefix` or `--omit` would
 * misdirect an install in there. Only the settings for reaching a registry are kept.
 */
export const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_/i.test(name) || REGISTRY_SETTING.test(name),
    ),
  ),
  TURBO_TELEMETRY_DISABLED: "1",
  // The CLI ships V8's code cache, so its build is keyed on this: see packages/cli/turbo.json.
  JVX_V8_VERSION: process.versions.v8,
};

/** Runs a command to its end, and gives its standard output. Throws with all of it on failure. */
export function run(command, args, options = {}) {
  // On Windows, npm and npx are batch files, which only a shell can start.
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  const { status, error, stdout, stderr } = spawnSync(
    command,
    shell ? args.map((arg) => `"${arg}"`) : args,
    { cwd: root, env: environment, encoding: "utf8", maxBuffer: 2 ** 28, shell, ...options },
  );
  if (status === 0) return stdout;
  const output = error?.message ?? `${stdout ?? ""}${stderr ?? ""}`;
  throw new Error(`\`${[command, ...args].join(" ")}\` failed\n${output}`);
}

export function pnpm(args, options) {
  return run("npx", ["--yes", packageManager, ...args], options);
}

/** Packs every package as it would be published, with versions in place of `workspace:`. */
export function pack(destination) {
  pnpm(["--filter", "./packages/*", "pack", "--pack-destination", destination]);
}
