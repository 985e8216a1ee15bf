import { spawn } from "node:child_process";
import type { Terminal } from "../terminal.ts";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };

export function openInBrowser(terminal: Terminal, url: string): void {
  const opener = process.env["BROWSER"] || (OPENERS[process.platform] ?? "xdg-open");
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => terminal.warn(`cannot start \`${opener}\`; open ${url} yourself`))
    .unref();
}
