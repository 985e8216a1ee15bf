import * as Lsp from "vscode-languageserver";
import { TOKEN_MODIFIERS, TOKEN_TYPES } from "../features/tokens.ts";

/** The server carries these out itself, so that they need no code in any editor. */
export const COMMANDS = { applyEdit: "jvx.applyEdit", runTest: "jvx.runTest" } as const;

/** The protocol allows some options only towards a client that has announced them. */
export function capabilitiesFor({ textDocument }: Lsp.ClientCapabilities): Lsp.ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: Lsp.TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    completionProvider: { triggerCharacters: ["."], resolveProvider: true },
    signatureHelpProvider: { triggerCharacters: [" "], retriggerCharacters: [")", "]", "}", ";"] },
    inlayHintProvider: true,
    codeLensProvider: {},
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    documentFormattingProvider: true,
    codeActionProvider: textDocument?.codeAction?.codeActionLiteralSupport
      ? { codeActionKinds: [Lsp.CodeActionKind.QuickFix] }
      : true,
    executeCommandProvider: { commands: Object.values(COMMANDS) },
    semanticTokensProvider: {
      legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [...TOKEN_MODIFIERS] },
      full: true,
    },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
