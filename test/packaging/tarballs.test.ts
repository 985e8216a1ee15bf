// The packages as a user gets them: packed, and installed into an empty project elsewhere.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, expect, test } from "vitest";
import { pack, root, run } from "../../scripts/workspace.mjs";
import { examplesIn, expectPrinted, packages, readmeExamples } from "../support/packages.ts";

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "jvx-packed-")));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

const manual = path.join(root, "docs/typescript.md");
const examples = [...packages.flatMap(readmeExamples), ...examplesIn(manual, "manual")];

function tarballOf(name) {
  const { version } = packages.find((each) => each.name === name).manifest;
  return path.join(scratch, `jvx-${name}-${version}.tgz`);
}

function install(projectName, specifiers) {
  const cwd = path.join(scratch, projectName);
  fs.mkdirSync(cwd);
  fs.writeFileSync(path.join(cwd, "package.json"), '{ "type": "module" }');
  run("npm", ["install", "--prefer-offline", "--no-audit", ...specifiers], { cwd });
  const lockfile = JSON.parse(fs.readFileSync(path.join(cwd, "package-lock.json"), "utf8"));
  return { cwd, installed: Object.keys(lockfile.packages).filter(Boolean) };
}

let cwd;
const write = (name, text) => fs.writeFileSync(path.join(cwd, name), text);
const jvx = (...args) => run(path.join(cwd, "node_modules/.bin/jvx"), args, { cwd });

beforeAll(() => {
  pack(scratch);
  const tarballs = packages.map(({ name }) => tarballOf(name));
  cwd = install("everything", tarballs).cwd;

  // What the manual tells its reader to do before its examples.
  jvx("new", "counter", "--template", "counter");
  const [, shop] = /^```juvix\n(.*?)^```/ms.exec(fs.readFileSync(manual, "utf8"));
  write("Quote.juvix", shop);
  for (const file of ["Quote", "counter/Create", "counter/Increment", "counter/Count"]) {
    jvx("compile", "ts", `${file}.juvix`);
  }
}, 600_000);

test.each(packages)("$name is clean by publint, and has its README and licence", async (it) => {
  const tarball = new Uint8Array(fs.readFileSync(tarballOf(it.name))).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, strict: true });
  expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
  const files = fs.readdirSync(path.join(cwd, "node_modules", it.manifest.name));
  expect(files).toEqual(expect.arrayContaining(["LICENSE", "README.md"]));
});

test.each(packages)("$name imports only what it depends on", ({ manifest }) => {
  const dist = path.join(cwd, "node_modules", manifest.name, "dist");
  const files = fs.existsSync(dist) ? fs.readdirSync(dist, { recursive: true }) : [];
  const imported = files
    .filter((file) => /\.(?:js|d\.ts)$/.test(file))
    .flatMap((file) => [
      ...fs
        .readFileSync(path.join(dist, file), "utf8")
        .matchAll(/^(?:import|export) (?:.* from )?"((?:@[\w-]+\/)?[\w-]+)["/]/gm),
    ])
    .map(([, name]) => name);
  const declared = [
    manifest.name,
    ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  ];
  expect([...new Set(imported)].filter((name) => !declared.includes(name))).toEqual([]);
});

test("@jvx/nock brings no dependency", () => {
  expect(install("nock", [tarballOf("nock")]).installed).toEqual(["node_modules/@jvx/nock"]);
});

test("@jvx/applib brings no compiler", () => {
  const { installed } = install(
    "applib",
    ["applib", "runtime", "anoma-encode", "nock"].map(tarballOf),
  );
  expect(installed.map((it) => it.replace("node_modules/", ""))).toEqual([
    "@jvx/anoma-encode",
    "@jvx/applib",
    "@jvx/nock",
    "@jvx/runtime",
    "@noble/curves",
    "@noble/hashes",
  ]);
});

test("a folder of the checkout can be installed instead, as the manual says", () => {
  const folders = ["applib", "devnet"].map((name) => path.join(root, "packages", name));
  const linked = install("linked", folders).cwd;
  const script = 'import "@jvx/applib"; import "@jvx/devnet"; console.log("loaded");';
  expect(run(process.execPath, ["--input-type=module", "-e", script], { cwd: linked })).toBe(
    "loaded\n",
  );
});

test("the command comes with the licences of what it bundles", () => {
  const file = path.join(cwd, "node_modules/@jvx/cli/dist/THIRD-PARTY-NOTICES.txt");
  expect(fs.readFileSync(file, "utf8")).toMatch(/^chevrotain .*\n\n\s*Apache License/m);
});

test("every entry point and example typechecks, declarations included", () => {
  const entries = packages.flatMap(({ manifest }) =>
    Object.entries(manifest.exports ?? {})
      .filter(([, target]) => target.types)
      .map(([subpath]) => path.posix.join(manifest.name, subpath)),
  );
  write("entries.ts", entries.map((it, at) => `export * as entry${at} from "${it}";`).join("\n"));
  for (const { name, code } of examples) write(`${name}.ts`, code);
  const compilerOptions = {
    target: "es2023",
    module: "nodenext",
    strict: true,
    typeRoots: [path.join(root, "node_modules/@types")],
    types: ["node"],
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions }));
  expect(run(path.join(root, "node_modules/.bin/tsc"), [], { cwd })).toBe("");
});

test.each(examples)("the example $name runs, and prints what it says", ({ name, promised }) => {
  const env = { ...process.env, FORCE_COLOR: "0", JVX_KEYSTORE: path.join(scratch, "keys") };
  expectPrinted(run(process.execPath, [`${name}.js`], { cwd, env, timeout: 60_000 }), promised);
});
