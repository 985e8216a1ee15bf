import path from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";

test.each(["client", "explorer", "memory"])(
  "`%s` bundles for a browser, with no server in it",
  async (name) => {
    const { metafile } = await build({
      entryPoints: [path.join(import.meta.dirname, `../src/${name}.ts`)],
      bundle: true,
      write: false,
      metafile: true,
      platform: "browser",
      conditions: ["jvx-source"],
    });
    expect(Object.keys(metafile.inputs).filter((file) => /hono|libsql/.test(file))).toEqual([]);
  },
);
