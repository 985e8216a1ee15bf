import { FAVICON, ICONS, markup, type Markup } from "@jvx/pages";
import type { Example } from "./example.ts";

/** Contents by path, with `/` between folders. */
export type PlaygroundFiles = Map<string, string | Uint8Array>;

/**
 * The workers are made from a blob, and so are held to this too: nothing may connect anywhere, and no
 * markup can bring a script or a picture. The evaluator's JIT needs `eval`, and CodeMirror its styles.
 */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' file: 'unsafe-eval'",
  "worker-src blob:",
  "style-src 'self' file: 'unsafe-inline'",
  "img-src 'self' file: data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

function icon(path: string): Markup {
  return markup`<svg viewBox="0 0 24 24" width="16" height="16" aria-hidden="true"><path d="${path}"/></svg>`;
}

function tab(view: string, title: string): Markup {
  return markup`<button id="to-${view}" role="tab" aria-controls="${view}" data-view="${view}">${title}<small></small></button>`;
}

const PAGE = markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<title>Juvix playground</title>
<link rel="icon" href="assets/icon.svg">
<link rel="stylesheet" href="assets/page.css">
<script src="assets/theme.js"></script>
${["examples", "libraries", "worker", "page"].map((name) => markup`<script defer src="assets/${name}.js"></script>\n`)}</head>
<body data-view="result">
<header class="bar">
<h1 class="brand"><b>Juvix playground</b></h1>
<select id="examples" aria-label="Example"></select>
<button id="format" title="Shift-Alt-F" aria-label="Format">${icon("M4 6h16M9 12h11M9 18h7")}<span>Format</span></button>
<button id="share" aria-label="Share">${icon("M10 14a4 4 0 0 0 5.7 0l3.3-3.3a4 4 0 0 0-5.7-5.7L12 6.3M14 10a4 4 0 0 0-5.7 0L5 13.3a4 4 0 0 0 5.7 5.7l1.3-1.3")}<span>Share</span></button>
<button class="switch-theme" aria-label="Switch between light and dark">${ICONS.contrast}</button>
</header>
<section id="code" aria-label="Code"><nav id="files" aria-label="Files"></nav><div id="editor"></div></section>
<form id="call">
<div class="program"><select id="program" aria-label="Program"></select><p id="summary"></p></div>
<div id="fields"></div>
</form>
<div class="actions">
<button id="run" form="call" title="Ctrl-Enter">${icon("M7 4.5v15l12-7.5Z")}Run</button>
<button id="stop" hidden>${icon("M6 6h12v12H6Z")}Stop</button>
<button id="submit" form="call" title="Shift-Ctrl-Enter" disabled>Submit</button>
<label id="as-intent" hidden><input type="checkbox" id="intent">as intent</label>
<button id="test">Test</button>
</div>
<div class="tabs" role="tablist">${[tab("code", "Code"), tab("result", "Result"), tab("problems", "Problems"), tab("ledger", "Ledger")]}</div>
<div id="result" class="panel" role="tabpanel" aria-labelledby="to-result" tabindex="0"><noscript>The playground needs JavaScript.</noscript></div>
<div id="problems" class="panel" role="tabpanel" aria-labelledby="to-problems" tabindex="0"></div>
<div id="ledger" class="panel" role="tabpanel" aria-labelledby="to-ledger"><nav aria-label="Ledger"><div id="parts"></div><button id="clear">Clear</button></nav><div id="explorer"></div></div>
<form id="prompt"><label for="expression">&gt;&gt;&gt;</label><input id="expression" aria-label="An expression to evaluate" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go"></form>
<p id="notice" role="status"></p>
</body>
</html>
`;

/**
 * The files of a static site, which starts with the first example. They work from any folder of any
 * server, and from the disk.
 * @param assets What `readAssets` of `@jvx/playground/disk` gives.
 */
export function renderPlayground(
  examples: readonly Example[],
  assets: ReadonlyMap<string, Uint8Array>,
): PlaygroundFiles {
  const data = JSON.stringify(examples.map(({ name, files, open }) => ({ name, files, open })));
  return new Map<string, string | Uint8Array>([
    ["index.html", PAGE.html],
    ["assets/icon.svg", FAVICON],
    ["assets/examples.js", `var jvxExamples = ${data};\n`],
    ...Array.from(assets, ([name, bytes]) => [`assets/${name}`, bytes] as const),
  ]);
}

/** What to put after the page's address, for it to evaluate the Judoc example on a line of a file. */
export function linkToExample(example: string, file: string, line: number): string {
  return `#${new URLSearchParams({ example, file, line: String(line) })}`;
}
