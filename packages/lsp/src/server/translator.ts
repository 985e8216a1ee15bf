// From the features' files and offsets to the protocol's URIs, lines and UTF-16 columns.
import type { Diagnostic, Edit, Span } from "@jvx/syntax";
import * as Lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Completion } from "../features/completion.ts";
import { RenameRefusal, type Renaming } from "../features/rename.ts";
import { TOKEN_MODIFIERS, TOKEN_TYPES, type Token } from "../features/tokens.ts";
import type { DeclarationKind, Declared } from "../names/outline.ts";
import type { Place } from "../text.ts";
import type { Workspace } from "../workspace.ts";
import type { Files } from "./files.ts";

const { SymbolKind, CompletionItemKind } = Lsp;

const KINDS: Record<DeclarationKind, readonly [Lsp.SymbolKind, Lsp.CompletionItemKind]> = {
  module: [SymbolKind.Module, CompletionItemKind.Module],
  type: [SymbolKind.Struct, CompletionItemKind.Struct],
  trait: [SymbolKind.Interface, CompletionItemKind.Interface],
  constructor: [SymbolKind.Constructor, CompletionItemKind.Constructor] as const,
  field: [SymbolKind.Field, CompletionItemKind.Field],
  function: [SymbolKind.Function, CompletionItemKind.Function],
  instance: [SymbolKind.Object, CompletionItemKind.Value],
  axiom: [SymbolKind.Constant, CompletionItemKind.Constant],
  alias: [SymbolKind.Variable, CompletionItemKind.Reference],
  fixity: [SymbolKind.Operator, CompletionItemKind.Operator],
  parameter: [SymbolKind.Variable, CompletionItemKind.Variable],
  variable: [SymbolKind.Variable, CompletionItemKind.Variable],
};

export function symbolKind(kind: DeclarationKind): Lsp.SymbolKind {
  return KINDS[kind][0];
}

export function completionKind(kind: Completion["kind"]): Lsp.CompletionItemKind {
  return kind === "keyword" ? CompletionItemKind.Keyword : KINDS[kind][1];
}

/** It remembers the texts that it has read, and so serves one request. */
export class Translator {
  readonly #workspace: Workspace;
  readonly #files: Files;
  readonly #documents: Lsp.TextDocuments<TextDocument>;
  readonly #texts = new Map<string, TextDocument>();

  constructor(workspace: Workspace, files: Files, documents: Lsp.TextDocuments<TextDocument>) {
    this.#workspace = workspace;
    this.#files = files;
    this.#documents = documents;
  }

  document(file: string): Lsp.OptionalVersionedTextDocumentIdentifier {
    const uri = this.#files.uriOf(file);
    return { uri, version: this.#documents.get(uri)?.version ?? null };
  }

  offset(file: string, position: Lsp.Position): number {
    return this.#textOf(file).offsetAt(position);
  }

  range(file: string, { start, end }: Span): Lsp.Range {
    const text = this.#textOf(file);
    return { start: text.positionAt(start), end: text.positionAt(end) };
  }

  location(place: Place): Lsp.Location {
    return { uri: this.#files.uriOf(place.file), range: this.range(place.file, place) };
  }

  edits(file: string, edits: readonly Edit[]): Lsp.TextEdit[] {
    return edits.map((edit) => ({ range: this.range(file, edit), newText: edit.text }));
  }

  /** With versions, the editor will not apply it to a text that has changed since. */
  workspaceEdit({ edits, move }: Renaming, editor: Lsp.ClientCapabilities): Lsp.WorkspaceEdit {
    const { documentChanges: hasVersions, resourceOperations } =
      editor.workspace?.workspaceEdit ?? {};
    const changes = [...edits].map(([file, own]) => ({
      textDocument: this.document(file),
      edits: this.edits(file, own),
    }));
    if (move) {
      if (!resourceOperations?.includes("rename")) {
        throw new RenameRefusal(
          "this module's file would have to move, which this editor cannot do",
        );
      }
      const [from, to] = [this.#files.uriOf(move.from), this.#files.uriOf(move.to)];
      return { documentChanges: [...changes, Lsp.RenameFile.create(from, to)] };
    }
    if (hasVersions) return { documentChanges: changes };
    return { changes: Object.fromEntries(changes.map((it) => [it.textDocument.uri, it.edits])) };
  }

  diagnostic(diagnostic: Diagnostic): Lsp.Diagnostic {
    const { file, code, severity, message, label, notes = [], related = [] } = diagnostic;
    const hint = code === "package/git-dependency" ? FETCH_HINT : diagnostic.hint;
    const lines = [
      message,
      label,
      ...notes.map((note) => `note: ${note}`),
      hint && `help: ${hint}`,
    ];
    return {
      range: this.range(file, diagnostic),
      severity:
        severity === "error" ? Lsp.DiagnosticSeverity.Error : Lsp.DiagnosticSeverity.Warning,
      code,
      source: "jvx",
      message: lines.filter(Boolean).join("\n"),
      tags: code.includes("/unused") ? [Lsp.DiagnosticTag.Unnecessary] : undefined,
      relatedInformation: related.map((other) => ({
        location: this.location({ ...other, file: other.file ?? file }),
        message: other.message,
      })),
    };
  }

  symbol(file: string, { kind, name, span, children }: Declared): Lsp.DocumentSymbol {
    return {
      name: name.text,
      kind: symbolKind(kind),
      range: this.range(file, span),
      selectionRange: this.range(file, name),
      children: children.map((child) => this.symbol(file, child)),
    };
  }

  tokens(file: string, tokens: readonly Token[]): Lsp.SemanticTokens {
    const builder = new Lsp.SemanticTokensBuilder();
    for (const { start, end, type, modifiers } of tokens) {
      const { line, character } = this.#textOf(file).positionAt(start);
      const bits = modifiers.reduce((set, it) => set | (1 << TOKEN_MODIFIERS.indexOf(it)), 0);
      builder.push(line, character, end - start, TOKEN_TYPES.indexOf(type), bits);
    }
    return { data: builder.build().data };
  }

  #textOf(file: string): TextDocument {
    let text = this.#texts.get(file);
    if (text) return text;
    text = TextDocument.create(file, "juvix", 0, this.#workspace.textOf(file));
    this.#texts.set(file, text);
    return text;
  }
}

const FETCH_HINT = "the language server never fetches; run `jvx typecheck` once, which does";
