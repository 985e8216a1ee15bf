// Packs the libraries that the web template installs into `dist/web-libraries`, since they are in no
// registry. A page has no use for a server, so each keeps only the entry points that run in browsers.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root, run } from "../../../scripts/workspace.mjs";

const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(root, ...parts), "utf8"));
const names = Object.keys(readJson("packages/cli/templates/web/package.json").dependencies);
const BROWSER_ENTRIES = { "@jvx/devnet": ["./client", "./memory"] };

const stage = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-web-libraries-"));
const destination = path.join(root, "packages/cli/dist/web-libraries");

function stagePackage(name) {
  const short = path.basename(name);
  const manifest = readJson("packages", short, "package.json");
  const only = BROWSER_ENTRIES[name];
  const dependencies = Object.entries(manifest.dependencies ?? {})
    .filter(([dependency]) => !only || names.includes(dependency))
    .map(([dependency, range]) => [dependency, range.replace("workspace:*", manifest.version)]);
  const exports = Object.entries(manifest.exports).filter(
    ([entry]) => only?.includes(entry) ?? true,
  );
  const files = manifest.files.filter((file) => file !== "src");
  const folder = path.join(stage, short);
  for (const file of files) {
    fs.cpSync(path.join(root, "packages", short, file), path.join(folder, file), {
      recursive: true,
    });
  }
  fs.copyFileSync(path.join(root, "LICENSE"), path.join(folder, "LICENSE"));
  const staged = {
    ...manifest,
    files,
    exports: Object.fromEntries(exports),
    dependencies: Object.fromEntries(dependencies),
    devDependencies: undefined,
    peerDependencies: undefined,
    peerDependenciesMeta: undefined,
    scripts: undefined,
  };
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify(staged, null, 2));
  return folder;
}

try {
  const packed = JSON.parse(
    run("npm", ["pack", "--json", ...names.map(stagePackage)], { cwd: stage }),
  );
  fs.mkdirSync(destination, { recursive: true });
  for (const { name, filename } of packed) {
    fs.copyFileSync(
      path.join(stage, filename),
      path.join(destination, `${path.basename(name)}.tgz`),
    );
  }
} finally {
  fs.rmSync(stage, { recursive: true });
}
