import path from "node:path";

/** A package name from a folder's name, safe inside a Juvix string and a Markdown title. */
export function packageNameFor(directory: string): string {
  const name = path.basename(path.resolve(directory)).toLowerCase();
  return name.replace(/[^\p{L}\p{N}_]+/gu, "-").replace(/^-|-$/g, "") || "my-project";
}
