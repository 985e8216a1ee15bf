// node scripts/check-install.mjs [git] [tarball]
// Installs the last commit as a user does, under a temporary prefix, and then uses that `jvx`.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { environment, root, run } from "./workspace.mjs";

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "jvx-install-")));
const clone = path.join(scratch, "clone");

/** A `PATH` with the system's programs, but with no pnpm and nothing of a checkout. */
function plainPath() {
  const links = path.join(scratch, "path");
  fs.mkdirSync(links);
  const seen = new Set(["pnpm", "pnpx", "corepack", "jvx", "tsc", "turbo"]);
  for (const folder of process.env.PATH.split(path.delimiter)) {
    if (folder.includes("node_modules") || !fs.existsSync(folder)) continue;
    for (const name of fs.readdirSync(folder).filter((each) => !seen.has(each))) {
      seen.add(name);
      fs.symlinkSync(path.resolve(folder, name), path.join(links, name));
    }
  }
  return links;
}

const env = { ...environment, PATH: plainPath() };

/** Each gives what to hand to `npm install`. */
const sources = {
  git: () => `git+${pathToFileURL(clone)}`,
  tarball() {
    const args = ["pack", "--json", "--pack-destination", scratch];
    const [{ filename }] = JSON.parse(run("npm", args, { cwd: clone, env }));
    return path.join(scratch, filename);
  },
};

function check(name) {
  run("git", ["clone", "--quiet", root, clone]);
  const prefix = path.join(scratch, name);
  const args = ["install", "--global", "--install-links", "--prefix", prefix, sources[name]()];
  run("npm", args, { cwd: scratch, env });
  fs.rmSync(clone, { recursive: true });

  const executable = path.join(prefix, "bin/jvx");
  assert(fs.realpathSync(executable).startsWith(prefix), "jvx is a link out of its prefix");
  const app = path.join(scratch, `${name}-app`);
  const home = { XDG_CACHE_HOME: prefix, XDG_CONFIG_HOME: prefix };
  const jvx = (cwd, ...words) => run(executable, words, { cwd, env: { ...env, ...home } });
  jvx(scratch, "new", app);
  jvx(app, "submit", "HelloWorld.juvix");
  assert.match(jvx(app, "resources", "--project", "Message.juvix"), /Hello/);
  jvx(app, "html", "--output-dir", "site");
  assert.match(fs.readFileSync(path.join(app, "site/index.html"), "utf8"), /HelloWorld/);
  // The router is a file of its own.
  assert.match(jvx(app, "peers", "--id"), /^[\da-f]{64}$/m);
  jvx(app, "playground", "--output-dir", "play");
  assert(fs.existsSync(path.join(app, "play/assets/worker.js")), "the playground has no worker");

  fs.writeFileSync(path.join(app, "root.pir"), "pub square; root * root = square;");
  fs.writeFileSync(path.join(app, "root.inputs"), '{"root": 7, "square": 49}');
  const plonk = (line) =>
    run(path.join(prefix, "bin/vamp-ir"), ["plonk", ...line.split(" ")], { cwd: app, env });
  jvx(app, "vampir", "plonk", "setup", "-m", "5", "-o", "params.pp");
  plonk("compile -u params.pp -s root.pir -o root.plonk");
  plonk("prove -u params.pp -c root.plonk -o proof.plonk");
  assert.match(plonk("verify -u params.pp -c root.plonk -p proof.plonk"), /square = 49/);
  console.log(`Installed from ${name}: new, submit, resources, html, playground and vamp-ir work.`);
}

try {
  const asked = process.argv.slice(2);
  for (const name of asked.length > 0 ? asked : Object.keys(sources)) {
    assert(Object.hasOwn(sources, name), `expected \`git\` or \`tarball\`, found \`${name}\``);
    check(name);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
