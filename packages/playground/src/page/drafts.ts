// The menu of examples, and the browser's history. Each draft stays in the menu until the page is closed.
import { markup, type Content } from "@jvx/pages";
import { LinkError, readLink, writeLink, type Link } from "../common/link.ts";
import { byId, fill, notify } from "./dom.ts";
import { Draft } from "./draft.ts";
import { launch } from "./remote.ts";

type Open = (draft: Draft, line?: number) => Promise<void>;

export class Drafts {
  readonly #menu = byId<HTMLSelectElement>("examples");
  readonly #all: Draft[] = [];
  readonly #open: Open;
  /** Tells this page's entries in the history from those of the page before a reload. */
  readonly #visit = Math.random();
  #current!: Draft;

  constructor(open: Open) {
    this.#open = open;
    this.#menu.addEventListener("change", () => launch(this.#choose(this.#menu.value)));
    addEventListener("popstate", () => launch(this.followAddress()));
  }

  get current(): Draft {
    return this.#current;
  }

  async followAddress(): Promise<void> {
    const known = history.state?.visit === this.#visit && this.#all[history.state.index];
    if (known) return this.#enter(known);
    let link: Partial<Link> = {};
    try {
      link = await readLink(location.hash);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      notify(error.message);
    }
    const { example, file, line } = link;
    const draft =
      typeof example === "object" ? this.#add(new Draft(example, true)) : this.#pristine(example);
    if (file !== undefined && draft.has(file)) draft.open = file;
    await this.#enter(draft, line);
  }

  /** A first edit gives the draft an entry of its own, beside the example that it was. */
  showMenu(): void {
    const option = (value: string, text: string, isCurrent: boolean): Content =>
      markup`<option value="${value}"${isCurrent && " selected"}>${text}</option>`;
    const examples = jvxExamples.map((it) =>
      option(`example ${it.name}`, it.name, this.#current.pristine === it),
    );
    const drafts = this.#all.flatMap((it, index) =>
      it.pristine ? [] : option(`draft ${index}`, it.title, it === this.#current),
    );
    fill(this.#menu, [
      examples,
      drafts.length > 0 && markup`<optgroup label="In this tab">${drafts}</optgroup>`,
    ]);
  }

  async #choose(value: string): Promise<void> {
    const key = value.slice(value.indexOf(" ") + 1);
    const draft = value.startsWith("draft") ? this.#all[Number(key)]! : this.#pristine(key);
    history.pushState(undefined, "", await writeLink(draft.pristine?.name ?? draft, draft.open));
    await this.#enter(draft);
  }

  #enter(draft: Draft, line?: number): Promise<void> {
    this.#current = draft;
    history.replaceState({ visit: this.#visit, index: this.#all.indexOf(draft) }, "");
    this.showMenu();
    return this.#open(draft, line);
  }

  #pristine(name: string | undefined): Draft {
    const named = jvxExamples.find((it) => it.name === name);
    if (!named && name !== undefined) notify(`There is no example “${name.slice(0, 60)}” here.`);
    const example = named ?? jvxExamples[0]!;
    return (
      this.#all.find(({ pristine }) => pristine === example) ?? this.#add(new Draft(example, false))
    );
  }

  #add(draft: Draft): Draft {
    this.#all.push(draft);
    return draft;
  }
}
