export const styles = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { max-width: 64rem; margin: 0 auto; padding: 1.5rem; }
h1 { margin: 0; font-size: 1.5rem; }
h2 { margin: 0 0 0.5rem; font-size: 1.05rem; }
header p { margin: 0.25rem 0 0; }
section { margin-top: 2rem; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.35rem 1rem 0.35rem 0; text-align: left; vertical-align: baseline; }
tbody tr { border-top: 1px solid light-dark(#dfe2e6, #3a3d42); }
code { font: 0.9em ui-monospace, monospace; color: light-dark(#1a56a8, #8ab8f8); }
th, small, .note, #status { color: light-dark(#5c636b, #a4abb3); }
th, small { font-size: 0.85rem; font-weight: 500; }
p.note { margin: 0; }
#status b { color: CanvasText; }
#offline { color: light-dark(#b3261e, #f2968f); }
`;

/** Replaces only the parts that have changed, so that a selection elsewhere survives. */
export const script = `
async function refresh() {
  const response = await fetch(location.pathname);
  if (!response.ok) throw new Error(response.statusText);
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const part of fresh.querySelectorAll("[data-live]")) {
    const shown = document.getElementById(part.id);
    if (!shown.isEqualNode(part)) shown.replaceWith(part);
  }
}

for (;;) {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  if (document.hidden) continue;
  document.getElementById("offline").hidden = await refresh().then(() => true, () => false);
}
`;
