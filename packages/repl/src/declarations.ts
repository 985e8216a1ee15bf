// From the place where a name is declared to its source and its Judoc.
import type { Annotated, Identifier, Judoc, SourceModule, Span, Statement } from "@jvx/syntax";

export interface Declaration {
  /** The whole statement; for a constructor or a field, that of its type. */
  readonly span: Span;
  readonly doc: Judoc | undefined;
}

/** A file's module, or the local one that is at this path within it. */
export function moduleAt(tree: SourceModule, path: readonly string[]): Declaration | undefined {
  let module: Pick<SourceModule, "statements" | "doc" | "start" | "end"> | undefined = tree;
  for (const step of path) {
    module = module?.statements
      .filter((it) => it.kind === "module")
      .find(({ name }) => name.text === step);
  }
  return module && { span: module, doc: module.doc };
}

export function declarationAt(
  statements: readonly Statement[],
  offset: number,
): Declaration | undefined {
  const statement = statements.find(({ start, end }) => start <= offset && offset < end);
  if (statement?.kind === "module") return declarationAt(statement.statements, offset);
  if (statement?.kind !== "type") {
    return statement && { span: statement, doc: "doc" in statement ? statement.doc : undefined };
  }
  const parts = statement.constructors.flatMap((it): (Annotated & { name: Identifier })[] => {
    const inBraces = it.shape.kind === "record" ? it.shape.statements : [];
    return [it, ...inBraces.filter((field) => field.kind === "field")];
  });
  const doc = parts.find(({ name }) => name.start === offset)?.doc ?? statement.doc;
  return declarationAt(statement.members ?? [], offset) ?? { span: statement, doc };
}

/** A statement's text, without the indentation of the module around it. */
export function sourceOf(text: string, { start, end }: Span): string {
  const margin = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start) + 1, start))![0];
  const source = text.slice(start, end).replaceAll("\r", "").replaceAll(`\n${margin}`, "\n");
  return source.replace(/;?\s*$/, ";");
}

export function plainText({ parts }: Judoc): string {
  return parts.map(({ kind, text }) => (kind === "code" ? `\`${text}\`` : text)).join("");
}
