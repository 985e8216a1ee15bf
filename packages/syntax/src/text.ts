// Words and colours for messages. This entry point loads no parser, so any command can afford it.

/** "1,200". `Intl` is avoided, as it takes milliseconds to start. */
export function grouped(total: number | bigint | string): string {
  return String(total).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** "1 module", "1,200 modules". */
export function count(total: number, noun: string): string {
  return `${grouped(total)} ${noun}${total === 1 ? "" : "s"}`;
}

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 } as const;

/** A weight or a colour of a terminal's text. */
export type Style = keyof typeof CODES;

/** The text between the ANSI codes that set these styles and end them. */
export function painted(text: string, ...styles: readonly Style[]): string {
  return `\u001b[${styles.map((style) => CODES[style]).join(";")}m${text}\u001b[0m`;
}
