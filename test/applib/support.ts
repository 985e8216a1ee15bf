import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { codec, keyPairFromSeed } from "@jvx/anoma-encode";
import { createSigner } from "@jvx/applib";
import { compile } from "../support/juvix.ts";
import { cell, tuple } from "@jvx/nock";
import { checkResult, runProgram } from "@jvx/runtime";

export const packages = join(import.meta.dirname, "../../packages");

/** The Juvix files under a folder, by their path within it. */
export function juvixFiles(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".juvix"));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

export function template(name) {
  const files = juvixFiles(join(packages, "cli/templates", name));
  return { ...files, "Package.juvix": files["Package.juvix"].replace("{{name}}", name) };
}

/** A module with the prelude and Applib open, compiled on first use, as a function on nouns. */
export function program(body, files = {}) {
  const main = `module Main; import Stdlib.Prelude open; import Applib open; ${body}`;
  let compiled;
  return (...args) =>
    runProgram((compiled ??= compile({ ...files, "Main.juvix": main })), { args }).value;
}

/** The `main` of one of a template's modules. */
export function entry(name, module) {
  const files = template(name);
  const body = files[`${module}.juvix`].replace(`module ${module};`, "module Main;");
  let compiled;
  return (...args) =>
    runProgram((compiled ??= compile({ ...files, "Main.juvix": body })), { args }).value;
}

/** The transaction in a program's result. */
export const transactionIn = (result) => checkResult(result).report.transaction;

/** A DSL signer, with the nouns of the same key for Juvix. */
export function person(fill) {
  const seed = new Uint8Array(32).fill(fill);
  const { publicKey, secretKey } = keyPairFromSeed(seed);
  const external = cell(32, publicKey);
  return { ...createSigner(seed), external, identity: tuple(external, 64, secretKey) };
}

export const text = (string) => codec.string.encode(string);
