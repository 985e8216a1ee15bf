// What users stored with version 1 must go on working. See docs/releases.md.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { folder } from "../support/cli.ts";
import { libraries } from "@jvx/compiler/libraries";
import * as compiler from "@jvx/compiler";
import * as nock from "@jvx/nock";
import * as runtime from "@jvx/runtime";
import { GROUPS, nounsOf, STORED } from "./corpus.mjs";

const stored = (name) => fs.readFileSync(path.join(STORED, name), "utf8");

test.each(Object.keys(GROUPS))("the same source gives the same nouns: %s", (group) => {
  const today = nounsOf(group, { compiler, libraries, nock, runtime });
  expect(today).toEqual(JSON.parse(stored("nouns.json"))[group]);
});

/** The app as its author left it, with its ledger, and a keystore whose keys guard nothing. */
function oldApp() {
  const app = folder();
  fs.cpSync(path.join(STORED, "app"), app.root, { recursive: true });
  app.write(".jvx/ledger.db", fs.readFileSync(path.join(STORED, "ledger.db")));
  const keystore = folder().at("keystore");
  fs.cpSync(path.join(STORED, "keystore"), keystore, { recursive: true });
  // Git keeps no permissions, and a secret that others can read is refused.
  for (const name of ["", ...fs.readdirSync(keystore, { recursive: true })]) {
    fs.chmodSync(path.join(keystore, name), name.endsWith(".json") ? 0o600 : 0o700);
  }
  function jvx(args, { input = "", env = {} } = {}) {
    const result = app.run(args, { input, env: { JVX_KEYSTORE: keystore, ...env } });
    expect(result.status, result.stderr).toBe(0);
    return result.stdout;
  }
  const submit = (file, args, ...flags) =>
    jvx(["submit", file, ...flags, ...[...args, "root", "random"].flatMap((it) => ["--arg", it])]);
  const resources = (...flags) => JSON.parse(jvx(["resources", "--json", ...flags])).resources;
  return { jvx, submit, resources };
}

describe("a ledger and a keystore of version 1", () => {
  const { resources } = JSON.parse(stored("resources.json"));
  const [gold, silver, iron, counter] = resources;
  const kindsOf = (coins) => coins.map(({ kind }) => kind).sort();

  test("open whole", () => {
    const app = oldApp();
    expect(app.resources()).toMatchObject(resources);
    app.jvx(["storage", "load", path.join(STORED, "schema.json")]);
    expect(app.jvx(["storage", "get", "count"])).toBe("6\n");
    expect(app.jvx(["storage", "get", "prices/gold"])).toBe("[1 2]\n");

    const letter = { input: stored("letter.base64") };
    expect(app.jvx(["identity", "decrypt", "alice"], letter)).toBe("Meet at dawn.");
    expect(app.jvx(["identity", "decrypt", "bob"], letter)).toBe("Meet at dawn.");
    expect(app.jvx(["identity", "reads-for", "list"])).toMatch(/alice.*bob|bob.*alice/);
    const locked = { input: "a", env: { JVX_PASSPHRASE: "test-passphrase" } };
    expect(atob(app.jvx(["identity", "sign", "carol", "--base64"], locked))).toHaveLength(64);
  });

  test.each([
    ["freshly compiled code", "Transfer.juvix"],
    ["a program that version 1 compiled", path.join(STORED, "Transfer.nockma")],
  ])("have an old coin spent by %s", (_how, program) => {
    const app = oldApp();
    app.submit(program, ["identity:alice", `resource:${gold.id}`, "public:bob"]);
    expect(kindsOf(app.resources("--owner", "bob"))).toEqual(kindsOf([gold, silver]));
  });

  test("have an old counter raised", () => {
    const app = oldApp();
    app.submit("Increment.juvix", [`resource:${counter.id}`]);
    expect(app.resources().at(-1)).toMatchObject({ kind: counter.kind, value: "1" });
  });

  test("have an old intent settled by a new one", () => {
    const app = oldApp();
    const offer = ["identity:bob", `resource:${silver.id}`, "public:alice", '"IRON"', "3"];
    app.submit("Swap.juvix", offer, "--intent");
    expect(kindsOf(app.resources("--owner", "bob"))).toEqual(kindsOf([iron]));
  });
});
