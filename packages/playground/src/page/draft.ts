import { isBundled } from "@jvx/lsp/tooling";
import type { Files } from "../common/messages.ts";
import type { Example } from "../example.ts";
import type { Entry } from "../worker/dev-ledger.ts";

/** An example or a link's code as the user has changed it, with its ledger. */
export class Draft implements Example {
  readonly name: string;
  files: Files;
  open: string;
  /** What the ledger was sent. */
  entries: Entry[] = [];
  /** The example that it began as, unless it came in a link. */
  readonly #origin: Example | undefined;
  #isEdited: boolean;

  constructor(example: Example, isFromLink: boolean) {
    // The editor counts a line break as one character, and the checker's offsets must agree.
    const texts = Object.entries(example.files).map(([name, text]) => [
      name,
      text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"),
    ]);
    this.name = example.name;
    this.files = Object.fromEntries(texts);
    this.open = example.open;
    this.#origin = isFromLink ? undefined : example;
    this.#isEdited = isFromLink;
  }

  /** The example that it still is, letter for letter. */
  get pristine(): Example | undefined {
    return this.#isEdited ? undefined : this.#origin;
  }

  get title(): string {
    return `${this.name} (${this.#origin ? "edited" : "from a link"})`;
  }

  /** Whether the editor can show a file. */
  has(file: string): boolean {
    return Object.hasOwn(this.files, file) || isBundled(file);
  }

  write(file: string, text: string): void {
    this.files = { ...this.files, [file]: text };
    this.#isEdited = true;
  }

  remove(file: string): void {
    this.files = Object.fromEntries(Object.entries(this.files).filter(([name]) => name !== file));
    this.#isEdited = true;
  }
}
