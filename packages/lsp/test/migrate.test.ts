import { expect, test } from "vitest";
import { packageText } from "../../../test/support/cli.ts";
import { startEditor } from "./editor.ts";

const OLD_PACKAGE = packageText().replace("@{", "@?{");
const COIN =
  "module Coin;\nimport Stdlib.Prelude open;\ntype Coin := heads | tails;\ntoss : Coin := heads;\n";

test("an error of older code offers the edits of `jvx migrate`, for the whole package", async () => {
  const editor = await startEditor({ "Package.juvix": OLD_PACKAGE, "Coin.juvix": COIN });
  await editor.open("Package.juvix");
  const [{ range }] = await editor.diagnostics("Package.juvix", "scope/");
  const context = { diagnostics: [] };
  const [action] = await editor.ask("codeAction", "Package.juvix", undefined, { range, context });
  const [coin, description] = action.edit.documentChanges;
  expect(editor.edited("Package.juvix", description.edits)).toBe(packageText());
  expect(editor.edited("Coin.juvix", coin.edits)).toContain(
    "tails;\nopen Coin using {heads; tails} public;\n",
  );
});

test("a definition in an older dependency is found on its own line", async () => {
  const editor = await startEditor({
    "app/Package.juvix": packageText('dependencies := [defaultStdlib; path "../lib"]'),
    "app/Main.juvix": "module Main;\nimport Coin open;\nmain : Coin := toss;\n",
    "lib/Package.juvix": OLD_PACKAGE,
    "lib/Coin.juvix": COIN,
  });
  await editor.open("app/Main.juvix");
  const [{ uri, range }] = await editor.ask("definition", "app/Main.juvix", "toss");
  expect([uri, editor.text("lib/Coin.juvix", range)]).toEqual([
    editor.uriOf("lib/Coin.juvix"),
    "toss",
  ]);
});
