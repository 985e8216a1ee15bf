// The script that `src/migration/load.ts` loads: `@jvx/migrate`, without a compiler of its own.
import fs from "node:fs";
import { build } from "esbuild";

const lent = fs.readFileSync(new URL("../src/migration/lent.ts", import.meta.url), "utf8");
const names = [...lent.matchAll(/\{([^}]*)\}/g)].flatMap(([, list]) => list.match(/\w+/g));

/** Takes the imports from the script's argument. One that is not lent fails the build. */
const lentImports = {
  name: "lent-imports",
  setup(bundler) {
    bundler.onResolve({ filter: /^@jvx\/(?:compiler|syntax)/ }, () => ({
      path: "lent",
      namespace: "lent",
    }));
    bundler.onLoad({ filter: /./, namespace: "lent" }, () => ({
      contents: `export const { ${names} } = LENT;`,
    }));
  },
};

export const bundleMigrate = (bundling) =>
  build({
    ...bundling,
    plugins: [lentImports],
    entryPoints: ["@jvx/migrate"],
    outfile: "dist/migrate-rules.cjs",
    banner: { js: 'module.exports = (LENT) => { "use strict"; const module = {};' },
    footer: { js: "return module.exports; };" },
  });
