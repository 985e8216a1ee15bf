// Every colour is a variable of the theme.
import { css } from "./css.ts";

/** What stands in the main column. */
export const CONTENT_STYLES = css`
  h1,
  h2,
  h3 {
    line-height: 1.25;
  }
  h1 {
    margin: 1rem 0;
    font-size: 2.1rem;
    letter-spacing: -0.025em;
  }
  h1 small {
    font-size: 1rem;
  }
  h1.file {
    font: 600 1.15rem var(--mono);
    letter-spacing: 0;
  }
  main h2 {
    margin: 2.75rem 0 1rem;
    padding-bottom: 0.5rem;
    border-bottom: var(--line);
    font-size: 1.35rem;
    letter-spacing: -0.015em;
  }
  .about > h4,
  .summary h3,
  .instances summary,
  .borrowed summary {
    margin: 1.4rem 0 0.5rem;
    color: var(--ju-subtext0);
    font-size: 0.72rem;
    font-weight: 700;
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }
  code,
  samp,
  var,
  pre {
    font-family: var(--mono);
    font-style: normal;
    font-variant-ligatures: none;
  }
  code {
    font-size: 0.85em;
  }
  pre {
    margin: 0.9rem 0;
    padding: 0.8rem 1rem;
    overflow-x: auto;
    border: var(--line);
    border-radius: 0.55rem;
    background: var(--ju-mantle);
    color: var(--ju-var);
    font-size: 0.84rem;
    line-height: 1.6;
    tab-size: 4;
  }
  pre code {
    font-size: inherit;
  }
  pre a:target {
    border-radius: 0.2rem;
    background: var(--tint);
    outline: 0.2rem solid var(--tint);
  }

  .trail {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1rem;
    color: var(--ju-subtext0);
    font-size: 0.85rem;
  }
  .trail nav {
    display: flex;
    flex-wrap: wrap;
  }
  .trail nav > * + *::before {
    content: "/";
    display: inline-block;
    margin: 0 0.45rem;
    color: var(--ju-surface2);
  }
  .to-view {
    padding: 0.2rem 0.75rem;
    border: var(--line);
    border-radius: 0.45rem;
    color: var(--ju-subtext1);
  }
  .to-view:hover {
    border-color: var(--ju-main);
    color: var(--ju-main);
    text-decoration: none;
  }
  .introduction {
    color: var(--ju-subtext1);
    font-size: 1.08rem;
  }

  .prose p {
    margin: 0.7rem 0;
  }
  :is(.prose, .summary dd, .parameters dd) :not(pre) > code {
    padding: 0.12em 0.35em;
    border-radius: 0.3em;
    background: var(--ju-crust);
  }
  main .prose :is(h1, h2, h3, h4) > code {
    padding: 0;
    background: none;
  }
  .prose :is(h3, h4, h5, h6) {
    margin: 1.8rem 0 0.6rem;
  }
  .prose img {
    max-width: 100%;
  }
  .prose hr {
    margin: 2rem 0;
    border: 0;
    border-top: var(--line);
  }
  .prose blockquote {
    margin: 1rem 0;
    padding: 0 1rem;
    border-left: 3px solid var(--ju-surface1);
    color: var(--ju-subtext1);
  }
  .prose dt {
    margin-top: 0.7rem;
    font-weight: 600;
  }
  .prose dd {
    margin-left: 1.25rem;
  }
  .table {
    overflow-x: auto;
  }
  table {
    margin: 1rem 0;
    border-collapse: collapse;
    font-size: 0.92rem;
  }
  th,
  td {
    padding: 0.4rem 1.5rem 0.4rem 0;
    border-bottom: var(--line);
    text-align: left;
    vertical-align: top;
  }
  .snippet,
  .footnotes {
    color: var(--ju-subtext0);
    font-size: 0.9rem;
  }
  .admonition {
    --accent: var(--ju-main);
    display: flow-root;
    margin: 1rem 0;
    padding: 0 1rem;
    border: var(--line);
    border-left: 3px solid var(--accent);
    border-radius: 0.45rem;
    font-size: 0.94rem;
  }
  .admonition:is(.is-warning, .is-danger, .is-todo, .is-bug) {
    --accent: var(--ju-warning);
  }
  .admonition:is(.is-code, .is-quote) {
    --accent: var(--ju-overlay2);
  }
  .admonition > :is(header, summary) {
    margin: 0.45rem 0;
    color: var(--accent);
    font-size: 0.85rem;
    font-weight: 600;
  }

  .summary dl {
    display: grid;
    grid-template-columns: minmax(0, 13rem) minmax(0, 1fr);
    margin: 0;
  }
  .summary.is-index dl {
    grid-template-columns: fit-content(55%) minmax(0, 1fr);
  }
  .summary :is(dt, dd) {
    margin: 0;
    padding: 0.35rem 0;
    border-top: 1px solid var(--ju-crust);
  }
  .summary dt {
    padding-right: 1.5rem;
    font: 0.84rem/1.48rem var(--mono);
  }
  .summary dd {
    color: var(--ju-subtext1);
    font-size: 0.925rem;
  }
  .summary.is-index :is(dt, dd):first-of-type {
    border: 0;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
    gap: 0.75rem;
    padding: 0;
    list-style: none;
  }
  .cards a {
    display: grid;
    padding: 0.7rem 1rem;
    border: var(--line);
    border-radius: 0.55rem;
    color: var(--ju-text);
    text-decoration: none;
  }
  .cards a:hover {
    border-color: var(--ju-main);
  }
  .borrowed h3 {
    margin: 1.4rem 0 0.3rem;
    font: 600 0.8rem var(--mono);
    letter-spacing: 0;
    text-transform: none;
  }
  .borrowed dl {
    margin: 0;
  }
  .borrowed dt {
    padding: 0.4rem 0 0.1rem 1.1rem;
    border-top: 1px solid var(--ju-crust);
    font: 0.82rem/1.5 var(--mono);
    text-indent: -1.1rem;
  }
  .borrowed dd {
    margin: 0 0 0.4rem 1.1rem;
    color: var(--ju-subtext1);
    font-size: 0.925rem;
  }

  .drawn,
  .katex-display,
  .math.is-display {
    display: block;
    margin: 1.2rem 0;
    overflow: auto hidden;
    text-align: center;
  }
  main .katex {
    font-size: 1.1em;
  }
  cite {
    font-style: normal;
  }

  .definition {
    --accent: var(--ju-function);
    margin: 1.9rem 0;
  }
  .definition:is(.is-type, .is-synonym, .is-trait) {
    --accent: var(--ju-inductive);
  }
  .definition.is-axiom {
    --accent: var(--ju-axiom);
  }
  .definition.is-module {
    --accent: var(--ju-module);
  }
  .definition:is(.is-instance, .is-alias, .is-fixity, .is-notation) {
    --accent: var(--ju-overlay0);
  }
  .definition > header {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 1rem;
    padding: 0.6rem 0.9rem;
    border: var(--line);
    border-left: 3px solid var(--accent);
    border-radius: 0.5rem;
    background: var(--ju-mantle);
  }
  .signature {
    flex: 1 1 auto;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: 0;
    background: none;
    font-size: 0.875rem;
    white-space: pre-wrap;
  }
  .group {
    display: inline-block;
  }
  .remarks {
    display: flex;
    align-items: baseline;
    gap: 0.6rem;
    margin-left: auto;
    font-size: 0.75rem;
    white-space: nowrap;
  }
  .quality {
    padding: 0 0.5rem;
    border: 1px solid var(--ju-surface1);
    border-radius: 1rem;
    color: var(--ju-subtext0);
  }
  .to-source {
    color: var(--ju-subtext0);
  }
  .to-source:hover {
    color: var(--ju-main);
  }
  .about {
    padding-left: calc(0.9rem + 3px);
  }
  .members .definition {
    margin: 1.1rem 0;
  }
  .members .definition:is(.is-field, .is-constructor) {
    margin: 0;
    border-top: 1px solid var(--ju-crust);
  }
  .definition:is(.is-field, .is-constructor) > header {
    padding: 0.45rem 0.9rem 0.45rem 0;
    border: 0;
    background: none;
  }
  .definition:is(.is-field, .is-constructor) > .about > .prose > p:first-child {
    margin-top: -0.2rem;
  }
  .definition:is(.is-field, .is-constructor) > .about {
    color: var(--ju-subtext1);
    font-size: 0.95rem;
  }
  .definition:target > header {
    background: var(--tint);
  }
  .notation {
    margin: 0.6rem 0;
    font-size: 0.92rem;
  }
  .parameters {
    display: grid;
    grid-template-columns: fit-content(35%) minmax(0, 1fr);
    gap: 0.25rem 1.25rem;
    align-items: baseline;
    margin: 0.8rem 0;
    padding-left: 0.9rem;
    border-left: 2px solid var(--ju-surface0);
    font-size: 0.95rem;
  }
  .parameters dt {
    color: var(--ju-subtext0);
    font-size: 0.84rem;
    font-weight: 600;
  }
  .parameters var {
    color: var(--ju-text);
  }
  .parameters :is(dd, p) {
    margin: 0;
  }
  .example {
    padding: 0.55rem 0.9rem;
    border-style: dashed;
    border-color: var(--ju-surface1);
    background: none;
  }
  .example > ::before {
    content: ">>>";
    display: inline-block;
    width: 4ch;
    color: var(--ju-overlay1);
  }
  .example samp::before {
    content: "  =";
  }
  .runnable {
    display: flex;
    align-items: start;
    gap: 0.5rem;
    margin: 0.9rem 0;
  }
  .runnable pre {
    flex: 1;
    margin: 0;
  }
  .runnable > a {
    padding-block: 0.55rem;
    border-radius: 0.55rem;
    font-size: 0.84rem;
    font-weight: 600;
  }
  .instances ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .instances li {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 1rem;
    padding: 0.3rem 0.9rem 0.3rem 0;
    border-top: 1px solid var(--ju-crust);
  }
  .instances li > a {
    margin-left: auto;
    color: var(--ju-subtext0);
    font-size: 0.75rem;
  }

  .source {
    padding: 0.8rem 0;
  }
  .source code {
    display: block;
    width: max-content;
    min-width: 100%;
  }
  .line {
    display: block;
    padding-right: 1rem;
  }
  .source :target {
    scroll-margin-top: 5rem;
  }
  .line:target,
  .line:has(:target) {
    background: var(--tint);
  }
  .number {
    display: inline-block;
    width: 5ch;
    margin-right: 2ch;
    color: var(--ju-overlay0);
    text-align: right;
  }
  .number::before {
    content: attr(data-line);
  }

  @media (max-width: 40rem) {
    h1 {
      font-size: 1.65rem;
    }
    pre,
    .signature {
      font-size: 0.8rem;
    }
    .about {
      padding-left: 0.5rem;
    }
    .summary dl,
    .summary.is-index dl,
    .parameters {
      display: block;
    }
    .summary dt {
      padding-bottom: 0;
    }
    .summary dd {
      padding-top: 0;
      border: 0;
    }
    .parameters dd {
      margin-bottom: 0.4rem;
    }
  }
`;
