import type { Diagnostic } from "@jvx/syntax";
import type { PublishDiagnosticsParams } from "vscode-languageserver";
import { diagnosticsPass, type Findings } from "../diagnostics-pass.ts";
import type { Workspace } from "../workspace.ts";
import type { Translator } from "./translator.ts";

export interface PublisherOptions {
  readonly workspace: Workspace;
  translator(): Translator;
  /** What is shown beside the findings of a check. */
  others(): readonly Diagnostic[];
  send(params: PublishDiagnosticsParams): void;
  /** A pass has ended, and nothing has changed since it began. */
  onSettled(): void;
  onError(error: unknown): void;
}

/** Just long enough for the notifications of one keystroke or one save to arrive together. */
const DELAY_MILLISECONDS = 5;

/** Keeps the editor's diagnostics current. A change abandons the pass that is under way. */
export class Publisher {
  readonly #options: PublisherOptions;
  /** What the editor is showing, for each file that has something to show. */
  readonly #shown = new Map<string, string>();
  readonly #edited = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(options: PublisherOptions) {
    this.#options = options;
  }

  /** A file that was edited is checked first, and always gets an answer. */
  schedule(edited?: string): void {
    if (edited !== undefined) this.#edited.add(edited);
    this.stop();
    const start = (): void =>
      this.#advance(diagnosticsPass(this.#options.workspace, [...this.#edited].reverse()));
    this.#timer = setTimeout(start, DELAY_MILLISECONDS);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #advance(pass: Generator<Findings, Findings>): void {
    try {
      const { done, value } = pass.next();
      this.#publish(value);
      if (!done) {
        this.#timer = setTimeout(() => this.#advance(pass), 1);
        return;
      }
      const files = [...this.#shown.keys(), ...this.#options.others().map(({ file }) => file)];
      this.#publish(new Map(files.filter((file) => !value.has(file)).map((file) => [file, []])));
      this.#edited.clear();
      this.#options.onSettled();
    } catch (error) {
      this.#options.onError(error);
    }
  }

  #publish(findings: Findings): void {
    const translator = this.#options.translator();
    const others = findings.size > 0 ? this.#options.others() : [];
    for (const [file, checked] of findings) {
      const found = [...checked, ...others.filter((it) => it.file === file)];
      const diagnostics = found.map((diagnostic) => translator.diagnostic(diagnostic));
      const summary = JSON.stringify(diagnostics);
      if (!this.#edited.delete(file) && summary === (this.#shown.get(file) ?? "[]")) continue;
      if (found.length > 0) this.#shown.set(file, summary);
      else this.#shown.delete(file);
      this.#options.send(translator.published(file, diagnostics));
    }
  }
}
