// One handler for each request: translate, ask the feature, translate back.
import { sourceStem } from "@jvx/compiler/project";
import * as Lsp from "vscode-languageserver";
import { complete, type Completion } from "../features/completion.ts";
import { quickFixes } from "../features/fixes.ts";
import { formatEdits } from "../features/format.ts";
import { hover } from "../features/hover.ts";
import { typeHints } from "../features/inlay-hints.ts";
import { migrationFix } from "../features/migrate.ts";
import { declarationAt, definitions, references, referencesIn } from "../features/references.ts";
import { prepareRename, rename } from "../features/rename.ts";
import { signatureHelp } from "../features/signature-help.ts";
import { searchSymbols } from "../features/symbols.ts";
import { semanticTokens } from "../features/tokens.ts";
import { placeOf } from "../names/declarations.ts";
import { indexOf } from "../names/module-index.ts";
import { isBundled, isFetched } from "../workspace.ts";
import { about, type Session } from "./session.ts";
import { documentationIn } from "./translator.ts";

export function handleRequests(session: Session): void {
  handleNavigation(session);
  handleCompletion(session);
  handleHints(session);
  handleEdits(session);
}

function handleNavigation(session: Session): void {
  const { connection, workspace } = session;
  connection.onHover(
    about(session, ({ view, file, offset, to }) => {
      const found = hover(view, offset);
      if (!found) return undefined;
      return { range: to.range(file, found), contents: to.hover(found) };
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
      kind: to.symbolKind(symbol.kind, session.client.workspace?.symbol?.symbolKind),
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
        kind: to.completionKind(kind),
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
    const formats = session.client.textDocument?.completion?.completionItem?.documentationFormat;
    return {
      ...item,
      detail: description.signature,
      documentation: documentationIn(formats, description.documentation),
    };
  });
}

function handleHints(session: Session): void {
  const { connection, workspace } = session;
  connection.onSignatureHelp(
    about(session, ({ view, offset, to }) => {
      const help = signatureHelp(workspace, view, offset);
      return help && to.signatureHelp(help);
    }),
  );
  connection.languages.inlayHint.on(
    about(session, ({ view, file, to }, { range }: Lsp.InlayHintParams) =>
      typeHints(view, to.span(file, range)).map((hint) => to.inlayHint(file, hint)),
    ),
  );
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
      to.workspaceEdit(rename(workspace, view, offset, newName)),
    ),
  );
  const fixes = about(session, ({ view, file, to }, { range }: Lsp.CodeActionParams) =>
    quickFixes(view, to.span(file, range), session.kinds.all).map(
      ({ title, diagnostic, edits }) => ({
        title,
        kind: Lsp.CodeActionKind.QuickFix,
        diagnostics: [to.diagnostic(diagnostic)],
        edit: to.workspaceEdit({ edits: new Map([[file, edits]]) }),
      }),
    ),
  );
  connection.onCodeAction((params) => {
    const file = files.pathOf(params.textDocument.uri);
    if (file === undefined || isBundled(file)) return [];
    const to = session.translator();
    const isOwn = sourceStem(file) !== undefined && !isFetched(file);
    const migration = isOwn
      ? migrationFix(workspace, file, to.span(file, params.range))
      : undefined;
    const actions: Lsp.CodeAction[] = fixes(params) ?? [];
    if (migration) {
      actions.unshift({
        title: "Migrate this package to today's Juvix",
        kind: Lsp.CodeActionKind.QuickFix,
        diagnostics: migration.diagnostics.map((it) => to.diagnostic(it)),
        edit: to.workspaceEdit({ edits: migration.edits }),
      });
    }
    return to.codeActions(actions, params.context?.only);
  });
  connection.onDocumentFormatting(({ textDocument }) => {
    const file = files.pathOf(textDocument.uri);
    if (file === undefined || !workspace.openFiles.includes(file)) return null;
    return session.translator().edits(file, formatEdits({ file, text: workspace.textOf(file) }));
  });
}
