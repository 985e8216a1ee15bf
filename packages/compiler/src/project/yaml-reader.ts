// Reads a YAML file of a known shape, and reports each departure from it at its place.
import type { Diagnostic, Span } from "@jvx/syntax";
import { isMap, isNode, isScalar, isSeq, parseDocument, visit } from "yaml";
import type { GitSource } from "./manifest.ts";
import { FILE_START, projectError } from "./manifest.ts";

export function spanOfNode(node: unknown): Span {
  const range = isNode(node) ? node.range : undefined;
  return range ? { start: range[0], end: range[1] } : FILE_START;
}

function isAbsent(node: unknown): boolean {
  return node === undefined || node === null || (isScalar(node) && node.value === null);
}

export class YamlReader {
  readonly diagnostics: Diagnostic[] = [];
  /** Absent if the file is empty or does not parse. */
  readonly root: unknown;
  readonly #file: string;
  readonly #code: string;

  constructor(file: string, text: string, code: string) {
    this.#file = file;
    this.#code = code;
    // The parser would take no-break spaces and lone carriage returns for parts of a word.
    const plain = text.replace(/[\u00a0\u202f]/g, " ").replace(/\r(?!\n)/g, "\n");
    const document = parseDocument(plain, { prettyErrors: false });
    const [error] = document.errors;
    if (error) {
      const [start, end] = error.pos;
      this.#report({ start, end: Math.min(end, text.length) }, `invalid YAML: ${error.message}`);
      return;
    }
    visit(document, {
      Alias: (_key, node) => this.complain(node, "YAML aliases are not supported here"),
      Scalar: (_key, node) => {
        if (node.type === "PLAIN" && /^[\u201c\u201d\u2018\u2019]/.test(String(node.value))) {
          this.complain(node, 'curly quotes do not quote; use straight ones (`"`)');
        }
      },
    });
    this.root = this.diagnostics.length === 0 ? document.contents : undefined;
  }

  complain(node: unknown, message: string): void {
    this.#report(spanOfNode(node), message);
  }

  /** The values of a mapping by key, without the empty ones. */
  fields(node: unknown, what: string): Map<string, unknown> {
    const fields = new Map<string, unknown>();
    if (isMap(node)) {
      for (const { key, value } of node.items) {
        if (isScalar(key) && !isAbsent(value)) fields.set(String(key.value), value);
      }
    } else if (!isAbsent(node)) this.complain(node, `${what} must be made of \`key: value\` lines`);
    return fields;
  }

  items(node: unknown, what: string): readonly unknown[] {
    if (isSeq(node)) return node.items;
    if (!isAbsent(node)) this.complain(node, `${what} must be a list`);
    return [];
  }

  string(node: unknown, what: string): string | undefined {
    if (isScalar(node) && typeof node.value === "string") return node.value;
    if (isAbsent(node)) return undefined;
    this.complain(node, `${what} must be text${isScalar(node) ? "; put it in quotes" : ""}`);
    return undefined;
  }

  /** A scalar as it is written, so that a commit made of digits is not read as a number. */
  literal(node: unknown, what: string): string | undefined {
    return isScalar(node) && node.type === "PLAIN" ? node.source : this.string(node, what);
  }

  gitSource(node: unknown): GitSource {
    const fields = this.fields(node, "`git`");
    const required = (key: string): string => {
      if (!fields.has(key) && isMap(node)) this.complain(node, `this dependency lacks \`${key}\``);
      return this.literal(fields.get(key), `\`${key}\``) ?? "";
    };
    return { name: required("name"), url: required("url"), ref: required("ref") };
  }

  #report(span: Span, message: string): void {
    this.diagnostics.push(projectError(this.#code, this.#file, span, message));
  }
}
