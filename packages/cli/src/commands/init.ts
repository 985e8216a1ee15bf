import fs from "node:fs";
import type { Command } from "commander";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { examples } from "../context.ts";
import { Failure } from "../failure.ts";
import { packageNameFor } from "../scaffold.ts";
import { writeOutput } from "../system/files.ts";

const BASIC = `module Package;

import PackageDescription.Basic open;

package : Package := basicPackage;
`;

function description(name: string): string {
  return `module Package;

import PackageDescription.V2 open;

package : Package :=
  defaultPackage@{
    name := "${name}";
    version := mkVersion 0 1 0;
    dependencies := [defaultStdlib];
  };
`;
}

export function define(command: Command, { terminal }: Context): void {
  command
    .description("Write a Package.juvix into the current folder.")
    .option("-b, --basic", "the shortest description: no name, no version, the standard library")
    .addOption(new Option("-i, --interactive").hideHelp())
    .addOption(new Option("-n, --non-interactive").hideHelp())
    .addHelpText("after", examples("jvx init", "jvx init --basic"))
    .action(({ basic }: { basic?: true }) => {
      const existing = ["Package.juvix", "juvix.yaml"].find((file) => fs.existsSync(file));
      if (existing) throw new Failure(`this folder is already a package: it has \`${existing}\``);
      writeOutput("Package.juvix", basic ? BASIC : description(packageNameFor(".")));
      terminal.log("info", "Wrote Package.juvix.");
    });
}
