// An entry point of its own, so that a test runner loads neither Markdown nor the compiler.
import type { Judoc, RecordStatement, SourceModule, Span, Statement } from "@jvx/syntax";
import { parameterGroups, sectionsOf } from "@jvx/syntax";

/** A stretch of a module's text. */
export interface Excerpt extends Span {
  readonly text: string;
}

/** `>>> expression` in a Judoc comment, with the value that it should print on the next line. */
export interface Example {
  readonly expression: Excerpt;
  /** Absent if the next line is blank, or there is none. */
  readonly expected: Excerpt | undefined;
  /** The local modules and `with` blocks around it, outermost first. */
  readonly scope: readonly string[];
  /** What the comment documents, as a dotted path within the module; empty for the module itself. */
  readonly owner: string;
}

/**
 * The examples of a module, in source order.
 *
 * @example
 * const text = "--- >>> 1 + 1\n--- 2\nmodule Main;";
 * findExamples(text, parseModule(text, "Main.juvix").tree)[0].expected.text; // "2"
 */
export function findExamples(text: string, tree: SourceModule): Example[] {
  const examples: Example[] = [];
  const excerpt = ({ start, end }: Span): Excerpt => ({ text: text.slice(start, end), start, end });

  function read(doc: Judoc | undefined, scope: readonly string[], ...names: string[]): void {
    for (const section of doc ? sectionsOf(text, doc) : []) {
      if (section.kind !== "example") continue;
      examples.push({
        expression: excerpt(section.expression),
        expected: section.expected && excerpt(section.expected),
        scope,
        owner: [...scope, ...names].join("."),
      });
    }
  }

  function visit(node: Statement | RecordStatement, scope: string[], ...outer: string[]): void {
    if (node.kind === "import" || node.kind === "open" || node.kind === "invalid") return;
    if (node.kind === "destructure") return read(node.doc, scope);
    const name = "last" in node.name ? node.name.last.text : node.name.text;
    if (node.kind === "module") read(node.doc, [...scope, name]);
    else read(node.doc, scope, ...outer, name);

    if (node.kind === "module") for (const inner of node.statements) visit(inner, [...scope, name]);
    else if (node.kind === "type") {
      for (const { doc, name: constructor, shape } of node.constructors) {
        read(doc, scope, name, constructor.text);
        if (shape.kind === "record")
          for (const field of shape.statements) visit(field, scope, name);
      }
      for (const member of node.members ?? []) visit(member, [...scope, name]);
    } else if ("parameters" in node) {
      for (const { doc } of parameterGroups(node)) read(doc, scope, ...outer, name);
    }
  }

  if (!text.includes(">>>")) return examples;
  read(tree.doc, []);
  for (const statement of tree.statements) visit(statement, []);
  return examples;
}
