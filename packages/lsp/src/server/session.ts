import type { Build } from "@jvx/compiler";
import * as Lsp from "vscode-languageserver";
import type { KindWarnings } from "../features/kinds.ts";
import { RenameRefusal } from "../features/rename.ts";
import type { View, Workspace } from "../workspace.ts";
import type { Files } from "./files.ts";
import type { Translator } from "./translator.ts";

export interface Session {
  readonly connection: Lsp.Connection;
  readonly workspace: Workspace;
  readonly kinds: KindWarnings;
  readonly files: Files;
  client: Lsp.ClientCapabilities;
  /** Given a build, places count in its texts, which differ from the files of an older dependency. */
  translator(build?: Build): Translator;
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
export function about<Params extends AboutDocument, Answer>(
  session: Session,
  answer: (question: Question, params: Params) => Answer | undefined,
): (params: Params) => Answer | null {
  return (params) => {
    const file = session.files.pathOf(params.textDocument.uri);
    const view = file === undefined ? undefined : session.workspace.view(file);
    if (file === undefined || !view) return null;
    const to = session.translator(view.build);
    const offset = params.position ? to.offset(file, params.position) : 0;
    try {
      return answer({ view, file, offset, to }, params) ?? null;
    } catch (error) {
      if (!(error instanceof RenameRefusal)) throw error;
      throw new Lsp.ResponseError(Lsp.LSPErrorCodes.RequestFailed, error.message);
    }
  };
}
