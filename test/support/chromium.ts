import { executablePath } from "../../scripts/chromium.mjs";

export { launchChromium } from "../../scripts/chromium.mjs";

/** For `describe.skipIf`. It says that `what` is skipped, or throws if `JVX_REQUIRE_CHROMIUM=1`. */
export function lacksChromium(what: string): boolean {
  if (executablePath) return false;
  const reason = "Chromium was not found; install it, or set JVX_CHROMIUM to its executable";
  if (process.env.JVX_REQUIRE_CHROMIUM === "1") throw new Error(reason);
  process.stderr.write(`Skipping ${what}: ${reason}.\n`);
  return true;
}
