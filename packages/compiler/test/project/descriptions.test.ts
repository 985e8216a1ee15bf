import { describe, expect, test } from "vitest";
import { MemoryHost, Project } from "../../src/index.ts";
import { jam } from "@jvx/nock";
import { plainValue } from "../../src/project/description-value.ts";
import { runDescription } from "../../src/project/run-description.ts";
import { check, entryOf, evaluate, libraries, projectOf } from "../../../../test/support/juvix.ts";
import { description, moduleText } from "./support.ts";

const manifestOf = (files) => projectOf(files).project.manifest;

describe("Package.juvix", () => {
  test.each(["V1", "V2"])("%s is evaluated", (version) => {
    const fields = `name := "a" ++str "b"; version := mkVersion 1 20 3 {just "rc"} {just "x"};
      main := just "src/Main.juvix"; buildDir := just "out";
      dependencies := [defaultStdlib; path "../lib"; github "me" "it" "v1"]`;
    expect(manifestOf({ "Package.juvix": description(fields, version) })).toMatchObject({
      name: "ab",
      version: "1.20.3-rc+x",
      main: "src/Main.juvix",
      buildDirectory: "out",
      dependencies: [
        { kind: "default-stdlib" },
        { kind: "path", path: "../lib" },
        { kind: "git", name: "me_it", url: "https://github.com/me/it", ref: "v1" },
      ],
    });
  });

  const withPrelude = (fields) => ({
    "Package.juvix": `module Package; import PackageDescription.V2 open; import Stdlib.Prelude open;
      package : Package := defaultPackage@{${fields}};`,
  });

  test.each([
    'ite ("a" < "b") "x" "y"',
    'ite (false && div 1 0 == 0) "y" "x"',
    "intToString (Int.mod -7 2 * 3)",
    'natToString (stringToNat " 12 " + Byte.toNat 300)',
  ])("%s is what it is in any module", (name) => {
    const { name: found } = manifestOf(withPrelude(`name := ${name}`));
    expect(JSON.stringify(found)).toBe(evaluate(`main : String := ${name};`));
  });

  test("plain data is read without the back end, as the back end would give it", () => {
    const fields = 'version := mkVersion 1 2 3 {just "rc"}; dependencies := [github "é" "it" "v1"]';
    const { world, entry: id } = entryOf(`module Main; import PackageDescription.V2 open;
      main : Package := defaultPackage@{${fields}};`);
    expect(jam(plainValue(world, id))).toEqual(runDescription(world, id).jammed);
  });

  test("Basic gives the defaults", () => {
    const text =
      "module Package; import PackageDescription.Basic open; package : Package := basicPackage;";
    expect(manifestOf({ "Package.juvix": text })).toMatchObject({
      name: "my-project",
      dependencies: [{ kind: "default-stdlib" }],
    });
  });

  test("may compute with the standard library", () => {
    const text = `module Package;
      import PackageDescription.V2 open;
      import Stdlib.Prelude open;
      package : Package := defaultPackage@{
        name := if | 2 * 3 == 6 && length [1; 2] < 3 := "v" ++str natToString (7 + 1) | else := "no";
        dependencies := map \\{n := path ("../" ++str n)} ["a"; "b"];
      };`;
    expect(manifestOf({ "Package.juvix": text })).toMatchObject({
      name: "v8",
      dependencies: [{ path: "../a" }, { path: "../b" }],
    });
  });

  const header = "module Package; import PackageDescription.V2 open;";
  test.each([
    ["package/no-package", "other : Nat := 1;"],
    ["package/wrong-type", 'package : String := "x";'],
    ["package/wrong-type", "package : SemVer := defaultVersion;"],
    ["package/not-evaluable", "axiom a : Package; package : Package := a;"],
    [
      "package/not-evaluable",
      "terminating spin (n : Nat) : Package := spin n; package : Package := spin 0;",
    ],
    ["type/mismatch", "package : Package := defaultPackage@{name := defaultVersion};"],
  ])("refuses with %s", (code, body) => {
    expect(check({ "Package.juvix": `${header} ${body}` }).codes).toEqual([code]);
  });

  test("points at the second of two dependencies with one name", () => {
    const fields = 'dependencies := [git "x" "one" "v1";\ngit "x" "two" "v1"]';
    expect(check({ "Package.juvix": description(fields) }).places).toEqual([
      "Package.juvix:5 package/duplicate-dependency",
    ]);
  });

  test("can be checked as a module", () => {
    const build = projectOf({ "Package.juvix": description() }).project.check(["Package.juvix"]);
    expect(build.diagnostics).toEqual([]);
    expect(build.roots.map(({ name }) => name)).toEqual(["Package"]);
  });
});

describe("juvix.yaml", () => {
  test("reads every key", () => {
    const text = `name: old\nversion: 1.2.3\nmain: M.juvix\nbuild-dir: out\ndependencies:
  - .juvix-build/stdlib/\n  - ../lib\n  - git: { name: n, url: u, ref: 1234e56 }`;
    expect(manifestOf({ "juvix.yaml": text })).toMatchObject({
      name: "old",
      version: "1.2.3",
      main: "M.juvix",
      buildDirectory: "out",
      dependencies: [{ kind: "default-stdlib" }, { path: "../lib" }, { ref: "1234e56" }],
    });
  });

  test.each([
    ["CRLF", "name: old\r\nversion: 1.0.0\r\n"],
    ["CR", "name: old\rversion: 1.0.0\r"],
    ["a byte-order mark", "\ufeffname: old"],
    ["UTF-16", Buffer.from("\ufeffname: old\n", "utf16le")],
    ["a no-break space", "name:\u00a0old"],
  ])("reads %s", (_form, text) => {
    expect(manifestOf({ "juvix.yaml": text })?.name).toBe("old");
  });

  test("may be empty", () => {
    expect(manifestOf({ "juvix.yaml": "" })?.name).toBe("my-project");
  });

  test.each([
    ["name: 12", "must be text"],
    ["version: one", "three numbers"],
    ["dependencies: lib", "must be a list"],
    ["dependencies:\n- git: { name: n, url: u }", "lacks `ref`"],
    ["name: [", "invalid YAML"],
    ["name: “old”", "curly quotes"],
  ])("refuses %s", (text, message) => {
    const { codes, report } = check({ "juvix.yaml": text });
    expect(codes).toEqual(["package/invalid-yaml"]);
    expect(report).toContain(message);
  });
});

describe("finding the root", () => {
  test("takes the nearest description", () => {
    const host = new MemoryHost({
      "/a/Package.juvix": "",
      "/a/b/juvix.yaml": "",
      "/a/b/c/M.juvix": "",
    });
    expect(Project.rootOf("/a/b/c/M.juvix", { host })).toBe("/a/b");
    expect(Project.rootOf("/a/elsewhere", { host })).toBe("/a");
  });

  test("a lone file has the standard library, and leaves nothing behind", () => {
    const host = new MemoryHost({ "/x/Lone.juvix": moduleText("Lone", "Stdlib.Prelude") });
    const project = Project.containing("/x/Lone.juvix", { host, libraries });
    expect(project.check(["Lone.juvix"]).hasErrors).toBe(false);
    expect(project.descriptionFile).toBeUndefined();
    expect(host.paths()).toEqual(["/x/Lone.juvix"]);
  });
});
