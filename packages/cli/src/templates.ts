// What `jvx new` starts from, and the playground offers.
import fs from "node:fs";
import path from "node:path";
import { installedPath } from "./installation.ts";
import { readInput } from "./system/files.ts";

export const DEFAULT_TEMPLATE = "hello-world";

const TEMPLATES = installedPath("templates");

/** A template that adds to all or part of another, whose files it replaces where names are the same. */
const BASES: Readonly<Record<string, { readonly name: string; readonly only?: RegExp }>> = {
  escrow: { name: "token", only: /^(?:Package|\.gitignore|Token.Authorization)/ },
  market: { name: "token", only: /^(?:Package|\.gitignore|Token|Mint|Holding)/ },
  web: { name: "counter" },
};

export function templateNames(): string[] {
  return fs.readdirSync(TEMPLATES).filter((name) => !name.startsWith("."));
}

export function hasFrontEnd(template: string): boolean {
  return fs.existsSync(path.join(TEMPLATES, template, "package.json"));
}

/** The files of a new package of that name, by their paths within it. */
export function templateFiles(template: string, name: string): Map<string, string | Uint8Array> {
  const base = BASES[template];
  const inherited = base ? [...filesOf(base.name, name)] : [];
  const taken = inherited.filter(([file]) => base?.only?.test(file) ?? true);
  return new Map([...taken, ...filesOf(template, name)]);
}

function filesOf(template: string, name: string): Map<string, string | Uint8Array> {
  const source = path.join(TEMPLATES, template);
  const files = new Map<string, string | Uint8Array>();
  for (const file of fs.readdirSync(source, { recursive: true, encoding: "utf8" })) {
    if (/(?:^|[/\\])\./.test(file) || !fs.statSync(path.join(source, file)).isFile()) continue;
    const text = fs.readFileSync(path.join(source, file), "utf8").replaceAll("{{name}}", name);
    // npm would leave a real `.gitignore` out of the package.
    files.set(file === "gitignore" ? ".gitignore" : file, text);
    for (const [, tarball = ""] of text.matchAll(/"file:vendor\/([\w.-]+)"/g)) {
      files.set(`vendor/${tarball}`, readInput(installedPath("dist", "web-libraries", tarball)));
    }
  }
  return files;
}
