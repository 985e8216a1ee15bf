// One handler for each request: translate, ask the feature, translate back.
import * as Lsp from "vscode-languageserver";
import { complete, type Completion } from "../features/completion.ts";
import { quickFixes } from "../features/fixes.ts";
import { formatEdits } from "../features/format.ts";
import { fenced, hover } from "../features/hover.ts";
import { declarationAt, definitions, references, referencesIn } from "../features/references.ts";
import { prepareRename, rename, RenameRefusal } from "../features/rename.ts";
import { searchSymbols } from "../features/symbols.ts";
import { semanticTokens, TOKEN_MODIFIERS, TOKEN_TYPES } from "../features/tokens.ts";
import { placeOf } from "../names/declarations.ts";
import { indexOf } from "../names/module-index.ts";
import { isBundled, type View, type Workspace } from "../workspace.ts";
import type { Files } from "./files.ts";
import { completionKind, symbolKind, type Translator } from "./translator.ts";

export const CAPABILITIES: Lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: Lsp.TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  completionProvider: { triggerCharacters: ["."], resolveProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [Lsp.CodeActionKind.QuickFix] },
  semanticTokensProvider: {
    legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [...TOKEN_MODIFIERS] },
    full: true,
  },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

export interface Session {
  readonly connection: Lsp.Connection;
  readonly workspace: Workspace;
  readonly files: Files;
  client: Lsp.ClientCapabilities;
  translator(): Translator;
}

interface Question {
  readonly view: View;
  readonly file: string;
  readonly offset: number;
  readonly to: Translator;
}

interface AboutDocument {
  readonly textDocument: Lsp.TextDocumentIdentifier;
  readonly position?: Lsp.Position;
}

/** A handler that answers `null` about a document that is not a module. */
function about<Params extends AboutDocument, Answer>(
  session: Session,
  answer: (question: Question, params: Params) => Answer | undefined,
): (params: Params) => Answer | null {
  return (params) => {
    const file = session.files.pathOf(params.textDocument.uri);
    const view = file === undefined ? undefined : session.workspace.view(file);
    if (file === undefined || !view) return null;
    const to = session.translator();
    const offset = params.position ? to.offset(file, params.position) : 0;
    try {
      return answer({ view, file, offset, to }, params) ?? null;
    } catch (error) {
      if (!(error instanceof RenameRefusal)) throw error;
      throw new Lsp.ResponseError(Lsp.LSPErrorCodes.RequestFailed, error.message);
    }
  };
}

export function handleRequests(session: Session): void {
  handleNavigation(session);
  handleCompletion(session);
  handleEdits(session);
}

function handleNavigation(session: Session): void {
  const { connection, workspace } = session;
  connection.onHover(
    about(session, ({ view, file, offset, to }) => {
      const found = hover(view, offset);
      if (!found) return undefined;
      const value = `${fenced(found.signature)}\n\n${found.documentation}`.trimEnd();
      return { range: to.range(file, found), contents: markdown(value) };
    }),
  );
  connection.onDefinition(
    about(session, ({ view, offset, to }) =>
      definitions(view, offset).map((at) => to.location(at)),
    ),
  );
  connection.onReferences(
    about(session, ({ view, offset, to }, { context }: Lsp.ReferenceParams) =>
      references(workspace, view, offset)
        .filter(({ isDeclaration }) => context.includeDeclaration || !isDeclaration)
        .map((place) => to.location(place)),
    ),
  );
  connection.onDocumentHighlight(
    about(session, ({ view, file, offset, to }) => {
      const declaration = declarationAt(view, offset);
      return (declaration ? referencesIn(view, declaration) : []).map((place) => ({
        range: to.range(file, place),
        kind: Lsp.DocumentHighlightKind[place.isDeclaration ? "Write" : "Read"],
      }));
    }),
  );
  connection.onDocumentSymbol(
    about(session, ({ view, file, to }) => {
      const symbols = indexOf(view.module).outline.root.children.map((it) => to.symbol(file, it));
      const isNested =
        session.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return isNested ? symbols : flatten(to.document(file).uri, symbols);
    }),
  );
  connection.onWorkspaceSymbol(({ query }) => {
    const to = session.translator();
    return searchSymbols(workspace.builds(), query).map((symbol) => ({
      name: symbol.name.text,
      kind: symbolKind(symbol.kind),
      containerName: symbol.container,
      location: to.location(placeOf(symbol)),
    }));
  });
  const tokens = about(session, ({ view, file, to }) => to.tokens(file, semanticTokens(view)));
  connection.languages.semanticTokens.on((params) => tokens(params) ?? { data: [] });
}

function flatten(
  uri: string,
  symbols: readonly Lsp.DocumentSymbol[],
  containerName?: string,
): Lsp.SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flatten(uri, children, name),
  ]);
}

function handleCompletion(session: Session): void {
  const { connection, workspace } = session;
  let offered: readonly Completion[] = [];
  connection.onCompletion(
    about(session, ({ view, file, offset, to }) => {
      const found = complete(workspace, view, offset);
      const range = to.range(file, found);
      offered = found.items;
      return offered.map(({ label, kind }, index) => ({
        label,
        kind: completionKind(kind),
        sortText: String(index).padStart(6, "0"),
        textEdit: { range, newText: label },
        data: index,
      }));
    }),
  );
  connection.onCompletionResolve((item) => {
    const completion = offered[Number(item.data)];
    const description = completion?.label === item.label ? completion.describe?.() : undefined;
    if (!description) return item;
    return {
      ...item,
      detail: description.signature,
      documentation: markdown(description.documentation),
    };
  });
}

function handleEdits(session: Session): void {
  const { connection, workspace, files } = session;
  connection.onPrepareRename(
    about(session, ({ view, file, offset, to }) => {
      const name = prepareRename(workspace, view, offset);
      return { range: to.range(file, name), placeholder: name.text };
    }),
  );
  connection.onRenameRequest(
    about(session, ({ view, offset, to }, { newName }: Lsp.RenameParams) =>
      to.workspaceEdit(rename(workspace, view, offset, newName), session.client),
    ),
  );
  connection.onCodeAction(
    about(session, ({ view, file, to }, { range }: Lsp.CodeActionParams) => {
      if (isBundled(file)) return [];
      const span = { start: to.offset(file, range.start), end: to.offset(file, range.end) };
      return quickFixes(view, span).map(({ title, diagnostic, edits }) => ({
        title,
        kind: Lsp.CodeActionKind.QuickFix,
        diagnostics: [to.diagnostic(diagnostic)],
        edit: to.workspaceEdit({ edits: new Map([[file, edits]]) }, session.client),
      }));
    }),
  );
  connection.onDocumentFormatting(({ textDocument }) => {
    const file = files.pathOf(textDocument.uri);
    if (file === undefined || !workspace.openFiles.includes(file)) return null;
    return session.translator().edits(file, formatEdits({ file, text: workspace.textOf(file) }));
  });
}

function markdown(value: string): Lsp.MarkupContent {
  return { kind: Lsp.MarkupKind.Markdown, value };
}
