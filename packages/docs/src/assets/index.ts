import type { Theme } from "@jvx/pages";
import { codeStyles, CONTENT_STYLES, FAVICON, FRAME_STYLES, themeStyles } from "@jvx/pages";
import { siteScript } from "./script.ts";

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
    .set("assets/icon.svg", FAVICON);
}
