import { expect, test } from "vitest";
import { main, services, textOf } from "./support.ts";

test("follows files as they are changed, added and deleted", () => {
  const { language } = services();
  const codes = (files) =>
    language.check(files, "Main.juvix").diagnostics.map(({ file, code }) => `${file} ${code}`);
  const user = main("import Other;\nmain : Nat := Other.n;");
  const other = (value) => ({
    "Other.juvix": `module Other; import Stdlib.Prelude open; n : Nat := ${value};`,
  });
  expect(codes({ ...user, ...other("1") })).toEqual([]);
  expect(codes({ ...user, ...other("true") })).toEqual(["Other.juvix type/mismatch"]);
  expect(codes(user)).toEqual([expect.stringMatching(/^Main\.juvix .*module/)]);
});

test("leads into a library, and answers there too", () => {
  const { language } = services();
  const files = main("main : Nat := length [1];");
  const { file, start, end } = language.definition(
    files,
    "Main.juvix",
    files["Main.juvix"].indexOf("length"),
  );
  expect(language.libraryText(file).slice(start, end)).toBe("length");
  expect(textOf(language.hover(files, file, start).html)).toMatch(/^length /);
  expect(language.check(files, file).tokens).toContainEqual(
    expect.objectContaining({ start, type: "function" }),
  );
  expect(language.libraryText("jvx:/stdlib/Nope.juvix")).toBe("");
});

test("a comment gets no HTML, link or picture", () => {
  const comment = "--- *Hi* <img src=x> [a](https://example.test) ![b](https://example.test/b.png)";
  const files = main(`${comment}\nn : Nat := 1;`);
  const { html } = services().language.hover(
    files,
    "Main.juvix",
    files["Main.juvix"].indexOf("n : Nat"),
  );
  expect(html).toContain("<em>Hi</em> &lt;img src=x&gt; [a](https://example.test)");
  expect(html).not.toMatch(/<(?:a|img)\b/);
});
