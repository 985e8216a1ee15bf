import { count, grouped } from "@jvx/syntax/text";

export { count, grouped };

/** Text in backticks, cut to a length that suits a message. */
export function quoted(text: string): string {
  return `\`${text.length > 60 ? `${text.slice(0, 60)}…` : text}\``;
}

/** The first few items, and how many more there are. */
export function listed(items: readonly string[], shown = 8): string {
  const rest = items.length > shown ? ` and ${grouped(items.length - shown)} more` : "";
  return items.slice(0, shown).join(", ") + rest;
}
