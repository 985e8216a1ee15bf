// Holds the draft that is open, and keeps the editor, the checker and the address in step with it.
import { isBundled } from "@jvx/lsp/tooling";
import { Markup, markup } from "@jvx/pages";
import type { Diagnostic } from "@jvx/syntax";
import { writeLink } from "../common/link.ts";
import type { Files, Place } from "../common/messages.ts";
import type { Checked } from "../worker/language.ts";
import { Bench } from "./bench.ts";
import { CallForm } from "./call-form.ts";
import { byId, debounced, fill, notify } from "./dom.ts";
import type { Draft } from "./draft.ts";
import { Editor } from "./editor.ts";
import { FileList } from "./file-list.ts";
import { Panels } from "./panels.ts";
import { launch, Remote } from "./remote.ts";

const CHECK_DELAY = 150;
/** Safari allows a page 100 changes of its address in 30 seconds. */
const ADDRESS_DELAY = 400;

const NO_PROBLEMS = markup`<p class="empty">No errors and no warnings.</p>`;

export class Playground {
  readonly language = new Remote("language");
  readonly editor = new Editor(this);
  readonly form = new CallForm((file) => launch(this.openFile(file)));
  readonly panels = new Panels((panel) => launch(panel === "ledger" && this.bench.explore()));
  readonly bench: Bench = new Bench(this);
  readonly #fileList = new FileList({
    open: (file) => launch(this.openFile(file)),
    add: (file, text) => {
      this.onEdit(file, text);
      launch(this.goTo({ file, start: text.length, end: text.length }));
    },
    remove: (file) => {
      this.#draft.remove(file);
      this.#onChange();
      this.#saveSoon();
      launch(this.openFile(Object.keys(this.#draft.files)[0] ?? ""));
    },
  });
  readonly #onChange: () => void;
  readonly #checkSoon = debounced(CHECK_DELAY, () => launch(this.#check()));
  readonly #saveSoon = debounced(ADDRESS_DELAY, () => launch(this.saveAddress()));
  #draft!: Draft;
  #checked: Checked | undefined;
  #marks: readonly Diagnostic[] = [];
  #checking: Promise<void> | undefined;
  #checkedFor: readonly [Files, string] | undefined;

  /** `onChange` is told of each edit. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  files(): Files {
    return this.#draft.files;
  }

  /** With a `line`, it evaluates the Judoc example there; or else it runs a `main` that needs nothing. */
  async open(draft: Draft, line?: number): Promise<void> {
    this.#draft = draft;
    this.#checked = undefined;
    this.#marks = [];
    if (this.language.isBusy) this.language.stop();
    this.#checking = undefined;
    this.editor.forget();
    this.form.reset();
    const { files, open } = draft;
    const showFirst = async (): Promise<void> => {
      if (!(await this.#show(open))) await this.#show(Object.keys(files)[0] ?? "");
      await this.#check();
    };
    await Promise.all([this.bench.open(draft), showFirst()]);
    if (this.#draft !== draft) return;
    if (line === undefined) {
      const takesNothing = this.form.program?.fields.every(({ isOptional }) => isOptional);
      return takesNothing && draft.entries.length === 0 ? this.bench.run(false) : undefined;
    }
    const example = await this.language.ask("exampleAt", files, open, line);
    if (!example) return notify(`Line ${line} of this file has no example.`);
    this.editor.select(example.expression);
    byId<HTMLInputElement>("expression").value = example.expression.text;
    await this.evaluate();
  }

  async openFile(file: string): Promise<void> {
    if (await this.#show(file)) await this.#check();
  }

  async goTo(place: Place): Promise<void> {
    if (!(await this.#show(place.file))) return;
    this.panels.show("code");
    this.editor.select(place);
    this.editor.focus();
    await this.#check();
  }

  onEdit(file: string, text: string): void {
    this.#draft.write(file, text);
    this.#marks = [];
    this.bench.outdate();
    this.#onChange();
    this.#checkSoon();
    this.#saveSoon();
  }

  onMarks(marks: readonly Diagnostic[]): void {
    this.#marks = marks;
    if (this.#isChecked()) this.#annotate();
  }

  /** The form must first have caught up with the last keys. */
  async run(submits: boolean): Promise<void> {
    this.panels.show("result");
    await this.#check();
    if (this.form.program) return this.bench.run(submits);
    if (this.#checked?.diagnostics.some(({ severity }) => severity === "error"))
      this.panels.show("problems");
    else notify("No module defines main.");
  }

  async evaluate(): Promise<void> {
    const expression = byId<HTMLInputElement>("expression").value.trim();
    if (expression === "") return;
    this.panels.show("result");
    await this.bench.evaluate(this.editor.cursor, expression);
  }

  /** The address always carries the code, so a reload loses nothing. */
  async saveAddress(): Promise<void> {
    const draft = this.#draft;
    const { files, open } = draft;
    const hash = await writeLink(draft.pristine?.name ?? draft, open);
    if (this.#draft === draft && draft.files === files)
      history.replaceState(history.state, "", hash);
  }

  async #show(file: string): Promise<boolean> {
    const draft = this.#draft;
    const text = isBundled(file)
      ? (await this.language.ask("libraryText", file)) || undefined
      : draft.files[file];
    if (this.#draft !== draft) return false;
    if (text === undefined) {
      notify(`There is no file ${file}.`);
      return false;
    }
    if (draft.open !== file) this.#saveSoon();
    draft.open = file;
    this.#checkedFor = undefined;
    this.editor.show(file, text);
    this.form.choose(file);
    this.#fileList.show(draft, this.#checked?.diagnostics ?? []);
    const name = file.replace(/^.*\/|\.juvix.*$/g, "");
    byId<HTMLInputElement>("expression").placeholder = `Evaluate an expression in ${name}`;
    return true;
  }

  #isChecked(): boolean {
    return this.#checkedFor?.[0] === this.#draft.files && this.#checkedFor[1] === this.#draft.open;
  }

  /** One check at a time, so that a slow one is not followed by another for each key. */
  #check(): Promise<void> {
    const catchUp = async (): Promise<void> => {
      while (!this.#isChecked()) {
        const { files, open } = this.#draft;
        const checked = await this.language.ask("check", files, open);
        this.#checkedFor = [files, open];
        if (this.#isChecked()) this.#showChecked(checked);
      }
    };
    if (this.#checking) return this.#checking;
    const checking = catchUp().finally(() => {
      if (this.#checking === checking) this.#checking = undefined;
    });
    return (this.#checking = checking);
  }

  #showChecked(checked: Checked): void {
    const { diagnostics, problems, programs } = checked;
    const hasErrors = diagnostics.some(({ severity }) => severity === "error");
    // A `main` that is half typed should not drop out of the menu.
    const isLost = hasErrors && !programs.some(({ file }) => file === this.form.program?.file);
    if (!isLost || !this.form.program) this.form.setPrograms(programs, this.#draft.open);
    this.#checked = checked;
    this.#annotate();
    this.#fileList.show(this.#draft, diagnostics);
    this.panels.setCount("problems", diagnostics.length, hasErrors);
    fill(byId("problems"), diagnostics.length > 0 ? new Markup(problems) : NO_PROBLEMS);
  }

  #annotate(): void {
    const { diagnostics = [], tokens = [] } = this.#checked ?? {};
    this.editor.annotate([...diagnostics, ...this.#marks], tokens);
  }
}
