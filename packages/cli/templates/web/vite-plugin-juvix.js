// Keeps `src/generated` in step with the Juvix, and runs a node beside the dev server.
import { spawn, spawnSync } from "node:child_process";
import { loadEnv } from "vite";

// On Windows, npm installs `jvx` as a script that only a shell can run.
const shell = process.platform === "win32";

/** Gives the compiler's errors, if there are any. */
function generate(programs) {
  for (const name of programs) {
    const args = ["compile", "ts", `${name}.juvix`, "-o", `src/generated/${name}.ts`];
    const { error, status, stderr } = spawnSync("jvx", args, { encoding: "utf8", shell });
    if (error) return `cannot run jvx: ${error.message}`;
    if (status !== 0) return stderr;
  }
  return undefined;
}

function startNode() {
  const args = ["node", "--port", "0", "--json"];
  const node = spawn("jvx", args, { stdio: ["ignore", "pipe", "inherit"], shell });
  process.on("exit", () => node.kill());
  return new Promise((resolve, reject) => {
    let answer = "";
    node.stdout.on("data", (text) => {
      answer += text;
      if (answer.endsWith("}\n")) resolve(JSON.parse(answer).url);
    });
    node.on("error", reject).on("exit", () => reject(new Error("`jvx node` did not start")));
  });
}

export function juvix(programs) {
  return {
    name: "juvix",
    async config(_config, { command, mode, isPreview }) {
      if (isPreview) return;
      const errors = generate(programs);
      if (errors) throw Object.assign(new Error(errors), { stack: errors });
      if (command !== "serve" || loadEnv(mode, ".").VITE_NODE_URL) return;
      // The variable outlasts a restart of Vite's server, and so does the node.
      process.env.VITE_NODE_URL = await startNode();
      console.log(`The node and its explorer are at ${process.env.VITE_NODE_URL}/`);
    },
    configureServer({ watcher, ws }) {
      watcher.unwatch([".jvx", ".juvix-build"]).on("all", (_event, file) => {
        if (!/\.juvix(\.md)?$/.test(file)) return;
        const message = generate(programs);
        ws.send(message ? { type: "error", err: { message, stack: "" } } : { type: "full-reload" });
      });
    },
  };
}
