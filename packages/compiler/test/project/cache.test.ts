import { expect, test } from "vitest";
import { packLibraries } from "../../src/project/archive.ts";
import { LibrarySources } from "../../src/project/library-sources.ts";
import { HostError, Project } from "../../src/index.ts";
import { openLibraries } from "../../src/tooling.ts";
import { libraries, projectOf } from "../../../../test/support/juvix.ts";
import { description, moduleText } from "./support.ts";

function setUp(packageFields = "") {
  const { host } = projectOf({
    "Package.juvix": description(packageFields),
    "Base.juvix": moduleText("Base"),
    "Middle.juvix": moduleText("Middle", "Base"),
    "Top.juvix": `${moduleText("Top", "Middle")}uses : Nat := Middle.valueMiddle;`,
    "Apart.juvix": moduleText("Apart"),
  });
  let checked: string[] = [];
  const onCheck = ({ path }) => checked.push(path.join("."));
  const open = (options = {}) => new Project("/app", { host, libraries, onCheck, ...options });
  /** With no project given, it is as if a new process had started. */
  function run(project = open()) {
    checked = [];
    const { diagnostics, hasErrors } = project.check();
    return { checked, diagnostics, hasErrors };
  }
  const entries = () => host.paths().filter((path) => path.includes("/cache-"));
  return { host, open, run, entries };
}

const ALL = ["Apart", "Base", "Middle", "Top"];

test("a second run checks nothing, and repeats the warnings", () => {
  const { run } = setUp();
  const first = run();
  expect(first.checked).toEqual(ALL);
  expect(first.diagnostics.map(({ severity }) => severity)).toContain("warning");
  expect(run()).toEqual({ ...first, checked: [] });
});

test.each([
  ["the cache", (open) => () => open()],
  [
    "memory",
    (open, project = open({ usesCache: false })) =>
      () =>
        project,
  ],
])(
  "after an edit, %s spares all but the module and those that use what changed",
  (_source, projects) => {
    const { host, open, run } = setUp();
    const project = projects(open);
    run(project());
    host.set("/app/Middle.juvix", `${moduleText("Middle", "Base")}more : Nat := Base.valueBase;`);
    expect(run(project())).toMatchObject({ checked: ["Middle"], hasErrors: false });
    host.set("/app/Middle.juvix", "module Middle;");
    expect(run(project())).toMatchObject({ checked: ["Middle", "Top"], hasErrors: true });
    expect(run(project()).hasErrors).toBe(true);
  },
);

test("a deleted or restored import is noticed", () => {
  const { host, open, run } = setUp();
  const project = open();
  run(project);
  host.delete("/app/Base.juvix");
  expect([run(project).hasErrors, run().hasErrors]).toEqual([true, true]);
  host.set("/app/Base.juvix", moduleText("Base"));
  expect([run(project).hasErrors, run().hasErrors]).toEqual([false, false]);
});

test("a result from a run with a check left out does not serve one with it", () => {
  const { host, open, run } = setUp();
  host.set("/app/Apart.juvix", `${moduleText("Apart")}spin (n : Nat) : Nat := spin n;`);
  expect(run(open({ checks: { skipTermination: true } })).hasErrors).toBe(false);
  expect(run().hasErrors).toBe(true);
});

test("another version of jvx keeps entries of its own", () => {
  const { open, run } = setUp();
  const other = {
    version: "other",
    modulesOf: (id) => libraries.modulesOf(id),
    source: (id) => libraries.source(id),
    module: (id) => libraries.module(id),
  };
  run();
  expect(run(open({ libraries: other })).checked).toEqual(ALL);
  expect(run().checked).toEqual([]);
});

test.each([
  ["emptied", () => new Uint8Array()],
  ["cut short", (bytes) => bytes.slice(0, -20)],
  ["changed in one byte", (bytes) => bytes.with(-30, bytes.at(-30) ^ 1)],
])("entries that are %s are made anew", (_how, damage) => {
  const { host, run, entries } = setUp();
  const first = run();
  for (const path of entries()) host.set(path, damage(host.readFile(path)));
  expect(run()).toEqual(first);
  expect(run().checked).toEqual([]);
});

test("a read-only project still checks", () => {
  const { host, run } = setUp();
  host.writeFile = () => {
    throw new HostError("the disk is read-only");
  };
  expect(run()).toMatchObject({ checked: ALL, hasErrors: false });
});

test("the description chooses the build directory", () => {
  const { run, entries } = setUp('buildDir := just "out"');
  run();
  expect(new Set(entries().map((path) => path.split("/")[2]))).toEqual(new Set(["out"]));
});

test("an archive gives back the libraries that were packed", () => {
  const id = "stdlib/Tiny";
  const text = "-- naïve ✓\nmodule Tiny; type Ünit := ünit;";
  const original = new LibrarySources(new Map([[id, text]]), "v");
  const bytes = Buffer.from(packLibraries(original));
  const opened = openLibraries((start, end) => bytes.toString("latin1", start, end));
  expect([opened.version, [...opened.modulesOf("stdlib")], opened.source(id)]).toEqual([
    "v",
    ["Tiny"],
    text,
  ]);
  expect(JSON.stringify(opened.module(id).globals)).toBe(
    JSON.stringify(original.module(id).globals),
  );
  expect(() => openLibraries(() => "something else")).toThrow("damaged");
});

test("an edit that leaves a module's interface alone spares its importers", () => {
  const { host, run } = setUp();
  const base = (body: string) =>
    `${moduleText("Base")}${body}\nsame {A} (x : A) : A := x; type Box A := box A;`;
  host.set("/app/Base.juvix", base("size (n : Nat) : Nat := n;"));
  run();
  host.set("/app/Base.juvix", base("-- Now longer.\nsize (n : Nat) : Nat := let m := n in m + 1;"));
  expect(run()).toMatchObject({ checked: ["Base"], hasErrors: false });
  host.set("/app/Base.juvix", base("size (count : Nat) : Nat := count;"));
  expect(run().checked).toEqual(["Base"]);
});

test("a body that a type computed with is checked against again, however far away", () => {
  const { host, run } = setUp();
  const base = (type: string) => `${moduleText("Base")}Amount : Type := ${type};`;
  host.set("/app/Base.juvix", base("Nat"));
  host.set("/app/Middle.juvix", `${moduleText("Middle", "Base")}axiom amount : Base.Amount;`);
  host.set("/app/Top.juvix", `${moduleText("Top", "Middle")}uses : Nat := Middle.amount;`);
  expect(run().hasErrors).toBe(false);
  host.set("/app/Base.juvix", base("String"));
  expect(run().diagnostics).toContainEqual(
    expect.objectContaining({ code: "type/mismatch", file: "/app/Top.juvix" }),
  );
});
