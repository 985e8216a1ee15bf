// A package's description and lock files, which must move with its code.
import type { Host, Package } from "@jvx/compiler";
import type { Edit } from "@jvx/syntax";

export type Manifest = Package["manifest"];

export const JUVIX_LOCK_FILE = "juvix.lock.yaml";
export const JVX_LOCK_FILE = "jvx.lock.yaml";

/** For each library, the first version whose names migrated code uses, and the pin that it gets. */
const PINS = [
  { repository: "juvix-stdlib", sinceMinor: 11, ref: "v0.12.1" },
  { repository: "juvix-mtl", sinceMinor: 3, ref: "v0.3.4" },
  { repository: "anoma-applib", sinceMinor: 10, ref: "v0.10.1" },
] as const;

export function pinOf({ dependencies }: Manifest, repository: string): string | undefined {
  const url = new RegExp(String.raw`github\.com[:/]anoma/${repository}(?:\.git)?/?$`, "i");
  const found = dependencies.find((each) => each.kind === "git" && url.test(each.url));
  return found?.kind === "git" ? found.ref : undefined;
}

/** Raises the pins of the libraries, which is also what tells a later run that the code is current. */
export function raisePins(description: string, manifest: Manifest): Edit[] {
  return PINS.flatMap(({ repository, sinceMinor, ref }) => {
    const pinned = pinOf(manifest, repository);
    if (pinned === undefined) return [];
    const minor = Number(/^v?0\.(\d+)/.exec(pinned)?.[1]);
    const isCommit = /^[\da-f]{7,40}$/.test(pinned);
    if (!(minor < sinceMinor || (isCommit && repository === "juvix-stdlib"))) return [];
    const start = nearestOccurrence(description, pinned, repository);
    return start === undefined ? [] : [{ start, end: start + pinned.length, text: ref }];
  });
}

/** Another dependency may be pinned to the same version; ours stands closest to its repository. */
function nearestOccurrence(text: string, ref: string, repository: string): number | undefined {
  const code = text.replace(/^\s*(?:--|#).*/gm, (comment) => " ".repeat(comment.length));
  const anchor = code.search(new RegExp(String.raw`["/]${repository}(?![\w-])`, "i"));
  if (anchor < 0) return undefined;
  const [after, before] = [code.indexOf(ref, anchor), code.lastIndexOf(ref, anchor)];
  const isNext = after >= 0 && !/github|url:|\bgit\b(?<!\.git)/.test(code.slice(anchor, after));
  return isNext ? after : before >= 0 ? before : undefined;
}

/**
 * A lock file holds only while its checksum is that of the description. Without this, an edit to
 * the description would move every dependency that follows a branch.
 */
export function carryChecksum(lock: string, host: Host, before: string, after: string): string {
  for (const lineEnd of ["\n", "\r\n"]) {
    const checksumOf = (text: string): string => host.digest(text.split(/\r?\n/).join(lineEnd));
    if (lock.includes(checksumOf(before)))
      return lock.replace(checksumOf(before), checksumOf(after));
  }
  return lock;
}

/** Takes out what would pin an old library for Juvix, or tell a later run that the code is old. */
export function raiseLock(lock: string, manifest: Manifest): string {
  const renewed = lock.replace(/by Juvix version \d+\.\d+\.\d+/, "by Juvix, and updated by jvx");
  return PINS.filter(({ repository, ref }) => pinOf(manifest, repository) === ref).reduce(
    (text, { repository, ref }) =>
      text.replace(
        new RegExp(String.raw`(?<=^ {4}ref: )\S+(?=\s+url: \S+/anoma/${repository}\b)`, "gim"),
        ref,
      ),
    renewed,
  );
}
