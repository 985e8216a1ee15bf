// Large packages that few runs use. Each gets a script of its own, which is read when one of its
// exports is first asked for. They must share no class with our code.
import { createRequire } from "node:module";
import { build } from "esbuild";

/** The modules in each script. */
const SCRIPTS = {
  yaml: ["yaml"],
  curves: ["@noble/curves/ed25519.js", "@noble/curves/secp256k1.js"],
  hpke: ["@hpke/core", "@hpke/chacha20poly1305"],
};

const scriptOf = (name) => Object.keys(SCRIPTS).find((script) => SCRIPTS[script].includes(name));

/** The plugin that puts getters in their place, and the step that then builds the scripts. */
export function lazyPackages() {
  /** A folder from which each module that is used can be found. */
  const folders = new Map();
  const plugin = {
    name: "lazy-packages",
    setup(bundler) {
      bundler.onResolve({ filter: /^(?:yaml$|@noble\/curves|@hpke)/ }, ({ path, resolveDir }) => {
        if (scriptOf(path) === undefined) return undefined;
        folders.set(path, resolveDir);
        return { path, namespace: "lazy-package" };
      });
      bundler.onLoad({ filter: /./, namespace: "lazy-package" }, ({ path }) => {
        const loaded = `require(__dirname + "/${scriptOf(path)}.cjs")["${path}"]`;
        const keys = Object.keys(createRequire(`${folders.get(path)}/`)(path));
        const getters = keys.map((key) => `get ${key}() { return load().${key}; }`);
        return {
          contents: `let loaded; const load = () => (loaded ??= ${loaded});
            module.exports = { ${getters.join(", ")} };`,
        };
      });
    },
  };

  const buildScript = (bundling, [script, names]) => {
    const used = names.filter((name) => folders.has(name));
    const fromItsUser = {
      name: "from-its-user",
      setup(bundler) {
        bundler.onResolve({ filter: /^used:/ }, ({ path, kind }) => {
          const name = path.slice("used:".length);
          return bundler.resolve(name, { kind, resolveDir: folders.get(name) });
        });
      },
    };
    const contents = used.map((name) => `export * as "${name}" from "used:${name}";`).join("\n");
    const outfile = `dist/${script}.cjs`;
    return build({ ...bundling, plugins: [fromItsUser], stdin: { contents }, outfile });
  };
  const buildScripts = (bundling) =>
    Promise.all(Object.entries(SCRIPTS).map((entry) => buildScript(bundling, entry)));
  return { plugin, buildScripts };
}
