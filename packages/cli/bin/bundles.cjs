// A command reads its whole bundle before it starts, so what is large, or seldom run, stays out of
// the everyday ones. Each entry is a bundle and its commands; any other command is in `jvx`.
"use strict";

exports.BUNDLES = {
  typecheck: ["typecheck"],

  programs: ["run", "submit", "test", "compile", "eval"],

  readers: ["markdown", "html", "docs", "playground", "isabelle", "lsp"],

  migrate: ["migrate"],

  network: ["node", "peers", "intents", "solve"],

  vampir: ["vampir"],
};

/** Each bundle ends with this many characters that tell its build from any other. */
exports.STAMP_LENGTH = 16;

exports.bundleOf = (command) =>
  Object.keys(exports.BUNDLES).find((name) => exports.BUNDLES[name].includes(command)) ?? "jvx";
