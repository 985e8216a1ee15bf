#!/usr/bin/env node
"use strict";

const args = process.argv.slice(2);

if (args.length === 1 && args[0] === "--version") {
  // Answered before the bundle is read, because editors and scripts ask often.
  try {
    require("node:fs").writeSync(1, `jvx ${require("../package.json").version}\n`);
  } catch {
    // Nobody is listening.
  }
} else {
  require("./load.cjs")
    .load(args[0])
    .main(args)
    .then((code) => (process.exitCode = code));
}
