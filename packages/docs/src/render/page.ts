import { escapeHtml, Markup, markup } from "@jvx/pages";
import type { BrowserLibrary } from "../assets/typesetting.ts";
import type { Code, StyledText, Target } from "../model.ts";
import type { Addresses, Entry, View } from "./addresses.ts";
import { encodePath } from "./addresses.ts";
import type { Work } from "./citations.ts";

export interface CodeOptions {
  /** Which pages the names lead to; `none` is for code that is within a link already. */
  readonly links?: View | "none";
  /** Each declaration takes its anchor, and leads to this page of its definition. */
  readonly declarations?: View;
}

/** One file that is being written: its links are relative to it, and each of its ids is given once. */
export class Page {
  readonly addresses: Addresses;
  readonly path: string;
  /** The module that it shows. */
  readonly entry: Entry | undefined;
  /** The way up to the root of the site. */
  readonly up: string;
  /** What every link starts with. */
  readonly base: string;
  /** Those that its text turns out to need. */
  readonly libraries = new Set<BrowserLibrary>();
  readonly cited = new Set<Work>();
  readonly #anchored = new Set<Target>();
  #serial = 0;

  constructor(addresses: Addresses, path: string, entry?: Entry) {
    const { urlPrefix, omitsPaths } = addresses.options;
    this.addresses = addresses;
    this.path = path;
    this.entry = entry;
    this.up = "../".repeat(path.split("/").length - 1);
    this.base = urlPrefix || (omitsPaths ? "" : this.up);
  }

  href(target: Target, view: View = "docs"): string | undefined {
    const href = this.addresses.hrefOf(target, view);
    return href && this.base + href;
  }

  hrefOfFile(path: string): string {
    return (this.addresses.options.urlPrefix || this.up) + encodePath(path);
  }

  /** A number that no other part of this page is given. */
  nextSerial(): number {
    return ++this.#serial;
  }

  /** The `id` attribute of a definition, unless something above has it. */
  anchor(target: Target): Markup | undefined {
    const id = this.entry?.anchors.get(target);
    if (id === undefined || this.#anchored.has(target)) return undefined;
    this.#anchored.add(target);
    return markup` id="${id}"`;
  }

  code(code: Code, options: CodeOptions = {}): Markup {
    let html = "";
    for (const part of code) {
      html += typeof part === "string" ? escapeHtml(part) : this.#styled(part, options);
    }
    return new Markup(html);
  }

  #styled(part: StyledText, { links = "docs", declarations }: CodeOptions): string {
    const { text, style, target, isDeclaration } = part;
    const view = (isDeclaration && declarations) || links;
    const href = target !== undefined && view !== "none" && this.href(target, view);
    if (!href) return `<span class="ju-${style}">${escapeHtml(text)}</span>`;
    const id = (isDeclaration && declarations && this.anchor(target)?.html) || "";
    return `<a class="ju-${style}"${id} href="${escapeHtml(href)}">${escapeHtml(text)}</a>`;
  }
}
