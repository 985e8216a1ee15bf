// Diagrams and mathematics are drawn in the reader's browser, from their source in the page. That
// source stays wherever a script does not run, or cannot make sense of it.

/** What draws them: `mermaid/mermaid.js`, or `katex/katex.js` with `katex.css` and its fonts. */
export type BrowserLibrary = "mermaid" | "katex";

const MATHEMATICS = String.raw`"use strict";
{
  // One table for the page, so that a macro holds from its definition on.
  const macros = {};
  for (const source of document.querySelectorAll(".math")) {
    const drawn = document.createElement("span");
    const displayMode = source.classList.contains("is-display");
    try {
      katex.render(source.textContent, drawn, { displayMode, macros, globalGroup: true, strict: false, maxSize: 50 });
      source.replaceWith(drawn);
    } catch (error) {
      source.title = error.message;
    }
  }
}
`;

const DIAGRAMS = String.raw`"use strict";
{
  const root = document.documentElement;
  const diagrams = [...document.querySelectorAll(".diagram")].map((source) => ({ source, figure: document.createElement("figure") }));
  let serial = 0;

  async function draw() {
    const isDark = getComputedStyle(root).colorScheme === "dark";
    mermaid.initialize({
      startOnLoad: false,
      theme: isDark ? "dark" : "default",
      // Labels are text, and a diagram's own directives may not change that or bring styles.
      securityLevel: "strict",
      htmlLabels: false,
      flowchart: { htmlLabels: false },
      secure: ["secure", "securityLevel", "startOnLoad", "maxTextSize", "maxEdges", "htmlLabels", "themeCSS", "fontFamily", "altFontFamily", "dompurifyConfig"],
      suppressErrorRendering: true,
    });
    for (const { source, figure } of diagrams) {
      try {
        figure.innerHTML = (await mermaid.render("jvx-diagram-" + ++serial, source.textContent)).svg;
        figure.className = "drawn";
        source.after(figure);
        source.hidden = true;
      } catch (error) {
        source.title = error.message;
      }
    }
  }

  let drawing = draw();
  const redraw = () => (drawing = drawing.then(draw));
  new MutationObserver(redraw).observe(root, { attributeFilter: ["data-theme"] });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
}
`;

/** The script that sets each library to work, once that has loaded. */
export const STARTERS: Readonly<Record<BrowserLibrary, string>> = {
  katex: MATHEMATICS,
  mermaid: DIAGRAMS,
};
