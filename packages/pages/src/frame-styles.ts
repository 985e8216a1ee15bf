// Every colour is a variable of the theme.
import { css } from "./css.ts";

/** The bar, the sidebar, the outline and the search box. */
export const FRAME_STYLES = css`
  :root {
    --sans:
      Inter, ui-sans-serif, system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue",
      "Liberation Sans", sans-serif;
    --mono:
      ui-monospace, "SF Mono", "JetBrains Mono", "Cascadia Mono", Menlo, Consolas,
      "DejaVu Sans Mono", monospace;
    --bar: 3.5rem;
    --line: 1px solid var(--ju-surface0);
    --tint: color-mix(in srgb, var(--ju-main) 11%, transparent);
    scroll-padding-top: calc(var(--bar) + 1.25rem);
    text-size-adjust: 100%;
  }
  * {
    box-sizing: border-box;
    scrollbar-width: thin;
    scrollbar-color: var(--ju-surface1) transparent;
  }
  body {
    margin: 0;
    background: var(--ju-base);
    color: var(--ju-text);
    font: 1rem/1.6 var(--sans);
  }
  :where(a) {
    color: var(--ju-main-link);
    text-decoration: none;
    text-underline-offset: 0.2em;
  }
  :where(a:visited) {
    color: var(--ju-main-link-visited);
  }
  a:hover {
    text-decoration: underline;
  }
  :focus-visible {
    outline: 2px solid var(--ju-main);
    outline-offset: 1px;
  }
  small {
    color: var(--ju-subtext0);
    font-size: 0.75rem;
    font-weight: 400;
    letter-spacing: 0;
  }
  svg:where([aria-hidden]) {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
  }
  summary {
    cursor: pointer;
  }
  .skip {
    position: fixed;
    top: -4rem;
    left: 1rem;
    z-index: 3;
    padding: 0.5rem 1rem;
    background: var(--ju-base);
  }
  .skip:focus {
    top: 0.5rem;
  }

  .bar {
    position: sticky;
    top: 0;
    z-index: 2;
    display: flex;
    align-items: center;
    gap: 0.5rem;
    height: var(--bar);
    padding: 0 1.25rem;
    border-bottom: var(--line);
    background: var(--ju-base);
  }
  .bar button {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.6rem;
    min-width: 2.25rem;
    height: 2.25rem;
    padding: 0;
    border: 0;
    border-radius: 0.5rem;
    background: none;
    color: var(--ju-subtext0);
    font: 0.875rem var(--sans);
    cursor: pointer;
  }
  .bar button:hover {
    background: var(--ju-crust);
    color: var(--ju-text);
  }
  .bar .menu,
  :root:not(.has-script) :is(.open-search, .switch-theme) {
    display: none;
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    min-width: 0;
    margin-right: auto;
    color: var(--ju-text);
    white-space: nowrap;
  }
  .brand:hover {
    text-decoration: none;
  }
  .brand::before {
    content: "λ" / "";
    flex: none;
    width: 1.65rem;
    border-radius: 0.45rem;
    background: var(--ju-main);
    color: var(--ju-base);
    font-weight: 700;
    line-height: 1.65rem;
    text-align: center;
  }
  .brand b {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .brand small {
    padding: 0 0.5rem;
    border: var(--line);
    border-radius: 1rem;
  }
  .bar .open-search {
    width: 21rem;
    padding: 0 0.5rem 0 0.7rem;
    border: var(--line);
    background: var(--ju-mantle);
  }
  kbd {
    margin-left: auto;
    padding: 0.05rem 0.4rem;
    border: 1px solid var(--ju-surface1);
    border-radius: 0.3rem;
    font: 0.75rem var(--mono);
  }

  .columns {
    display: grid;
    grid-template-columns: 17rem minmax(0, 1fr) 15rem;
  }
  main {
    width: 100%;
    max-width: 58rem;
    margin: 0 auto;
    padding: 1.75rem 3rem 2rem;
    overflow-wrap: break-word;
  }
  main.is-wide {
    grid-column: 2 / -1;
    max-width: 76rem;
  }
  footer {
    margin-top: 4rem;
    padding-top: 1rem;
    border-top: var(--line);
    color: var(--ju-subtext0);
    font-size: 0.8rem;
  }

  /* The sidebar is a popover, so that a phone can open it without any script. */
  .sidebar,
  .outline {
    position: sticky;
    inset: var(--bar) auto auto;
    display: block;
    width: auto;
    height: calc(100dvh - var(--bar));
    margin: 0;
    padding: 0.5rem 0.85rem 2rem;
    overflow: hidden auto;
    font-size: 0.875rem;
  }
  .sidebar {
    border: 0;
    border-right: var(--line);
    background: var(--ju-mantle);
    color: var(--ju-subtext1);
  }
  :is(.sidebar, .outline) h2 {
    margin: 1.4rem 0.55rem 0.4rem;
    color: var(--ju-subtext0);
    font-size: 0.7rem;
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }
  :is(.sidebar, .outline) ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  :is(.sidebar, .outline) a,
  .sidebar summary span {
    display: block;
    padding: 0.2rem 0.55rem;
    overflow: hidden;
    border-radius: 0.4rem;
    color: var(--ju-subtext1);
    text-decoration: none;
    text-overflow: ellipsis;
  }
  .outline a {
    white-space: nowrap;
  }
  :is(.sidebar, .outline) a:hover,
  .sidebar summary:hover {
    background: var(--ju-crust);
    color: var(--ju-text);
  }
  .sidebar a[aria-current] {
    background: var(--tint);
    color: var(--ju-main);
    font-weight: 600;
  }
  .sidebar .is-current {
    color: var(--ju-text);
    font-weight: 600;
  }
  .sidebar ul ul {
    margin-left: 0.6rem;
    padding-left: 0.3rem;
    border-left: var(--line);
  }
  .sidebar summary {
    display: flex;
    align-items: center;
    border-radius: 0.4rem;
    list-style: none;
  }
  .sidebar summary::-webkit-details-marker {
    display: none;
  }
  .sidebar summary > * {
    flex: 1;
  }
  .sidebar summary::after {
    content: "";
    flex: none;
    width: 0.4rem;
    height: 0.4rem;
    margin: 0 0.75rem;
    border: solid var(--ju-overlay1);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
    transition: rotate 0.15s;
  }
  .sidebar [open] > summary::after {
    rotate: 45deg;
  }
  .outline {
    font-size: 0.825rem;
  }
  .outline a {
    padding-block: 0.12rem;
  }
  .outline .is-nested {
    margin-left: 0.6rem;
    padding-left: 0.2rem;
    border-left: var(--line);
  }
  .outline code {
    font-size: 0.76rem;
  }

  .search {
    width: min(46rem, 100vw - 1.5rem);
    max-width: none;
    max-height: 78dvh;
    margin: 9dvh auto auto;
    padding: 0;
    border: 1px solid var(--ju-surface1);
    border-radius: 0.85rem;
    background: var(--ju-base);
    color: inherit;
    box-shadow: 0 1.5rem 4rem -1rem rgb(0 0 0 / 40%);
  }
  .search[open] {
    display: flex;
    flex-direction: column;
  }
  .search::backdrop,
  .sidebar::backdrop {
    background: rgb(12 12 24 / 45%);
  }
  .search form {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    padding: 0 1.1rem;
    color: var(--ju-subtext0);
  }
  .search input {
    flex: 1;
    min-width: 0;
    height: 3.4rem;
    border: 0;
    outline: 0;
    background: none;
    color: var(--ju-text);
    font: 1.05rem var(--sans);
  }
  .search input::-webkit-search-cancel-button {
    display: none;
  }
  .search [role="listbox"] {
    padding: 0.4rem;
    overflow-y: auto;
    border-top: var(--line);
  }
  .search [role="listbox"]:empty {
    display: none;
  }
  .search [role="option"] {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0 1rem;
    padding: 0.5rem 0.75rem;
    border-radius: 0.5rem;
    color: var(--ju-subtext0);
    font-size: 0.85rem;
    text-decoration: none;
  }
  .search [role="option"] > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .search [role="option"] b {
    font: 600 0.9rem/1.6 var(--mono);
  }
  .search [role="option"] small {
    align-self: center;
    text-align: right;
  }
  .search [role="option"] :is(code, span) {
    grid-column: 1 / -1;
  }
  .search [role="option"] code {
    color: var(--ju-subtext1);
    font-size: 0.78rem;
  }
  .search [role="option"]:hover {
    background: var(--ju-mantle);
  }
  .search [role="option"][aria-selected="true"] {
    background: var(--tint);
  }
  .search [role="status"] {
    margin: 0;
    padding: 0.55rem 1.1rem;
    border-top: var(--line);
    background: var(--ju-mantle);
    color: var(--ju-subtext0);
    font-size: 0.8rem;
  }

  @media (max-width: 78rem) {
    .columns {
      grid-template-columns: 16rem minmax(0, 1fr);
    }
    .outline {
      display: none;
    }
  }
  @media (max-width: 54rem) {
    .bar {
      padding: 0 0.6rem;
    }
    .bar .menu {
      display: flex;
    }
    .bar .open-search {
      width: auto;
      padding: 0;
      border: 0;
      background: none;
    }
    .open-search :is(span, kbd),
    .sidebar:not(:popover-open) {
      display: none;
    }
    .columns {
      display: block;
    }
    main {
      padding: 1.25rem 1rem;
    }
    .sidebar {
      height: auto;
    }
    .sidebar:popover-open {
      position: fixed;
      inset: 0 auto 0 0;
      width: min(20rem, 85vw);
      height: 100dvh;
      font-size: 1rem;
    }
    .search {
      margin-top: 0.75rem;
    }
  }
  @media print {
    .bar,
    .sidebar,
    .outline,
    .skip,
    .to-source,
    .to-view {
      display: none;
    }
    .columns {
      display: block;
    }
  }
`;
