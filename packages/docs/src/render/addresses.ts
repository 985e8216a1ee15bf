// Where each module's pages are, and what each definition's anchor is.
import { allDefinitions, splitTarget } from "../code.ts";
import type { Documentation, ModuleDocs, PackageDocs, Target } from "../model.ts";

/** How pages are named and linked, for output that is to be a part of another site. */
export interface LinkOptions {
  /** With its dot. The default is `.html`. */
  readonly extension?: string | undefined;
  /** `A/B.html` in place of `A.B.html`. */
  readonly usesFolders?: boolean | undefined;
  /** A folder to take off the start of each page's path. */
  readonly stripPrefix?: string | undefined;
  /**
   * Put before each link, in place of the way up to the root. Modules that have no page here are
   * then taken to have one there.
   */
  readonly urlPrefix?: string | undefined;
  /** Put before the id of each definition. */
  readonly idPrefix?: string | undefined;
  /** Links are anchors alone, for pages that will be joined into one. */
  readonly omitsPaths?: boolean | undefined;
}

export type View = "docs" | "source";

export interface Entry {
  readonly module: ModuleDocs;
  readonly owner: PackageDocs;
  readonly stem: string;
  readonly anchors: ReadonlyMap<Target, string>;
}

/** `name`, or else the first of `name-2`, `name-3`, … that is free. */
export function firstFree(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${name}-${count}`;
  return free;
}

/** Escapes only what would change the meaning of an address, so that `#++` stays readable. */
function encodePart(text: string, special: RegExp): string {
  return text.replace(special, (it) => `%${it.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function encodePath(path: string): string {
  return encodePart(path, /[ %#?:\\]/g);
}

export function fragment(id: string): string {
  return `#${encodePart(id, /[ %#]/g)}`;
}

export class Addresses {
  readonly options: LinkOptions;
  readonly entries = new Map<Target, Entry>();
  readonly #packageStems = new Map<PackageDocs, string>();
  readonly #linksAbroad: boolean;
  readonly #known = { docs: new Map<Target, string>(), source: new Map<Target, string>() };

  /** A `site` has pages of its own, which no module may take the name of. */
  constructor(docs: Documentation, options: LinkOptions, kind: "site" | "sources" | "embedded") {
    this.options = options;
    this.#linksAbroad = kind === "embedded" || Boolean(options.urlPrefix);
    // Two names that differ only in case are one file on most desktops.
    const taken = new Set(kind === "site" ? ["index"] : []);
    const claim = (wanted: string): string => {
      const forms = (stem: string): string[] => [stem, `${stem}-src`].map((it) => it.toLowerCase());
      const stem = firstFree(wanted, (name) => forms(name).some((form) => taken.has(form)));
      for (const form of forms(stem)) taken.add(form);
      return stem;
    };
    for (const owner of docs.packages) {
      for (const module of owner.modules) {
        const stem = claim(this.#stemOf(module.name));
        this.entries.set(module.id, { module, owner, stem, anchors: this.#anchorsOf(module) });
      }
    }
    docs.packages.forEach((owner, index) => {
      const name = `package-${owner.name.replace(/[^\w-]+/g, "-")}`;
      this.#packageStems.set(owner, index === 0 ? "index" : claim(name));
    });
  }

  get extension(): string {
    return this.options.extension ?? ".html";
  }

  pathOf({ stem }: Pick<Entry, "stem">, view: View): string {
    return `${stem}${view === "source" ? "-src" : ""}${this.extension}`;
  }

  packagePath(owner: PackageDocs): string {
    return `${this.#packageStems.get(owner)}${this.extension}`;
  }

  /** Its number, which no name can be. */
  lineAnchor(line: number): string {
    return this.#prefixed(String(line));
  }

  /** From the root of the site. Absent if the target has no page. */
  hrefOf(target: Target, view: View): string | undefined {
    let href = this.#known[view].get(target);
    if (href === undefined) this.#known[view].set(target, (href = this.#find(target, view)));
    return href || undefined;
  }

  #find(target: Target, view: View): string {
    const [id, path] = splitTarget(target);
    const entry = this.entries.get(id);
    if (!entry && !this.#linksAbroad) return "";
    const stem = entry?.stem ?? this.#stemOf(id.slice(id.lastIndexOf("/") + 1));
    const anchor = entry ? entry.anchors.get(target) : path && this.#prefixed(path);
    if (this.options.omitsPaths) return fragment(anchor ?? "");
    return encodePath(this.pathOf({ stem }, view)) + (anchor ? fragment(anchor) : "");
  }

  #stemOf(name: string): string {
    const { usesFolders, stripPrefix = "" } = this.options;
    const stem = usesFolders ? name.replaceAll(".", "/") : name;
    const folder = `${stripPrefix.replace(/^\.\/|\/+$/g, "")}/`;
    return stem.startsWith(folder) ? stem.slice(folder.length) : stem;
  }

  #prefixed(name: string): string {
    return (this.options.idPrefix ?? "") + name;
  }

  /** Where a local module or a fixity has the name of a definition, the definition keeps it. */
  #anchorsOf({ id, definitions }: ModuleDocs): Map<Target, string> {
    const hasCategory = (target: Target): number => Number(target.includes(" ", id.length));
    const targets = allDefinitions(definitions).map((definition) => definition.id);
    const anchors = new Map<Target, string>();
    const taken = new Set<string>();
    for (const target of new Set(targets.sort((a, b) => hasCategory(a) - hasCategory(b)))) {
      const anchor = firstFree(this.#prefixed(splitTarget(target)[1]), (it) => taken.has(it));
      anchors.set(target, anchor);
      taken.add(anchor);
    }
    return anchors;
  }
}
