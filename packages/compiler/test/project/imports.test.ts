import { expect, test } from "vitest";
import { check, projectOf } from "../../../../test/support/juvix.ts";
import { description, moduleText } from "./support.ts";

test("checks each module after its imports, literate ones included", () => {
  const { build, codes } = check({
    "A.juvix": moduleText("A", "Sub.B"),
    "Sub/B.juvix.md": `# Prose\n\n\`\`\`juvix\n${moduleText("Sub.B", "C")}\`\`\`\n`,
    "C.juvix": moduleText("C"),
  });
  expect(codes).toEqual([]);
  expect(build.modules.map(({ name }) => name)).toEqual(["C", "Sub.B", "A"]);
});

test("finds imports inside local modules", () => {
  const text = "module A; module Inner; import B open public; end;";
  const build = projectOf({ "A.juvix": text, "B.juvix": moduleText("B") }).project.check([
    "A.juvix",
  ]);
  expect(build.files).toEqual(["/app/B.juvix", "/app/A.juvix"]);
});

test("follows a chain of imports far deeper than the stack", () => {
  const length = 4000;
  const files = Object.fromEntries(
    Array.from({ length }, (_, n) => [
      `M${n}.juvix`,
      `module M${n}; ${n > 0 ? `import M${n - 1};` : ""}`,
    ]),
  );
  const build = projectOf(files).project.check([`M${length - 1}.juvix`]);
  expect([build.hasErrors, build.files.length]).toEqual([false, length]);
});

test.each([
  ["Stdlib.Prelud", "did you mean `Stdlib.Prelude`?"],
  ["Prelude", "did you mean `Stdlib.Prelude`?"],
  ["wallet", "differ only in case"],
  ["Applib", 'add `github "anoma" "anoma-applib" "v0.13.0"`'],
  ["Far.Away", "`Far/Away.juvix`"],
])("explains the missing module %s", (name, hint) => {
  const { places, report } = check({
    "Package.juvix": description(),
    "A.juvix": moduleText("A", name),
    "Wallet.juvix": moduleText("Wallet"),
  });
  expect(places).toEqual(["A.juvix:2 scope/missing-module"]);
  expect(report).toContain(hint);
});

test("reports a cycle once, with its path", () => {
  const { places, report } = check({
    "A.juvix": moduleText("A", "B"),
    "B.juvix": moduleText("B", "C"),
    "C.juvix": moduleText("C", "A"),
    "Self.juvix": moduleText("Self", "Self"),
  });
  expect(places).toEqual(["C.juvix:2 scope/import-cycle", "Self.juvix:2 scope/import-cycle"]);
  expect(report).toContain("`C` imports `A`, which imports `B`, which imports `C`");
});

test("refuses a module that two packages, or two files, provide", () => {
  const { places } = check({
    "A.juvix": moduleText("A", "Stdlib.Prelude", "B"),
    "B.juvix": moduleText("B"),
    "B.juvix.md": `\`\`\`juvix\n${moduleText("B")}\`\`\`\n`,
    "Stdlib/Prelude.juvix": "module Stdlib.Prelude;",
  });
  expect(places).toEqual([
    "A.juvix:2 package/ambiguous-module",
    "A.juvix:3 package/ambiguous-module",
  ]);
});

test.each([
  ["Sub/A.juvix", "A", "call it `Sub.A`, or move the file to `/app/A.juvix`"],
  ["main.juvix", "Main", "differ only in case"],
  ["A.B.juvix", "A.B", "rename the file to `A/B.juvix`"],
  ["my file.juvix", "Mine", "rename the file to `Mine.juvix`"],
])("refuses %s for the module %s", (file, name, hint) => {
  const { codes, report } = check({ [file]: moduleText(name) });
  expect(codes).toEqual(["scope/module-name"]);
  expect(report).toContain(hint);
});

test("goes on past a broken import, with no follow-on errors", () => {
  const { places } = check({
    "A.juvix": `module A; import Stdlib.Prelude open;
      import Broken open; import Gone open; import Binary open;
      fine : Nat := half + fromGone + fromBinary;
      wrong : Bool := "text";`,
    "Broken.juvix": "module Broken; import Stdlib.Prelude open;\nhalf : Nat := (;",
    "Binary.juvix": new Uint8Array([1, 2, 0, 3, 4, 5, 6, 7, 8, 9]),
  });
  expect(places.map((place) => place.split("/")[0])).toEqual([
    "Broken.juvix:2 syntax",
    "Binary.juvix:1 syntax",
    "A.juvix:2 scope",
    "A.juvix:4 type",
  ]);
});

test("names the import that would bring a name in", () => {
  const { report } = check({
    "A.juvix": "module A; import Juvix.Builtin.V1 open; a : Nat := valueZ; b : Nat := id 1;",
    "Z.juvix": moduleText("Z"),
  });
  expect(report).toContain("import Z");
  expect(report).toContain("import Stdlib.Prelude");
});

test("leaves hidden folders and inner packages out", () => {
  const { build } = check({
    "A.juvix": moduleText("A"),
    ".hidden/B.juvix": "?",
    "inner/Package.juvix": description(),
    "inner/C.juvix": "?",
  });
  expect(build.files).toEqual(["/app/A.juvix"]);
});

test("offers the text, tree and analysis of bundled modules", () => {
  const { build, project } = check("main : Nat := 1;");
  const module = build.module("stdlib/Stdlib.Data.Maybe")!;
  expect(module.tree.name?.last.text).toBe("Maybe");
  expect(project.textOf(module.file)).toBe(module.text);
  expect(module.analyse().analysis?.occurrences.length).toBeGreaterThan(0);
});

test("says when there is no entry point", () => {
  const { build } = check("mian : Nat := 1; module Inner; deep : Nat := 2; end;");
  const [module] = build.roots;
  expect(build.findEntry(module)).toMatchObject({
    code: "compile/no-main",
    hint: "did you mean `mian`?",
  });
  expect(build.findEntry(module, "Inner.deep")).toBe("app/Main#Inner.deep");
});

test("a constructor of a type that came without its module is hinted at", () => {
  const withMain = (selection, name) =>
    check({
      "House.juvix": "module House; type Door := ajar;",
      "Main.juvix": `module Main; import House open using {${selection}}; front : Door := ${name};`,
    });
  const { hint } = withMain("Door", "ajar").errors[0];
  expect(hint).toBe("write `Door.ajar`, and add `module Door` to the list after `using`");
  expect(withMain("Door; module Door", "Door.ajar").report).toBe("");
});
