// The protocol's lifecycle: nothing is served before `initialize` or after `shutdown`.
import * as Lsp from "vscode-languageserver";

/** A request that comes at the wrong time is passed on as this one, which answers with its error. */
const REFUSAL = "jvx/refuse";

interface Refusal {
  readonly code: number;
  readonly message: string;
}

export class Lifecycle implements Lsp.MessageStrategy {
  #phase: "new" | "running" | "shut down" = "new";

  get isRunning(): boolean {
    return this.#phase === "running";
  }

  listen(connection: Lsp.Connection): void {
    connection.onRequest(REFUSAL, ({ code, message }: Refusal) => {
      throw new Lsp.ResponseError(code, message);
    });
  }

  handleMessage: Lsp.MessageStrategy["handleMessage"] = (message, next) => {
    if (Lsp.Message.isRequest(message)) {
      const params = this.#admit(message.method);
      return next(params ? ({ ...message, method: REFUSAL, params } as Lsp.Message) : message);
    }
    const isDropped = Lsp.Message.isNotification(message) && message.method !== "exit";
    return isDropped && !this.isRunning ? undefined : next(message);
  };

  #admit(method: string): Refusal | undefined {
    const { InvalidRequest, ServerNotInitialized } = Lsp.ErrorCodes;
    switch (this.#phase) {
      case "new":
        if (method !== "initialize") {
          return { code: ServerNotInitialized, message: "`initialize` must come first" };
        }
        this.#phase = "running";
        return undefined;
      case "running":
        if (method === "shutdown") this.#phase = "shut down";
        if (method !== "initialize") return undefined;
        return { code: InvalidRequest, message: "the server is initialized already" };
      case "shut down":
        return { code: InvalidRequest, message: "the server has been shut down" };
    }
  }
}
