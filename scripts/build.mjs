// Installs the workspace's dependencies, and builds what has changed.
import { pnpm } from "./workspace.mjs";

// As `prepare`, this script also runs at the end of every `pnpm install`, including its own.
const { npm_lifecycle_event: event, npm_execpath: client = "" } = process.env;
if (event === "prepare" && /pnpm[^\\/]*$/.test(client)) process.exit();

// Standard output is left to whatever comes next, such as `npm pack --json`.
const options = { stdio: ["ignore", 2, 2] };
try {
  // Where npm has installed into `node_modules` first, pnpm would stop to ask before replacing it.
  pnpm(
    ["install", "--frozen-lockfile", "--no-prod", "--config.confirmModulesPurge=false"],
    options,
  );
  pnpm(["exec", "turbo", "run", "build", "--output-logs=errors-only"], options);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
