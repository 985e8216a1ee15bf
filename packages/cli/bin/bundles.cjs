// A command reads its whole bundle before it starts, so what is large, or seldom run, stays out of
// the everyday one. Each entry is a bundle and its commands; any other command is in `jvx`.
"use strict";

exports.BUNDLES = {
  typecheck: ["typecheck"],

  readers: ["markdown", "html", "docs", "lsp"],

  migrate: ["migrate"],

  vampir: ["vampir"],
};

exports.bundleOf = (command) =>
  Object.keys(exports.BUNDLES).find((name) => exports.BUNDLES[name].includes(command)) ?? "jvx";
