// The side of the page that runs things: the form, the result and the ledger.
import { Markup, markup, type Content } from "@jvx/pages";
import type { Diagnostic } from "@jvx/syntax";
import { highlight } from "../common/highlight.ts";
import type { Ended } from "../worker/runner.ts";
import type { CallForm } from "./call-form.ts";
import { byId, fill } from "./dom.ts";
import type { Draft } from "./draft.ts";
import type { Panels } from "./panels.ts";
import { launch, Remote } from "./remote.ts";
import { Result } from "./result.ts";

const WELCOME = markup`<p class="empty"><b>Run</b> shows what the program gives, and checks it. <b>Submit</b> also commits it to the ledger in this page.</p>`;

const EMPTY_LEDGER = markup`<p class="empty">The ledger is empty. <b>Submit</b> a transaction to see its resources here.</p>`;

export interface BenchOwner {
  readonly form: CallForm;
  readonly panels: Panels;
  /** Takes the places that a run has blamed. */
  onMarks(marks: readonly Diagnostic[]): void;
}

export class Bench {
  readonly #runner = new Remote("runner");
  readonly #result = new Result();
  readonly #owner: BenchOwner;
  #draft!: Draft;
  #address = "";

  constructor(owner: BenchOwner) {
    this.#owner = owner;
    this.#runner.onOutput = (html) => this.#result.append(html);
    this.#runner.onStart = () => launch(this.#runner.ask("restore", this.#draft.entries));
  }

  get isBusy(): boolean {
    return this.#result.isBusy;
  }

  /** Ends any run, and goes over to another draft's ledger. */
  async open(draft: Draft): Promise<void> {
    this.#draft = draft;
    this.#address = "";
    if (this.#runner.isBusy) this.#runner.stop();
    await this.#runner.ask("restore", draft.entries);
    launch(this.#runner.ask("prepare", draft.files, draft.open));
    this.#result.show(WELCOME);
    await this.#refresh();
  }

  async run(submits: boolean): Promise<void> {
    const call = this.#owner.form.read(submits);
    if (!call) return;
    const title = [submits ? "Submit " : "Run ", markup`<code>${call.file}</code>`];
    await this.#perform(title, () => this.#runner.ask("run", this.#draft.files, call));
  }

  test(): Promise<void> {
    return this.#perform("Test", () => this.#runner.ask("test", this.#draft.files));
  }

  evaluate(cursor: number, expression: string): Promise<void> {
    const { files, open } = this.#draft;
    const title = markup`<code>&gt;&gt;&gt; ${highlight(expression)}</code>`;
    return this.#perform(title, () =>
      this.#runner.ask("evaluate", files, open, cursor, expression),
    );
  }

  outdate(): void {
    this.#result.outdate();
  }

  stop(): void {
    this.#runner.stop();
  }

  clearLedger(): Promise<void> {
    this.#draft.entries = [];
    return this.open(this.#draft);
  }

  /** Shows a page of the explorer: by default, the last one again. */
  async explore(address = this.#address): Promise<void> {
    const isEmpty = this.#draft.entries.length === 0;
    const panel = byId("ledger");
    panel.classList.toggle("is-empty", isEmpty);
    if (isEmpty) return fill(byId("explorer"), EMPTY_LEDGER);
    const page = await this.#runner.ask("explore", this.#draft.files, address);
    if (page.redirect !== undefined) return this.explore(page.redirect);
    fill(byId("parts"), new Markup(page.navigation));
    fill(byId("explorer"), new Markup(page.content));
    if (address !== this.#address) panel.scrollTo(0, 0);
    this.#address = address;
  }

  async #perform(title: Content, work: () => Promise<Ended>): Promise<void> {
    if (this.isBusy) return;
    const draft = this.#draft;
    const { files } = draft;
    const ended = await this.#result.during(title, work);
    if (ended && draft.files === files) this.#owner.onMarks(ended.marks);
    if (!ended?.entries?.length) return;
    draft.entries.push(...ended.entries);
    await this.#refresh();
  }

  async #refresh(): Promise<void> {
    const { form, panels } = this.#owner;
    const unspent = await this.#runner.ask("unspent", this.#draft.files);
    form.setResources(unspent);
    panels.setCount("ledger", unspent.length);
    if (panels.current === "ledger") await this.explore();
  }
}
