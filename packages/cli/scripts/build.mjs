// Builds `dist`: the bundles, the checked libraries beside them, and V8's code cache for each bundle.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licencesOf } from "../../../scripts/licences.mjs";
import { copyVendored } from "../../docs/scripts/vendor.mjs";
import { bundlePlayground } from "../../playground/scripts/bundle.mjs";
import { BUNDLES, bundleOf } from "../bin/bundles.cjs";
import { bundledLibsql } from "./bundle-libsql.mjs";
import { bundleMigrate } from "./bundle-migrate.mjs";
import { lazyPackages } from "./lazy-packages.mjs";
import { seal } from "./seal.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = path.join(root, "dist");
const commandIndex = path.join(root, "src/commands/index.ts");
const { version, dependencies = {} } = JSON.parse(
  fs.readFileSync(path.join(root, "package.json"), "utf8"),
);

/** Node takes milliseconds to load each of these, and most runs import them without using them. */
const lazyBuiltins = {
  name: "lazy-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(?:child_process|tty|v8)$/ }, ({ path: name, namespace }) =>
      namespace === "lazy" ? { path: name, external: true } : { path: name, namespace: "lazy" },
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, async ({ path: name }) => {
      const keys = Object.keys((await import(name)).default);
      const getters = keys.map((key) => `get ${key}() { return require("${name}").${key}; }`);
      return { contents: `module.exports = { ${getters.join(", ")} };` };
    });
  },
};

/** Every command reads a description, and few descriptions need the back end and the evaluator. */
const lazyDescriptionRunner = {
  name: "lazy-description-runner",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/run-description\.ts$/ }, () => ({
      path: "runner",
      namespace: "lazy-runner",
    }));
    bundler.onLoad({ filter: /./, namespace: "lazy-runner" }, () => ({
      contents: `export const runDescription = (...args) =>
        require(__dirname + "/run-description.cjs").runDescription(...args);`,
    }));
  },
};

/** libp2p is in a file of its own, which only a node that has peers reads. */
const lazyRouter = {
  name: "lazy-router",
  setup(bundler) {
    bundler.onResolve({ filter: /^@jvx\/router$/ }, ({ kind }) =>
      kind === "dynamic-import" ? { path: "router", namespace: "lazy-router" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy-router" }, () => ({
      contents: 'module.exports = require(__dirname + "/router.cjs");',
    }));
  },
};

fs.rmSync(dist, { recursive: true, force: true });

const bundling = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  conditions: ["jvx-source"],
  mainFields: ["module", "main"],
  // Everything is bundled but what `dependencies` lists, which is for native code.
  external: Object.keys(dependencies),
  supported: { "dynamic-import": false },
  define: {
    JVX_VERSION: JSON.stringify(version),
    "import.meta.dirname": "__dirname",
    "import.meta.url": "__filename",
  },
  plugins: [lazyDescriptionRunner, lazyRouter, lazyBuiltins],
  minifyWhitespace: true,
  lineLimit: 400,
  legalComments: "linked",
  metafile: true,
  logLevel: "warning",
};

/** Puts a stand-in where `commands/index.ts` imports a command of another bundle. */
const onlyCommandsOf = (bundle) => ({
  name: "only-commands",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\// }, ({ path: file, importer, kind }) => {
      if (kind !== "dynamic-import" || importer !== commandIndex) return undefined;
      const [, command] = /^\.\/([^./]+)/.exec(file);
      return bundleOf(command) === bundle ? undefined : { path: command, namespace: "stand-in" };
    });
    bundler.onLoad({ filter: /./, namespace: "stand-in" }, ({ path: command }) => ({
      contents: `import { InOtherBundle } from "./src/other-bundle.ts";
        export function define() { throw new InOtherBundle("${command}"); }`,
      resolveDir: root,
    }));
  },
});

const lazy = lazyPackages();

// A module behind `import()` stays in its bundle, but is neither compiled nor run until asked for.
const bundleCommands = (name) =>
  build({
    ...bundling,
    plugins: [...bundling.plugins, lazy.plugin, bundledLibsql, onlyCommandsOf(name)],
    entryPoints: ["src/main.ts"],
    outfile: `dist/${name}.cjs`,
    banner: { js: '(function (module, require, __filename, __dirname, JVX_STAMP) { "use strict";' },
    footer: { js: "})" },
  });

const names = ["jvx", ...Object.keys(BUNDLES)];
const bundles = await Promise.all(names.map(bundleCommands));
seal(names.map((name) => path.join(dist, `${name}.cjs`)));
const packages = await lazy.buildScripts(bundling);

await build({
  ...bundling,
  entryPoints: ["../compiler/src/project/run-description.ts"],
  outfile: "dist/run-description.cjs",
});

await bundleMigrate(bundling);

// A node's worker threads need a script of their own.
const worker = await build({
  ...bundling,
  entryPoints: ["@jvx/devnet/worker"],
  outfile: "dist/node-worker.cjs",
});

const router = await build({
  ...bundling,
  entryPoints: ["../router/src/index.ts"],
  outfile: "dist/router.cjs",
});

const bundled = [...bundles, ...packages, router, worker].flatMap(({ metafile }) =>
  Object.keys(metafile.inputs),
);
fs.writeFileSync(
  path.join(dist, "THIRD-PARTY-NOTICES.txt"),
  licencesOf(bundled.map((file) => path.resolve(root, file))),
);

copyVendored(dist);
await bundlePlayground(dist);
fs.copyFileSync(
  path.join(root, "node_modules/@jvx/compiler/dist/libraries.archive"),
  path.join(dist, "libraries.archive"),
);

for (const command of ["resources", ...Object.values(BUNDLES).map(([first]) => first)]) {
  const script = path.join(root, "scripts/warm-up.mjs");
  const warmUp = spawnSync(process.execPath, [script, command], { encoding: "utf8" });
  if (warmUp.status !== 0) console.warn(`The warm-up run failed:\n${warmUp.stderr.slice(-2000)}`);
}
