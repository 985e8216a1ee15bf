// V8 caches only the functions that it has compiled, so the everyday commands run once first.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { load } from "../bin/load.cjs";

const MINT = 'submit Mint.juvix --arg issuer=alice --arg symbol="GOLD" --arg quantity=1';

/** What to run in a new project, by a bundle's first command. Other bundles only show their help. */
const EVERYDAY = {
  run: {
    template: "token",
    lines: ["identity new alice", MINT, MINT, "test", "compile Mint.juvix"],
  },
  resources: { template: "hello-world", lines: ["submit", "resources", "format --check"] },
  typecheck: { template: "hello-world", lines: ["typecheck", "typecheck"] },
  markdown: { template: "hello-world", lines: ["markdown Page.juvix.md"] },
};

const PAGE = "```juvix\nmodule Page;\nimport HelloWorld;\n```\n";

/** The parts of the checker that most projects reach, and the template does not. */
const FORMS = `module Forms;
import Stdlib.Prelude open;
import Stdlib.Data.Map as Map open using {Map};
syntax alias Id := Nat;
type Item := mk@{id : Id; note : Maybe String};
deriving instance eqItem : Eq Item;
type Step A := put A | stop;
trait type Sized A := mk@{size : A -> Nat};
instance sized : Sized Item := Sized.mk@{size (item : Item) : Nat := Item.id item};
total {A} {{Sized A}} (items : List A) : Nat := for (sum := 0) (item in items) {sum + Sized.size item};
steps : Nat -> List (Step Item)
  | zero := [Step.stop]
  | (suc n) := let item := Item.mk@{id := n; note := nothing}; in
    if | n == 1 := steps n | else := Step.put item@Item{id := 2} :: steps n;
after (all : Map Id Item) (step : Step Item) : Map Id Item :=
  case all, step of | _, Step.put item := Map.insert 1 item all | unused, _ := all;
`;

const [first] = process.argv.slice(2);
const { main, saveCodeCache } = load(first);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "jvx-warm-up-"));
const project = path.join(scratch, "app");
process.env.JVX_KEYSTORE = path.join(scratch, "keys");

async function jvx(...args) {
  process.exitCode ||= await main(args);
}

try {
  if (first in EVERYDAY) {
    const { template, lines } = EVERYDAY[first];
    await jvx("new", project, "--template", template);
    process.chdir(project);
    if (first === "markdown") fs.writeFileSync("Page.juvix.md", PAGE);
    if (first === "typecheck") fs.writeFileSync("Forms.juvix", FORMS);
    for (const line of lines) await jvx(...line.split(" "));
  } else {
    await jvx(first, "--help");
  }
} finally {
  saveCodeCache();
  process.chdir(os.tmpdir());
  fs.rmSync(scratch, { recursive: true, force: true });
}
