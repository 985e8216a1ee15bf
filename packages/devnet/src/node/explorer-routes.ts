// The explorer at `/`: its pages in a frame, with their styles and script.
import { FAVICON, ICONS, Markup, markup, THEME_SCRIPT } from "@jvx/pages";
import { Hono } from "hono";
import { LedgerError } from "../errors.ts";
import type { ExplorerSources } from "../explorer/context.ts";
import { explorerPage, navigation, type ExplorerPage } from "../explorer/pages.ts";
import { explorerStyles } from "../explorer/styles.ts";
import { liveScript } from "./explorer-script.ts";

const policy =
  "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; " +
  "img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

type Shown = Pick<ExplorerPage, "title" | "content" | "navigation">;

export function explorerRoutes(sources: ExplorerSources): Hono {
  const asset = (type: string, text: string): Response =>
    new Response(text, { headers: { "content-type": `${type}; charset=utf-8` } });
  return new Hono()
    .get("/explorer.css", () => asset("text/css", explorerStyles()))
    .get("/explorer.js", () => asset("text/javascript", THEME_SCRIPT + liveScript))
    .get("/explorer.svg", () => asset("image/svg+xml", FAVICON))
    .get("/", async (c) => {
      // Clients ask for the head alone to see whether the node is up.
      if (c.req.method === "HEAD") return c.html("");
      const send = (page: Shown, status: 200 | 404 | 503): Response =>
        c.html(frame(page, c.req.query("search") ?? ""), status, {
          "content-security-policy": policy,
        });
      try {
        const page = await explorerPage(sources, new URL(c.req.url).search);
        return page.redirect ? c.redirect(page.redirect) : send(page, page.isMissing ? 404 : 200);
      } catch (error) {
        if (!(error instanceof LedgerError)) throw error;
        const title = "The ledger cannot be read";
        const content = markup`<h1>${title}</h1><p class="introduction">${error.message}</p>`.html;
        return send({ title, content, navigation: navigation(undefined).html }, 503);
      }
    });
}

function frame(page: Shown, search: string): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title} · jvx node</title>
<link rel="icon" href="explorer.svg">
<link rel="stylesheet" href="explorer.css">
<script src="explorer.js"></script>
</head>
<body>
<a class="skip" href="#content">Skip to the content</a>
<header class="bar">
<button class="menu" popovertarget="parts" aria-label="Parts">${ICONS.menu}</button>
<a class="brand" href="?"><b>jvx node</b><small>explorer</small></a>
<form class="find" role="search">${ICONS.lens}<input type="search" name="search" value="${search}" aria-label="Search" placeholder="A number, an ID, or words" autocomplete="off" autocapitalize="off" spellcheck="false" required><kbd>/</kbd></form>
<button class="switch-theme" aria-label="Switch between light and dark">${ICONS.contrast}</button>
</header>
<p id="offline" role="alert" hidden>The node is not answering.</p>
<div class="columns">
<nav class="sidebar" id="parts" popover aria-label="Parts"><h2>Ledger</h2>${new Markup(page.navigation)}</nav>
<main class="is-wide" id="content">${new Markup(page.content)}</main>
</div>
</body>
</html>
`.html;
}
