// The closures and values whose nouns no release may change. They go through public entry points
// alone, so that one walk serves a released build and today's sources.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { generatedModule } from "./generate.mjs";

const PACKAGES = path.join(import.meta.dirname, "../../packages");
export const STORED = path.join(import.meta.dirname, "version-1");

const GENERATED_CLOSURES = 150;

function sourcesIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((it) => it.endsWith(".juvix"));
  return Object.fromEntries(
    names.sort().map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]),
  );
}

const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

/** The laws between them reach nearly all of a library. Each is wrapped in a closure. */
function laws(library) {
  const files = sourcesIn(path.join(PACKAGES, library, "test/laws"));
  const subjects = Object.entries(files).flatMap(([file, text]) => {
    const module = file.replace(".juvix", "").replaceAll(path.sep, ".");
    return namesIn(text, /^\{-# test: true #-\}\n(\w+)/gm).map((name) => [module, name]);
  });
  return { files, subjects, wrap: (name) => `\\{unit := ${name}}` };
}

const app = () => sourcesIn(path.join(STORED, "app"));

export const GROUPS = {
  templates: () => ({
    files: app(),
    subjects: ["HelloWorld", "Counter", "Token.Coin"].map((module) => [module, "logic"]),
  }),
  layouts: () => ({
    files: app(),
    subjects: namesIn(app()["Layouts.juvix"], /^(\w+) :/gm).map((name) => ["Layouts", name]),
    isReadable: true,
  }),
  stdlib: () => laws("stdlib"),
  applib: () => laws("applib"),
  generated: () => ({
    files: { "Generated.juvix": generatedModule(GENERATED_CLOSURES) },
    subjects: Array.from({ length: GENERATED_CLOSURES }, (_, n) => ["Generated", `closure${n}`]),
  }),
};

/** Each subject's noun, as text if it is meant to be read, or else as its size and digest. */
export function nounsOf(group, { compiler, libraries, nock, runtime }) {
  const { files, subjects, wrap = (name) => name, isReadable } = GROUPS[group]();
  const imports = [...new Set(subjects.map(([module]) => `import ${module};`))];
  const entries = subjects.map(
    (it, index) => `entry${index} : Nat := jam (${wrap(it.join("."))});`,
  );
  const probe = `module Probe; import Stdlib.Prelude open; ${imports.join(" ")}
    builtin anoma-encode axiom jam {A} : A -> Nat;\n${entries.join("\n")}`;

  const host = new compiler.MemoryHost();
  for (const [name, text] of Object.entries({ ...files, "Probe.juvix": probe })) {
    host.set(`/corpus/${name.replaceAll(path.sep, "/")}`, text);
  }
  const build = new compiler.Project("/corpus", { host, libraries, usesCache: false }).check();
  if (build.hasErrors) throw new Error(JSON.stringify(build.diagnostics.slice(0, 3), null, 2));
  const module = build.roots.find(({ name }) => name === "Probe");

  const found = {};
  for (const [index, subject] of subjects.entries()) {
    const compiled = compiler.compileEntry(build, build.findEntry(module, `entry${index}`));
    // Some laws use what only `eval` has, such as the text of a number.
    if (!compiled.ok) continue;
    const bytes = nock.atomToBytes(runtime.runProgram(compiled.program).value);
    const digest = createHash("sha256").update(bytes).digest("hex").slice(0, 32);
    found[subject.join(".")] = isReadable
      ? nock.printNoun(nock.cue(bytes))
      : `${bytes.length} bytes, ${digest}`;
  }
  return found;
}
