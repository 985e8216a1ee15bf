// node scripts/turbo.mjs TASK… [FLAGS]: runs turbo where it can find the workspace's pnpm.
import { pnpm } from "./workspace.mjs";

try {
  pnpm(["exec", "turbo", "run", "--continue=dependencies-successful", ...process.argv.slice(2)], {
    stdio: "inherit",
  });
} catch {
  // Turbo has said what failed.
  process.exit(1);
}
