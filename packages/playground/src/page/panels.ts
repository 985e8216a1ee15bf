// The tabs beside the code. On a narrow screen the code is one of them.
import { byId, closest } from "./dom.ts";

export type Panel = "code" | "result" | "problems" | "ledger";

const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];

/** The width at which `layout.css` goes over to one column. */
const narrow = matchMedia("(max-width: 54rem)");

export class Panels {
  readonly #onShow: (panel: Panel) => void;

  constructor(onShow: (panel: Panel) => void) {
    this.#onShow = onShow;
    for (const tab of tabs) {
      tab.addEventListener("click", () => this.show(tab.dataset["view"] as Panel));
      tab.addEventListener("keydown", (event) => this.#step(event));
    }
    narrow.addEventListener("change", () => this.current === "code" && this.show("result"));
    this.show(narrow.matches ? "code" : "result");
  }

  get current(): Panel {
    return document.body.dataset["view"] as Panel;
  }

  show(panel: Panel): void {
    if (panel === "code" && !narrow.matches) return;
    document.body.dataset["view"] = panel;
    for (const tab of tabs) {
      tab.ariaSelected = String(tab.dataset["view"] === panel);
      tab.tabIndex = tab.dataset["view"] === panel ? 0 : -1;
    }
    this.#onShow(panel);
  }

  /** The number beside a tab's title. */
  setCount(panel: Panel, amount: number, isBad = false): void {
    const badge = byId(`to-${panel}`).querySelector("small")!;
    badge.textContent = amount > 0 ? String(amount) : "";
    badge.classList.toggle("is-bad", isBad);
  }

  #step(event: KeyboardEvent): void {
    const step = event.key === "ArrowLeft" ? -1 : event.key === "ArrowRight" ? 1 : 0;
    if (step === 0) return;
    const shown = tabs.filter((tab) => tab.offsetParent !== null);
    const next = shown.at((shown.indexOf(closest(event, "button")!) + step) % shown.length);
    next?.focus();
    next?.click();
  }
}
