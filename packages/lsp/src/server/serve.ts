import type { Build } from "@jvx/compiler";
import * as Lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { KindWarnings, type LogicCounter } from "../features/kinds.ts";
import { Workspace, type WorkspaceOptions } from "../workspace.ts";
import { capabilitiesFor } from "./capabilities.ts";
import { handleCommands } from "./commands.ts";
import { Files } from "./files.ts";
import { FolderWatcher } from "./folder-watcher.ts";
import { Lifecycle } from "./lifecycle.ts";
import { Publisher } from "./publisher.ts";
import { handleRequests } from "./requests.ts";
import type { Session } from "./session.ts";
import { Translator } from "./translator.ts";

/** Options of `serve`. */
export interface ServerOptions extends Omit<WorkspaceOptions, "onVisitFolder"> {
  readonly input: NodeJS.ReadableStream;
  readonly output: NodeJS.WritableStream;
  /** The bundled modules that the editor is sent to are written below this folder. */
  readonly cacheDirectory: string;
  /** Reported to the editor. */
  readonly version: string;
  /** Lets a warning of a changed logic say how many resources have the old one. */
  readonly countLogics?: LogicCounter | undefined;
}

/** Logics are compiled only in a pause of typing this long. */
const PAUSE_MILLISECONDS = 250;

/** Speaks the Language Server Protocol, and ends the process when the editor says so or goes. */
export function serve({
  input,
  output,
  cacheDirectory,
  version,
  countLogics,
  ...options
}: ServerOptions): void {
  const lifecycle = new Lifecycle();
  const connection = Lsp.createConnection(input, output, { messageStrategy: lifecycle });
  const documents = new Lsp.TextDocuments(TextDocument);
  const watcher = new FolderWatcher(() => noticeDisk());
  const workspace = new Workspace({ ...options, onVisitFolder: (it) => watcher.watch(it) });
  const files = new Files(options.libraries, cacheDirectory, (message) =>
    connection.sendNotification(Lsp.ShowMessageNotification.type, {
      type: Lsp.MessageType.Warning,
      message,
    }),
  );
  const translator = (build?: Build): Translator => {
    const textOf = (file: string): string => build?.moduleAt(file)?.text ?? workspace.textOf(file);
    return new Translator({ textOf }, files, documents, session.client);
  };
  const kinds = new KindWarnings(workspace, countLogics);
  let pause: ReturnType<typeof setTimeout> | undefined;
  const session: Session = { connection, workspace, kinds, files, translator, client: {} };
  let hasChangedOnDisk = false;
  const publisher = new Publisher({
    workspace,
    translator,
    others: () => kinds.all,
    send: (params) => void connection.sendDiagnostics(params),
    onSettled() {
      // The editor asks again for the file in hand, but names in others may have changed kind too.
      const { semanticTokens, inlayHint } = hasChangedOnDisk
        ? (session.client.workspace ?? {})
        : {};
      if (semanticTokens?.refreshSupport)
        connection.languages.semanticTokens.refresh().catch(ignore);
      if (inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(ignore);
      hasChangedOnDisk = false;
      clearTimeout(pause);
      pause = setTimeout(refreshKinds, PAUSE_MILLISECONDS).unref();
    },
    onError,
  });
  function onError(error: unknown): void {
    connection.console.error(`checking failed: ${(error as Error).stack}`);
  }
  function refreshKinds(): void {
    kinds
      .refresh()
      .then((hasChanged) => hasChanged && lifecycle.isRunning && publisher.schedule(), onError);
  }
  const pathsOf = (folders: readonly { uri: string }[]): string[] =>
    folders.flatMap(({ uri }) => files.pathOf(uri) ?? []);
  const noticeDisk = (): void => {
    if (!lifecycle.isRunning) return;
    hasChangedOnDisk = true;
    publisher.schedule();
  };

  connection.onInitialize(({ capabilities = {}, workspaceFolders, rootUri }) => {
    session.client = capabilities;
    workspace.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    return { capabilities: capabilitiesFor(capabilities), serverInfo: { name: "jvx", version } };
  });
  connection.onInitialized(() => {
    const { workspaceFolders, didChangeWatchedFiles } = session.client.workspace ?? {};
    if (workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = workspace.folders.filter((folder) => !pathsOf(removed).includes(folder));
        workspace.folders = [...kept, ...pathsOf(added)];
      });
    }
    if (didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [
        {
          globPattern:
            "**/{*.juvix,*.juvix.md,juvix.yaml,juvix.lock.yaml,jvx.lock.yaml,kinds.lock}",
        },
      ];
      connection.client
        .register(Lsp.DidChangeWatchedFilesNotification.type, { watchers })
        .catch(ignore);
    }
  });
  connection.onShutdown(() => publisher.stop());
  connection.onDidChangeWatchedFiles(noticeDisk);
  documents.onDidSave(noticeDisk);
  documents.onDidChangeContent(({ document }) => {
    const file = files.pathOf(document.uri);
    if (file === undefined) return;
    workspace.edit(file, document.getText());
    clearTimeout(pause);
    publisher.schedule(file);
  });
  documents.onDidClose(({ document }) => {
    const file = files.pathOf(document.uri);
    if (file !== undefined) workspace.close(file);
    publisher.schedule();
  });

  lifecycle.listen(connection);
  handleRequests(session);
  handleCommands(session);
  documents.listen(connection);
  connection.listen();
}

/** For requests to the editor that are mere courtesies. */
function ignore(): void {}
