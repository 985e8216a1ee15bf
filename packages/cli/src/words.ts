export { count, grouped } from "@jvx/syntax/text";

/** One line of text that a terminal shows and does not obey, whoever wrote it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (control) =>
    control === "\n" ? "\\n" : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

const MAX_CELL_LENGTH = 44;

/** The start of a text, for a cell of a table. Keys and bytes are cut first, as IDs are. */
export function brief(whole: string): string {
  const text = whole.replace(/(<(?:key|bytes) [\da-f]{8})[\da-f]+>/g, "$1…>");
  const characters = Array.from(text.slice(0, 2 * MAX_CELL_LENGTH + 1));
  if (characters.length <= MAX_CELL_LENGTH) return text;
  return `${characters.slice(0, MAX_CELL_LENGTH - 1).join("")}…`;
}
