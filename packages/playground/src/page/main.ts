// Starts the page, and ties its buttons, keys and links to what they do.
import { writeLink } from "../common/link.ts";
import { byId, closest, notify } from "./dom.ts";
import { Drafts } from "./drafts.ts";
import { Playground } from "./playground.ts";
import { launch } from "./remote.ts";

const drafts: Drafts = new Drafts((draft, line) => playground.open(draft, line));
const playground = new Playground(() => drafts.showMenu());
const { bench, editor, panels } = playground;

/** The link has the code even of an untouched example, which may be another on the next visit. */
async function share(): Promise<void> {
  const { current } = drafts;
  history.replaceState(history.state, "", await writeLink(current, current.open));
  try {
    await navigator.clipboard.writeText(location.href);
    notify("Copied a link that carries the code.");
  } catch {
    notify("The address of this page now carries the code. Copy it from the address bar.");
  }
}

function test(): Promise<void> {
  panels.show("result");
  return bench.test();
}

const BUTTONS: Readonly<Record<string, () => unknown>> = {
  run: () => playground.run(false),
  submit: () => playground.run(true),
  test,
  stop: () => bench.stop(),
  clear: () => bench.clearLedger(),
  format: () => editor.format(),
  share,
};

for (const [id, action] of Object.entries(BUTTONS)) {
  byId(id).addEventListener("click", (event) => {
    event.preventDefault();
    // Stop takes the place of Run, and so would get the second half of a double click.
    if (id !== "stop" || event.detail < 2) launch(action());
  });
}

byId("prompt").addEventListener("submit", (event) => {
  event.preventDefault();
  launch(playground.evaluate());
});

addEventListener("click", (event) => {
  const address = closest(event, 'a[href^="?"]')?.getAttribute("href");
  const { file, start, end } = closest(event, ".place")?.dataset ?? {};
  if (file !== undefined) launch(playground.goTo({ file, start: Number(start), end: Number(end) }));
  if (!address) return;
  event.preventDefault();
  launch(bench.explore(address).then(() => panels.current === "ledger" || panels.show("ledger")));
});

function buttonFor({
  key,
  code,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
}: KeyboardEvent): string | undefined {
  if (key === "Enter" && (ctrlKey || metaKey)) return shiftKey ? "submit" : "run";
  return code === "KeyF" && shiftKey && altKey ? "format" : undefined;
}

// Before the editor, which has its own use for these keys.
addEventListener(
  "keydown",
  (event) => {
    const id = buttonFor(event);
    if (id === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    byId(id).click();
  },
  { capture: true },
);

launch(drafts.followAddress());
