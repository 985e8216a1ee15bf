// The workspace's packages, and the examples in their documents.
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { root } from "../../scripts/workspace.mjs";

export const packages = fs.readdirSync(path.join(root, "packages")).flatMap((name) => {
  const folder = path.join(root, "packages", name);
  const file = path.join(folder, "package.json");
  if (!fs.existsSync(file)) return [];
  return [{ name, folder, manifest: JSON.parse(fs.readFileSync(file, "utf8")) }];
});

/**
 * The ```ts blocks of a document. Each is a module of its own. It promises to print whatever is in a
 * comment at the end of a `console.log` line or just below it, and then a ```text block that follows.
 */
export function examplesIn(file: string, name: string) {
  const markdown = fs.readFileSync(file, "utf8");
  const blocks = markdown.matchAll(/^```ts\n(.*?)^```\n(?:\n```text\n(.*?)\n```)?/gms);
  return [...blocks].map(([, code, text], index) => {
    const comments = [...code.matchAll(/console\.log\(.*\);\s+\/\/ (.*)/g)].map(([, it]) => it);
    return { name: `${name}-${index + 1}`, code, promised: text ? [...comments, text] : comments };
  });
}

export function readmeExamples({ name, folder }) {
  const file = path.join(folder, "README.md");
  return fs.existsSync(file) ? examplesIn(file, name) : [];
}

/** Each promise is kept, in order, by whole lines. */
export function expectPrinted(output: string, promised: string[]) {
  let rest = `\n${output}\n`;
  for (const text of promised) {
    expect(rest).toContain(`\n${text}\n`);
    rest = rest.slice(rest.indexOf(`\n${text}\n`) + text.length + 1);
  }
}
