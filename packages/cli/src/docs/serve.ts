import fs from "node:fs";
import path from "node:path";
import type { Build, Project } from "@jvx/compiler";
import type { SiteFiles } from "@jvx/docs";
import type { Context } from "../context.ts";
import { Exit, Failure } from "../failure.ts";
import { openInBrowser } from "./browser.ts";
import { Preview } from "./preview.ts";

const POLL_INTERVAL_MS = 200;
const INPUT = /\.(?:juvix|md|yaml|png|jpe?g|gif|webp|avif|svg)$/i;

function inputsBelow(folder: string, isDeep: boolean): string[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
      if (entry.isDirectory()) return isDeep ? inputsBelow(file, true) : [];
      return INPUT.test(entry.name) ? [file] : [];
    });
  } catch {
    return [];
  }
}

/** Changes whenever an input does. Polling sees every editor's way of saving, on any file system. */
function stampOf(project: Project, files: readonly string[], isDeep: boolean): string {
  const stamps = [...new Set([...inputsBelow(project.root, isDeep), ...files])].map((file) => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return `${file} ${stats?.mtimeMs} ${stats?.size}`;
  });
  return stamps.join("\n");
}

/** Serves until the process is stopped. While the sources have errors, the last good site stays. */
export async function serve(
  { terminal }: Context,
  project: Project,
  generate: () => { files: SiteFiles; build: Build },
  flags: { readonly port?: number; readonly open?: true },
): Promise<void> {
  const preview = new Preview();
  const isPackage = project.descriptionFile !== undefined;
  let sources: readonly string[] = [];
  const refresh = (): void => {
    const { files, build } = generate();
    sources = build.files;
    preview.show(files);
  };

  refresh();
  let stamp = stampOf(project, sources, isPackage);
  const url = await preview.listen(flags.port);
  terminal.print(url);
  terminal.log("info", "Serving the documentation, which reloads on each save. Ctrl-C stops it.");
  if (flags.open) openInBrowser(terminal, url);

  setInterval(() => {
    const earlier = stamp;
    if ((stamp = stampOf(project, sources, isPackage)) === earlier) return;
    try {
      refresh();
      terminal.log("info", "Reloaded.");
    } catch (error) {
      if (error instanceof Failure) terminal.error(error.message, error.hint);
      else if (!(error instanceof Exit)) throw error;
    }
  }, POLL_INTERVAL_MS);
}
