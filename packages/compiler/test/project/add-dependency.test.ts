import { expect, test } from "vitest";
import { projectOf } from "../../../../test/support/juvix.ts";
import { withDependency } from "../../src/project/add-dependency.ts";

const describing = (body, version = "V2") =>
  `module Package;\nimport PackageDescription.${version} open;\npackage : Package := ${body};\n`;

test.each([
  ["defaultPackage", 'defaultPackage@{dependencies := [defaultStdlib; path "../a"]}'],
  ["defaultPackage@{}", 'defaultPackage@{dependencies := [defaultStdlib; path "../a"]}'],
  [
    'defaultPackage@{name := "b"}',
    'defaultPackage@{name := "b"; dependencies := [defaultStdlib; path "../a"]}',
  ],
  ["defaultPackage@{dependencies := []}", 'defaultPackage@{dependencies := [path "../a"]}'],
  [
    "defaultPackage@{dependencies := [\n  defaultStdlib; -- ours\n]}",
    'defaultPackage@{dependencies := [\n  defaultStdlib; -- ours\n  path "../a";\n]}',
  ],
  [
    "defaultPackage@{dependencies := all};\nall : _ := [defaultStdlib]",
    'defaultPackage@{dependencies := all};\nall : _ := [defaultStdlib; path "../a"]',
  ],
  ["defaultPackage@{dependencies := defaultStdlib :: nil}", undefined],
])("a dependency goes into `%s`", (before, after) => {
  const edited = withDependency("Package.juvix", describing(before), { path: "../a" });
  expect(edited).toBe(after && describing(after));
});

test.each([
  ["Package.juvix", describing("basicPackage", "Basic")],
  ["juvix.yaml", "# Ours.\nname: app\n"],
  ["juvix.yaml", ""],
])("%s keeps its standard library, and a ref can be changed", (file, text) => {
  const listed = (content) => projectOf({ [file]: content }).project.manifest.dependencies;
  const git = { name: "lib", url: 'https://example.test/"lib"', ref: "v1" };
  const added = withDependency(file, text, git);
  expect(listed(added)).toMatchObject([{ kind: "default-stdlib" }, git]);
  const changed = withDependency(file, added, { ...git, ref: "v2" }, listed(added)[1]);
  expect(listed(changed)).toMatchObject([{ kind: "default-stdlib" }, { ...git, ref: "v2" }]);
});
