// Every colour of the site and of the LaTeX package. The roles are Juvix's `--ju-*` variables, so a
// theme that was written for its pages fits ours.

/** The names that `SiteOptions.theme` takes. */
export const THEMES = [
  "auto",
  "latte-light",
  "latte",
  "frappe",
  "macchiato",
  "mocha",
  "nord",
] as const;

/** `auto` is our own pair of a light and a dark theme; the others are fixed. */
export type Theme = (typeof THEMES)[number];

/** In the order in which a palette lists its colours, a row for each. */
const ROLES = `
  base mantle crust surface0 surface1 surface2
  overlay0 overlay1 overlay2 subtext0 subtext1 text
  inductive constructor function axiom module fixity
  keyword string number comment judoc delimiter
  var main main-link main-link-visited warning`;

interface Palette {
  readonly scheme: "light" | "dark";
  readonly colours: Readonly<Record<string, string>>;
}

function palette(scheme: Palette["scheme"], hexes: string): Palette {
  const values = hexes.trim().split(/\s+/);
  const roles = ROLES.trim().split(/\s+/);
  return { scheme, colours: Object.fromEntries(roles.map((role, at) => [role, `#${values[at]}`])) };
}

const LIGHT = palette(
  "light",
  `
  ffffff f8f8fb f0f0f6 e5e5ee d5d5e1 bdbdcd
  9a9aae 84849a 6e6e84 636378 48485c 1d1d2b
  0a7568 a3419b 2a55c8 b5441b 6a48d7 0b6f9c
  b42a5b 3d7a16 a35a00 6e6e84 557a5a 6e6e84
  2b2b3c 5f43d4 5f43d4 5f43d4 b45309`,
);

const DARK = palette(
  "dark",
  `
  14141c 1a1a24 22222f 2b2b3a 3a3a4d 4d4d63
  686880 7f7f97 9494ab a2a2b8 c2c2d4 e8e8f2
  5fd4bf e9a2e2 8fb4ff ffa380 b7a6ff 74c9ee
  ff8fb0 a8d987 f2be6d 8d8da5 8fb596 9494ab
  dcdcea ab9aff b3a4ff b3a4ff f5b35c`,
);

/** The colours of Catppuccin and of Nord, both under the MIT licence. */
export const PALETTES: Readonly<Record<Exclude<Theme, "auto">, Palette>> = {
  "latte-light": palette(
    "light",
    `
    ffffff eff1f5 e6e9ef dce0e8 ccd0da bcc0cc
    9ca0b0 8c8fa1 7c7f93 6c6f85 5c5f77 4c4f69
    179299 8839ef 1e66f5 e64553 7287fd 209fb5
    d20f39 40a02b fe640b 7c7f93 179299 7c7f93
    4c4f69 8839ef 1e66f5 8839ef d20f39`,
  ),
  latte: palette(
    "light",
    `
    eff1f5 e6e9ef dce0e8 ccd0da bcc0cc acb0be
    9ca0b0 8c8fa1 7c7f93 6c6f85 5c5f77 4c4f69
    179299 8839ef 1e66f5 e64553 7287fd 209fb5
    d20f39 40a02b fe640b 7c7f93 179299 7c7f93
    4c4f69 8839ef 1e66f5 8839ef d20f39`,
  ),
  frappe: palette(
    "dark",
    `
    303446 292c3c 232634 414559 51576d 626880
    737994 838ba7 949cbb a5adce b5bfe2 c6d0f5
    81c8be ca9ee6 8caaee ea999c babbf1 85c1dc
    e78284 a6d189 ef9f76 949cbb 81c8be 949cbb
    c6d0f5 ca9ee6 8caaee ca9ee6 e5c890`,
  ),
  macchiato: palette(
    "dark",
    `
    24273a 1e2030 181926 363a4f 494d64 5b6078
    6e738d 8087a2 939ab7 a5adcb b8c0e0 cad3f5
    8bd5ca c6a0f6 8aadf4 ee99a0 b7bdf8 7dc4e4
    ed8796 a6da95 f5a97f 939ab7 8bd5ca 939ab7
    cad3f5 c6a0f6 8aadf4 c6a0f6 eed49f`,
  ),
  mocha: palette(
    "dark",
    `
    1e1e2e 181825 11111b 313244 45475a 585b70
    6c7086 7f849c 9399b2 a6adc8 bac2de cdd6f4
    94e2d5 cba6f7 89b4fa eba0ac b4befe 74c7ec
    f38ba8 a6e3a1 fab387 9399b2 94e2d5 9399b2
    cdd6f4 cba6f7 89b4fa cba6f7 f9e2af`,
  ),
  nord: palette(
    "dark",
    `
    2e3440 343b49 3b4252 434c5e 4c566a 5b667d
    6f7b94 8691a8 9aa5ba b4bdce d8dee9 eceff4
    8fbcbb b48ead 88c0d0 d08770 ebcb8b 81a1c1
    81a1c1 a3be8c b48ead 9aa5ba a3be8c 9aa5ba
    d8dee9 88c0d0 88c0d0 8fbcbb ebcb8b`,
  ),
};

function rule(selector: string, { scheme, colours }: Palette, indent = ""): string {
  const variables = Object.entries(colours).map(([role, colour]) => `  --ju-${role}: ${colour};`);
  const lines = [`${selector} {`, `  color-scheme: ${scheme};`, ...variables, "}"];
  return lines.map((line) => `${indent}${line}\n`).join("");
}

/** Defines the `--ju-*` variables, which all the other styles use. */
export function themeStyles(theme: Theme): string {
  if (theme !== "auto") return rule(":root", PALETTES[theme]);
  const bySystem = rule(':root:not([data-theme="light"])', DARK, "  ");
  return [
    rule(":root", LIGHT),
    `@media screen and (prefers-color-scheme: dark) {\n${bySystem}}\n`,
    rule(':root[data-theme="dark"]', DARK),
  ].join("\n");
}

/** The colours of code, which pages of another site may use too. */
export function codeStyles(): string {
  const roles = ROLES.trim().split(/\s+/);
  const ofCode = roles.slice(roles.indexOf("inductive"), roles.indexOf("main"));
  return [
    ...ofCode.map((role) => `.ju-${role} { color: var(--ju-${role}); }`),
    'a[class^="ju-"] { text-decoration: none; }',
    'a[class^="ju-"]:hover { text-decoration: underline; }',
    "",
  ].join("\n");
}
