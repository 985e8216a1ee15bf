export { CONTENT_STYLES } from "./content-styles.ts";
export { css } from "./css.ts";
export { FRAME_STYLES } from "./frame-styles.ts";
export { FAVICON, ICONS } from "./icons.ts";
export { escapeHtml, Markup, markup, toHtml, type Content } from "./markup.ts";
export { THEME_SCRIPT } from "./theme-script.ts";
export { codeStyles, PALETTES, THEMES, themeStyles, type Theme } from "./themes.ts";
