export function grouped(total: number): string {
  return total.toLocaleString("en-US");
}

/** "1 gate", "1,200 gates". */
export function count(total: number, noun: string): string {
  return `${grouped(total)} ${noun}${total === 1 ? "" : "s"}`;
}

/** Text in backticks, cut to a length that suits a message. */
export function quoted(text: string): string {
  return `\`${text.length > 60 ? `${text.slice(0, 60)}…` : text}\``;
}

/** The first few items, and how many more there are. */
export function listed(items: readonly string[], shown = 8): string {
  const rest = items.length > shown ? ` and ${grouped(items.length - shown)} more` : "";
  return items.slice(0, shown).join(", ") + rest;
}
