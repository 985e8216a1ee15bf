// From the features' files and offsets to the protocol's URIs, lines and UTF-16 columns, in the forms
// that the client has said it understands.
import type { Diagnostic, Edit, Span } from "@jvx/syntax";
import * as Lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Completion } from "../features/completion.ts";
import { fenced, type Description } from "../features/hover.ts";
import type { TypeHint } from "../features/inlay-hints.ts";
import { RenameRefusal, type Renaming } from "../features/rename.ts";
import type { SignatureHelp } from "../features/signature-help.ts";
import { TOKEN_MODIFIERS, TOKEN_TYPES, type Token } from "../features/tokens.ts";
import type { DeclarationKind, Declared } from "../names/outline.ts";
import type { Place } from "../text.ts";
import type { Workspace } from "../workspace.ts";
import { COMMANDS } from "./capabilities.ts";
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

const LONGEST_HINT = 40;

/** Markdown reads well enough as plain text. */
export function documentationIn(
  formats: readonly Lsp.MarkupKind[] | undefined,
  value: string,
): Lsp.MarkupContent | string {
  return formats?.[0] === "markdown" ? { kind: "markdown", value } : value;
}

/** It remembers the texts that it has read, and so serves one request. */
export class Translator {
  readonly #workspace: Pick<Workspace, "textOf">;
  readonly #files: Files;
  readonly #documents: Lsp.TextDocuments<TextDocument>;
  readonly #client: Lsp.ClientCapabilities;
  readonly #texts = new Map<string, TextDocument>();

  constructor(
    workspace: Pick<Workspace, "textOf">,
    files: Files,
    documents: Lsp.TextDocuments<TextDocument>,
    client: Lsp.ClientCapabilities,
  ) {
    this.#workspace = workspace;
    this.#files = files;
    this.#documents = documents;
    this.#client = client;
  }

  document(file: string): Lsp.OptionalVersionedTextDocumentIdentifier {
    const uri = this.#files.uriOf(file);
    return { uri, version: this.#documents.get(uri)?.version ?? null };
  }

  offset(file: string, position: Lsp.Position): number {
    return this.#textOf(file).offsetAt(position);
  }

  span(file: string, { start, end }: Lsp.Range): Span {
    return { start: this.offset(file, start), end: this.offset(file, end) };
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
  workspaceEdit({ edits, move }: Renaming): Lsp.WorkspaceEdit {
    const { documentChanges: hasVersions, resourceOperations } =
      this.#client.workspace?.workspaceEdit ?? {};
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

  /** A kind in `only` stands for those below it too. */
  codeActions(
    actions: readonly Lsp.CodeAction[],
    only: readonly string[] | undefined,
  ): (Lsp.CodeAction | Lsp.Command)[] {
    const wanted = actions.filter(
      ({ kind }) => only?.some((it) => it === "" || `${kind}.`.startsWith(`${it}.`)) ?? true,
    );
    if (this.#client.textDocument?.codeAction?.codeActionLiteralSupport) return wanted;
    if (!this.#client.workspace?.applyEdit) return [];
    return wanted.map(({ title, edit }) => Lsp.Command.create(title, COMMANDS.applyEdit, edit));
  }

  hover({ signature, documentation }: Description): Lsp.MarkupContent {
    const kind =
      this.#client.textDocument?.hover?.contentFormat?.[0] === "markdown"
        ? "markdown"
        : "plaintext";
    const code = kind === "markdown" ? fenced(signature) : signature;
    return { kind, value: `${code}\n\n${documentation}`.trimEnd() };
  }

  signatureHelp({
    signature,
    documentation,
    parameters,
    active,
  }: SignatureHelp): Lsp.SignatureHelp {
    const { documentationFormat, parameterInformation } =
      this.#client.textDocument?.signatureHelp?.signatureInformation ?? {};
    const information = {
      label: signature,
      documentation: documentationIn(documentationFormat, documentation),
      parameters: parameters.map(({ start, end }): Lsp.ParameterInformation => ({
        label: parameterInformation?.labelOffsetSupport
          ? [start, end]
          : signature.slice(start, end),
      })),
    };
    return { signatures: [information], activeSignature: 0, activeParameter: Math.max(active, 0) };
  }

  inlayHint(file: string, { offset, type }: TypeHint): Lsp.InlayHint {
    const isLong = type.length > LONGEST_HINT;
    return {
      position: this.#textOf(file).positionAt(offset),
      kind: Lsp.InlayHintKind.Type,
      label: `: ${isLong ? `${type.slice(0, LONGEST_HINT - 1)}…` : type}`,
      tooltip: isLong ? type : undefined,
      paddingLeft: true,
    };
  }

  /** A client that lists no kinds knows only those of the protocol's first version. */
  symbolKind(
    kind: DeclarationKind,
    known: { valueSet?: Lsp.SymbolKind[] } | undefined,
  ): Lsp.SymbolKind {
    const [best] = KINDS[kind];
    if (known?.valueSet || best <= SymbolKind.Array) return best;
    return kind === "type" ? SymbolKind.Class : SymbolKind.Constant;
  }

  completionKind(kind: Completion["kind"]): Lsp.CompletionItemKind {
    const best = kind === "keyword" ? CompletionItemKind.Keyword : KINDS[kind][1];
    const known = this.#client.textDocument?.completion?.completionItemKind;
    if (known?.valueSet || best <= CompletionItemKind.Reference) return best;
    return kind === "type" ? CompletionItemKind.Class : CompletionItemKind.Value;
  }

  published(file: string, diagnostics: Lsp.Diagnostic[]): Lsp.PublishDiagnosticsParams {
    const { uri, version } = this.document(file);
    const hasVersion =
      version !== null && this.#client.textDocument?.publishDiagnostics?.versionSupport;
    return { uri, diagnostics, version: hasVersion ? version : undefined };
  }

  diagnostic(diagnostic: Diagnostic): Lsp.Diagnostic {
    const { file, code, severity, message, label, notes = [], related = [] } = diagnostic;
    const hint = code === "package/git-dependency" ? FETCH_HINT : diagnostic.hint;
    const { tagSupport, relatedInformation } = this.#client.textDocument?.publishDiagnostics ?? {};
    const canFade = tagSupport?.valueSet?.includes(Lsp.DiagnosticTag.Unnecessary);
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
      tags: canFade && code.includes("/unused") ? [Lsp.DiagnosticTag.Unnecessary] : undefined,
      relatedInformation: relatedInformation
        ? related.map((other) => ({
            location: this.location({ ...other, file: other.file ?? file }),
            message: other.message,
          }))
        : undefined,
    };
  }

  symbol(file: string, { kind, name, span, children }: Declared): Lsp.DocumentSymbol {
    return {
      name: name.text,
      kind: this.symbolKind(kind, this.#client.textDocument?.documentSymbol?.symbolKind),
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
