/** The releases of Juvix that broke code, oldest first. A library's change counts with the one that bundled it. */
export const RELEASES = [
  "0.4.3",
  "0.5.0",
  "0.5.3",
  "0.6.2",
  "0.6.3",
  "0.6.4",
  "0.6.5",
  "0.6.6",
  "0.6.7",
  "0.6.9",
  "0.6.10",
] as const;

/** A release of Juvix that broke code. */
export type Release = (typeof RELEASES)[number];

/** Code for this release differs from today's only in the names of libraries. */
export const LAST_BREAK: Release = "0.6.10";

export function earlierOf(one: Release | undefined, other: Release): Release {
  return one !== undefined && RELEASES.indexOf(one) < RELEASES.indexOf(other) ? one : other;
}

/** The first breaking release after a version such as `0.6.8`, if there is one. */
export function breakAfter(version: string): Release | undefined {
  return RELEASES.find((release) => release.localeCompare(version, "en", { numeric: true }) > 0);
}
