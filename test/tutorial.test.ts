// The pages of the manual that a reader follows step by step.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folder } from "./support/cli.ts";
import { blocksOf, followPage } from "./support/manual.ts";

test("the tutorial's commands print what it says", () => {
  const home = followPage("tutorial.md");
  const pages = fs.readdirSync(home.at("tally/html"), { recursive: true, encoding: "utf8" });
  const counter = pages.find((page) => path.basename(page) === "Counter.html");
  expect(home.read(`tally/html/${counter}`)).toContain("isAllowed");
}, 600_000);

test("the page on upgrading moves a coin to a new logic", () => {
  const home = followPage("upgrading.md");
  expect(home.run(["test"], { cwd: "coins" }).status).toBe(0);
}, 600_000);

test("the code in the page on testing passes", () => {
  const home = folder();
  home.jvx("new", "app", "--template", "counter");
  const [laws, scenarios] = blocksOf("testing.md").filter((it) => it.language === "juvix");
  home.write("app/Laws.juvix", laws.body);
  home.write("app/Scenarios.juvix", scenarios.body);
  const { stdout, stderr } = home.run(["test", "Laws.juvix", "Scenarios.juvix"], { cwd: "app" });
  expect(stdout + stderr).toContain("5 tests: 5 passed");
});
