// These come without types.
declare module "markdown-it-deflist" {
  export default function deflist(markdown: import("markdown-it").MarkdownIt): void;
}

declare module "markdown-it-footnote" {
  export default function footnote(markdown: import("markdown-it").MarkdownIt): void;
}

declare module "bibtex-parse" {
  const bibtex: { entries(text: string): Record<string, unknown>[] };
  export default bibtex;
}
