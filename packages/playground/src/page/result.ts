import { markup, toHtml, type Content } from "@jvx/pages";
import { verdict } from "../common/words.ts";
import { byId, fill } from "./dom.ts";
import { Stopped } from "./remote.ts";

/** The output of the latest run, and the buttons that start and stop one. */
export class Result {
  readonly #panel = byId("result");

  get isBusy(): boolean {
    return this.#panel.ariaBusy === "true";
  }

  show(content: Content): void {
    fill(this.#panel, content);
    this.#panel.classList.remove("is-stale");
  }

  /** The code is no longer what gave this result. */
  outdate(): void {
    this.#panel.classList.add("is-stale");
  }

  append(html: string): void {
    this.#panel.insertAdjacentHTML("beforeend", html);
  }

  /** Shows that some work goes on. Nothing if it is stopped, or goes wrong. */
  async during<Value>(title: Content, work: () => Promise<Value>): Promise<Value | undefined> {
    this.show(markup`<p class="command">${title}</p>`);
    this.#setBusy(true);
    try {
      return await work();
    } catch (error) {
      const ending =
        error instanceof Stopped
          ? verdict("plain", "Stopped")
          : verdict("bad", "The playground failed", (error as Error).message);
      this.append(toHtml(ending));
      return undefined;
    } finally {
      this.#setBusy(false);
      // After many lines of tests or traces, the end is what was waited for.
      [...this.#panel.querySelectorAll(".verdict")].at(-1)?.scrollIntoView({ block: "nearest" });
    }
  }

  #setBusy(isBusy: boolean): void {
    const [run, stop] = [byId("run"), byId("stop")];
    const [shown, hidden] = isBusy ? [stop, run] : [run, stop];
    const hadFocus = document.activeElement === hidden;
    this.#panel.ariaBusy = String(isBusy);
    [shown.hidden, hidden.hidden] = [false, true];
    if (hadFocus) shown.focus();
  }
}
