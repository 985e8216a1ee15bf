import type { Command } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { failWith } from "../diagnostics.ts";
import { openProject, requirePackage } from "../projects.ts";

export function define(command: Command, context: Context): void {
  command
    .description("Manage the package's dependencies.")
    .addHelpText("after", examples("jvx dependencies update"))
    .command("update")
    .description("Fetch each git dependency's ref anew, and write jvx.lock.yaml.")
    .action(() => {
      const project = openProject(context);
      requirePackage(context, project);
      const resolution = project.resolve({ update: true });
      if (!resolution.package) failWith(context, project, resolution.diagnostics);
      context.terminal.log("info", "Wrote jvx.lock.yaml.");
    });
}
