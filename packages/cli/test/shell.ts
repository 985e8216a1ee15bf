// Runs commands as the manual writes them: in a shell, with `jvx` on the path.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { ENVIRONMENT, EXECUTABLE, folder } from "../../../test/support/cli.ts";

export function isInstalled(program: string): boolean {
  return spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;
}

/** The fenced blocks of one language in a page of the manual. */
export function codeBlocks(page: string, language: string): string[] {
  const text = fs.readFileSync(path.join(import.meta.dirname, "../../../docs", page), "utf8");
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)];
  return blocks.filter((block) => block[1] === language).map((block) => block[2]);
}

/** A fresh folder with these files, and a keystore of its own. */
export function shellIn(files = {}) {
  const [scratch, home] = [folder(files), folder()];
  home.write("jvx", `#!/bin/sh\nexec "${process.execPath}" "${EXECUTABLE}" "$@"\n`);
  fs.chmodSync(home.at("jvx"), 0o755);
  const PATH = `${home.root}${path.delimiter}${process.env.PATH}`;
  const env = { ...ENVIRONMENT, PATH, JVX_KEYSTORE: home.at("keystore") };
  function sh(script: string) {
    const options = { cwd: scratch.root, env, input: "", encoding: "utf8" };
    const result = spawnSync("sh", ["-ec", script], options);
    expect(result.stderr).not.toMatch(/^\s+at .*:\d+/m);
    return result;
  }
  function ok(script: string) {
    const { status, stdout, stderr } = sh(script);
    expect(status, stderr).toBe(0);
    return stdout;
  }
  return { ...scratch, env, sh, ok };
}
