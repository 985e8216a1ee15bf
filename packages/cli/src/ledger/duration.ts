import { InvalidArgumentError } from "commander";

const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 } as const;
const PART = /(\d+(?:\.\d+)?)(ms|[dhms])/g;
const MAX_DAYS = 36_500;

/** Reads `90s` or `1h30m` as milliseconds. */
export function duration(text: string): number {
  const compact = text.toLowerCase().replace(/\s/g, "");
  if (compact === "" || compact.replace(PART, "") !== "") {
    throw new InvalidArgumentError("It must be a time in ms, s, m, h or d, such as 90s or 1h30m.");
  }
  let total = 0;
  for (const [, amount, unit] of compact.matchAll(PART)) {
    total += Math.round(Number(amount) * UNITS[unit as keyof typeof UNITS]);
  }
  if (total >= 1 && total <= MAX_DAYS * UNITS.d) return total;
  throw new InvalidArgumentError(`It must be from 1ms to ${MAX_DAYS}d.`);
}

/** In its two largest units, such as `1h 30m`. */
export function durationText(milliseconds: number): string {
  let left = Math.max(Math.round(milliseconds / UNITS.s), 0) * UNITS.s;
  const parts: string[] = [];
  for (const unit of ["d", "h", "m", "s"] as const) {
    const amount = Math.floor(left / UNITS[unit]);
    left -= amount * UNITS[unit];
    if (amount > 0 || parts.length > 0) parts.push(amount > 0 ? `${amount}${unit}` : "");
  }
  return parts.slice(0, 2).join(" ").trim() || "0s";
}
