import { toHtml, type Content } from "@jvx/pages";

/** One of those that `site.ts` writes. */
export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

export function fill(element: Element, content: Content): void {
  element.innerHTML = toHtml(content);
}

export function element(className: string, content: Content): HTMLElement {
  const made = document.createElement("div");
  made.className = className;
  fill(made, content);
  return made;
}

/** The element that matches at or around an event's target. */
export function closest({ target }: Event, selector: string): HTMLElement | null {
  return target instanceof Element ? target.closest(selector) : null;
}

let noticeTimer: ReturnType<typeof setTimeout> | undefined;

/** Says something for a few seconds. */
export function notify(text: string): void {
  const notice = byId("notice");
  notice.textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.replaceChildren(), 2000 + 60 * text.length);
}

/** Calls an action once its calls have paused. */
export function debounced(milliseconds: number, action: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}
