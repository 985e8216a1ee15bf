import { markup, type Content } from "@jvx/pages";

/** A message, in which code stands between backticks. */
export function sentence(text: string): Content {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? markup`<code>${part}</code>` : part));
}

export type Tone = "good" | "bad" | "plain";

/** The line that says how something ended. */
export function verdict(tone: Tone, title: Content, remark?: Content): Content {
  return markup`<p class="verdict is-${tone}"><b>${title}</b>${remark && markup`<span>${remark}</span>`}</p>`;
}

const LONGEST_TEXT = 20_000;

export function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}
