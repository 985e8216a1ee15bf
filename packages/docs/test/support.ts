import { expect } from "vitest";
import { check } from "../../../test/support/juvix.ts";
import { allDefinitions, textOf } from "../src/code.ts";
import { extractDocs, renderSite } from "../src/index.ts";

/** The documentation of a project that checks; without its dependencies unless they are asked for. */
export function document(sources, options = {}) {
  const { project, build, report } = check(sources);
  expect(report).toBe("");
  const { docs, warnings } = extractDocs(project, build, { imports: "own", ...options });
  const definitions = docs.packages[0].modules.flatMap((it) => allDefinitions(it.definitions));
  const definition = (path: string) => definitions.find(({ id }) => id.endsWith(`#${path}`))!;
  return {
    build,
    docs,
    definition,
    signature: (path: string) => textOf(definition(path).signature),
    /** Each as its code and the text that it points at. */
    warnings: warnings.map(
      (it) => `${it.code} ${project.textOf(it.file)!.slice(it.start, it.end)}`,
    ),
    site: (siteOptions = {}) => renderSite(docs, siteOptions) as Map<string, string>,
  };
}

export const SHOP = {
  "README.md":
    "# The shop\n\nSee [orders](Shop/Order.juvix#total) and [the guide](Guide.juvix.md#paying).\n",
  "Shop/Order.juvix": `--- Orders, and what they cost. Prices are in cents.
module Shop.Order;

import Stdlib.Data.Fixity open;
import Stdlib.Data.List open;
import Stdlib.Data.Nat open public;

{-- Things that have a price.

    - one
    - two --}
trait
type Priced A := mk@{
  --- What it costs.
  price : A -> Nat;
};

--- A line of an order.
type Item :=
  | --- Sold by weight.
    loose@{
      --- In grams.
      weight : Nat;
    }
  | --- Costs nothing.
    gift
  | bundle Item Item
with
  --- The smallest ;Item;.
  sample : Item := gift;
end;

instance
itemPriced : Priced Item := Priced.mk \\{_ := 1};

instance
listPriced {A} {{Priced A}} : Priced (List A) := Priced.mk length;

--- All that was asked for.
Order : Type := List Item;

--- Adds up an ;Order;, as ;Priced.price order; would.
--- @param order What was bought.
--- @param tip Added
---   at the end.
--- @return The sum.
---
--- >>> total [Item.gift; Item.gift]
--- 2
total (order : Order) {tip : Nat := 0} : Nat := Priced.price order + tip;

--- Binds like a sum.
syntax fixity total := binary {same := additive};

--- Reads as "and".
syntax operator <+> total;

<+> (left right : Item) : Item := Item.bundle left right;

--- The usual word.
syntax alias sum := total;

--- Where orders go.
module Till;
  --- Sounds the bell.
  axiom ring : Nat;
end;
`,
  "Guide.juvix.md": `---
icon: none
---

\`\`\`juvix hide
module Guide;
import Shop.Order open;
secret : Nat := 1;
\`\`\`

# A guide

<!-- not for readers -->

## Paying

??? note inline end "Details"

    \`\`\`juvix
    due : Nat :=
      total [Item.gift] * secret;
    \`\`\`

\`\`\`juvix extract-module-statements 1
module Example;
  unseen : Nat := 1;
  seen : Nat := unseen;
end;
\`\`\`

Back to [[A guide#Paying|the start]], or [nowhere](missing.md).
`,
};

/** Markup in every place where an author's text reaches a page. */
export const MARKUP = {
  "README.md": `<script>window.ran = 1</script>

![far](https://example.invalid/a.png) ![near](logo.png) ![outside](../private.png)
`,
  "Main.juvix": `--- <img src=x onerror="window.ran = 1"> [one](javascript:window.ran=1)
--- [two](JaVa&#x73;cript:window.ran=1) <javascript:window.ran=1> [three](data:text/html,x)
--- [four](https://example.invalid/ "a\\" onclick=\\"x") [;<b>;](#<b>) \ufdd00\ufdd1
module Main;
import Juvix.Builtin.V1.String open;
-- </code></pre><script>window.ran = 1</script>
--- </script><script>window.ran = 1</script> &amp is text.
--- @param <i> <u>slanted</u>
--- >>> "<marquee>"
--- "<marquee>"
<b> (<i> : String) {%41#'&lt : String := "<script>window.ran = 1</script>"} : String := <i>;
%41#? : String := <b> "";
`,
};
