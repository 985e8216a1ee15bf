import { projectOf, libraries, render, ROOT } from "../../../test/support/juvix.ts";
import { migrate } from "../src/index.ts";

/** A description that pins the standard library, or with no `stdlib` takes the default one. */
export function description({ stdlib = "", more = [] as string[], name = "app" } = {}) {
  const first = stdlib ? `github "anoma" "juvix-stdlib" "${stdlib}"` : "defaultStdlib";
  return `module Package;
import PackageDescription.V2 open;
package : Package := defaultPackage@{name := "${name}"; dependencies := [${[first, ...more].join("; ")}]};
`;
}

export const APPLIB = (ref: string) => `github "anoma" "anoma-applib" "${ref}"`;

/** Migrates the files of `/app`, and gives them all as they then are. */
export function migrated(files: Record<string, string>) {
  const { host } = projectOf(files);
  const onInternalError = (error: unknown) => {
    throw error;
  };
  const result = migrate(ROOT, { host, libraries, usesCache: false, onInternalError });
  const changed = result.changes.map(({ file, after }) => [file.replace(`${ROOT}/`, ""), after]);
  return {
    ...result,
    files: { ...files, ...Object.fromEntries(changed) },
    rules: new Set(result.changes.flatMap(({ rules }) => [...rules.keys()])),
    report: render(result as never, result.remaining),
  };
}
