// What the Language Server Protocol's specification demands, whatever the features are.
import { expect, test } from "vitest";
import { mainText, packageText } from "../../../test/support/cli.ts";
import { startEditor, startServer } from "./editor.ts";

const FILES = {
  "Package.juvix": packageText(),
  "Main.juvix": mainText(
    "type Light := off | on;\n--- One.\ncount : Nat := 1;\nmain : Nat := cuont;",
  ),
};

const fixesOf = (editor, only?) => {
  const position = editor.positionOf("Main.juvix", "cuont");
  const params = { range: { start: position, end: position }, context: { diagnostics: [], only } };
  return editor.ask("codeAction", "Main.juvix", undefined, params);
};

test("requests are served only between `initialize` and `shutdown`", async () => {
  const { connection, exited } = startServer();
  connection.listen();
  const codeOf = (method, params) =>
    connection.sendRequest(method, params).then(
      () => 0,
      ({ code }) => code,
    );
  const start = () => codeOf("initialize", { processId: null, rootUri: null, capabilities: {} });
  const search = () => codeOf("workspace/symbol", { query: "" });
  expect([await search(), await start(), await search(), await start()]).toEqual([
    -32002, 0, 0, -32600,
  ]);
  expect(await codeOf("jvx/unknown", {})).toBe(-32601);
  expect(await codeOf("workspace/executeCommand", { command: "jvx.runTest" })).toBe(-32602);
  await connection.sendRequest("shutdown");
  expect(await search()).toBe(-32600);
  await connection.sendNotification("exit");
  expect(await exited).toBe(0);
});

test("`context.only` selects the kinds of action", async () => {
  const editor = await startEditor(FILES);
  expect(await fixesOf(editor, ["quickfix"])).toMatchObject([{ title: "Write `count`" }]);
  expect(await fixesOf(editor, ["refactor", "quick", "source.organizeImports"])).toEqual([]);
});

test("a client gets nothing that it has not announced", async () => {
  const editor = await startEditor(FILES, { workspace: { applyEdit: true } });
  expect(editor.initialized.capabilities).toMatchObject({
    renameProvider: true,
    codeActionProvider: true,
  });
  await editor.open("Main.juvix");
  const [diagnostic] = await editor.diagnostics("Main.juvix", "scope/unknown-name");
  expect(diagnostic).not.toHaveProperty("relatedInformation");
  const { contents } = await editor.ask("hover", "Main.juvix", "count");
  expect(contents).toEqual({ kind: "plaintext", value: "count : Nat\n\nOne." });
  const symbols = await editor.ask("documentSymbol", "Main.juvix");
  const completions = await editor.ask("completion", "Main.juvix", "cuont");
  expect(Math.max(...[...symbols, ...completions].map(({ kind }) => kind))).toBeLessThanOrEqual(18);

  const applied = [];
  editor.connection.onRequest("workspace/applyEdit", ({ edit }) => ({
    applied: applied.push(edit) > 0,
  }));
  const [command] = await fixesOf(editor);
  await editor.connection.sendRequest("workspace/executeCommand", command);
  expect(editor.edited("Main.juvix", applied[0].changes[editor.uriOf("Main.juvix")])).toContain(
    "main : Nat := count;",
  );
});

test("a lens runs its test on the unsaved text", async () => {
  const body = "--- >>> 1 + 1\n--- 2\n{-# test: true #-}\nsmall (n : Nat) : Bool := n < n + 1;";
  const editor = await startEditor({ ...FILES, "Main.juvix": mainText(body) });
  await editor.open("Main.juvix");
  const lenses = await editor.ask("codeLens", "Main.juvix");
  expect(lenses.map(({ command }) => command.title)).toEqual(["Run example", "Run test"]);
  const run = () => editor.connection.sendRequest("workspace/executeCommand", lenses[1].command);
  expect(await run()).toEqual({ passed: true, message: "Main.small passed, in 100 cases." });
  await editor.replace("Main.juvix", "n + 1", "3");
  expect((await run()).message).toMatch(/failed at Main.juvix:6.*\nn := 3/s);
  await editor.replace("Main.juvix", "3", "missing");
  expect((await run()).message).toContain("cannot run");
});
