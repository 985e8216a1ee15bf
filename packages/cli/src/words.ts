/** "1 module", "1,200 modules". `Intl` is avoided, as it takes milliseconds to start. */
export function count(total: number, noun: string): string {
  return `${grouped(total)} ${noun}${total === 1 ? "" : "s"}`;
}

export function grouped(total: number | bigint): string {
  return String(total).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
