// The release that today's build is held against, built beside the checkout.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { inRepository } from "./stopwatch.mjs";

export const RELEASE = "1a749ef";

/** The root of a built copy: the one that is given, or else one made from git in the user's cache. */
export function builtRelease(given) {
  if (given !== undefined) {
    if (fs.existsSync(path.join(given, "packages/cli/dist/jvx.cjs"))) return path.resolve(given);
    throw new Error(`${given} is not a built checkout of ${RELEASE}`);
  }
  const cache = process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache");
  // V8's code cache serves only the Node that made it.
  const root = path.join(cache, "jvx", `release-${RELEASE}-${process.version}`);
  const finished = path.join(root, ".built");
  if (fs.existsSync(finished)) return root;

  console.error(`Building ${RELEASE} in ${root}, for this run and later ones.`);
  fs.rmSync(root, { recursive: true, force: true });
  const run = (command, args, cwd) => execFileSync(command, args, { cwd, stdio: ["ignore", 2, 2] });
  try {
    run("git", ["clone", "--quiet", "--no-checkout", inRepository(""), root]);
    run("git", ["checkout", "--quiet", "--detach", RELEASE], root);
    run(process.execPath, ["scripts/build.mjs"], root);
  } catch (cause) {
    const advice = "name a built copy with --release, or leave it out with --alone";
    throw new Error(`cannot build ${RELEASE} from this checkout's history: ${advice}`, { cause });
  }
  fs.writeFileSync(finished, "");
  return root;
}
