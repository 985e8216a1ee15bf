import { markup, type Markup } from "./markup.ts";

function icon(path: string): Markup {
  return markup`<svg viewBox="0 0 24 24" width="18" height="18" aria-hidden="true"><path d="${path}"/></svg>`;
}

/** For the buttons of the bar. */
export const ICONS: Readonly<Record<"menu" | "lens" | "contrast", Markup>> = {
  menu: icon("M4 6h16M4 12h16M4 18h16"),
  lens: icon("M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0ZM15.5 15.5 20 20"),
  contrast: icon("M20 12a8 8 0 1 1-16 0 8 8 0 0 1 16 0ZM12 4v16M14.5 5v14M17 6.5v11"),
};

/** The text of an SVG file. */
export const FAVICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#5f43d4"/><path d="M10 8h3l9 16M16 14l-6 10" fill="none" stroke="#fff" stroke-width="3" stroke-linecap="round" stroke-linejoin="round"/></svg>\n`;
