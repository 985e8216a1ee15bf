import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { libraries, projectOf } from "../../../test/support/juvix.ts";
import { bundledFileOf } from "@jvx/compiler/project";
import { extractDocs, renderSite } from "../src/index.ts";
import { findFaults } from "../../../test/support/links.ts";
import { document, MARKUP, SHOP } from "./support.ts";

const shop = document(SHOP);
const pagesOf = (files) => [...files.keys()].filter((name) => !name.startsWith("assets/")).sort();
const textIn = (html) => html.replace(/<[^>]*>/g, "");

describe("pages", () => {
  const files = shop.site();

  test("have Juvix's names and anchors", () => {
    expect(pagesOf(files)).toEqual([
      "Guide-src.html",
      "Guide.html",
      "Shop.Order-src.html",
      "Shop.Order.html",
      "index.html",
    ]);
    for (const page of ["Shop.Order.html", "Shop.Order-src.html"]) {
      for (const id of ["total", "Item.gift", "Till", "Till.ring"])
        expect(files.get(page)).toContain(` id="${id}"`);
    }
    expect(files.get("Shop.Order.html")).toContain('class="definition is-fixity" id="total-2"');
    expect(findFaults(files)).toEqual([]);
  });

  test("the checker of links finds each kind of fault", () => {
    const page =
      '<a id="a" href="b.html"></a><a id="a" href="#b"></a><img src="https://example.invalid/">';
    expect(findFaults(new Map([["a.html", page]]))).toHaveLength(4);
  });

  test("list an instance under its trait and under its type", () => {
    const lists = files.get("Shop.Order.html").match(/<details class="instances".*?<\/details>/g);
    expect(lists.map((it) => it.match(/(?<=#)[a-z]+Priced/g))).toEqual([
      ["itemPriced", "listPriced"],
      ["itemPriced"],
    ]);
  });

  test("show re-exports, and the first sentence as a summary", () => {
    expect(textIn(files.get("Shop.Order.html"))).toContain("import Stdlib.Data.Nat open public");
    expect(files.get("index.html")).toContain("<dd>Orders, and what they cost.</dd>");
  });

  test("the README is the front page, and its links lead to pages", () => {
    expect(files.get("index.html")).toContain('<a href="Shop.Order.html#total">orders</a>');
    expect(files.get("index.html")).toContain('<a href="Guide.html#paying">the guide</a>');
  });

  test("a literate module reads as prose", () => {
    const [prose] = files.get("Guide.html").split('<h2 id="@reference">');
    expect(prose).toContain("<summary>Details</summary>");
    expect(prose).toContain('<a class="ju-function" href="Shop.Order.html#total">total</a>');
    expect(prose).toContain('<a href="Guide.html#paying">the start</a>, or <span>nowhere</span>');
    expect(textIn(prose)).toContain("due : Nat :=\n  total [Item.gift] * secret;");
    expect(textIn(prose)).toContain("\nseen : Nat := unseen;\n");
    expect(textIn(prose)).not.toMatch(/icon:|not for readers|secret :|unseen :|module Example/);
  });

  test("modules whose pages would share a name get one each", () => {
    const names = ["index", "A", "a", "A-src", "package-stdlib"];
    const files = document(
      Object.fromEntries(names.map((it) => [`${it}.juvix`, `module ${it};`])),
    ).site();
    expect(new Set(pagesOf(files).map((it) => it.toLowerCase())).size).toBe(2 * names.length + 1);
    expect(findFaults(files)).toEqual([]);
  });
});

describe("options", () => {
  test.each([
    { usesFolders: true },
    { idPrefix: "x-" },
    { usesFolders: true, stripPrefix: "Shop/" },
    { only: "source" },
    { only: "code" },
  ])("%j leaves no link dead", (options) => expect(findFaults(shop.site(options))).toEqual([]));

  test("name and link pages for another site", () => {
    const files = shop.site({
      only: "code",
      usesFolders: true,
      extension: ".judoc",
      urlPrefix: "/api/",
      idPrefix: "x-",
    });
    expect(pagesOf(files)).toEqual(["Guide.judoc", "Shop/Order.judoc"]);
    const page = files.get("Shop/Order.judoc");
    expect(page).toMatch(/^<pre /);
    expect(page).toContain('id="x-total" href="/api/Shop/Order.judoc#x-total"');
    expect(page).toContain('href="/api/Juvix/Builtin/V1/List.judoc#x-List"');
    expect(shop.site({ omitsPaths: true }).get("Guide.html")).toContain('href="#total"');
    expect(shop.site({ assetsPrefix: "/s/" }).get("Guide.html")).toContain('"/s/assets/site.css"');
    expect(shop.site({ omitsFooter: true }).get("Guide.html")).not.toContain("<footer");
  });
});

test("an author's text stays text, and pictures come only from the package", () => {
  const asked = [];
  const readImage = (_owner, name) => (asked.push(name), new Uint8Array([1]));
  const files = document(MARKUP).site({ readImage });
  expect(asked).toEqual(["logo.png"]);
  expect(files.get("Main.html")).toContain("\ufffd0\ufffd");
  expect(findFaults(files)).toEqual([]);
  for (const page of pagesOf(files)) {
    expect(files.get(page)).not.toMatch(
      /<script>|<img src=x|<[iu]>|<marquee|href="(javascript|data)|" onclick/i,
    );
  }
});

describe("our own sources", () => {
  test.each(["base", "stdlib", "package", "mtl", "applib", "applib-0.10"])(
    "%s has no broken comment or link",
    (id) => {
      const { project } = projectOf({});
      const build = project.check(
        [...libraries.modulesOf(id)].map((name) => bundledFileOf(`${id}/${name}`)),
      );
      const { docs, warnings } = extractDocs(project, build, {
        imports: id === "applib" ? "all" : "own",
      });
      expect(docs.packages[0].id).toBe(id);
      expect(warnings.map((it) => `${it.file}: ${it.message}`)).toEqual([]);
      expect(findFaults(renderSite(docs))).toEqual([]);
    },
  );

  const templates = path.join(import.meta.dirname, "../../cli/templates");
  const isWhole = (name) => fs.existsSync(path.join(templates, name, "Package.juvix"));
  test.each(fs.readdirSync(templates).filter(isWhole))("the template %s has none", (name) => {
    const read = (file) => fs.readFileSync(path.join(templates, name, file), "utf8");
    const files = fs
      .readdirSync(path.join(templates, name), { recursive: true })
      .filter((it) => /\.(juvix|md)$/.test(it));
    const { warnings, site } = document(
      Object.fromEntries(files.map((it) => [it, read(it).replaceAll("{{name}}", "app")])),
    );
    expect(warnings).toEqual([]);
    expect(findFaults(site())).toEqual([]);
  });
});
