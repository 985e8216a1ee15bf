// What all the pages of a site share.
import type { Theme } from "@jvx/pages";
import { allDefinitions } from "../code.ts";
import type { Definition, Documentation, ModuleDocs, PackageDocs, Target } from "../model.ts";
import { STARTERS, type BrowserLibrary } from "../assets/typesetting.ts";
import type { Entry, LinkOptions } from "./addresses.ts";
import { Addresses, encodePath, fragment } from "./addresses.ts";
import { readWorks, type Work } from "./citations.ts";
import type { Page } from "./page.ts";
import type { Surroundings } from "./prose.ts";
import type { Document } from "./text.ts";
import { parseDocument, slugOf } from "./text.ts";

/** How `renderSite` names, links and colours its pages. */
export interface SiteOptions extends LinkOptions {
  /** The default, `auto`, is light or dark as the reader's system is. */
  readonly theme?: Theme | undefined;
  /** `source` gives highlighted source alone, as `A.B.html`; `code` is that with no page round it. */
  readonly only?: "source" | "code" | undefined;
  readonly omitsFooter?: boolean | undefined;
  /** Put before `assets/…`, in place of the way up to the root. */
  readonly assetsPrefix?: string | undefined;
  /** Gives a picture that a README or a comment shows, by its path from the root of its package. */
  readonly readImage?: ((owner: PackageDocs, path: string) => Uint8Array | undefined) | undefined;
  /** Gives the text of each BibTeX file of a package. It is asked only if the package cites a work. */
  readonly readBibliography?: ((owner: PackageDocs) => readonly string[]) | undefined;
  /** `readLibrary` of `@jvx/docs/disk`. Without it, diagrams and mathematics stay as their source. */
  readonly readLibrary?: ((name: BrowserLibrary) => ReadonlyMap<string, Uint8Array>) | undefined;
  /** With this, each Judoc example has a "Run" link. */
  readonly playground?:
    | {
        /** By their paths below `assets/`. */
        readonly files: SiteFiles;
        /** The one of them that the links lead to. */
        readonly page: string;
        /** What follows that page's address, for the example on a line of a module. */
        linkTo(module: ModuleDocs, line: number): string | undefined;
      }
    | undefined;
}

/** Contents by path, with `/` between folders. Only pictures and libraries are bytes. */
export type SiteFiles = Map<string, string | Uint8Array>;

/** A definition, and the module that it is in. */
export interface Located {
  readonly definition: Definition;
  readonly entry: Entry;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Absent if the address has a scheme, or leaves the package. */
function pathWithin(from: string, address: string): string | undefined {
  if (/^[a-z][\w+.-]*:|^\/\/|\\/i.test(address)) return undefined;
  const path = address.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const segment of address.split("/")) {
    if (segment === "..") {
      if (path.pop() === undefined) return undefined;
    } else if (segment !== "" && segment !== ".") path.push(segment);
  }
  return path.join("/");
}

/** Links are written to the source of a literate file, or to what is made of it. */
function withoutExtension(file: string): string {
  return file.replace(/(?:\.juvix)?(?:\.md|\.html)?$/, "");
}

export class Site {
  readonly docs: Documentation;
  readonly options: SiteOptions;
  readonly addresses: Addresses;
  readonly files: SiteFiles = new Map();
  readonly #instances = new Map<Target, Located[]>();
  readonly #definitions = new Map<Target, Located>();
  readonly #works = new Map<PackageDocs, Map<string, Work>>();
  readonly #byFile = new Map<string, Entry>();
  readonly #documents = new Map<Entry | PackageDocs, Document | undefined>();
  #byTitle: Map<string, Entry> | undefined;

  constructor(docs: Documentation, options: SiteOptions) {
    this.docs = docs;
    this.options = options;
    this.addresses = new Addresses(docs, options, options.only ? "sources" : "site");
    for (const entry of this.addresses.entries.values()) {
      this.#byFile.set(`${entry.owner.id}/${withoutExtension(entry.module.file)}`, entry);
      for (const definition of allDefinitions(entry.module.definitions)) {
        this.#definitions.set(definition.id, { definition, entry });
        for (const subject of definition.instance?.subjects ?? []) {
          if (!this.#instances.has(subject)) this.#instances.set(subject, []);
          this.#instances.get(subject)?.push({ definition, entry });
        }
      }
    }
  }

  definitionOf(target: Target): Located | undefined {
    return this.#definitions.get(target);
  }

  /** Puts a library among the site's files, if it can be had. */
  provides(library: BrowserLibrary): boolean {
    const starter = `assets/${library}/start.js`;
    if (!this.options.readLibrary || this.files.has(starter)) return this.files.has(starter);
    for (const [name, bytes] of this.options.readLibrary(library))
      this.files.set(`assets/${library}/${name}`, bytes);
    this.files.set(starter, STARTERS[library]);
    return true;
  }

  /** Those of a trait, or for a type. */
  instancesOf(subject: Target): readonly Located[] {
    return this.#instances.get(subject) ?? [];
  }

  /** The prose of a literate module, or the README of a package. */
  documentOf(subject: Entry | PackageDocs): Document | undefined {
    if (!this.#documents.has(subject)) {
      const isModule = "module" in subject;
      const prose = isModule ? subject.module.literate : subject.readme && [subject.readme];
      const reserved = isModule ? subject.anchors.values() : [];
      this.#documents.set(subject, prose ? parseDocument(prose, reserved) : undefined);
    }
    return this.#documents.get(subject);
  }

  asset(page: Page, name: string): string {
    return `${this.options.assetsPrefix || page.up}assets/${encodePath(name)}`;
  }

  runLink(page: Page, { module }: Entry, line: number): string | undefined {
    const { playground } = this.options;
    const link = playground?.linkTo(module, line);
    return playground && link && this.asset(page, playground.page) + link;
  }

  /** For a text of `home` that is shown on `page`. */
  surroundings(page: Page, home: Entry | PackageDocs): Surroundings {
    const [owner, from] = "module" in home ? [home.owner, home.module.file] : [home, "README.md"];
    return {
      page,
      link: (address) => {
        const [place = "", anchor = ""] = address.split("#", 2).map(decoded);
        const subject = place === "" ? home : this.#subjectAt(owner, from, place);
        return subject && this.#hrefOf(page, subject, anchor);
      },
      work: (key) => {
        if (!this.#works.has(owner))
          this.#works.set(owner, readWorks(this.options.readBibliography?.(owner) ?? []));
        const work = this.#works.get(owner)?.get(key);
        if (work) page.cited.add(work);
        return work;
      },
      image: (address) => {
        const path = pathWithin(from, decoded(address));
        if (!path || !/\.(?:png|jpe?g|gif|webp|avif|svg)$/i.test(path)) return undefined;
        const name = `images/${this.docs.packages.indexOf(owner)}/${path}`;
        const bytes = this.files.get(`assets/${name}`) ?? this.options.readImage?.(owner, path);
        if (bytes) this.files.set(`assets/${name}`, bytes);
        return bytes && this.asset(page, name);
      },
    };
  }

  #subjectAt(owner: PackageDocs, from: string, place: string): Entry | PackageDocs | undefined {
    if (place.startsWith("wiki:")) return this.#titles().get(slugOf(place.slice("wiki:".length)));
    const path = pathWithin(from, place);
    if (path === undefined) return undefined;
    const stem = withoutExtension(path);
    const find = (name: string): Entry | undefined => this.#byFile.get(`${owner.id}/${name}`);
    if (/^readme$/i.test(stem)) return owner;
    return find(stem) ?? find(withoutExtension(place).replaceAll(".", "/"));
  }

  #titles(): Map<string, Entry> {
    return (this.#byTitle ??= new Map(
      [...this.addresses.entries.values()].flatMap((entry) => {
        const title = this.documentOf(entry)?.title;
        return title ? [[slugOf(title), entry] as const] : [];
      }),
    ));
  }

  /** An anchor that the page does not have is left off. */
  #hrefOf(page: Page, subject: Entry | PackageDocs, anchor: string): string {
    const { addresses } = this;
    const isModule = "module" in subject;
    const path = isModule ? addresses.pathOf(subject, "docs") : addresses.packagePath(subject);
    const id =
      (isModule && subject.anchors.get(`${subject.module.id}#${anchor}`)) ||
      this.documentOf(subject)?.chapters.find((it) => it.id === slugOf(anchor))?.id;
    return page.hrefOfFile(path) + (id ? fragment(id) : "");
  }
}
