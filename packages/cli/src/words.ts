/** "1 module", "1,200 modules". `Intl` is avoided, as it takes milliseconds to start. */
export function count(total: number, noun: string): string {
  return `${grouped(total)} ${noun}${total === 1 ? "" : "s"}`;
}

export function grouped(total: number | bigint | string): string {
  return String(total).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** One line of text that a terminal shows and does not obey, whoever wrote it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (control) =>
    control === "\n" ? "\\n" : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
