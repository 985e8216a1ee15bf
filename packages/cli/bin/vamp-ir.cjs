#!/usr/bin/env node
// `jvx vampir` under the original's name, so that scripts written for it run as they are.
"use strict";

const args = process.argv.slice(2).map((arg) => (arg === "-V" ? "--version" : arg));

require("./load.cjs")
  .load("vampir")
  .main(["vampir", ...args])
  .then((code) => (process.exitCode = code));
