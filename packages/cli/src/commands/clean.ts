import fs from "node:fs";
import path from "node:path";
import { userCacheDirectory } from "@jvx/files";
import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { openProject } from "../projects.ts";

export function define(command: Command, context: Context): void {
  command
    .description("Delete the package's cached modules and fetched dependencies.")
    .option("-g, --global", "also delete jvx's cache in your home folder")
    .option("--global-only", "delete only that")
    .addHelpText("after", examples("jvx clean"))
    .action(({ global, globalOnly }: { global?: true; globalOnly?: true }) => {
      if (global || globalOnly) remove(userCacheDirectory());
      if (globalOnly) return;
      const { root, buildDirectory } = openProject(context);
      // A description may name any folder, so of such a one only our own part goes.
      remove(path.join(buildDirectory, "jvx", "dependencies"));
      for (const name of cacheFolders(buildDirectory)) remove(name);
      remove(path.join(root, ".juvix-build"));
    });
}

function cacheFolders(buildDirectory: string): string[] {
  const own = path.join(buildDirectory, "jvx");
  const names = fs.existsSync(own) ? fs.readdirSync(own) : [];
  return names.filter((name) => name.startsWith("cache-")).map((name) => path.join(own, name));
}

function remove(directory: string): void {
  fs.rmSync(directory, { recursive: true, force: true });
}
