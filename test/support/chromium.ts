// The system's Chromium, for tests that need a real browser.
import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const executablePath = [
  process.env.JVX_CHROMIUM,
  ...(process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name))),
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
].find((file) => file && fs.existsSync(file));

/** For `describe.skipIf`. It says that `what` is skipped, or throws if `JVX_REQUIRE_CHROMIUM=1`. */
export function lacksChromium(what: string): boolean {
  if (executablePath) return false;
  const reason = "Chromium was not found; install it, or set JVX_CHROMIUM to its executable";
  if (process.env.JVX_REQUIRE_CHROMIUM === "1") throw new Error(reason);
  process.stderr.write(`Skipping ${what}: ${reason}.\n`);
  return true;
}

export function launchChromium() {
  return chromium.launch({ executablePath });
}
