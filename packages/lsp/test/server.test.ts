import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { packageText } from "../../../test/support/cli.ts";
import { startEditor } from "./editor.ts";
import { moduleText } from "./support.ts";

const LIB = moduleText("Lib", "--- Twice ;n;.\n{- 𝔸😀 -} double (n : Nat) : Nat := n + n;");
const MAIN = moduleText("Main", 'import Lib open;\n𝕡air : Pair String Nat := "é😀𝄞", double 2;');
const APP = { "Package.juvix": packageText(), "Lib.juvix": LIB, "Main.juvix": MAIN };

const literate = (text: string) => `# Ünïcode 😀\n\nOn double.\n\n\`\`\`juvix\n${text}\`\`\`\n`;

test.each([
  ["LF", "Main.juvix", MAIN],
  ["CRLF", "Main.juvix", MAIN.replaceAll("\n", "\r\n")],
  ["a byte-order mark", "Main.juvix", `\uFEFF${MAIN.replaceAll("\n", " ")}`],
  ["Markdown with CRLF", "Main.juvix.md", literate(MAIN).replaceAll("\n", "\r\n")],
])("each feature finds its place after non-ASCII text, with %s", async (_, main, text) => {
  const editor = await startEditor({
    "Package.juvix": packageText(),
    "Lib.juvix": LIB,
    [main]: text,
  });
  await editor.open(main);
  await editor.diagnostics(main);

  const hover = await editor.ask("hover", main, "double");
  expect(hover.contents.value).toBe(
    "```juvix\ndouble (n : Nat) : Nat\n```\n\nTwice `n`.\n\nFrom `Lib`.",
  );
  expect(editor.text(main, hover.range)).toBe("double");

  const [definition] = await editor.ask("definition", main, "double");
  expect(definition).toMatchObject({
    uri: editor.uriOf("Lib.juvix"),
    range: { start: { line: 3, character: 11 } },
  });
  const ask = (includeDeclaration: boolean) =>
    editor.ask("references", main, "double", { context: { includeDeclaration } });
  const use = { uri: editor.uriOf(main), range: hover.range };
  expect([await ask(true), await ask(false)]).toEqual([[use, definition], [use]]);
  expect(await editor.ask("documentHighlight", main, "double")).toMatchObject([
    { range: hover.range },
  ]);

  const { documentChanges } = await editor.ask("rename", main, "double", { newName: "𝕥wice" });
  expect(
    documentChanges.map(({ textDocument, edits }) => [
      textDocument.version,
      editor.edited(textDocument.uri, edits),
    ]),
  ).toEqual([
    [null, LIB.replace("double", "𝕥wice")],
    [1, text.replace("double 2", "𝕥wice 2")],
  ]);

  const [symbol] = await editor.ask("documentSymbol", main);
  expect([symbol.name, editor.text(main, symbol.selectionRange)]).toEqual(["𝕡air", "𝕡air"]);

  const { data } = await editor.ask("semanticTokens/full", main);
  const { tokenTypes } = editor.initialized.capabilities.semanticTokensProvider.legend;
  const tokens = [];
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    line += data[at];
    character = data[at + 1] + (data[at] === 0 ? character : 0);
    const range = {
      start: { line, character },
      end: { line, character: character + data[at + 2] },
    };
    tokens.push(`${editor.text(main, range)} ${tokenTypes[data[at + 3]]}`);
  }
  expect(tokens.slice(-4)).toEqual(['"é😀𝄞" string', ", operator", "double function", "2 number"]);

  await editor.replace(main, "double", "doubel");
  const [{ range, message }] = await editor.diagnostics(main, "scope/unknown-name");
  expect([editor.text(main, range), message]).toEqual([
    "doubel",
    expect.stringContaining("did you mean `double`"),
  ]);
  const [action] = await editor.ask("codeAction", main, undefined, {
    range,
    context: { diagnostics: [] },
  });
  expect(editor.edited(main, action.edit.documentChanges[0].edits)).toBe(text);

  await editor.replace(main, "doubel 2;", "(Lib.dou ");
  const position = editor.positionOf(main, "dou ");
  const items = await editor.ask("completion", main, undefined, {
    position: { ...position, character: position.character + 3 },
  });
  expect(items.map(({ label, textEdit }) => [label, editor.text(main, textEdit.range)])).toEqual([
    ["double", "dou"],
  ]);
  const resolved = await editor.connection.sendRequest("completionItem/resolve", items[0]);
  expect(resolved.detail).toBe("double (n : Nat) : Nat");
});

test("diagnostics follow typing, into importers, and go when the buffer is dropped", async () => {
  const editor = await startEditor(APP);
  await editor.open("Lib.juvix");
  await editor.replace("Lib.juvix", "n + n;", 'n;\nhalf : Nat := (1 +\nother : Nat := "";');
  await editor.diagnostics("Lib.juvix", "syntax/", "type/mismatch");
  expect((await editor.ask("hover", "Lib.juvix", "other")).contents.value).toContain("other : Nat");
  expect(await editor.ask("formatting", "Lib.juvix", undefined, { options: {} })).toEqual([]);

  await editor.replace("Lib.juvix", "double", "twice");
  await editor.diagnostics("Main.juvix", "scope/unknown-name");
  await editor.close("Lib.juvix");
  await editor.diagnostics("Main.juvix");
  await editor.diagnostics("Lib.juvix");
  expect(editor.disk.has(".juvix-build")).toBe(false);
});

test("files that change on disk are noticed, with no word from the editor", async () => {
  const editor = await startEditor(APP);
  await editor.open("Main.juvix");
  await editor.diagnostics("Main.juvix");
  editor.disk.write("Lib.juvix", moduleText("Lib", "double (n : Nat) : Bool := n == 2;"));
  await editor.diagnostics("Main.juvix", "type/mismatch");
  fs.rmSync(editor.disk.at("Lib.juvix"));
  await editor.diagnostics("Main.juvix", "scope/missing-module");
  editor.disk.write("Lib.juvix", LIB);
  await editor.diagnostics("Main.juvix");
  editor.disk.write("New/Broken.juvix", moduleText("New.Broken", "n : Nat := true;"));
  await editor.diagnostics("New/Broken.juvix", "type/mismatch");
  fs.rmSync(editor.disk.at("New"), { recursive: true });
  await editor.diagnostics("New/Broken.juvix");

  editor.disk.write("Package.juvix", packageText("name := true"));
  await editor.diagnostics("Package.juvix", "type/mismatch");
  await editor.diagnostics("Main.juvix", "package/not-checked");
  editor.disk.write("Package.juvix", packageText());
  await editor.diagnostics("Package.juvix");
  await editor.diagnostics("Main.juvix");
});

test("a library's definition is a read-only file, in which navigation goes on", async () => {
  const editor = await startEditor({ "Main.juvix": moduleText("Main", "n : Nat := length [1];") });
  await editor.open("Main.juvix");
  const [{ uri, range }] = await editor.ask("definition", "Main.juvix", "length");
  const file = fileURLToPath(uri);
  expect(file).toMatch(/cache\/jvx\/libraries\/\w+\/stdlib\/Stdlib\/Data\/List\/Base\.juvix$/);
  expect(fs.statSync(file).mode & 0o222).toBe(0);

  await editor.open(uri);
  expect(editor.text(uri, range)).toBe("length");
  const at = { position: range.start };
  expect((await editor.ask("hover", uri, undefined, at)).contents.value).toMatch(/length .* Nat/);
  const uses = await editor.ask("references", uri, undefined, { ...at, context: {} });
  expect(uses.map((use) => use.uri)).toContain(editor.uriOf("Main.juvix"));
  await expect(editor.ask("prepareRename", uri, undefined, at)).rejects.toThrow(
    /belongs to the library/,
  );
  const [next] = await editor.ask("definition", uri, "Nat) ");
  expect(fs.readFileSync(fileURLToPath(next.uri), "utf8")).toContain("type Nat");
});

test("projects in one window are kept apart, and a shared dependency is seen by each", async () => {
  const dependent = (name: string) =>
    packageText(`name := "${name}"; dependencies := [defaultStdlib; path "../lib"]`);
  const editor = await startEditor(
    {
      "lib/Package.juvix": packageText('name := "lib"'),
      "lib/Lib.juvix": LIB,
      "one/Package.juvix": dependent("one"),
      "one/Main.juvix": MAIN,
      "two/Package.juvix": dependent("two"),
      "two/Main.juvix": MAIN,
      "loose/Main.juvix": MAIN,
    },
    {},
  );
  for (const name of ["one/Main.juvix", "loose/Main.juvix", "lib/Lib.juvix"])
    await editor.open(name);
  await editor.diagnostics("loose/Main.juvix", "scope/missing-module");
  await editor.diagnostics("one/Main.juvix");

  const { changes } = await editor.ask("rename", "one/Main.juvix", "double", { newName: "twice" });
  expect(Object.keys(changes).sort()).toEqual(
    ["lib/Lib.juvix", "one/Main.juvix", "two/Main.juvix"].map(editor.uriOf),
  );
  const moving = editor.ask("rename", "one/Main.juvix", "Lib", { newName: "Shared" });
  await expect(moving).rejects.toThrow(/this editor cannot/);
  const symbols = await editor.connection.sendRequest("workspace/symbol", { query: "dbl" });
  expect(symbols).toMatchObject([{ name: "double", containerName: "Lib" }]);
  expect(await editor.ask("documentSymbol", "lib/Lib.juvix")).toMatchObject([
    { location: { uri: symbols[0].location.uri } },
  ]);

  await editor.replace("lib/Lib.juvix", "double", "twice");
  await editor.diagnostics("one/Main.juvix", "scope/unknown-name");
});

test("renaming a module edits it, and then moves its file", async () => {
  const editor = await startEditor(APP);
  const { documentChanges } = await editor.ask("rename", "Main.juvix", "Lib", {
    newName: "Maths.Twice",
  });
  expect(documentChanges).toMatchObject([
    { textDocument: { uri: editor.uriOf("Lib.juvix") }, edits: [{ newText: "Maths.Twice" }] },
    { textDocument: { uri: editor.uriOf("Main.juvix") }, edits: [{ newText: "Maths.Twice" }] },
    {
      kind: "rename",
      oldUri: editor.uriOf("Lib.juvix"),
      newUri: editor.uriOf("Maths/Twice.juvix"),
    },
  ]);
});

test("a buffer that was never saved is checked, formatted and given its import", async () => {
  const editor = await startEditor(APP);
  const head = "module Draft;\r\n\r\nimport Stdlib.Prelude open;\r\n\r\n";
  await editor.open("Draft.juvix", `${head}😀   :  Nat := double  1;\r\n`);
  const [{ range }] = await editor.diagnostics("Draft.juvix", "scope/unknown-name");
  const edits = await editor.ask("formatting", "Draft.juvix", undefined, { options: {} });
  expect(editor.edited("Draft.juvix", edits)).toBe(`${head}😀 : Nat := double 1;\r\n`);
  const [action] = await editor.ask("codeAction", "Draft.juvix", undefined, {
    range,
    context: { diagnostics: [] },
  });
  expect(editor.edited("Draft.juvix", action.edit.documentChanges[0].edits)).toContain(
    "import Lib open;\r\n",
  );
});

test("what is no module gets no answer, and the server ends when told to", async () => {
  const editor = await startEditor({ ...APP, "notes.md": "# double" });
  await editor.open("notes.md");
  const position = { line: 900, character: 900 };
  for (const uri of [
    "untitled:One",
    ...["notes.md", "Gone.juvix", "Main.juvix"].map(editor.uriOf),
  ]) {
    expect(
      await editor.connection.sendRequest("textDocument/hover", {
        textDocument: { uri },
        position,
      }),
    ).toBeNull();
  }
  expect((await editor.ask("hover", "Package.juvix", "defaultPackage")).contents.value).toContain(
    "defaultPackage",
  );
  await editor.connection.sendRequest("shutdown");
  await editor.connection.sendNotification("exit");
  expect(await editor.exited).toBe(0);
});
