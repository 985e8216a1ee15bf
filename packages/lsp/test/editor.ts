// A protocol client that drives the built `jvx lsp` over its standard streams.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { onTestFinished, vi } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ENVIRONMENT, EXECUTABLE, folder } from "../../../test/support/cli.ts";

const MODERN = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] } },
  textDocument: {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [] } },
    hover: { contentFormat: ["markdown"] },
    completion: {
      completionItem: { documentationFormat: ["markdown"] },
      completionItemKind: { valueSet: [] },
    },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    publishDiagnostics: {
      relatedInformation: true,
      versionSupport: true,
      tagSupport: { valueSet: [1] },
    },
    rename: { prepareSupport: true },
  },
};

export function startServer() {
  const server = spawn(process.execPath, [EXECUTABLE, "lsp", "--stdio"], { env: ENVIRONMENT });
  const exited = once(server, "close").then(([code]) => code);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(async () => {
    connection.dispose();
    server.stdin.end();
    await exited;
  });
  return { connection, exited };
}

export async function startEditor(files: Record<string, string>, capabilities: object = MODERN) {
  const disk = folder(files);
  const { connection, exited } = startServer();
  const documents = new Map<string, TextDocument>();
  const published = new Map();
  connection.onNotification("textDocument/publishDiagnostics", (it) => published.set(it.uri, it));
  connection.listen();
  const rootUri = pathToFileURL(disk.root).href;
  const initialized = await connection.sendRequest("initialize", {
    processId: null,
    rootUri,
    capabilities,
  });
  await connection.sendNotification("initialized", {});

  const uriOf = (name: string) =>
    name.startsWith("file:") ? name : pathToFileURL(disk.at(name)).href;
  const read = (name: string) => fs.readFileSync(new URL(uriOf(name)), "utf8");
  const documentOf = (name: string) =>
    documents.get(uriOf(name)) ?? TextDocument.create(uriOf(name), "juvix", 0, read(name));
  /** The start of the last `needle` in the file. */
  const positionOf = (name: string, needle: string) => {
    const document = documentOf(name);
    return document.positionAt(document.getText().lastIndexOf(needle));
  };

  return {
    disk,
    connection,
    exited,
    initialized,
    uriOf,
    positionOf,
    text: (name: string, range?) => documentOf(name).getText(range),
    open(name: string, text = read(name)) {
      const uri = uriOf(name);
      documents.set(uri, TextDocument.create(uri, "juvix", 1, text));
      const textDocument = { uri, languageId: "juvix", version: 1, text };
      return connection.sendNotification("textDocument/didOpen", { textDocument });
    },
    close(name: string) {
      documents.delete(uriOf(name));
      return connection.sendNotification("textDocument/didClose", {
        textDocument: { uri: uriOf(name) },
      });
    },
    replace(name: string, needle: string, text: string) {
      const start = positionOf(name, needle);
      const range = { start, end: { ...start, character: start.character + needle.length } };
      const contentChanges = [{ range, text }];
      const document = documentOf(name);
      const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
      return connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges,
      });
    },
    /** What the file would hold after these edits. */
    edited: (name: string, edits) => TextDocument.applyEdits(documentOf(name), edits),
    ask(method: string, name: string, needle?: string, more = {}) {
      const position = needle === undefined ? undefined : positionOf(name, needle);
      return connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(name) },
        position,
        ...more,
      });
    },
    /** Waits until the file, in its latest version, has diagnostics whose codes start like these. */
    diagnostics(name: string, ...codes: string[]) {
      const latest = () => {
        const { version, diagnostics } = published.get(uriOf(name)) ?? {};
        const found = diagnostics?.map(({ code }) => code);
        const isStale = (version ?? Infinity) < (documents.get(uriOf(name))?.version ?? 0);
        const fits =
          found?.length === codes.length && codes.every((code, at) => found[at].startsWith(code));
        if (isStale || !fits) throw new Error(`${name} has ${found}`);
        return diagnostics;
      };
      return vi.waitFor(latest, { timeout: 60_000, interval: 10 });
    },
  };
}
