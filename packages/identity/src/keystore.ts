// The keystore: a folder with a file for each identity, and one for each piece of evidence. No file
// is ever edited, so processes that share the folder cannot undo each other's work.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { descriptionAround } from "@jvx/files";
import { pairKey, type IdentityBackend, type StoredIdentity } from "./backend.ts";
import { IdentityError } from "./error.ts";
import { formatEvidence, parseEvidence } from "./evidence.ts";
import { formatKeyFile, parseKeyFile } from "./key-file.ts";
import { isName } from "./names.ts";
import {
  createPrivateFile,
  hasPermissions,
  removeFile,
  replacePrivateFile,
  unless,
} from "./private-files.ts";

/** `JVX_KEYSTORE`, or else `jvx/keystore` in the user's data folder. */
export function defaultKeystoreDirectory(): string {
  const { JVX_KEYSTORE } = process.env;
  return JVX_KEYSTORE ? path.resolve(JVX_KEYSTORE) : path.join(dataDirectory(), "jvx", "keystore");
}

function dataDirectory(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  // The XDG specification has a relative path ignored.
  if (XDG_DATA_HOME && path.isAbsolute(XDG_DATA_HOME)) return XDG_DATA_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  const below = process.platform === "darwin" ? "Library/Application Support" : ".local/share";
  return path.join(os.homedir(), below);
}

/** Projects get committed and copied, and would take the keys along. */
function checkOutsideProjects(keystore: string): void {
  let directory = keystore;
  while (!fs.existsSync(directory) && path.dirname(directory) !== directory) {
    directory = path.dirname(directory);
  }
  const description = descriptionAround(fs.realpathSync(directory));
  if (description === undefined) return;
  throw new IdentityError(
    "keystore",
    `the keystore \`${keystore}\` would be inside the project of \`${description}\``,
    "set JVX_KEYSTORE to a folder outside any project",
  );
}

/**
 * Escapes all that a file system may fold or read as a path, capitals included. The prefix keeps
 * clear of the names that Windows reserves.
 */
function fileNameOf(name: string): string {
  const escape = (text: string): string => Buffer.from(text).toString("hex").replace(/../g, "%$&");
  return `id-${name.replace(/[^a-z\d_-]+/g, escape)}.json`;
}

/** Undefined for a file that is not ours, such as an editor's backup. */
function nameOf(fileName: string): string | undefined {
  try {
    const name = decodeURIComponent(fileName.slice("id-".length, -".json".length));
    return isName(name) && fileNameOf(name) === fileName ? name : undefined;
  } catch {
    return undefined;
  }
}

function readKeyFile(file: string): StoredIdentity {
  const identity = parseKeyFile(fs.readFileSync(file, "utf8"), file);
  if (identity.secret && hasPermissions && (fs.statSync(file).mode & 0o077) !== 0) {
    const message = `the key file \`${file}\` is open to other users`;
    throw new IdentityError("keystore", message, "run `chmod 600` on it");
  }
  return identity;
}

/** A back end on disk. Nothing is created until something is stored. */
export function keystoreBackend(directory: string = defaultKeystoreDirectory()): IdentityBackend {
  const root = path.resolve(directory);
  const keys = path.join(root, "keys");
  const grants = path.join(root, "reads-for");
  const keyFile = (name: string): string => path.join(keys, fileNameOf(name));
  const grantFile = (owner: Uint8Array, reader: Uint8Array): string =>
    path.join(grants, `${pairKey(owner, reader)}.json`);
  const filesIn = (folder: string): string[] =>
    unless("ENOENT", [], () => fs.readdirSync(folder).sort());

  function prepare(folder: string): void {
    checkOutsideProjects(root);
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (hasPermissions) fs.chmodSync(folder, 0o700);
  }

  return {
    names: () => filesIn(keys).flatMap((fileName) => nameOf(fileName) ?? []),
    read: (name) => unless("ENOENT", undefined, () => readKeyFile(keyFile(name))),
    create(name, identity) {
      prepare(keys);
      return createPrivateFile(keyFile(name), formatKeyFile(identity));
    },
    remove: (name) => removeFile(keyFile(name)),
    evidence: () =>
      filesIn(grants)
        .filter((fileName) => /^[\da-f-]+\.json$/.test(fileName))
        .map((fileName) => path.join(grants, fileName))
        .flatMap((file) =>
          unless("ENOENT", [], () => [parseEvidence(fs.readFileSync(file, "utf8"), `\`${file}\``)]),
        ),
    addEvidence(evidence) {
      prepare(grants);
      replacePrivateFile(grantFile(evidence.owner, evidence.reader), formatEvidence(evidence));
    },
    removeEvidence: (owner, reader) => removeFile(grantFile(owner, reader)),
  };
}
