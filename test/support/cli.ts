// Drives the built executable in scratch folders.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { freshFolder, scratch } from "./scratch.ts";

export const EXECUTABLE = path.join(import.meta.dirname, "../../packages/cli/bin/jvx.cjs");

export const ENVIRONMENT = {
  ...process.env,
  XDG_CACHE_HOME: path.join(scratch, "cache"),
  XDG_CONFIG_HOME: path.join(scratch, "config"),
  XDG_DATA_HOME: path.join(scratch, "data"),
  JVX_KEYSTORE: undefined,
  JVX_PASSPHRASE: undefined,
  NO_COLOR: undefined,
  FORCE_COLOR: undefined,
  NODE_EXTRA_CA_CERTS: undefined,
};

export function packageText(fields = 'name := "app"'): string {
  return `module Package;\nimport PackageDescription.V2 open;\npackage : Package := defaultPackage@{${fields}};\n`;
}

export function mainText(body: string): string {
  return `module Main;\nimport Stdlib.Prelude open;\n${body}\n`;
}

/** A fresh folder with these files, whose name has a space and an accent in it. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const root = freshFolder();
  const at = (name: string) => path.join(root, name);
  function write(name: string, content: string | Uint8Array) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  }
  function run(args: string[], { cwd = ".", input = "", env = {} } = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [EXECUTABLE, ...args], {
      cwd: at(cwd),
      input,
      env: { ...ENVIRONMENT, ...env },
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
    return { status, stdout, stderr };
  }
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    root,
    at,
    write,
    read: (name: string) => fs.readFileSync(at(name), "utf8"),
    has: (name: string) => fs.existsSync(at(name)),
    run,
    jvx: (...args: string[]) => run(args),
  };
}
