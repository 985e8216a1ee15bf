// How old a package is. Most rules mend an error, and need not know. A few mend code that still
// checks but has come to mean something else, and those must be sure of the age.
import type { Manifest } from "./description.ts";
import { pinOf } from "./description.ts";
import { breakAfter, earlierOf, type Release } from "./releases.ts";
import type { Source } from "./source/source.ts";

export interface Age {
  /** The code was written before this release. */
  readonly before?: Release | undefined;
  /** The code is known to be of today, so an error in it proves nothing about the rest. */
  readonly isCurrent?: boolean;
}

export function isBefore({ before }: Age, release: Release): boolean {
  return before !== undefined && earlierOf(before, release) === before;
}

export function olderThan(age: Age, release: Release | undefined): Age {
  return age.isCurrent || !release ? age : { before: earlierOf(age.before, release) };
}

/** By the minor version of juvix-stdlib: the last Juvix that bundled it, and its commits. */
const STDLIB_VERSIONS: readonly (readonly [minor: number, juvix: string, commits: string])[] = [
  [0, "0.5.4", "f68b061 2bc3b8b aa3809f adf58a7 50aa583 2680b19 4facf14 f9ebce1 bc6ec82 abe514c"],
  [1, "0.5.5", "183d4e9 37e3e40"],
  [2, "0.6.1", "e2efe4e"],
  [3, "0.6.2", "73ecbc5 a2b2a04 6462b69 39e2572 74fe29a"],
  [4, "0.6.3", "89a5960 00f6f50 b8d8484"],
  [5, "0.6.4", "1621150 2ff6172 5062b32 216cb60"],
  [6, "0.6.5", "17a82dd 5424a48 5a4c63a 0e6f82e 67ac47e 5bdd786 4f14245 2b647bc e083658"],
  [7, "0.6.6", "615a02c f51043d 8c2255d dbf0463 ff35179 481579d 7c7162a 37d3dd7 deaafbb"],
  [8, "0.6.8", "0080b11 b50851a"],
  [9, "0.6.9", "01ff19f"],
  [10, "0.6.9", "e5add9b 9a550ab c5d4fcd 14b562e 011d810 fb2241f 828cc28 f49b67b"],
];

/** What a package's pin of the standard library says, or else the lock file that Juvix wrote. */
export function ageOfPins(manifest: Manifest, lockFile: string | undefined): Age {
  const ref = pinOf(manifest, "juvix-stdlib") ?? "";
  const minor = Number(/^v?0\.(\d+)\.\d+$/.exec(ref)?.[1]);
  if (minor > 10) return { isCurrent: true };
  const pinned = STDLIB_VERSIONS.find(
    ([known, , commits]) => known === minor || commits.split(" ").includes(ref.slice(0, 7)),
  );
  const version = pinned?.[1] ?? /by Juvix version (\d+\.\d+\.\d+)/.exec(lockFile ?? "")?.[1];
  return { before: version === undefined ? undefined : breakAfter(version) };
}

/** Whether a module has something that only today's Juvix allows, or calls for. */
export function looksCurrent(source: Source): boolean {
  if (/\b(?:Eq|Ord|Show)\.mk\b/.test(source.text)) {
    if (source.tokens.some(({ text }) => /^(?:Eq|Ord|Show)\.mk$/.test(text))) return true;
  }
  return source.blocks.some(({ statements }) =>
    statements.some((statement, index) => {
      if (statement.kind !== "type") return false;
      const next = statements[index + 1];
      const opened = next?.kind === "open" && next.selection?.mode === "using" && next.selection;
      const isConstructor = (name: string): boolean =>
        statement.constructors.some((constructor) => constructor.name.text === name);
      return (
        (statement.members?.length ?? 0) > 0 ||
        (opened && opened.items.some(({ name }) => isConstructor(name.text)))
      );
    }),
  );
}
