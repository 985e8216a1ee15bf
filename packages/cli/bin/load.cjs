// Loads a bundle through V8's code cache, which `require` cannot use on Node 20.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { bundleOf, STAMP_LENGTH } = require("./bundles.cjs");
const { openCodeCache } = require("./code-cache.cjs");

const directory = path.join(__dirname, "..", "dist");

function readBundle(file) {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    console.error("error: jvx is not built yet; run `npm run build` in its checkout");
    return process.exit(2);
  }
}

/** Loads the bundle that holds a command. Its `main` runs any command line. */
exports.load = function load(command) {
  const name = bundleOf(command);
  const filename = path.join(directory, `${name}.cjs`);
  const source = readBundle(filename);
  const stamp = source.slice(-STAMP_LENGTH);
  const cache = openCodeCache(directory, name, stamp);
  const script = new vm.Script(source, { filename, cachedData: cache.data });
  // The bundle is one function expression, so that its text need not be copied to wrap it.
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, filename, directory, stamp);
  return {
    async main(args) {
      const outcome = await bundle.exports.main(args);
      if (typeof outcome !== "number") return load(outcome.command).main(args);
      const hasWorked = outcome === 0 && !args.includes("--help") && /^[a-z]+$/.test(command ?? "");
      if (hasWorked) cache.learn(script, command);
      return outcome;
    },
    saveCodeCache: () => cache.saveAsBuilt(script),
  };
};
