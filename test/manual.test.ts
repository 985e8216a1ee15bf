import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root, run } from "../scripts/workspace.mjs";
import { folder, mainText, packageText } from "./support/cli.ts";
import { packages } from "./support/packages.ts";

const read = (file) => fs.readFileSync(file, "utf8");
const manual = fs.readdirSync(path.join(root, "docs")).filter((name) => name.endsWith(".md"));
const withoutCode = (file) => read(file).replace(/^```.*?^```/gms, "");

function anchorsOf(file) {
  const titles = [...withoutCode(file).matchAll(/^#+ (.*)/gm)].map(([, title]) => title);
  return titles.map((it) =>
    it
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

test("every link of the manual and the READMEs leads somewhere", () => {
  const readmes = [root, ...packages.map((it) => it.folder)].map((it) =>
    path.join(it, "README.md"),
  );
  const pages = [...manual.map((name) => path.join(root, "docs", name)), ...readmes];
  const broken = pages.filter(fs.existsSync).flatMap((page) =>
    [...withoutCode(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? path.resolve(path.dirname(page), file) : page;
        return !fs.existsSync(target) || (anchor !== "" && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${path.relative(root, page)}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the README lists every page of the manual", () => {
  const readme = read(path.join(root, "README.md"));
  expect(manual.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});

test("the manual's ten lines compile a project on disk", () => {
  const [, script] = /^```js\n(.*?)^```/ms.exec(read(path.join(root, "docs/typescript.md")));
  const {
    at,
    jvx,
    root: cwd,
  } = folder({
    "compile.mjs": script,
    "app/Package.juvix": packageText(),
    "app/Main.juvix": mainText("main : Nat := 6 * 7;"),
  });
  fs.symlinkSync(path.join(import.meta.dirname, "node_modules"), at("node_modules"));
  run(process.execPath, ["compile.mjs"], { cwd });
  expect(jvx("run", "Main.nockma").stdout).toBe("42\n");
});
