import { CONTENT_STYLES } from "./content-styles.ts";
import { FRAME_STYLES } from "./frame-styles.ts";
import { siteScript } from "./script.ts";
import type { Theme } from "./themes.ts";
import { codeStyles, themeStyles } from "./themes.ts";

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#5f43d4"/><path d="M10 8h3l9 16M16 14l-6 10" fill="none" stroke="#fff" stroke-width="3" stroke-linecap="round" stroke-linejoin="round"/></svg>\n`;

/** What highlighted code needs, wherever it is shown. */
export function codeAssets(theme: Theme): Map<string, string> {
  return new Map([
    ["assets/theme.css", themeStyles(theme)],
    ["assets/code.css", codeStyles()],
  ]);
}

export function siteAssets(theme: Theme): Map<string, string> {
  return codeAssets(theme)
    .set("assets/site.css", FRAME_STYLES + CONTENT_STYLES)
    .set("assets/site.js", siteScript())
    .set("assets/icon.svg", ICON);
}
