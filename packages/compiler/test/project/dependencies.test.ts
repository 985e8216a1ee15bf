import { describe, expect, test } from "vitest";
import { HostError, Project } from "../../src/index.ts";
import { check, libraries, projectOf } from "../../../../test/support/juvix.ts";
import { description, moduleText } from "./support.ts";

const dependingOn = (name, ...dependencies) =>
  description(`name := "${name}"; dependencies := [${dependencies.join("; ")}]`);

test("a bundled library is checked again over a standard library that is given by path", () => {
  const copy = [...libraries.modulesOf("stdlib")].map((name) => [
    `/std/${name.replaceAll(".", "/")}.juvix`,
    libraries.source(`stdlib/${name}`),
  ]);
  const { report, build } = check({
    ...Object.fromEntries(copy),
    "/std/Package.juvix": dependingOn("stdlib"),
    "Package.juvix": dependingOn("app", 'path "../std"', 'github "anoma" "juvix-mtl" "v0.3.4"'),
    "A.juvix":
      "module A; import Stdlib.Prelude open; import Mtl open; one : Identity Nat := pure 1;",
  });
  expect(report).toBe("");
  expect(build.files.filter((file) => !file.startsWith("/"))).toEqual([]);
});

describe("path dependencies", () => {
  const diamond = {
    "Package.juvix": dependingOn("app", 'path "../left"', 'path "../right/"'),
    "/left/Package.juvix": dependingOn("side", 'path "../core"'),
    "/left/Left.juvix": moduleText("Left", "Core"),
    "/right/Package.juvix": dependingOn("side", 'path "./../core"'),
    "/right/Right.juvix": moduleText("Right", "Core"),
    "/core/Package.juvix": dependingOn("stdlib"),
    "/core/Core.juvix": moduleText("Core"),
  };

  test("share a package, and get distinct ids", () => {
    const { build } = check({ ...diamond, "A.juvix": moduleText("A", "Left", "Right") });
    expect(build.hasErrors).toBe(false);
    const ids = ["stdlib-2/Core", "side/Left", "side-2/Right", "app/A"];
    expect(build.modules.map(({ id }) => id)).toEqual(ids);
  });

  test("are visible only when direct", () => {
    const { report } = check({ ...diamond, "A.juvix": moduleText("A", "Core") });
    expect(report).toContain("add the package `stdlib` to the dependencies");
  });

  test("keep their warnings to themselves", () => {
    const { warnings } = check({ ...diamond, "A.juvix": moduleText("A", "Left") });
    expect(warnings.filter(({ file }) => !file.startsWith("/app/"))).toEqual([]);
  });

  test("may depend on each other", () => {
    const { codes } = check({
      "Package.juvix": dependingOn("app", 'path "../lib"'),
      "A.juvix": moduleText("A", "L"),
      "B.juvix": moduleText("B"),
      "/lib/Package.juvix": dependingOn("lib", 'path "../app"'),
      "/lib/L.juvix": moduleText("L", "B"),
    });
    expect(codes).toEqual([]);
  });

  test("must exist", () => {
    expect(check({ "Package.juvix": dependingOn("app", 'path "../none"') }).places).toEqual([
      "Package.juvix:4 package/missing-dependency",
    ]);
  });
});

test.each([
  ['github "anoma" "juvix-stdlib" "v0.11.0"', "stdlib"],
  ['git "m" "git@github.com:anoma/juvix-mtl.git" "main"', "mtl"],
  ['github "anoma" "anoma-applib" "v0.13.0"', "applib"],
  ['github "anoma" "anoma-applib" "v0.10.1"', "applib-0.10"],
])("%s is bundled, and needs no git and no lock file", (dependency, id) => {
  const { project, host } = projectOf({ "Package.juvix": dependingOn("app", dependency) });
  expect(project.resolve().package?.dependencies.map((it) => it.id)).toEqual([id]);
  expect(host.paths()).toEqual(["/app/Package.juvix"]);
});

describe("git dependencies", () => {
  function setUp() {
    const { host } = projectOf({
      "Package.juvix": dependingOn("app", 'git "lib" "https://example.test/lib" "main"'),
      "/old/Lib.juvix": moduleText("Lib"),
      "/new/Lib.juvix": moduleText("Lib"),
    });
    const remote = { main: "old" };
    host.checkout = ({ ref }) => {
      const commit = remote[ref] ?? ref;
      if (commit === "gone") throw new HostError("no such ref");
      return { commit, directory: `/${commit}` };
    };
    const project = new Project("/app", { host, libraries });
    const libraryRoot = (options?) => project.resolve(options).package?.dependencies[0].root;
    return { host, remote, project, libraryRoot };
  }

  test("stay at the locked commit until an update", () => {
    const { remote, libraryRoot, project } = setUp();
    expect(libraryRoot()).toBe("/old");
    expect(project.textOf("/app/juvix.lock.yaml")).toBeUndefined();
    expect(project.textOf("/app/jvx.lock.yaml")).toMatch(
      /version: 2\nchecksum: \w{64}\ndependencies:\n- git:\n {4}name: lib\n {4}ref: old\n/,
    );
    remote.main = "new";
    expect(libraryRoot()).toBe("/old");
    expect(libraryRoot({ update: true })).toBe("/new");
    remote.main = "old";
    expect(libraryRoot()).toBe("/new");
  });

  test("are resolved anew when the description changes, but not for its line ends", () => {
    const { host, remote, libraryRoot, project } = setUp();
    libraryRoot();
    remote.main = "new";
    const text = project.textOf("/app/Package.juvix")!;
    host.set("/app/Package.juvix", text.replaceAll("\n", "\r\n"));
    expect(libraryRoot()).toBe("/old");
    host.set("/app/Package.juvix", `${text}-- edited`);
    expect(libraryRoot()).toBe("/new");
  });

  test("follow a lock file of version 1", () => {
    const { host, libraryRoot } = setUp();
    const git = "{ name: lib, url: https://example.test/lib, ref: new }";
    host.set("/app/juvix.lock.yaml", `dependencies:\n- git: ${git}\n  dependencies: []`);
    expect(libraryRoot()).toBe("/new");
  });

  test("leave Juvix's lock file alone, and follow whichever was written last", () => {
    const { host, remote, libraryRoot, project } = setUp();
    const pinning = (ref) => `dependencies:
      - { path: .juvix-build/0.6.10/stdlib/, dependencies: [] }
      - { git: { name: lib, url: "https://example.test/lib", ref: ${ref} }, dependencies: [] }`;
    host.set("/app/juvix.lock.yaml", pinning("old"));
    remote.main = "new";
    expect([libraryRoot(), project.textOf("/app/jvx.lock.yaml")]).toEqual(["/old", undefined]);
    expect([libraryRoot({ update: true }), libraryRoot()]).toEqual(["/new", "/new"]);
    expect(project.textOf("/app/juvix.lock.yaml")).toBe(pinning("old"));
    host.set("/newer/Lib.juvix", moduleText("Lib"));
    host.set("/app/juvix.lock.yaml", pinning("newer"));
    expect(libraryRoot()).toBe("/newer");
  });

  test.each(["dependencies: 1", "version: 3", "<<<<<<< HEAD\na: [", "dependencies: [{ svn: x }]"])(
    "refuse the lock file %j, which an update mends",
    (text) => {
      const { host, project, libraryRoot } = setUp();
      host.set("/app/juvix.lock.yaml", text);
      expect(project.check().diagnostics.map(({ code }) => code)).toEqual([
        "package/invalid-lock-file",
      ]);
      expect(project.textOf("/app/juvix.lock.yaml")).toBe(text);
      expect([libraryRoot({ update: true }), libraryRoot()]).toEqual(["/old", "/old"]);
    },
  );

  test("report a failure at the dependency", () => {
    const { remote, project } = setUp();
    remote.main = "gone";
    expect(project.check().diagnostics).toMatchObject([
      { code: "package/git-dependency", message: expect.stringContaining("no such ref") },
    ]);
  });
});

test.each([
  ["$(LIBS)/lib", "/libs/lib"],
  [" ~/lib", "/home/lib"],
  ["../$(A)$(B)/lib", "/libs/lib"],
  ["old~", "/app/old~"],
  ["$(UNSET)/lib", "`$(UNSET)` needs the environment variable `UNSET`, which is not set"],
])("the path %j is expanded as Juvix does", (path, expected) => {
  const { host, project } = projectOf({
    "Package.juvix": dependingOn("app", `path "${path}"`),
    "/libs/lib/Lib.juvix": moduleText("Lib"),
    "/home/lib/Lib.juvix": moduleText("Lib"),
    "old~/Lib.juvix": moduleText("Lib"),
  });
  host.variable = (name) => ({ LIBS: "/libs", HOME: "/home", A: "li", B: "bs" })[name];
  const { package: own, diagnostics } = project.resolve();
  expect(own?.dependencies[0].root ?? diagnostics[0].message).toBe(expected);
});
