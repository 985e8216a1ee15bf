import { CONTENT_STYLES, css, FRAME_STYLES, themeStyles } from "@jvx/pages";

/** What the explorer has that the documentation site does not. */
const OWN_STYLES = css`
  .columns {
    grid-template-columns: 13rem minmax(0, 1fr);
  }
  main.is-wide {
    grid-column: auto;
    padding-top: 1rem;
  }
  h1 code {
    font-size: 0.85em;
    font-weight: 600;
  }
  h1 small,
  main h2 small {
    margin-left: 0.4rem;
    vertical-align: middle;
  }
  main h2 {
    margin: 2.25rem 0 0;
    font-size: 1.15rem;
  }
  main h2 small {
    font-size: 0.8rem;
  }
  main table {
    width: 100%;
    margin: 0.25rem 0;
    font-variant-numeric: tabular-nums;
  }
  th {
    color: var(--ju-subtext0);
    font-size: 0.78rem;
    font-weight: 600;
    white-space: nowrap;
  }
  td {
    vertical-align: baseline;
  }
  tbody tr:last-child td {
    border-bottom: 0;
  }
  time {
    white-space: nowrap;
  }
  .note {
    color: var(--ju-subtext0);
    font-size: 0.85rem;
  }
  .whole {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .facts dl {
    grid-template-columns: 8.5rem minmax(0, 1fr);
  }
  .facts dt {
    color: var(--ju-subtext0);
    font-family: var(--sans);
  }
  .facts dd {
    color: var(--ju-text);
  }
  .facts a code {
    padding: 0;
    background: none;
  }
  .reason + .reason {
    margin-top: 0.3rem;
  }
  .quality {
    font-size: 0.78rem;
    font-weight: 500;
    white-space: nowrap;
  }
  .quality.is-good {
    border-color: currentColor;
    color: var(--ju-string);
  }
  .quality.is-bad {
    border-color: currentColor;
    color: var(--ju-keyword);
  }
  .cards {
    grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr));
  }
  .cards b {
    font-size: 1.5rem;
    line-height: 1.3;
  }
  .choices,
  .steps {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
    margin: 1rem 0;
    font-size: 0.875rem;
  }
  .choices:empty {
    display: none;
  }
  .choices [aria-current] {
    border-color: transparent;
    background: var(--tint);
    color: var(--ju-main);
    font-weight: 600;
  }
  .steps [rel="next"] {
    margin-left: auto;
  }

  .find {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    width: 21rem;
    min-width: 0;
    height: 2.25rem;
    padding: 0 0.5rem 0 0.7rem;
    border: var(--line);
    border-radius: 0.5rem;
    background: var(--ju-mantle);
    color: var(--ju-subtext0);
  }
  .find:focus-within {
    border-color: var(--ju-main);
  }
  .find input {
    flex: 1;
    min-width: 0;
    border: 0;
    outline: 0;
    background: none;
    color: var(--ju-text);
    font: 0.875rem var(--sans);
  }
  #offline {
    position: sticky;
    top: var(--bar);
    z-index: 2;
    margin: 0;
    padding: 0.4rem 1.25rem;
    background: var(--ju-warning);
    color: var(--ju-base);
    font-size: 0.875rem;
    font-weight: 600;
  }

  .flow {
    margin: 1.25rem 0 0;
  }
  /* So that a wide picture starts scrolled to its newest end. */
  .flow .table {
    width: fit-content;
    max-width: 100%;
    padding-bottom: 0.5rem;
    direction: rtl;
  }
  .flow svg {
    display: block;
    direction: ltr;
    --colour: var(--ju-overlay1);
  }
  .flow path {
    fill: none;
    stroke: var(--colour);
    stroke-width: 1.6;
    opacity: 0.7;
  }
  .flow text {
    fill: var(--ju-text);
    stroke: none;
    font: 11.5px var(--mono);
    unicode-bidi: isolate;
  }
  .flow a:hover {
    text-decoration: none;
  }
  .flow .detail {
    fill: var(--ju-subtext0);
    font-size: 11px;
  }
  .chip rect {
    fill: var(--ju-base);
    stroke: var(--colour);
    stroke-width: 1.2;
  }
  .chip.is-unspent rect {
    fill: color-mix(in srgb, var(--colour) 18%, var(--ju-base));
  }
  .chip.is-ephemeral rect {
    stroke-dasharray: 3 4;
  }
  .chip:is(:hover, .is-focus) rect {
    stroke-width: 3;
  }
  .knot rect {
    fill: var(--ju-surface0);
    stroke: var(--ju-surface2);
    stroke-width: 1;
  }
  .knot text {
    font-weight: 700;
    text-anchor: middle;
  }
  .knot:is(:hover, .is-focus) rect {
    fill: var(--ju-main);
    stroke: var(--ju-main);
  }
  .knot:is(:hover, .is-focus) text {
    fill: var(--ju-base);
  }
  .colour-0 {
    --colour: var(--ju-function);
  }
  .colour-1 {
    --colour: var(--ju-number);
  }
  .colour-2 {
    --colour: var(--ju-inductive);
  }
  .colour-3 {
    --colour: var(--ju-constructor);
  }
  .colour-4 {
    --colour: var(--ju-string);
  }
  .colour-5 {
    --colour: var(--ju-keyword);
  }

  @media (min-width: 70rem) {
    .flow .fits {
      max-width: 100%;
      height: auto;
    }
  }
  @media (max-width: 54rem) {
    .find {
      flex: 1;
    }
    .find kbd,
    .brand small {
      display: none;
    }
    .brand {
      flex: none;
    }
    td {
      min-width: max-content;
      white-space: nowrap;
    }
    .reason {
      min-width: 18rem;
      white-space: normal;
    }
  }
`;

/** The documentation site's styles, in light and dark, with what the explorer's pages add. */
export function explorerStyles(): string {
  return themeStyles("auto") + FRAME_STYLES + CONTENT_STYLES + OWN_STYLES;
}
