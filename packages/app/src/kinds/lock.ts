// `kinds.lock`: the hashes and layouts that resources on some ledger depend on.
import type { Survey } from "./survey.ts";

/** The name of the file, beside `Package.juvix`. */
export const LOCK_FILE = "kinds.lock";

const VERSION = 1;

/** Each constructor's noun, such as `[2 (amount : Nat) 0]`, by its name. */
export type Layout = Readonly<Record<string, string>>;

/** One logic in a lock. */
export interface LockedLogic {
  readonly hash: string;
  /** The hashes that it had before, oldest first, by which their resources keep a name. */
  readonly earlier?: readonly string[] | undefined;
}

/** What a `kinds.lock` holds. Each map is by a name such as `Token.Coin.logic`. */
export interface KindsLock {
  readonly logics: ReadonlyMap<string, LockedLogic>;
  readonly types: ReadonlyMap<string, Layout>;
  /** A digest of each definition that a logic reaches. It only serves to say what changed. */
  readonly code: ReadonlyMap<string, string>;
}

/** The lock of a project that has none yet. */
export const EMPTY_LOCK: KindsLock = { logics: new Map(), types: new Map(), code: new Map() };

/** A text that is not a lock which this version can read. */
export class LockError extends Error {
  override readonly name = "LockError";
  readonly hint: string;

  constructor(message: string, hint: string) {
    super(`\`${LOCK_FILE}\` ${message}`);
    this.hint = hint;
  }
}

function damaged(reason: string): LockError {
  const hint = "restore it from version control, or delete it and run `jvx kinds update`";
  return new LockError(`cannot be read: ${reason}`, hint);
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isText = (value: unknown): value is string => typeof value === "string";
const isHash = (value: unknown): boolean => isText(value) && /^[\da-f]{64}$/.test(value);

function isLogic(value: unknown): value is LockedLogic {
  if (!isObject(value)) return false;
  const { hash, earlier = [] } = value;
  return isHash(hash) && Array.isArray(earlier) && earlier.every(isHash);
}

function isLayout(value: unknown): value is Layout {
  return isObject(value) && Object.values(value).every(isText);
}

/**
 * Reads the text of a `kinds.lock`.
 * @throws LockError
 */
export function parseLock(text: string): KindsLock {
  if (/^<{7}/m.test(text)) throw damaged("it holds a merge conflict");
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw damaged(`it is not JSON (${(error as Error).message.replace(/\s+/g, " ")})`);
  }
  if (!isObject(json) || !Number.isInteger(json["version"])) throw damaged("it has no `version`");
  const document = json;
  if (document["version"] !== VERSION) {
    const message = `has version ${String(document["version"])}, and this jvx reads ${VERSION}`;
    throw new LockError(message, "upgrade jvx");
  }
  function section<Item>(name: string, fits: (it: unknown) => it is Item): Map<string, Item> {
    const entries = document[name];
    if (!isObject(entries)) throw damaged(`it has no \`${name}\``);
    const bad = Object.keys(entries).find((key) => !fits(entries[key]));
    if (bad !== undefined) throw damaged(`the entry \`${bad}\` of \`${name}\` is malformed`);
    return new Map(Object.entries(entries as Record<string, Item>));
  }
  return {
    logics: section("logics", isLogic),
    types: section("types", isLayout),
    code: section("code", isText),
  };
}

/** The text of a `kinds.lock`. Names are sorted, so that it changes only where the lock does. */
export function printLock({ logics, types, code }: KindsLock): string {
  const sorted = (entries: ReadonlyMap<string, unknown>): object =>
    Object.fromEntries([...entries].toSorted(([a], [b]) => (a < b ? -1 : 1)));
  const json = {
    version: VERSION,
    logics: sorted(logics),
    types: sorted(types),
    code: sorted(code),
  };
  return `${JSON.stringify(json, undefined, 2)}\n`;
}

/** The lock that accepts a whole project as it is now. It keeps the hashes that it replaces. */
export function updateLock(old: KindsLock, survey: Survey): KindsLock {
  const fresh = extendLock(EMPTY_LOCK, survey);
  const logics = new Map<string, LockedLogic>();
  const current = new Set(survey.logics.map(({ hash }) => hash));
  for (const [name, { hash }] of fresh.logics) {
    const renamed = [...old.logics].find(([was, it]) => it.hash === hash && !fresh.logics.has(was));
    const before = old.logics.get(name) ?? renamed?.[1];
    const earlier = before
      ? [...(before.earlier ?? []), before.hash].filter((it) => !current.has(it))
      : [];
    logics.set(name, earlier.length > 0 ? { hash, earlier } : { hash });
  }
  return { ...fresh, logics };
}

/** Adds what a lock lacks, and changes nothing that it has. */
export function extendLock(old: KindsLock, survey: Survey): KindsLock {
  const logics = survey.logics.map(({ name, hash }) => [name, { hash }] as const);
  const stored = survey.types.filter(({ isStored }) => isStored);
  const added = survey.logics.filter(({ name }) => !old.logics.has(name));
  const reached = new Set(added.flatMap(({ reaches }) => reaches));
  const code = Object.entries(survey.code).filter(([name]) => reached.has(name));
  return {
    logics: new Map<string, LockedLogic>([...logics, ...old.logics]),
    types: new Map([...stored.map(({ name, layout }) => [name, layout] as const), ...old.types]),
    code: new Map([...code, ...old.code]),
  };
}
