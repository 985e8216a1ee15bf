import { check } from "../../../test/support/juvix.ts";
import { checkApp } from "../src/index.ts";

/** Modules by name, each given a header that opens the prelude and Applib. */
export function appOf(modules: Record<string, string>) {
  const files = Object.entries(modules).map(([name, body]) => [
    `${name}.juvix`,
    `module ${name};\nimport Stdlib.Prelude open;\nimport Applib open;\n${body}\n`,
  ]);
  const { project, report } = check(Object.fromEntries(files));
  return { project, report, ...checkApp(project) };
}

/** The text of a resource with this logic, label and value. */
export function resourceText(logic: string, label: string, value: string): string {
  return `Resource.mk (encode ${logic}) (Label.fromNat (${label})) (AnomaAtom.fromNat (${value}))
    1 false (Nonce.fromAnomaAtom 0) NullifierKeyCommitment.zero 0`;
}
