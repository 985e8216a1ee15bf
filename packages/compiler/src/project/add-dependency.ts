// Writes one more dependency into a package's description, and leaves the rest of its text alone.
import type * as Syntax from "@jvx/syntax";
import type { Span } from "@jvx/syntax";
import { parseModule } from "@jvx/syntax";
import { isSeq, parseDocument } from "yaml";
import type { GitSource } from "./manifest.ts";
import { DEFAULT_BUILD_DIRECTORY, YAML_PACKAGE_FILE } from "./manifest.ts";
import { baseName } from "./paths.ts";

/** A git repository at a ref, or a folder. */
export type NewDependency = GitSource | { readonly path: string };

const GITHUB_URL = /^https:\/\/github\.com\/([^/]+)\/([^/]+)$/;

/** A dependency as `Package.juvix` spells it. */
export function dependencyText(dependency: NewDependency): string {
  const call = (name: string, ...args: string[]): string =>
    [name, ...args.map((it) => `"${it.replace(/["\\]/g, "\\$&")}"`)].join(" ");
  if ("path" in dependency) return call("path", dependency.path);
  const { name, url, ref } = dependency;
  const [, owner = "", repository = ""] = GITHUB_URL.exec(url) ?? [];
  return name === `${owner}_${repository}`
    ? call("github", owner, repository, ref)
    : call("git", name, url, ref);
}

/**
 * The description with the dependency last in its list, or in the place of the one at `replacing`.
 * Nothing if the description computes its list, and so has none to write into.
 */
export function withDependency(
  file: string,
  text: string,
  dependency: NewDependency,
  replacing?: Span,
): string | undefined {
  if (baseName(file) === YAML_PACKAGE_FILE) return inYaml(text, dependency, replacing);
  const edited = inJuvix(text, dependencyText(dependency), replacing);
  return text.includes("\r\n") ? edited?.replace(/\r?\n/g, "\r\n") : edited;
}

function inYaml(text: string, dependency: NewDependency, replacing: Span | undefined): string {
  const document = parseDocument(text);
  if (!isSeq(document.get("dependencies"))) {
    document.set("dependencies", document.createNode([`${DEFAULT_BUILD_DIRECTORY}/stdlib/`]));
  }
  const { items } = document.get("dependencies") as { items: { range?: number[] | null }[] };
  const at = items.findIndex(({ range }) => replacing && range?.[0] === replacing.start);
  items[at < 0 ? items.length : at] = document.createNode(
    "path" in dependency ? dependency.path : { git: dependency },
  );
  return document.toString({ lineWidth: 0 });
}

function inJuvix(text: string, item: string, replacing: Span | undefined): string | undefined {
  const { statements } = parseModule(text, "").tree;
  const splice = ({ start, end }: Span, middle: string): string =>
    text.slice(0, start) + middle + text.slice(end);
  /** After the last of some items: on a line of its own, if that one has one. */
  const append = (last: Span, next: string): string => {
    const lead = /\n[ \t]*$/.exec(text.slice(0, last.start))?.[0];
    // A comment at the end of the line stays with the item that it is about.
    const rest = /^;[ \t]*(?:--[^\r\n]*)?(?=\r?\n)/.exec(text.slice(last.end))?.[0];
    const end = last.end + (lead && rest ? rest.length : 0);
    return splice({ start: end, end }, lead && rest ? `${lead}${next};` : `;${lead ?? " "}${next}`);
  };
  const field = `dependencies := [defaultStdlib; ${item}]`;

  const body = valueNamed("package", statements);
  if (body?.kind === "name" && ["basicPackage", "defaultPackage"].includes(body.name.last.text)) {
    return splice(body, `defaultPackage@{${field}}`).replace(
      "PackageDescription.Basic",
      "PackageDescription.V2",
    );
  }
  if (body?.kind !== "named-call") return undefined;
  if (!body.args.some(({ name }) => name.text === "dependencies")) {
    const last = body.args.at(-1);
    return last
      ? append(last, field)
      : splice({ start: body.name.end, end: body.end }, `@{${field}}`);
  }
  const given = valueNamed("dependencies", body.args);
  const list =
    given?.kind === "list"
      ? given
      : valueNamed(given?.kind === "name" ? given.name.last.text : "dependencies", statements);
  if (list?.kind !== "list" || (given && given.kind !== "list" && given.kind !== "name"))
    return undefined;
  if (replacing) {
    const old = list.items.find(
      ({ start, end }) => start <= replacing.start && replacing.end <= end,
    );
    return old && splice(old, item);
  }
  const last = list.items.at(-1);
  return last ? append(last, item) : splice(list, `[${item}]`);
}

function valueNamed(
  name: string,
  definitions: readonly (Syntax.Statement | Syntax.Pun)[],
): Syntax.FunctionDefinition["body"] | undefined {
  return definitions.filter((it) => it.kind === "function").find((it) => it.name.text === name)
    ?.body;
}
