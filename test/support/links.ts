const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };

function values(html: string, names: string): string[] {
  return [...html.matchAll(new RegExp(` (?:${names})="([^"]*)"`, "g"))].map(([, value]) =>
    value.replace(/&(amp|lt|gt|quot);/g, (_, name) => ENTITIES[name]),
  );
}

/** Every link of a site that leads nowhere, every id given twice, and all that loads from abroad. */
export function findFaults(files: ReadonlyMap<string, string | Uint8Array>): string[] {
  const faults: string[] = [];
  const pages = [...files].filter(([name]) => name.endsWith(".html")) as [string, string][];
  const ids = new Map<string, Set<string>>();
  for (const [name, html] of pages) {
    const all = values(html, "id");
    ids.set(name, new Set(all));
    if (ids.get(name)!.size < all.length) faults.push(`${name}: an id is given twice`);
  }

  function follow(from: string, address: string, mayLeave: boolean) {
    const url = new URL(address, `file:///site/${encodeURIComponent(from).replaceAll("%2F", "/")}`);
    if (mayLeave && /^(https?|mailto):$/.test(url.protocol)) return;
    const name = decodeURIComponent(url.pathname).replace(/^\/site\//, "");
    const anchor = decodeURIComponent(url.hash.slice(1));
    const isThere = url.protocol === "file:" && files.has(name);
    if (!isThere || (anchor && !ids.get(name)?.has(anchor))) faults.push(`${from}: ${address}`);
  }
  for (const [name, html] of pages) {
    for (const address of new Set(values(html, "href"))) follow(name, address, true);
    for (const address of values(html, "src|data-index")) follow(name, address, false);
  }
  for (const { href } of searchEntries(files)) follow("index.html", href, false);
  return faults;
}

export function searchEntries(files: ReadonlyMap<string, string | Uint8Array>) {
  return JSON.parse(/\[[^]*\]/.exec(String(files.get("assets/search-index.js")))?.[0] ?? "[]");
}
