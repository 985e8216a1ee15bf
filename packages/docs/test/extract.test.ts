import { formatSource } from "@jvx/syntax/format";
import { describe, expect, test } from "vitest";
import { check } from "../../../test/support/juvix.ts";
import { proseText, textOf } from "../src/code.ts";
import { extractDocs, measureCoverage, renderSite } from "../src/index.ts";
import { findFaults } from "../../../test/support/links.ts";
import { document, SHOP } from "./support.ts";

const shop = document(SHOP);
const targets = (code) => code.flatMap((part) => part.target ?? []).map((it) => it.split("/")[1]);
const said = (comment) => comment.blocks.map(({ text }) => proseText(text)).join("|");

describe("definitions", () => {
  test.each([
    ["Priced", "trait", "trait type Priced A", "Things that have a price.\n\n- one\n- two"],
    ["Priced.price", "field", "price : A -> Nat", "What it costs."],
    ["Item.loose", "constructor", "loose@{weight}", "Sold by weight."],
    ["Item.loose.weight", "field", "weight : Nat", "In grams."],
    ["Item.gift", "constructor", "gift", "Costs nothing."],
    ["Item.sample", "function", "sample : Item", "The smallest Item."],
    ["Order", "synonym", "Order : Type := List Item", "All that was asked for."],
    ["sum", "alias", "syntax alias sum := total", "The usual word."],
    ["module Till", "module", "module Till", "Where orders go."],
    ["Till.ring", "axiom", "axiom ring : Nat", "Sounds the bell."],
    [
      "fixity total",
      "fixity",
      "syntax fixity total := binary {same := additive}",
      "Binds like a sum.",
    ],
  ])("%s", (path, kind, signature, comment) => {
    const found = shop.definition(path);
    expect([found.kind, shop.signature(path), said(found.comment).trim()]).toEqual([
      kind,
      signature,
      comment,
    ]);
  });

  test("a signature keeps its defaults, and links across packages", () => {
    expect(shop.signature("total")).toBe("total (order : Order) {tip : Nat := 0} : Nat");
    expect(new Set(targets(shop.definition("total").signature))).toEqual(
      new Set(["Shop.Order#Order", "Juvix.Builtin.V1.Nat.Base#Nat"]),
    );
  });

  test("a long signature has a line for each parameter, and no comments", () => {
    const [a, b] = ["a".repeat(40), "b".repeat(40)];
    const { signature } = document(
      `f (${a} {- note -} : Nat) (${b} :\n Nat) : Nat := ${a} + ${b};`,
    );
    expect(signature("f")).toBe(`f\n  (${a} : Nat)\n  (${b} : Nat)\n  : Nat`);
  });

  test("a type that is not written is inferred", () => {
    const { signature } = document("flag : _ := just true; (one, two) : Pair Nat Bool := 1, true;");
    expect(["flag", "one", "two"].map(signature)).toEqual([
      "flag : Maybe Bool",
      "one : Nat",
      "two : Bool",
    ]);
  });

  test("a notation joins its definition, and an instance knows its subjects", () => {
    const [{ code, comment }] = shop.definition("<+>").notations;
    expect([textOf(code), said(comment)]).toEqual(["syntax operator <+> total", 'Reads as "and".']);
    const { head, subjects } = shop.definition("listPriced").instance;
    expect(textOf(head)).toBe("{{Priced A}} -> Priced (List A)");
    expect(subjects.map((id) => id.split("#")[1])).toEqual(["Priced", "List"]);
  });

  test("the source is kept to the letter, and the model survives JSON", () => {
    for (const { file, source } of shop.docs.packages[0].modules)
      expect(textOf(source)).toBe(SHOP[file]);
    expect(renderSite(JSON.parse(JSON.stringify(shop.docs)))).toEqual(shop.site());
  });

  test("a module with errors still gives a sound site", () => {
    const { project, build } = check(
      "f : Nope := g; f : Nat := 1; type T := | ; open Nowhere public; h (x",
    );
    expect(build.hasErrors).toBe(true);
    const files = renderSite(extractDocs(project, build, { imports: "own" }).docs);
    expect(files.get("Main.html")).toContain("Nope");
    expect(findFaults(files)).toEqual([]);
  });
});

describe("comments", () => {
  test("tags, references and examples", () => {
    const { blocks, parameters, returns } = shop.definition("total").comment;
    expect(targets(blocks[0].text.flatMap((part) => part.code ?? []))).toEqual([
      "Shop.Order#Order",
      "Shop.Order#Priced",
      "Shop.Order#Priced.price",
    ]);
    expect(parameters.map(({ name, text }) => [name, proseText(text)])).toEqual([
      ["order", "What was bought."],
      ["tip", "Added\nat the end."],
    ]);
    expect(proseText(returns)).toBe("The sum.");
    expect([blocks[1].expression, blocks[1].expected].map(textOf)).toEqual([
      "total [Item.gift; Item.gift]",
      "2",
    ]);
    expect(targets(blocks[1].expression)).toContain("Shop.Order#Item.gift");
    expect(shop.warnings).toEqual([]);
  });

  test("a parameter may have a comment of its own, which the formatter keeps", () => {
    const text = `module Main;

import Stdlib.Prelude open;

pay
  --- In cents, as a ;Nat;.
  (amount : Nat)
  {-- Whether to round. --}
  {rounds : Bool := true}
  : Nat := amount;
`;
    const { definition, signature } = document(text);
    expect(signature("pay")).toBe("pay (amount : Nat) {rounds : Bool := true} : Nat");
    expect(
      definition("pay").comment.parameters.map((it) => `${it.name}: ${proseText(it.text).trim()}`),
    ).toEqual(["amount: In cents, as a Nat.", "rounds: Whether to round."]);
    expect(formatSource(text, "Main.juvix").text).toBe(text);
  });

  test("each fault is reported at its place", () => {
    const { warnings } = document(`
      --- Uses ;nope; and ;not "yes";.
      --- @param amuont A typo.
      --- @param later Named after the colon.
      f (amount : Nat) : Nat -> (later : Nat) -> Nat := \\{_ _ := amount};`);
    expect(warnings).toEqual([
      "doc/broken-reference nope",
      'doc/broken-reference "yes"',
      "doc/unknown-parameter amuont",
    ]);
  });

  test("the attributes of a literate block are checked", () => {
    const block = (info, code) => `\`\`\`juvix ${info}\n${code}\n\`\`\`\n`;
    const text =
      block("hidden", "module A;") + block("extract-module-statements", "axiom X : Type;");
    expect(document({ "A.juvix.md": text }).warnings).toEqual([
      "doc/block-attribute ```juvix hidden",
      "doc/block-attribute ```juvix extract-module-statements",
    ]);
  });

  test("coverage names what has no comment", () => {
    const { total, undocumented } = measureCoverage(shop.docs);
    expect(undocumented.map((id) => id.split("#")[1])).toEqual(["Item.bundle", "<+>"]);
    expect(total).toBe(16);
  });
});

test("tests are set apart, and need no comment", () => {
  const { docs, definition, site } = document(
    "{-# test: true #-} law : Bool := true; x : Nat := 1;",
  );
  expect(definition("law").kind).toBe("test");
  expect(measureCoverage(docs).total).toBe(2);
  expect(site().get("Main.html")).toMatch(/<h3>Tests<\/h3><dl><dt><a[^>]*>law</);
});
