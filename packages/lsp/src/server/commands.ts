// What the user starts from the editor: a test, by its lens, or a fix, where actions must be commands.
import { findTests } from "@jvx/testing";
import * as Lsp from "vscode-languageserver";
import { runTest } from "../features/tests.ts";
import { COMMANDS } from "./capabilities.ts";
import { about, type Session } from "./session.ts";

interface TestReference {
  readonly textDocument: Lsp.TextDocumentIdentifier;
  readonly name: string;
}

export function handleCommands(session: Session): void {
  const { connection } = session;
  connection.onCodeLens(
    about(session, ({ view, file, to }, { textDocument }) =>
      findTests(view.build, [view.module]).map((test) => ({
        range: to.range(file, test),
        command: Lsp.Command.create(
          test.origin.kind === "example" ? "Run example" : "Run test",
          COMMANDS.runTest,
          { textDocument, name: test.name },
        ),
      })),
    ),
  );

  const run = about(session, ({ view }, { name }: TestReference) => {
    const outcome = runTest(view, name);
    const type = outcome.passed ? Lsp.MessageType.Info : Lsp.MessageType.Error;
    void connection.sendNotification(Lsp.ShowMessageNotification.type, {
      type,
      message: outcome.message,
    });
    return outcome;
  });
  connection.onExecuteCommand(({ command, arguments: [argument] = [] }) => {
    if (command === COMMANDS.runTest && isTestReference(argument)) return run(argument);
    if (command === COMMANDS.applyEdit && Lsp.WorkspaceEdit.is(argument)) {
      return connection.workspace.applyEdit(argument);
    }
    const message = `\`${command}\` is not a command of this server, or lacks its argument`;
    throw new Lsp.ResponseError(Lsp.ErrorCodes.InvalidParams, message);
  });
}

function isTestReference(value: Partial<TestReference> | undefined): value is TestReference {
  return typeof value?.name === "string" && Lsp.TextDocumentIdentifier.is(value.textDocument);
}
