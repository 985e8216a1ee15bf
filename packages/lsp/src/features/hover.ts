import type * as Syntax from "@jvx/syntax";
import type { Judoc, Span } from "@jvx/syntax";
import { typeOf } from "@jvx/compiler/query";
import { declarationOf, isFileModule, originOf, type Declaration } from "../names/declarations.ts";
import type { Target } from "../names/mention.ts";
import { indexOf } from "../names/module-index.ts";
import { textAt } from "../text.ts";
import type { View } from "../workspace.ts";

export interface Description {
  /** Juvix. */
  readonly signature: string;
  /** Markdown; perhaps empty. */
  readonly documentation: string;
}

const LINE_WIDTH = 80;
const MAX_MEMBERS_SHOWN = 12;

/** What the name at an offset is. */
export function hover(view: View, offset: number): (Span & Description) | undefined {
  const mention = indexOf(view.module).mentionAt(offset);
  const description = mention && describe(view, mention.target);
  return description && { start: mention.start, end: mention.end, ...description };
}

export function describe(view: View, target: Target): Description | undefined {
  const named = declarationOf(view, target);
  const origin = originOf(view, target) ?? named;
  if (!named || !origin) return undefined;
  const isAlias = named.kind === "alias" && origin !== named;
  const alias = isAlias ? `${source(named, named.span)};\n` : "";
  const doc = named.doc ?? origin.doc;
  const isElsewhere = origin.module.file !== view.module.file && !isFileModule(origin);
  const paragraphs = [
    doc ? toMarkdown(doc) : parameterNote(origin),
    isElsewhere ? `From ${inlineCode(origin.module.name)}.` : "",
  ];
  return {
    signature: alias + signatureOf(view, origin),
    documentation: paragraphs.filter((paragraph) => paragraph !== "").join("\n\n"),
  };
}

/** A signature is shown as it was written, since that has the parameters' names and defaults. */
function signatureOf(view: View, declaration: Declaration): string {
  const { kind, name, node } = declaration;
  if (kind === "module") return `module ${name.text}`;
  if (node?.kind === "fixity" || node?.kind === "alias") return source(declaration, node);
  if (node?.kind === "type") return typeDefinition(declaration, node);
  const prefix = kind === "instance" || kind === "axiom" ? `${kind} ` : "";
  const isWritten = node && "result" in node && "parameters" in node && "name" in node;
  const written = isWritten && node.result && node.result.kind !== "hole" ? node : undefined;
  const type = written && kind !== "field" ? undefined : typeText(view, declaration);
  if (type !== undefined) return `${prefix}${name.text} : ${type}`;
  return prefix + (written ? writtenSignature(declaration, written) : name.text);
}

function typeText({ build }: View, { module, name, kind }: Declaration): string | undefined {
  const global = module.checked.globals.find(({ start }) => start === name.start);
  if (global && kind !== "parameter") return typeOf(build.world, global.id).text;
  const { locals } = indexOf(module).analysis;
  return locals.findLast((local) => local.start === name.start && local.name === name.text)?.type;
}

function writtenSignature(owner: Declaration, node: Syntax.Signature & { name: Span }): string {
  const parts = [node.name, ...node.parameters].map((part) => source(owner, part));
  if (node.result) parts.push(`: ${source(owner, node.result)}`);
  return parts.join(parts.join(" ").length > LINE_WIDTH ? "\n  " : " ");
}

function typeDefinition(owner: Declaration, type: Syntax.TypeDefinition): string {
  const head = [type.name, ...type.parameters].map((part) => source(owner, part));
  if (type.sort) head.push(`: ${source(owner, type.sort)}`);
  const lines = type.constructors.flatMap((constructor) => {
    const { name, shape } = constructor;
    if (shape.kind !== "record") return `| ${source(owner, { ...constructor, start: name.start })}`;
    const fields = shape.statements.filter((statement) => statement.kind === "field");
    return [`| ${name.text}@{`, ...fields.map((field) => `    ${source(owner, field)};`), "  }"];
  });
  const shown =
    lines.length > MAX_MEMBERS_SHOWN ? [...lines.slice(0, MAX_MEMBERS_SHOWN), "…"] : lines;
  return [`${type.isTrait ? "trait " : ""}type ${head.join(" ")} :=`, ...shown].join("\n  ");
}

/** On one line, and so without its line comments. */
function source({ module }: Declaration, span: Span): string {
  return textAt(module.text, span).replace(
    /("(?:[^"\\]|\\.)*")|(?:\s+--.*)*\s+/g,
    (_, string?: string) => string ?? " ",
  );
}

/** What the `@param` line of its owner says of a parameter. */
function parameterNote({ kind, name, module }: Declaration): string {
  if (kind !== "parameter") return "";
  const owner = [...indexOf(module).outline.all].find(({ labels }) => labels.includes(name));
  const item = `- ${inlineCode(name.text)}: `;
  const lines = owner?.doc ? toMarkdown(owner.doc).split("\n") : [];
  return lines.find((line) => line.startsWith(item))?.slice(item.length) ?? "";
}

function toMarkdown({ parts }: Judoc): string {
  // Semicolons in an example are its own, so the marks for code go in only once lines are known.
  const text = parts
    .map((part) => (part.kind === "text" ? part.text : `\0${part.text}\0`))
    .join("");
  return text
    .replace(/(?:^ *>>>.*(?:\n(?! *$).*)*)/gm, (example) => fenced(example.replaceAll("\0", ";")))
    .replace(/^ *@param +([^\s:]+):? */gm, (_, name: string) => `- ${inlineCode(name)}: `)
    .replace(/^ *@returns?\b:? */gm, "- Returns: ")
    .split("\0")
    .map((piece, index) => (index % 2 === 1 ? inlineCode(piece) : piece))
    .join("")
    .trim();
}

function inlineCode(code: string): string {
  return code.includes("`") ? `${fenceFor(code, 2)} ${code} ${fenceFor(code, 2)}` : `\`${code}\``;
}

export function fenced(code: string): string {
  return `${fenceFor(code, 3)}juvix\n${code}\n${fenceFor(code, 3)}`;
}

function fenceFor(code: string, least: number): string {
  const runs = code.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), least));
}
