// Loads the bundle through V8's code cache, which `require` cannot use on Node 20. A cache that
// is missing, or was made by another V8, only makes the start slower.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { bundleOf } = require("./bundles.cjs");

const directory = path.join(__dirname, "..", "dist");

function readIfPresent(file, encoding) {
  try {
    return fs.readFileSync(file, encoding);
  } catch {
    return undefined;
  }
}

/** Loads the bundle that holds a command. Its `main` runs any command line. */
exports.load = function load(command) {
  const name = bundleOf(command);
  const bundleFile = path.join(directory, `${name}.cjs`);
  const cacheFile = path.join(directory, `${name}.cache`);
  const source = readIfPresent(bundleFile, "utf8");
  if (source === undefined) {
    console.error("error: jvx is not built yet; run `npm run build` in its checkout");
    process.exit(2);
  }
  const script = new vm.Script(source, {
    filename: bundleFile,
    cachedData: readIfPresent(cacheFile),
  });
  // The bundle is one function expression, so that its text need not be copied to wrap it.
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, bundleFile, directory);
  return {
    async main(args) {
      const outcome = await bundle.exports.main(args);
      return typeof outcome === "number" ? outcome : load(outcome.command).main(args);
    },
    saveCodeCache: () => fs.writeFileSync(cacheFile, script.createCachedData()),
  };
};
