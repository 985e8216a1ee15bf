// What the editor asks about its text. The answers are the language server's.
import { findExamples, type Example } from "@jvx/docs/examples";
import { complete, definitions, diagnosticsOf, formatEdits, hover } from "@jvx/lsp/tooling";
import { quickFixes, semanticTokens, type Completion, type Token } from "@jvx/lsp/tooling";
import { toHtml } from "@jvx/pages";
import { LineIndex, type Diagnostic, type Edit, type Span } from "@jvx/syntax";
import type { Files, Place } from "../common/messages.ts";
import { programsOf, type Program } from "./programs.ts";
import { nameOf, pathOf, type Sources } from "./sources.ts";
import { Findings } from "./views/findings.ts";
import { descriptionView } from "./views/markdown.ts";

export interface Checked {
  /** Of the whole project, with the page's names for files. Those of the open file have fixes. */
  readonly diagnostics: readonly Diagnostic[];
  /** The same as HTML. */
  readonly problems: string;
  /** The names in the open file. */
  readonly tokens: readonly Token[];
  readonly programs: readonly Program[];
}

/** Each fix takes a look at the whole file. */
const MOST_FIXED = 20;

export class Language {
  readonly #sources: Sources;
  #offered: readonly Completion[] = [];

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  check(files: Files, name: string): Checked {
    const project = this.#sources.project(files);
    const build = project.check();
    const file = pathOf(name);
    const module = build.moduleAt(file);
    const view = module ? { build, module } : this.#sources.view(files, name);
    const own = diagnosticsOf(view?.build ?? build, file).map((diagnostic, index) => {
      const found = view && index < MOST_FIXED ? quickFixes(view, diagnostic) : [];
      const fixes = found
        .filter(
          ({ diagnostic: { code, start } }) =>
            code === diagnostic.code && start === diagnostic.start,
        )
        .map(({ title, edits }) => ({ title, edits }));
      return { ...diagnostic, fixes };
    });
    const all = [...own, ...build.diagnostics.filter((it) => it.file !== file)];
    return {
      diagnostics: all.map((it) => ({ ...it, file: nameOf(it.file) })),
      problems: toHtml(new Findings(this.#sources.textOf).list(all)),
      tokens: view ? semanticTokens(view) : [],
      programs: programsOf(build, project.mainFile),
    };
  }

  hover(files: Files, name: string, offset: number): (Span & { html: string }) | undefined {
    const view = this.#sources.view(files, name);
    const found = view && hover(view, offset);
    return found && { start: found.start, end: found.end, html: descriptionView(found) };
  }

  complete(
    files: Files,
    name: string,
    offset: number,
  ): (Span & { items: Pick<Completion, "label" | "kind">[] }) | undefined {
    const view = this.#sources.view(files, name);
    if (!view) return undefined;
    const { start, end, items } = complete(this.#sources.workspace, view, offset);
    this.#offered = items;
    return { start, end, items: items.map(({ label, kind }) => ({ label, kind })) };
  }

  /** As HTML, for one of the latest completions. */
  describe(label: string): string | undefined {
    const description = this.#offered.find((it) => it.label === label)?.describe?.();
    return description && descriptionView(description);
  }

  definition(files: Files, name: string, offset: number): Place | undefined {
    const view = this.#sources.view(files, name);
    const [place] = view ? definitions(view, offset) : [];
    return place && { ...place, file: nameOf(place.file) };
  }

  format(file: string, text: string): Edit[] {
    return formatEdits({ file, text });
  }

  /** Empty if no library has that file. */
  libraryText(name: string): string {
    return this.#sources.textOf(pathOf(name));
  }

  /** The Judoc example that starts on a line. */
  exampleAt(files: Files, name: string, line: number): Example | undefined {
    const module = this.#sources.view(files, name)?.module;
    if (!module) return undefined;
    const lines = new LineIndex(module.text);
    return findExamples(module.text, module.tree).find(
      ({ expression }) => lines.position(expression.start).line === line,
    );
  }
}
