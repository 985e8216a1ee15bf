import { markup, toHtml, type Content } from "@jvx/pages";
import type { Diagnostic } from "@jvx/syntax";
import { shortened } from "../common/words.ts";
import { nameOf } from "./sources.ts";
import { Findings } from "./views/findings.ts";

/** A program that prints for ever must leave the page able to show the stop button. */
const MOST_PRINTS = 500;

/** What one run shows. It reaches the page piece by piece, in case the run never ends. */
export class Output {
  readonly findings: Findings;
  /** The places for the editor to underline. */
  readonly marks: Diagnostic[] = [];
  readonly #send: (html: string) => void;
  #printCount = 0;

  constructor(send: (html: string) => void, textOf: (file: string) => string) {
    this.#send = send;
    this.findings = new Findings(textOf);
  }

  show(content: Content): void {
    this.#send(toHtml(content));
  }

  mark(diagnostic: Diagnostic): void {
    this.marks.push({ ...diagnostic, file: nameOf(diagnostic.file), fixes: [] });
  }

  /** What the program itself has traced or written. */
  print(text: () => string): void {
    this.#printCount++;
    if (this.#printCount <= MOST_PRINTS) this.show(markup`<samp>${shortened(text())}</samp>`);
    if (this.#printCount === MOST_PRINTS + 1)
      this.show(markup`<samp class="note">The rest is left out.</samp>`);
  }
}
