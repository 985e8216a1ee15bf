// Requiring libsql takes longer than a transaction: to choose between glibc and musl it writes a
// whole diagnostic report, and loads half of Node. So its wrapper is bundled, and opens the likeliest
// native library itself. Wherever that fails, the installed package does the choosing as usual.
import fs from "node:fs";
import { createRequire } from "node:module";

const wrapper = createRequire(import.meta.url).resolve("libsql");

/** Runs in the bundle, where only `require` and `__dirname` are in scope. */
function openNative() {
  const { existsSync, realpathSync } = require("node:fs");
  const { join } = require("node:path");
  const suffix = { linux: "-gnu", win32: "-msvc" }[process.platform] ?? "";
  const library = `@libsql/${process.platform}-${process.arch}${suffix}/index.node`;
  const installed = require.resolve
    .paths("libsql")
    .map((folder) => join(folder, "libsql"))
    .find(existsSync);
  const native = { exports: {} };
  process.dlopen(native, join(realpathSync.native(installed), "..", library));
  return native.exports;
}

export const bundledLibsql = {
  name: "bundled-libsql",
  setup(bundler) {
    bundler.onResolve({ filter: /^libsql$/ }, ({ namespace }) =>
      namespace === "libsql"
        ? { path: "libsql", external: true }
        : { path: "libsql", namespace: "libsql" },
    );
    bundler.onLoad({ filter: /./, namespace: "libsql" }, () => ({
      contents: `try { module.exports = require("libsql-wrapper"); }
        catch { module.exports = require("libsql"); }`,
    }));
    bundler.onResolve({ filter: /^libsql-wrapper$/ }, () => ({ path: wrapper }));
    bundler.onLoad({ filter: /libsql.index\.js$/ }, () => {
      const text = fs.readFileSync(wrapper, "utf8");
      const chooser =
        /^const \{ load, currentTarget \}[^]*?^function requireNative\(\) \{[^]*?^\}/m;
      if (!chooser.test(text))
        throw new Error("libsql no longer loads its native library as it did");
      return { contents: text.replace(chooser, () => `const requireNative = ${openNative};`) };
    });
  },
};
