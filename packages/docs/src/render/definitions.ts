// A definition as its page shows it: signature, comment, members and instances.
import type { Content, Markup } from "@jvx/pages";
import { markup } from "@jvx/pages";
import { splitTarget } from "../code.ts";
import type { Code, Comment, Definition, DefinitionKind, Prose, StyledText } from "../model.ts";
import type { Entry } from "./addresses.ts";
import { fragment } from "./addresses.ts";
import type { Page } from "./page.ts";
import type { Surroundings } from "./prose.ts";
import { renderText } from "./prose.ts";
import type { Located, Site } from "./site.ts";
import { parseSummary, parseText } from "./text.ts";

/** More instances than this start folded. */
const MANY = 12;

export function summaryOf(comment: Comment | undefined, surroundings: Surroundings): Content {
  const first = comment?.blocks.find((block) => block.kind === "text");
  return first && renderText(parseSummary(first.text), surroundings);
}

/** The colour of a name, as its own signature has it. */
export function styleOf(definition: Definition): string {
  return `ju-${nameIn(definition)?.style ?? "var"}`;
}

export function nameIn({ name, signature }: Definition): StyledText | undefined {
  const styled = signature.filter((part) => typeof part !== "string");
  return styled.find(({ style, text }) => style !== "keyword" && text === name);
}

export class DefinitionView {
  readonly #site: Site;
  readonly #page: Page;
  readonly #entry: Entry;
  readonly #surroundings: Surroundings;

  constructor(site: Site, page: Page, entry: Entry) {
    this.#site = site;
    this.#page = page;
    this.#entry = entry;
    this.#surroundings = site.surroundings(page, entry);
  }

  definition(definition: Definition): Markup {
    const { id, kind, comment, notations, reexports } = definition;
    return markup`<section class="definition is-${kind}"${this.#page.anchor(id)}>
${this.#header(definition)}
<div class="about">${[
      this.comment(comment, 3),
      notations.map((it) => [this.#line("notation", it.code), this.comment(it.comment, 3)]),
      this.#members(definition),
      reexports.length > 0 && [markup`<h4>Re-exports</h4>`, this.reexports(reexports)],
      this.#instances(definition),
    ]}</div>
</section>\n`;
  }

  /** `depth` is that of the heading above it. */
  comment(comment: Comment | undefined, depth: number): Content {
    if (!comment) return undefined;
    const text = (prose: Prose): Markup => renderText(parseText(prose), this.#surroundings, depth);
    const blocks = comment.blocks.map((block) => {
      if (block.kind === "text") return text(block.text);
      const expected = block.expected && markup`\n<samp>${this.#page.code(block.expected)}</samp>`;
      const example = markup`<pre class="example"><code>${this.#page.code(block.expression)}</code>${expected}</pre>\n`;
      const link = this.#site.runLink(this.#page, this.#entry, block.line);
      return link
        ? markup`<div class="runnable">${example}<a class="to-view" href="${link}">Run</a></div>\n`
        : example;
    });
    const rows = comment.parameters.map(
      (it) => markup`<dt><var>${it.name}</var></dt><dd>${text(it.text)}</dd>`,
    );
    if (comment.returns) rows.push(markup`<dt>Returns</dt><dd>${text(comment.returns)}</dd>`);
    return markup`<div class="prose">${blocks}</div>${rows.length > 0 && markup`<dl class="parameters">${rows}</dl>`}`;
  }

  reexports(statements: readonly Code[]): Markup {
    const lines = statements.map((code, at) => [at > 0 && "\n", this.#page.code(code)]);
    return markup`<pre class="reexports"><code>${lines}</code></pre>`;
  }

  #line(name: string, code: Code): Markup {
    return markup`<p class="${name}"><code>${this.#page.code(code)}</code></p>`;
  }

  #header(definition: Definition): Markup {
    const { id, kind, name, line, qualities } = definition;
    const page = this.#page;
    // These two need not declare a name, and so may have no anchor in the source.
    const source =
      kind === "field" || kind === "notation"
        ? page.hrefOfFile(page.addresses.pathOf(this.#entry, "source")) +
          fragment(page.addresses.lineAnchor(line))
        : page.href(id, "source");
    return markup`<header><pre class="signature"><code>${this.#signature(definition)}</code></pre><span class="remarks">${qualities.map(
      (quality) => markup`<span class="quality">${quality}</span>`,
    )}<a class="to-source" href="${source}" aria-label="Source of ${name}">source</a></span></header>`;
  }

  /** Its name is the link to give to others. A narrow screen breaks it between brackets. */
  #signature(definition: Definition): Content {
    const name = nameIn(definition);
    let depth = 0;
    return definition.signature.map((part) => {
      if (part === name)
        return markup`<b>${this.#page.code([{ ...name, target: definition.id }])}</b>`;
      const html = this.#page.code([part]);
      if (typeof part === "string" || part.style !== "delimiter") return html;
      if (/[({]/.test(part.text) && depth++ === 0) return markup`<span class="group">${html}`;
      return /[)}]/.test(part.text) && --depth === 0 ? markup`${html}</span>` : html;
    });
  }

  #members({ kind, members }: Definition): Content {
    const show = (title: string, group: readonly Definition[]): Content =>
      group.length > 0 &&
      markup`${title && markup`<h4>${title}</h4>`}<div class="members">${group.map((it) => this.definition(it))}</div>`;
    if (kind === "module" || kind === "constructor") return show("", members);
    const ofKind = (wanted: DefinitionKind): Definition[] =>
      members.filter((it) => it.kind === wanted);
    const constructors = ofKind("constructor");
    const others = members.filter((it) => it.kind !== "constructor" && it.kind !== "field");
    return [
      show(kind === "trait" ? "Methods" : "Fields", ofKind("field")),
      show(constructors.length === 1 ? "Constructor" : "Constructors", constructors),
      show("Definitions", others),
    ];
  }

  #instances({ id }: Definition): Content {
    const instances = this.#site.instancesOf(id);
    if (instances.length === 0) return undefined;
    const row = ({ definition, entry }: Located): Markup => {
      const code = this.#page.code(definition.instance?.head ?? []);
      const href = this.#page.href(definition.id);
      return markup`<li><code>${code}</code> <a href="${href}" title="${entry.module.name}">${splitTarget(definition.id)[1]}</a></li>`;
    };
    return markup`<details class="instances"${instances.length <= MANY && markup` open`}><summary>Instances <small>${instances.length}</small></summary><ul>${instances.map(row)}</ul></details>`;
  }
}
