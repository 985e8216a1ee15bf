/** Keeps the page up to date from the node's events. The pages read well without it. */
export const liveScript = String.raw`{
let isStale = false;
let isFetching = false;
let timer;
let due = Infinity;
let restUntil = 0;
let stream;

const setOffline = (isOffline) => (document.getElementById("offline").hidden = !isOffline);

// Replaces only the parts that have changed, so that a selection or an open detail survives.
function update(shown, fresh) {
  const parts = [...fresh.children];
  const before = shown.served;
  shown.served = parts.map((part) => part.outerHTML);
  if (parts.length !== shown.children.length) return shown.replaceChildren(...parts);
  parts.forEach((part, at) => {
    if (before[at] !== shown.served[at]) shown.children[at].replaceWith(part);
  });
}

async function refresh() {
  [due, isStale, isFetching] = [Infinity, false, true];
  const start = performance.now();
  try {
    const text = await (await fetch(location.href)).text();
    const fresh = new DOMParser().parseFromString(text, "text/html").querySelector("main");
    if (fresh) update(document.querySelector("main"), fresh);
  } catch {
    // The stream has lost the node too, and says so.
  }
  isFetching = false;
  // A busy node spends at most a fifth of its time on this page.
  restUntil = performance.now() + 4 * (performance.now() - start);
  if (isStale) refreshWithin(100);
}

function refreshWithin(milliseconds) {
  isStale = true;
  const time = Math.max(performance.now() + milliseconds, restUntil);
  if (isFetching || time >= due) return;
  due = time;
  clearTimeout(timer);
  timer = setTimeout(refresh, time - performance.now());
}

// A browser has few connections to a host, so a page that is hidden gives its own up.
function listen() {
  stream?.close();
  if (document.hidden) return;
  const own = (stream = new EventSource("events"));
  own.onopen = () => setOffline(false);
  own.onerror = () => {
    setOffline(true);
    own.close();
    setTimeout(() => stream === own && listen(), 1000);
  };
  if (new URLSearchParams(location.search).has("search")) return;
  // A new stream begins with a pool event, which covers whatever came before it.
  for (const type of ["transaction", "pool", "rejection", "reset"]) {
    own.addEventListener(type, () => refreshWithin(100));
  }
  own.addEventListener("block", () => refreshWithin(1000));
}

addEventListener("DOMContentLoaded", () => {
  const main = document.querySelector("main");
  main.served = [...main.children].map((part) => part.outerHTML);
  listen();
  document.addEventListener("visibilitychange", listen);
});
addEventListener("pagehide", () => stream?.close());
addEventListener("pageshow", ({ persisted }) => persisted && listen());
addEventListener("keydown", (event) => {
  const input = document.querySelector(".find input");
  if (event.key !== "/" || event.target === input) return;
  event.preventDefault();
  input.select();
});
}
`;
