import { expect, test } from "vitest";
import { codeBlocks, shellIn } from "../shell.ts";
import { mainText } from "../../../../test/support/cli.ts";

test("the examples in the manual's page on storage work as written", () => {
  const [commands, schema, juvix, stepped] = ["sh", "json", "juvix", "text"].map(
    (language) => codeBlocks("storage.md", language)[0],
  );
  const { ok, sh } = shellIn({
    "schema.json": schema,
    "increment.nockma": stepped,
    "Main.juvix": mainText(
      `import Stdlib.Debug.Trace open;\n${juvix}main : Nat := trace goldPrice;`,
    ),
  });
  expect(ok(commands)).toMatch(/13\n$/);
  expect(sh("jvx submit Main.juvix").stderr).toMatch(/^13\n/);
  ok("jvx storage load schema.json; jvx storage run increment.nockma");
  expect(ok("jvx storage get count")).toBe("6\n");
});
