import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, vi } from "vitest";
import { ENVIRONMENT, EXECUTABLE, folder } from "../../../../test/support/cli.ts";

export const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

/** A new project, with a keystore and a background node of its own. */
export function project(template = undefined, files = {}) {
  const scratch = folder();
  const elsewhere = folder();
  const env = { JVX_KEYSTORE: elsewhere.at("keys"), XDG_CONFIG_HOME: elsewhere.at("config") };
  const run = (args, options = {}) => scratch.run(args, { env, ...options });
  const jvx = (...args) => run(args);
  function ok(...args) {
    const { status, stdout, stderr } = jvx(...args);
    expect(status, stderr).toBe(0);
    return stdout;
  }
  if (template) ok("new", ".", "--template", template);
  for (const [name, content] of Object.entries(files)) scratch.write(name, content);

  function launch(...args) {
    const options = { cwd: scratch.root, env: { ...ENVIRONMENT, ...env } };
    const child = spawn(process.execPath, [EXECUTABLE, ...args], options);
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) child[name].on("data", (it) => (output[name] += it));
    const finished = once(child, "close").then(([status]) => ({ status, ...output }));
    onTestFinished(() => child.kill("SIGKILL") && finished);
    return { child, finished, output };
  }

  async function startNode(...args) {
    const launched = launch("node", "--port", "0", "--json", ...args);
    const { child, finished } = launched;
    const early = finished.then(({ stderr }) => [JSON.stringify({ stderr })]);
    const [line] = await Promise.race([once(child.stdout, "data"), early]);
    expect(JSON.parse(line)).toHaveProperty("url");
    return { ...launched, ...JSON.parse(line) };
  }

  const json = (...args) => JSON.parse(ok(...args, "--json"));
  return { ...scratch, run, jvx, ok, json, launch, startNode };
}
