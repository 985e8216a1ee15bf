// What a router keeps between starts. The file holds its secret key, so only its owner may read it.
import fs from "node:fs";
import path from "node:path";
import { reasonOf } from "@jvx/files";
import { createPrivateFile, replacePrivateFile } from "@jvx/identity/tooling";
import { isNodeId } from "./address.ts";
import { advertise, generateKey, type NodeAdvert, type NodeKey } from "./advert.ts";
import { RouterError } from "./errors.ts";
import { isAdvert, isEndpointList } from "./frames.ts";

const formatVersion = 1;

export interface StoredPeer {
  readonly id: string;
  readonly endpoint?: string | undefined;
  readonly advert?: NodeAdvert | undefined;
}

export interface State {
  readonly key: NodeKey;
  readonly advert?: NodeAdvert | undefined;
  readonly permanent: readonly StoredPeer[];
}

export function freshState(): State {
  return { key: generateKey(), permanent: [] };
}

function toText(state: State): string {
  return `${JSON.stringify({ version: formatVersion, ...state }, undefined, 2)}\n`;
}

function guard<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new RouterError("bad-state", `cannot use the key file ${file}: ${reasonOf(error)}`);
  }
}

/** Makes the file, with a new key, if there is none. One that cannot be read is left as it is. */
export function loadState(file: string): State {
  return guard(file, () => {
    if (!fs.existsSync(file)) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      createPrivateFile(file, toText(freshState()));
    }
    return parseState(fs.readFileSync(file, "utf8"));
  });
}

export function saveState(file: string, state: State): void {
  guard(file, () => replacePrivateFile(file, toText(state)));
}

/**
 * The ID that a router with this state file has, which is made now if need be.
 * @throws RouterError if the file cannot be used.
 */
export function nodeIdIn(stateFile: string): string {
  return loadState(stateFile).key.id;
}

function parseState(text: string): State {
  const damaged = new Error("it is damaged; restore it, or delete it to get a new ID");
  let json;
  try {
    json = JSON.parse(text.trimStart());
  } catch {
    // The parser's message could quote the key.
    throw damaged;
  }
  const { version, key, advert, permanent } = json ?? {};
  if (version > formatVersion) {
    throw new Error(`it has format ${version}, and this release reads up to ${formatVersion}`);
  }
  const isWhole =
    version === formatVersion &&
    isNodeId(key?.id) &&
    isNodeId(key.seed) &&
    isAdvert(advertise(key, [])) &&
    (advert === undefined || (isAdvert(advert) && advert.id === key.id)) &&
    Array.isArray(permanent) &&
    permanent.every(isStoredPeer);
  if (!isWhole) throw damaged;
  return { key, advert, permanent };
}

function isStoredPeer(peer: Partial<StoredPeer> | null): boolean {
  if (!isNodeId(peer?.id)) return false;
  if (peer.endpoint !== undefined && !isEndpointList([peer.endpoint])) return false;
  return peer.advert === undefined || isAdvert(peer.advert);
}
