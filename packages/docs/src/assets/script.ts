// The site's one script: the search box and the choice of theme. Pages read well without it.
import { THEME_SCRIPT } from "@jvx/pages";
import { searchSource } from "./search.ts";

const BEHAVIOUR = String.raw`
const { base, index } = document.currentScript.dataset;
const MOST_RESULTS = 50;
const ADVICE = "Try a name, words from a comment, or a type such as List A -> Nat.";

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function excerpt(text, query) {
  const at = text.toLowerCase().indexOf(query.trim().toLowerCase().split(/\s+/)[0]);
  const start = at < 60 ? 0 : text.indexOf(" ", at - 40) + 1;
  return (start > 0 ? "… " : "") + text.slice(start, start + 200);
}

function resultOf(entry, position, query) {
  const link = Object.assign(document.createElement("a"), { href: base + entry.href, tabIndex: -1 });
  link.id = "@result-" + position;
  link.setAttribute("role", "option");
  link.append(element("b", entry.name, entry.style), element("small", entry.kind + " in " + entry.module));
  if (entry.signature) link.append(element("code", entry.signature));
  if (entry.text) link.append(element("span", excerpt(entry.text, query)));
  return link;
}

function setUpSearch(dialog) {
  const input = dialog.querySelector("input");
  const list = dialog.querySelector("[role=listbox]");
  const status = dialog.querySelector("[role=status]");
  let loader;
  let selected = 0;

  function select(position) {
    const options = [...list.children];
    selected = (position + options.length) % options.length;
    options.forEach((option, at) => option.setAttribute("aria-selected", at === selected));
    input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
    options[selected]?.scrollIntoView({ block: "nearest" });
  }

  function update() {
    if (!window.jvxSearchIndex) return;
    const query = input.value;
    const found = search(window.jvxSearchIndex, query);
    list.replaceChildren(...found.slice(0, MOST_RESULTS).map((entry, at) => resultOf(entry, at, query)));
    select(0);
    const count = found.length === 1 ? "1 result" : found.length + " results";
    if (found.length > 0) status.textContent = count + " · ↑ ↓ to choose, Enter to open, Esc to close";
    else status.textContent = (query.trim() ? "Nothing found. " : "") + ADVICE;
  }

  function open() {
    if (!dialog.open) dialog.showModal();
    input.select();
    if (loader) return;
    status.textContent = "Loading…";
    loader = Object.assign(document.createElement("script"), { src: index, onload: update });
    loader.onerror = () => {
      status.textContent = "The search index could not be loaded.";
      loader = undefined;
    };
    document.head.append(loader);
  }

  input.addEventListener("input", update);
  input.form.addEventListener("submit", (event) => {
    event.preventDefault();
    list.children[selected]?.click();
  });
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target.closest("a")) dialog.close();
  });
  document.querySelector(".open-search").addEventListener("click", open);
  addEventListener("keydown", (event) => {
    const { key, ctrlKey, metaKey, altKey } = event;
    const isCommand = ctrlKey || metaKey;
    if (dialog.open && key === "Escape") dialog.close();
    else if (dialog.open && key === "ArrowDown") select(selected + 1);
    else if (dialog.open && key === "ArrowUp") select(selected - 1);
    else if (isCommand ? key === "k" : !dialog.open && !altKey && (key === "/" || key === "s")) open();
    else return;
    event.preventDefault();
  });

  input.value = new URLSearchParams(location.search).get("search") ?? "";
  if (input.value) open();
}

addEventListener("DOMContentLoaded", () => {
  setUpSearch(document.querySelector(".search"));
  const sidebar = document.querySelector(".sidebar");
  const current = sidebar.querySelector("[aria-current]");
  if (current) sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
});
`;

export function siteScript(): string {
  return `"use strict";\n${THEME_SCRIPT}{\nconst search = ${searchSource()};\n${BEHAVIOUR}}\n`;
}
