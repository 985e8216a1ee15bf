import { isBundled } from "@jvx/lsp/tooling";
import { markup, type Content } from "@jvx/pages";
import type { Diagnostic } from "@jvx/syntax";
import { isFileName } from "../common/link.ts";
import { byId, closest, fill, notify } from "./dom.ts";
import type { Draft } from "./draft.ts";

export interface FileActions {
  open(file: string): void;
  add(file: string, text: string): void;
  remove(file: string): void;
}

/** Modules at the root come first, then those in folders, the description, and the dependencies. */
function rankOf(file: string): number {
  if (file.startsWith("dependencies/")) return 3;
  if (file === "Package.juvix" || file === "juvix.yaml") return 2;
  return file.includes("/") ? 1 : 0;
}

export class FileList {
  readonly #nav = byId("files");
  #draft: Draft | undefined;
  #shown = "";

  constructor(actions: FileActions) {
    // On a phone the list may be hidden when a file is opened, and then it cannot scroll.
    new ResizeObserver(() => this.#reveal()).observe(this.#nav);
    this.#nav.addEventListener("click", (event) => {
      const { file, action } = closest(event, "button")?.dataset ?? {};
      if (action === "add") this.#add(actions);
      else if (file === undefined) return;
      else if (action !== "remove") actions.open(file);
      else if (confirm(`Delete ${file}?`)) actions.remove(file);
    });
  }

  show(draft: Draft, diagnostics: readonly Diagnostic[]): void {
    this.#draft = draft;
    const own = Object.keys(draft.files).sort(
      (a, b) => rankOf(a) - rankOf(b) || a.localeCompare(b),
    );
    const item = (file: string): Content => {
      const [, folder = "", name = ""] =
        /^(?:jvx:\/[^/]*\/)?(.*\/)?(.*?)(?:\.juvix)?$/.exec(file) ?? [];
      const isOpen = file === draft.open;
      const isFaulty = diagnostics.some((it) => it.file === file && it.severity === "error");
      const extra = isBundled(file)
        ? markup`<small>read-only</small>`
        : isOpen &&
          own.length > 1 &&
          markup`<button data-action="remove" data-file="${file}" aria-label="Delete ${file}">×</button>`;
      return markup`<li${isOpen && markup` aria-current="true"`}${isFaulty && markup` class="is-faulty"`}><button data-file="${file}" title="${file}"><bdi><span>${folder}</span>${name}</bdi></button>${extra}</li>`;
    };
    const files = isBundled(draft.open) ? [...own, draft.open] : own;
    const list = markup`<ul>${files.map(item)}<li><button data-action="add">+ New module</button></li></ul>`;
    if (list.html === this.#shown) return;
    this.#shown = list.html;
    const hadFocus = this.#nav.contains(document.activeElement);
    fill(this.#nav, list);
    this.#reveal();
    if (hadFocus) this.#nav.querySelector<HTMLElement>("[aria-current] button")?.focus();
  }

  #reveal(): void {
    this.#nav
      .querySelector("[aria-current]")
      ?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  #add(actions: FileActions): void {
    const name = prompt("The name of the new module, such as Shop.Prices:")
      ?.trim()
      .replace(/\.juvix$/, "");
    if (!name) return;
    const file = `${name.replaceAll(".", "/")}.juvix`;
    if (!isFileName(file) || /[\s/;]/.test(name)) notify(`A module cannot be named “${name}”.`);
    else if (this.#draft?.has(file)) actions.open(file);
    else actions.add(file, `module ${name};\n\nimport Stdlib.Prelude open;\n\n`);
  }
}
