import { MemoryHost, Project } from "@jvx/compiler";
import { expect, test } from "vitest";
import { libraries } from "../../../test/support/juvix.ts";
import { snapshotOf } from "../src/index.ts";
import { services } from "./support.ts";

const described = (name, ...dependencies) =>
  `module Package; import PackageDescription.V2 open;
  package : Package := defaultPackage@{name := "${name}"; dependencies := [${["defaultStdlib", ...dependencies].join("; ")}]};`;
const module = (name, body) => `module ${name}; import Stdlib.Prelude open; ${body}`;

test("dependencies come along, and nothing says where they were", async () => {
  const host = new MemoryHost({
    "/home/me/app/Package.juvix": described(
      "app",
      'path "/home/me/lib"',
      'git "far" "https://example.test/far" "v1"',
    ),
    "/home/me/app/Main.juvix": module(
      "Main",
      "import Near; import Far; main : Nat := Near.n + Far.n;",
    ),
    "/home/me/lib/Package.juvix": described("lib", 'path "../other"'),
    "/home/me/lib/Near.juvix": module("Near", "import Deep; n : Nat := Deep.n;"),
    "/home/me/lib/Unused.juvix": module("Unused", ""),
    "/home/me/other/Package.juvix": described("lib"),
    "/home/me/other/Deep.juvix": module("Deep", "n : Nat := 40;"),
    "/home/me/clone/Package.juvix": described("../far"),
    "/home/me/clone/Far.juvix": module("Far", "n : Nat := 2;"),
  });
  host.checkout = () => ({ commit: "a".repeat(40), directory: "/home/me/clone" });
  const project = new Project("/home/me/app", { host, libraries });
  const { files, open, nameOf } = snapshotOf("app", project, project.check().files);

  expect(JSON.stringify(files)).not.toMatch(/home|example\.test|Unused/);
  expect([open, nameOf("/home/me/other/Deep.juvix")]).toEqual([
    "Main.juvix",
    "dependencies/lib_/Deep.juvix",
  ]);
  const { run, language } = services();
  expect((await run(files, open)).text).toBe("Value Nat 42");
  for (const file of Object.keys(files))
    expect(language.check(files, file).diagnostics).toEqual([]);
});
