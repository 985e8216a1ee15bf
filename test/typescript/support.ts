// Writes generated modules where they can import `@jvx/applib`, and typechecks them there.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterAll } from "vitest";
import { compileToTypeScript } from "@jvx/compiler";
import { entryOf, render } from "../support/juvix.ts";

const root = path.join(import.meta.dirname, "../..");
const folder = fs.mkdtempSync(path.join(root, "packages/applib/test/.scratch-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

let written = 0;

/** The module's text, or else the errors as a terminal shows them. */
export function generate(sources, name = "main") {
  const { project, build, entry } = entryOf(sources, name);
  const result = compileToTypeScript(build, entry);
  return result.ok ? result.text : render(project, result.diagnostics);
}

/** `usage` is appended, for `typecheckAll` to see. */
export async function load(sources, { name = "main", usage = "" } = {}) {
  const file = path.join(folder, `module${++written}.ts`);
  const text = generate(sources, name);
  if (text.startsWith("error")) throw new Error(text);
  fs.writeFileSync(file, text + usage);
  return import(file);
}

/** What the strictest settings say of every module so far. */
export function typecheckAll() {
  const config = {
    extends: path.join(root, "tsconfig.base.json"),
    compilerOptions: { noEmit: true, customConditions: ["jvx-source"] },
  };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(config));
  const tsc = path.join(root, "node_modules/.bin/tsc");
  const { stdout, status } = spawnSync(tsc, ["-p", folder], { encoding: "utf8" });
  return { stdout, status };
}
