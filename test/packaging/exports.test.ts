// Whatever a package exports has to be kept, so each list is a snapshot that a reviewer sees change.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { packages } from "../support/packages.ts";

const DECLARATION =
  /(\*\/\n)?^(export )?(?:declare )?(?:abstract )?(function|const|let|class|type|interface) (\w+)/gm;
const REEXPORT = /^export (type )?(?:\{(.*)\}|\*(?: as (\w+))?) from "(.*)";/gm;

/** Reads the declarations that `tsc` writes, which have one regular form. */
function exportsOf(file) {
  const text = fs.readFileSync(file, "utf8");
  const found = new Map();
  for (const [, comment, exported, keyword, name] of text.matchAll(DECLARATION)) {
    const isType = keyword === "type" || keyword === "interface";
    if (exported && !found.has(name)) found.set(name, { isType, isDocumented: Boolean(comment) });
  }
  for (const [, typeOnly, list, namespace, from] of text.matchAll(REEXPORT)) {
    const source = exportsOf(declarationsOf(from, file));
    const items = list?.split(",").filter((item) => item.trim()) ?? [...source.keys()];
    for (const item of items) {
      const [, marked, name, alias = name] = /(type )?([\w.]+)(?: as (\w+))?/.exec(item);
      for (const [inner, it] of source) {
        if (inner !== name && !inner.startsWith(`${name}.`)) continue;
        const outer = (namespace ? `${namespace}.` : "") + alias + inner.slice(name.length);
        found.set(outer, { ...it, isType: it.isType || Boolean(typeOnly || marked) });
      }
      if (![...source.keys()].some((inner) => inner.split(".")[0] === name.split(".")[0])) {
        throw new Error(`${file}: cannot find the declaration of ${name}`);
      }
    }
  }
  return found;
}

function declarationsOf(specifier, importer) {
  if (specifier.startsWith(".")) {
    return path.resolve(path.dirname(importer), specifier.replace(/\.[jt]s$/, ".d.ts"));
  }
  return entries.find((entry) => entry.specifier === specifier).file;
}

const entries = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    // `/tooling` is for our own packages, and promises nothing.
    .filter(([subpath, target]) => target.types && subpath !== "./tooling")
    .map(([subpath, { types }]) => ({
      owner: name,
      specifier: path.posix.join(manifest.name, subpath),
      file: path.join(folder, types),
    })),
);

describe.each([...new Set(entries.map(({ owner }) => owner))])("@jvx/%s", (name) => {
  const own = entries.filter(({ owner }) => owner === name);

  test("exports what it did", async () => {
    const sections = own.map(({ specifier, file }) => {
      const lines = [...exportsOf(file)].map(([it, { isType }]) => (isType ? `type ${it}` : it));
      return [specifier, ...lines.sort()].join("\n  ");
    });
    await expect(`${sections.join("\n\n")}\n`).toMatchFileSnapshot(`exports/${name}.txt`);
  });

  test("documents each export", () => {
    const all = own.flatMap(({ file }) => [...exportsOf(file)]);
    expect(all.filter(([, { isDocumented }]) => !isDocumented).map(([it]) => it)).toEqual([]);
  });
});
