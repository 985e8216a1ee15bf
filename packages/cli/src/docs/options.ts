// The flags that `html` and `markdown` share, under the names that Juvix gives them.
import type { LinkOptions } from "@jvx/docs";
import type { Command } from "commander";
import { InvalidArgumentError } from "commander";

export interface LinkFlags {
  readonly outputDir: string;
  readonly folderStructure?: true;
  readonly stripPrefix?: string;
  readonly prefixUrl?: string;
  readonly prefixId?: string;
  readonly path: boolean;
}

export function addLinkFlags(command: Command): Command {
  return command
    .optionsGroup("For pages that go into another site:")
    .option("--folder-structure", "write A/B in place of A.B")
    .option("--strip-prefix <folder>", "leave this folder out of links")
    .option("--prefix-url <url>", "put this before each link")
    .option("--prefix-id <text>", "put this before each anchor")
    .option("--no-path", "link to anchors alone");
}

export function linkOptions(flags: LinkFlags, extension: string): LinkOptions {
  return {
    extension,
    usesFolders: flags.folderStructure,
    stripPrefix: flags.stripPrefix,
    urlPrefix: flags.prefixUrl,
    idPrefix: flags.prefixId,
    omitsPaths: !flags.path,
  };
}

/** Parses an extension that goes into the names of files. */
export function fileExtension(text: string): string {
  const dotted = text.replace(/^(?=[^.])/, ".");
  if (/^(?:\.[\w-]+)*$/.test(dotted)) return dotted;
  throw new InvalidArgumentError("It must be some letters, such as `.html`.");
}
