import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../src/common/link.ts";
import { linkToExample } from "../src/index.ts";

const linkOf = (data) => `#code=1.${deflateSync(JSON.stringify(data)).toString("base64url")}`;

test("a link gives back its code", async () => {
  const files = {
    "A b/É.juvix": "module É; -- 😀 \0 </script>",
    "Page.juvix.md": "",
    "juvix.yaml": "name: a",
  };
  const link = await readLink(await writeLink({ name: "a&b", files, open: "" }, "Page.juvix.md"));
  expect(link).toMatchObject({ example: { name: "a&b", files }, file: "Page.juvix.md" });
  expect(await readLink(linkToExample("a #b", "A+.juvix", 7))).toEqual({
    example: "a #b",
    file: "A+.juvix",
    line: 7,
  });
});

test("a link of the first version opens", async () => {
  const { example } = await readLink(
    "#code=1.eJyrVspLzE1VslJKVNJRSsvMSS1WsqpW8k3MzNPLKi3LrFCyUsrNTynNSVUAiVkr1dYCAJapEIM",
  );
  expect(example.files).toEqual({ "Main.juvix": "module Main;" });
});

test.each([
  ["cut short", linkOf({ name: "a", files: { "A.juvix": "module A;" } }).slice(0, -8), "damaged"],
  ["not base64", "#code=1.*", "damaged"],
  ["later", "#code=2.AAAA", "later playground"],
  ["null", linkOf(null), "damaged"],
  ["empty", linkOf({ name: "a", files: {} }), "damaged"],
  ["not text", linkOf({ name: "a", files: { "A.juvix": {} } }), "damaged"],
  ["huge", linkOf({ name: "a", files: { "A.juvix": " ".repeat(9_000_000) } }), "too much code"],
  ...[
    "../A.juvix",
    "/A.juvix",
    "jvx:/stdlib/A.juvix",
    ".juvix-build/A.juvix",
    "a.js",
    "__proto__",
    "A\u202e.juvix",
  ].map((name) => [name, linkOf({ name: "a", files: { [name]: "" } }), "damaged"]),
])("refuses a link: %s", async (_, link, message) => {
  await expect(readLink(link)).rejects.toThrow(message);
});
