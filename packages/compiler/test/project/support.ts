export function description(fields = "", version = "V2"): string {
  return `module Package;
import PackageDescription.${version} open;
${version === "V1" ? "import Stdlib.Prelude open;" : ""}
package : Package := ${fields === "" ? "defaultPackage" : `defaultPackage@{${fields}}`};
`;
}

/** A module with one definition, `value` followed by the last part of its name. */
export function moduleText(name: string, ...imports: string[]): string {
  const lines = imports.map((imported) => `import ${imported};\n`).join("");
  const value = `value${name.split(".").at(-1)} : Nat := 1;`;
  return `module ${name};\n${lines}import Juvix.Builtin.V1 open;\n${value}\n`;
}
