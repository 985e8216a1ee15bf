// A workspace in memory. `‸` in a text marks the cursor.
import { MemoryHost } from "@jvx/compiler";
import { libraries } from "@jvx/compiler/libraries";
import { Workspace } from "../src/workspace.ts";

export const CURSOR = "‸";

export function moduleText(name: string, body: string): string {
  return `module ${name};\nimport Stdlib.Prelude open;\n${body}\n`;
}

/** Modules by name, each given a header and the prelude. A name with a dot is a path, left as is. */
export function setUp(sources: string | Record<string, string>) {
  const host = new MemoryHost({ "/code/app/juvix.yaml": "name: app" });
  let [file, offset] = ["/code/app/Main.juvix", 0];
  const texts = new Map<string, string>();
  for (const [name, body] of Object.entries(
    typeof sources === "string" ? { Main: sources } : sources,
  )) {
    const path = name.startsWith("/")
      ? name
      : `/code/app/${name}${name.includes(".") ? "" : ".juvix"}`;
    const text = name.includes(".") ? body : moduleText(name, body);
    if (text.includes(CURSOR)) [file, offset] = [path, text.indexOf(CURSOR)];
    texts.set(path, text.replace(CURSOR, ""));
    host.set(path, text.replace(CURSOR, ""));
  }
  const onInternalError = (error: unknown) => {
    throw error;
  };
  const workspace = new Workspace({ host, libraries, onInternalError });
  workspace.folders = ["/code"];
  return { workspace, host, texts, file, offset, view: workspace.view(file)! };
}
