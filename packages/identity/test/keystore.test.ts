import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { defaultKeystoreDirectory, Identities, keystoreBackend } from "../src/index.ts";
import { bytes, hex, PRIVATE_PEM, refusal, RFC_8032 } from "../../../test/support/keys.ts";
import { freshFolder } from "../../../test/support/scratch.ts";

const open = (directory) => new Identities(keystoreBackend(directory));
const mode = (file) => fs.statSync(file).mode & 0o777;
const isWindows = process.platform === "win32";

afterEach(() => vi.unstubAllEnvs());

/** Written by the first release, with the three keys of RFC 8032. Never regenerate it. */
function versionOne() {
  const directory = freshFolder();
  fs.cpSync(path.join(import.meta.dirname, "version-1"), directory, { recursive: true });
  const keyFile = (name) => path.join(directory, "keys", name);
  for (const name of fs.readdirSync(keyFile("."))) fs.chmodSync(keyFile(name), 0o600);
  function edit(name, change) {
    fs.writeFileSync(keyFile(name), change(fs.readFileSync(keyFile(name), "utf8")));
  }
  return { directory, identities: open(directory), keyFile, edit };
}

test("a keystore, evidence and a message of version 1 open", async () => {
  const { directory, identities } = versionOne();
  expect(identities.list()).toMatchObject([
    { name: "Bob", capability: "decrypt", isLocked: true },
    { name: "alice", capability: "both", isLocked: false },
    { name: "carol", capability: undefined },
  ]);
  const alice = await identities.connect("alice");
  const bob = await identities.connect("Bob", { passphrase: "sésame".normalize("NFD") });
  expect(hex(alice.sign(bytes("")))).toBe(RFC_8032.signature);
  expect(identities.readersOf(alice.publicKey)).toEqual([alice.publicKey, bob.publicKey]);
  const sealed = Buffer.from(fs.readFileSync(`${directory}/message.base64`, "utf8"), "base64");
  for (const reader of [alice, bob]) {
    expect(await reader.decrypt(sealed)).toEqual(bytes("version one"));
  }
});

test.each([
  ["needs a newer jvx", (text) => text.replace('"version": 1', '"version": 2')],
  ["is not JSON", (text) => text.replace('"seed": "', '"seed": ')],
  ["is not JSON", () => ""],
  ["is not in the format", () => "[]"],
  ["no valid `seed`", (text) => text.replace("7f60", "")],
  ["no valid `capability`", (text) => text.replace("both", "all")],
  ["do not match", (text) => text.replace("7f60", "7f61")],
])("a bad key file is reported, unquoted, and left as it is: %s", async (reason, change) => {
  const { identities, keyFile, edit } = versionOne();
  edit("id-alice.json", change);
  const before = fs.readFileSync(keyFile("id-alice.json"));
  const said = await refusal(() => identities.connect("alice"));
  expect(said).toContain(reason);
  expect(said).not.toContain("9d61");
  expect(await refusal(() => identities.generate("alice"))).toMatch(/^exists/);
  expect(fs.readFileSync(keyFile("id-alice.json"))).toEqual(before);
});

test("a damaged identity does not hide the others, and can be deleted", async () => {
  const { identities, keyFile, edit } = versionOne();
  edit("id-%42ob.json", (text) => text.replace('"cost": 17', '"cost": 40'));
  for (const stray of [".left.tmp", "id-alice.json~", "id-%.json"]) {
    fs.writeFileSync(keyFile(stray), "");
  }
  const problems = [];
  expect(identities.list(({ message }) => problems.push(message))).toHaveLength(2);
  expect(problems).toEqual([expect.stringContaining("no valid `cost`")]);
  expect(await refusal(() => identities.list())).toMatch(/^keystore/);
  identities.delete("Bob");
  expect(identities.list()).toHaveLength(2);
});

test("a locked identity's capability cannot be widened by editing its file", async () => {
  const { identities, edit } = versionOne();
  edit("id-%42ob.json", (text) => text.replace("decrypt", "both"));
  const said = await refusal(() => identities.connect("Bob", { passphrase: "sésame" }));
  expect(said).toMatch(/^passphrase/);
});

test.skipIf(isWindows)("files are the owner's alone, and a locked one hides the seed", async () => {
  const directory = path.join(freshFolder(), "store");
  expect([open(directory).list(), fs.existsSync(directory)]).toEqual([[], false]);
  await open(directory).importPem("a", PRIVATE_PEM, { passphrase: "p" });
  const file = path.join(directory, "keys/id-a.json");
  expect([directory, path.dirname(file), file].map(mode)).toEqual([0o700, 0o700, 0o600]);
  expect(fs.readdirSync(path.dirname(file))).toEqual(["id-a.json"]);
  expect(fs.readFileSync(file, "utf8")).not.toContain(RFC_8032.seed);

  fs.chmodSync(file, 0o644);
  expect(await refusal(() => open(directory).connect("a"))).toContain("open to other users");
});

test("a write that fails leaves nothing behind", async () => {
  const directory = freshFolder();
  const write = fs.writeFileSync;
  const spy = vi.spyOn(fs, "writeFileSync").mockImplementationOnce((file, text, options) => {
    write(file, text.slice(0, 20), options);
    throw new Error("the disk is full");
  });
  await expect(open(directory).generate("a")).rejects.toThrow("the disk is full");
  spy.mockRestore();
  expect(fs.readdirSync(path.join(directory, "keys"))).toEqual([]);
});

test.skipIf(isWindows)("it is never inside a project, even through a link", async () => {
  const project = freshFolder();
  fs.writeFileSync(path.join(project, "Package.juvix"), "");
  fs.mkdirSync(path.join(project, "inner"));
  const link = path.join(freshFolder(), "link");
  fs.symlinkSync(path.join(project, "inner"), link);
  for (const directory of [project, path.join(project, "a/b"), path.join(link, "a")]) {
    expect(await refusal(() => open(directory).generate("a"))).toContain("inside the project");
  }
  expect(fs.readdirSync(project, { recursive: true })).toEqual(["Package.juvix", "inner"]);
});

test("its place follows the environment, and never the current folder", () => {
  const [data, own] = [freshFolder(), freshFolder()];
  vi.stubEnv("JVX_KEYSTORE", undefined).stubEnv("XDG_DATA_HOME", "relative");
  expect(defaultKeystoreDirectory()).not.toContain("relative");
  vi.stubEnv("XDG_DATA_HOME", data);
  expect(defaultKeystoreDirectory()).toBe(path.join(data, "jvx/keystore"));
  vi.stubEnv("JVX_KEYSTORE", own);
  expect(defaultKeystoreDirectory()).toBe(own);
});

test("deleting leaves no copy of a secret that a killed process was writing", async () => {
  const directory = freshFolder();
  const identities = open(directory);
  // As if killed between publishing the file and removing its temporary name.
  const cleanUp = vi.spyOn(fs, "rmSync").mockImplementation(() => {});
  await identities.generate("alice");
  cleanUp.mockRestore();
  expect(fs.readdirSync(path.join(directory, "keys"))).toHaveLength(2);
  identities.delete("alice");
  expect(fs.readdirSync(path.join(directory, "keys"))).toEqual([]);
});

test("an identity is created even if another is deleted at that moment", async () => {
  const identities = open(freshFolder());
  await identities.generate("alice");
  const link = vi.spyOn(fs, "linkSync").mockImplementationOnce((from, to) => {
    link.mockRestore();
    identities.delete("alice");
    fs.linkSync(from, to);
  });
  await identities.generate("bob");
  expect(identities.list().map(({ name }) => name)).toEqual(["bob"]);
});
