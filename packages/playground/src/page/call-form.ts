// Which program to run, and a field for each parameter of its `main`.
import { markup, type Content } from "@jvx/pages";
import { PEOPLE } from "../common/people.ts";
import { sentence } from "../common/words.ts";
import type { Field, Program } from "../worker/programs.ts";
import type { Call, Choice } from "../worker/runner.ts";
import { byId, fill } from "./dom.ts";

type Control = HTMLInputElement | HTMLSelectElement;

const LEFT_OUT: Partial<Record<Field["role"], string>> = {
  root: "the current root",
  seed: "random",
};

export class CallForm {
  readonly #form = byId<HTMLFormElement>("call");
  readonly #menu = byId<HTMLSelectElement>("program");
  readonly #intent = byId<HTMLInputElement>("intent");
  /** By file and parameter, so that each program finds its fields as they were left. */
  readonly #typed = new Map<string, string>();
  #programs: readonly Program[] = [];
  #resources: readonly Choice[] = [];
  #wanted: string | undefined;
  #shown = "";

  constructor(onChoose: (file: string) => void) {
    this.#menu.addEventListener("change", () => onChoose(this.#menu.value));
    byId("fields").addEventListener("input", ({ target }) => {
      const { dataset, value } = target as Control;
      this.#typed.set(`${this.program?.file} ${dataset["parameter"]}`, value);
    });
  }

  get program(): Program | undefined {
    return this.#programs.find(({ file }) => file === this.#wanted) ?? this.#programs[0];
  }

  reset(): void {
    this.#typed.clear();
    this.#intent.checked = false;
    this.#wanted = undefined;
    this.#resources = [];
    this.setPrograms([], "");
  }

  /** A file that is no program leaves the choice as it is. */
  setPrograms(programs: readonly Program[], open: string): void {
    this.#programs = programs;
    this.choose(open);
  }

  choose(file: string): void {
    if (this.#programs.some((it) => it.file === file)) this.#wanted = file;
    this.#show();
  }

  setResources(resources: readonly Choice[]): void {
    this.#resources = resources;
    this.#show();
  }

  /** Nothing if a field is missing, and then the browser points at it. */
  read(submits: boolean): Call | undefined {
    const { program } = this;
    if (!program || !this.#form.reportValidity()) return undefined;
    const values = this.#controls()
      .filter(({ value, dataset }) => value !== "" || "mayBeEmpty" in dataset)
      .map(({ dataset, value }) => [dataset["parameter"], value]);
    return {
      file: program.file,
      values: Object.fromEntries(values),
      isIntent: this.#intent.checked,
      submits,
    };
  }

  #controls(): Control[] {
    return [...this.#form.querySelectorAll<Control>("[data-parameter]")];
  }

  #show(): void {
    const { program } = this;
    const options = this.#programs.map(
      ({ file }) =>
        markup`<option value="${file}"${file === program?.file && " selected"}>${file}</option>`,
    );
    const fields = program?.fields.map((field) => this.#field(field));
    const summary = program ? program.summary : "Define `main` in a module to run it.";
    const shown = markup`${options}${fields}${summary}${program?.gives}`.html;
    // Drawing it again would take the focus from a field that is being typed in.
    if (shown === this.#shown) return;
    this.#shown = shown;
    fill(this.#menu, options);
    fill(byId("fields"), fields);
    fill(byId("summary"), sentence(summary));
    this.#menu.hidden = !program;
    const submit = byId<HTMLButtonElement>("submit");
    submit.disabled = !program || program.gives === "value";
    submit.textContent = program?.gives === "settlements" ? "Settle" : "Submit";
    byId("as-intent").hidden = program?.gives !== "transaction";
    for (const control of this.#controls()) {
      const value = this.#typed.get(`${program?.file} ${control.dataset["parameter"]}`);
      const isOffered =
        !("options" in control) || [...control.options].some((it) => it.value === value);
      if (value !== undefined && isOffered) control.value = value;
    }
  }

  #field(field: Field): Content {
    const { name, type, role, documentation } = field;
    return markup`<label title="${documentation}"${role === "resource" && markup` class="is-wide"`}><span><b>${name}</b> : ${type}</span>${this.#control(field)}</label>`;
  }

  #control({ name, role, isOptional, defaultValue, documentation }: Field): Content {
    const menu = (choices: readonly Choice[]): Content =>
      markup`<select data-parameter="${name}" required>${choices.map(({ id, text }) => markup`<option value="${id}">${text}</option>`)}</select>`;
    const people = PEOPLE.map((person) => ({ id: person, text: person }));
    if (role === "identity") return menu(people);
    // A key that is given beside a signer's is mostly someone else's.
    if (role === "public-key") return menu([...people.slice(1), ...people.slice(0, 1)]);
    if (role === "resource") {
      return menu(
        this.#resources.length > 0 ? this.#resources : [{ id: "", text: "none on the ledger yet" }],
      );
    }
    const hint = LEFT_OUT[role] ?? defaultValue ?? documentation;
    const rule = !isOptional && (role === "string" ? " data-may-be-empty" : " required");
    return markup`<input data-parameter="${name}" placeholder="${hint}"${rule} autocomplete="off" autocapitalize="off" spellcheck="false">`;
  }
}
