// The sidebar. Only the branches above the current module differ from page to page.
import type { Content, Markup } from "@jvx/pages";
import { markup } from "@jvx/pages";
import type { ModuleDocs, PackageDocs } from "../model.ts";
import type { Page } from "./page.ts";
import type { Site } from "./site.ts";

interface Branch {
  readonly label: string;
  readonly path: string;
  module?: ModuleDocs;
  readonly children: Map<string, Branch>;
}

const trees = new WeakMap<PackageDocs, Branch>();

function treeOf(owner: PackageDocs): Branch {
  const known = trees.get(owner);
  if (known) return known;
  const branch = (label: string, path: string): Branch => ({ label, path, children: new Map() });
  const root = branch("", "");
  for (const module of owner.modules) {
    let node = root;
    for (const label of module.name.split(".")) {
      const child = node.children.get(label) ?? branch(label, `${node.path}${label}.`);
      node.children.set(label, child);
      node = child;
    }
    node.module = module;
  }
  trees.set(owner, root);
  return root;
}

const LONG_LABEL = 12;

/** A long name may break between its words: `snake_case` and `CamelCase` alike. */
function breakable(label: string): Content {
  const words = label.length > LONG_LABEL ? label.split(/(?<=_)|(?<=\p{Ll})(?=\p{Lu})/u) : [label];
  return words.map((word, at) => (at === 0 ? word : markup`<wbr>${word}`));
}

export class Navigation {
  readonly #site: Site;
  /** The branches that hold no current module, by the base of their links and their path. */
  readonly #closed = new Map<string, Markup>();

  constructor(site: Site) {
    this.#site = site;
  }

  render(page: Page, owner: PackageDocs): Markup {
    const { docs, addresses } = this.#site;
    const packages = docs.packages.map((each) => {
      const href = page.hrefOfFile(addresses.packagePath(each));
      const current = each === owner && markup` class="is-current"`;
      return markup`<li><a href="${href}"${current}>${each.name} <small>${each.version}</small></a></li>`;
    });
    return markup`<nav class="sidebar" id="@modules" popover aria-label="Modules">
<h2>Modules</h2>${this.#list(page, owner, treeOf(owner))}
${packages.length > 1 && markup`<h2>Packages</h2><ul>${packages}</ul>`}
</nav>`;
  }

  #list(page: Page, owner: PackageDocs, parent: Branch): Markup {
    const current = page.entry ? `${page.entry.module.name}.` : "";
    const items = [...parent.children.values()].map((branch) => {
      if (current.startsWith(branch.path)) return this.#item(page, owner, branch, true);
      const isOpen = parent.children.size === 1 && branch.module === undefined;
      const key = `${page.base} ${owner.id}/${branch.path}`;
      let item = this.#closed.get(key);
      if (!item) this.#closed.set(key, (item = this.#item(page, owner, branch, isOpen)));
      return item;
    });
    return markup`<ul>${items}</ul>`;
  }

  #item(page: Page, owner: PackageDocs, branch: Branch, isOpen: boolean): Markup {
    const { label, module, children } = branch;
    const current = module === page.entry?.module && markup` aria-current="page"`;
    const link: Content =
      module && markup`<a href="${page.href(module.id)}"${current}>${breakable(label)}</a>`;
    if (children.size === 0) return markup`<li>${link}</li>`;
    const summary = markup`<summary>${link ?? markup`<span>${breakable(label)}</span>`}</summary>`;
    return markup`<li><details${isOpen && markup` open`}>${summary}${this.#list(page, owner, branch)}</details></li>`;
  }
}
