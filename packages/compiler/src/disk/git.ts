// Git dependencies. A store holds one bare clone for each URL and one folder for each commit in
// use. Both are made under a temporary name and renamed, so a crash leaves nothing half done.
import { spawnSync } from "node:child_process";
import { hash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { errorCode, portablePath, reasonOf, temporaryName, userCacheDirectory } from "@jvx/files";
import type { Checkout, CheckoutRequest } from "../project/host.ts";
import { HostError } from "../project/host.ts";

const FULL_COMMIT = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
/** Rules out options, and git's revision syntax beyond a plain name. */
const PLAIN_REF = /^(?!-)(?!.*\.\.)(?!.*@\{)[^\s\p{Cc}~^:?*[\\]+$/u;
/** `scheme://…` or `host:path`; anything else is a path on this machine. */
const REMOTE_URL = /^[^/\\]{2,}:/;
const TIMEOUT_MS = 10 * 60 * 1000;

export function checkout(request: CheckoutRequest, onFetch: (url: string) => void): Checkout {
  const { ref, isOffline } = request;
  if (!PLAIN_REF.test(ref)) throw new HostError(`\`${ref}\` is not a tag, a branch or a commit`);
  if (/^$|^-|\p{Cc}/u.test(request.url)) throw new HostError("this is not a URL that git can use");
  const url = REMOTE_URL.test(request.url) ? request.url : path.resolve(request.from, request.url);

  const name = hash("sha256", url).slice(0, 16);
  const filesIn = (store: string, commit: string): Checkout => ({
    commit,
    directory: portablePath(path.join(store, `${name}-${commit.slice(0, 16)}`)),
  });
  const stores = [request.store, path.join(userCacheDirectory(), "dependencies")];
  if (FULL_COMMIT.test(ref)) {
    const ready = stores.map((store) => filesIn(store, ref));
    const found = ready.find(({ directory }) => fs.existsSync(directory));
    if (found) return found;
  }

  const store = stores.find(isWritable);
  if (store === undefined) throw new HostError(`cannot write to \`${request.store}\``);
  const clone = path.join(store, `${name}.git`);
  const isCloned = fs.existsSync(clone);
  // A commit never moves, but a tag or a branch may have since the last fetch.
  let commit =
    isCloned && (isOffline || FULL_COMMIT.test(ref)) ? findCommit(clone, ref) : undefined;
  if (commit === undefined) {
    if (isOffline) throw new HostError(`\`${ref}\` has not been fetched, and \`--offline\` is set`);
    onFetch(request.url);
    if (isCloned) fetchInto(clone, url);
    else createAtomically(clone, (draft) => git(["clone", "--quiet", "--bare", "--", url, draft]));
    commit = findCommit(clone, ref);
  }
  if (commit === undefined) throw new HostError(`it has no tag, branch or commit \`${ref}\``);

  const result = filesIn(store, commit);
  createAtomically(result.directory, (draft) => exportCommit(clone, result.commit, draft));
  return result;
}

function fetchInto(clone: string, url: string): void {
  const refs = ["+refs/heads/*:refs/heads/*", "+refs/tags/*:refs/tags/*"];
  git(["--git-dir", clone, "fetch", "--quiet", "--prune", "--", url, ...refs]);
}

function findCommit(clone: string, ref: string): string | undefined {
  const args = ["--git-dir", clone, "rev-parse", "--verify", "--quiet", "--end-of-options"];
  // Juvix works in an ordinary clone, where a branch is `origin/NAME`. Ours is bare.
  const asBranch = ref.replace(
    /^(?:(?:refs\/)?remotes\/)?origin\/(?:(HEAD)$)?/,
    (_, head) => head ?? "refs/heads/",
  );
  for (const name of new Set([ref, asBranch])) {
    try {
      return git([...args, `${name}^{commit}`]).trim();
    } catch {
      continue;
    }
  }
  return undefined;
}

function exportCommit(clone: string, commit: string, directory: string): void {
  fs.mkdirSync(directory);
  // An index of its own keeps two processes from locking each other out of the clone.
  const index = `${directory}.index`;
  try {
    const args = ["--git-dir", clone, "--work-tree", directory, "-c", "core.autocrlf=false"];
    git([...args, "read-tree", "--reset", "-u", commit], { GIT_INDEX_FILE: index });
  } finally {
    fs.rmSync(index, { force: true });
  }
}

function createAtomically(target: string, create: (draft: string) => void): void {
  if (fs.existsSync(target)) return;
  const draft = temporaryName(target);
  try {
    create(draft);
    fs.renameSync(draft, target);
  } catch (error) {
    // Another process may have got there first, with the same content.
    if (!fs.existsSync(target)) throw new HostError(reasonOf(error));
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

function isWritable(directory: string): boolean {
  try {
    fs.mkdirSync(directory, { recursive: true });
    fs.accessSync(directory, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function git(args: readonly string[], extraEnvironment: NodeJS.ProcessEnv = {}): string {
  const { error, status, stdout, stderr } = spawnSync("git", args, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    timeout: TIMEOUT_MS,
    env: {
      ...process.env,
      // Inside a git hook, these point at the user's own repository.
      GIT_DIR: undefined,
      GIT_WORK_TREE: undefined,
      GIT_INDEX_FILE: undefined,
      GIT_OBJECT_DIRECTORY: undefined,
      GIT_TERMINAL_PROMPT: "0",
      // Other transports, `ext::` among them, run a command that the URL names.
      GIT_ALLOW_PROTOCOL: "file:git:http:https:ssh",
      ...extraEnvironment,
    },
  });
  if (error) {
    throw new HostError(errorCode(error) === "ENOENT" ? "git is not installed" : reasonOf(error));
  }
  if (status === 0) return stdout;
  const [firstLine = ""] = stderr.trim().split("\n");
  throw new HostError(firstLine.replace(/^(?:fatal|error): /, "") || "git failed");
}
