// After an edit, an importer is checked again only if it asked about what changed. Each case is
// held to a check from nothing, so that a result that is reused wrongly shows.
import { describe, expect, test } from "vitest";
import { Project } from "../../src/index.ts";
import { libraries, projectOf } from "../../../../test/support/juvix.ts";

const HUB = `module Hub; import Stdlib.Prelude open;
  Amount : Type := Nat;
  fee (n : Amount) {base : Nat := 1} : Amount := n + base;
  unused (n : Nat) : Nat := n;
  type Size := small | large;
  trait type Priced A := mk@{price : A -> Nat};
  instance pricedBool : Priced Bool := Priced.mk \\{_ := 1};`;

const FILES = {
  "Hub.juvix": HUB,
  "Extra.juvix": `module Extra; import Stdlib.Prelude open;
    type Token := token; instance shown : Show Token := Show.mk \\{_ := ""};`,
  "Idle.juvix": "module Idle; import Stdlib.Prelude open; import Extra; idle : Nat := 0;",
  "Relay.juvix": "module Relay; import Hub open public;",
  "User.juvix": `module User; import Stdlib.Prelude open; import Relay open;
    own : Nat := fee 2 + Priced.price true;
    weight : Size -> Nat | Size.small := own | Size.large := 2;
    first : Maybe Nat -> Nat | (just tiny) := tiny | nothing := 0;
    spare (n : Nat) : Nat := case n of ignored := 0;`,
};

const add = (text) => (hub) => `${hub} ${text}`;
const swap = (from, to) => (hub) => hub.replace(from, to);

const SPARED = [
  ["a new definition", add("fresh : Nat := 1;")],
  ["a signature that nobody uses", swap("unused (n : Nat)", "unused (n m : Nat)")],
  ["an instance at another type", add("instance pricedNat : Priced Nat := Priced.mk id;")],
  ["an import", add("import Extra;")],
  ["a definition above the others", swap("Amount :", "same {A} (x : A) : A := x; Amount :")],
];

const CHECKED = [
  ["a name that becomes ambiguous", add("own : Nat := 1;")],
  ["a variable that becomes a constructor", add("type T := tiny; open T public;")],
  ["a name that goes", swap("fee (n", "charge (n")],
  ["a signature", swap("(n : Amount)", "(n m : Amount)")],
  ["a default", swap("{base : Nat := 1}", "{base : Nat}")],
  ["an alias", swap("Amount : Type := Nat", "Amount : Type := Int")],
  ["a constructor", swap("| large", "| large | huge")],
  ["a fixity", add("syntax operator fee additive;")],
  ["an instance that goes", swap("instance pricedBool", "pricedBool")],
  ["an instance that fits too", add("instance pricedAny {A} : Priced A := Priced.mk \\{_ := 0};")],
  ["a constructor that a hint names", add("type Quiet := ignored;")],
];

describe.each(["memory", "the cache"])("from %s", (source) => {
  function after(file, edit) {
    const { host } = projectOf(FILES);
    const checked: string[] = [];
    const onCheck = ({ path }) => checked.push(path.join("."));
    const open = (usesCache) => new Project("/app", { host, libraries, onCheck, usesCache });
    const kept = open(false);
    const run = () => (source === "memory" ? kept : open(true)).check();
    expect(run().hasErrors).toBe(false);
    host.set(`/app/${file}`, edit(FILES[file]));
    checked.length = 0;
    const build = run();
    const again = [...checked];
    const outcome = ({ diagnostics, modules }) => [
      diagnostics,
      modules.map((it) => JSON.stringify(it.checked.erased)),
    ];
    expect(outcome(build)).toEqual(outcome(open(false).check()));
    return again;
  }

  test.each(SPARED)("%s spares those that do not use it", (_, edit) => {
    expect(after("Hub.juvix", edit)).not.toContain("User");
  });

  test.each(CHECKED)("%s is noticed through a re-export", (_, edit) => {
    expect(after("Hub.juvix", edit)).toContain("User");
  });

  test("an import that loses its instances becomes unused", () => {
    expect(after("Extra.juvix", swap("instance shown", "shown"))).toEqual(["Extra", "Idle"]);
  });
});
