import { generateKeyPairSync } from "node:crypto";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { Identities, keystoreBackend, memoryBackend, verify } from "../src/index.ts";
import {
  bytes,
  hex,
  pem,
  PRIVATE_PEM,
  publicPem,
  refusal,
  RFC_8032,
} from "../../../test/support/keys.ts";
import { freshFolder } from "../../../test/support/scratch.ts";

const message = bytes("hello");

describe.each([
  ["in memory", memoryBackend],
  ["in a keystore", () => keystoreBackend(freshFolder())],
])("identities %s", (_where, backend) => {
  const open = () => new Identities(backend());

  test("are generated, listed, connected and deleted", async () => {
    const identities = open();
    const bob = await identities.generate("bob", { capability: "commit" });
    const alice = await identities.generate("alice");
    expect(identities.list()).toEqual([
      { name: "alice", publicKey: alice.publicKey, capability: "both", isLocked: false },
      { name: "bob", publicKey: bob.publicKey, capability: "commit", isLocked: false },
    ]);
    const signature = (await identities.connect("alice")).sign(message);
    expect(verify(alice.publicKey, message, signature)).toBe(true);
    expect(verify(bob.publicKey, message, signature)).toBe(false);
    expect(verify(alice.publicKey, bytes("hellO"), signature)).toBe(false);
    expect(verify(alice.publicKey, message, signature.subarray(1))).toBe(false);

    identities.delete("alice");
    expect(await refusal(() => identities.connect("alice"))).toMatch(/^unknown/);
    expect(await refusal(() => identities.delete("alice"))).toMatch(/^unknown/);
    await identities.generate("alice");
    expect(await refusal(() => alice.sign(message))).toMatch(/has been deleted/);
  });

  test("are never replaced, even by two calls at once", async () => {
    const identities = open();
    const [first, second] = await Promise.allSettled([1, 2].map(() => identities.generate("a")));
    expect(second.reason.code).toBe("exists");
    expect(await refusal(() => identities.importPem("a", PRIVATE_PEM))).toMatch(/^exists/);
    expect(identities.describe("a").publicKey).toEqual(first.value.publicKey);
  });

  test.each([
    ["both", undefined, "sign decrypt"],
    ["both", "commit", "sign"],
    ["both", "decrypt", "decrypt"],
    ["commit", undefined, "sign"],
    ["decrypt", "decrypt", "decrypt"],
    ["commit", "decrypt", "refused"],
    ["commit", "both", "refused"],
    ["decrypt", "commit", "refused"],
    ["decrypt", "both", "refused"],
    ["both", "everything", "refused"],
  ])("with %s, asked for %s: %s", async (held, asked, expected) => {
    const identities = open();
    const { publicKey } = await identities.generate("a", { capability: held });
    const sealed = await identities.encrypt(message, publicKey);
    const orNothing = (error) => void expect(error.code).toBe("capability");
    const handle = await identities.connect("a", { capability: asked }).catch(orNothing);
    const uses = { sign: async () => handle.sign(message), decrypt: () => handle.decrypt(sealed) };
    const allowed = handle ? [] : ["refused"];
    for (const [name, use] of handle ? Object.entries(uses) : []) {
      if (await use().catch(orNothing)) allowed.push(name);
    }
    expect(allowed.join(" ")).toBe(expected);
  });

  test("have names that are never paths", async () => {
    const identities = open();
    for (const name of [
      "",
      ".",
      "..",
      "../a",
      "a/b",
      "a\\b",
      "/a",
      "c:a",
      "-a",
      "a b",
      "a\0",
      "a\n",
    ]) {
      expect(await refusal(() => identities.generate(name))).toMatch(/^name/);
      expect(await refusal(() => identities.connect(name))).toMatch(/^name/);
      expect(await refusal(() => identities.delete(name))).toMatch(/^name/);
    }
    expect(await refusal(() => identities.generate(RFC_8032.seed))).not.toContain("9d61");

    const names = ["A".repeat(63), "Ann", "a..b", "ann", "con", "constructor", "zoë", "鍵"];
    for (const name of names) await identities.generate(name.normalize("NFD"));
    expect(identities.list().map(({ name }) => name)).toEqual(names);
  });
});

test("a passphrase is asked for only to use a locked secret", async () => {
  const identities = new Identities(memoryBackend());
  const { publicKey } = await identities.generate("a", { passphrase: "right" });
  expect(identities.describe("a").isLocked).toBe(true);
  expect(await refusal(() => identities.connect("a"))).toMatch(/needs a passphrase/);
  expect(await refusal(() => identities.connect("a", { passphrase: "wrong" }))).toBe(
    "passphrase: the passphrase does not unlock the identity `a`",
  );
  const handle = await identities.connect("a", { passphrase: async () => "right" });
  expect(verify(publicKey, message, handle.sign(message))).toBe(true);

  expect(await refusal(() => identities.generate("b", { passphrase: "" }))).toMatch(/is empty/);
  await identities.generate("b");
  await identities.connect("b", { passphrase: () => expect.unreachable() });
});

describe("PEM", () => {
  const open = () => new Identities(memoryBackend());
  const PUBLIC_PEM = publicPem(RFC_8032.publicKey);

  test("RFC 8032's key comes in, signs as the RFC says, and goes out unchanged", async () => {
    const identities = open();
    await identities.importPem("a", PRIVATE_PEM);
    const handle = await identities.connect("a");
    expect(hex(handle.sign(bytes("")))).toBe(RFC_8032.signature);
    expect(await identities.exportPem("a")).toBe(PRIVATE_PEM);
    expect(identities.exportPublicPem("a")).toBe(PUBLIC_PEM);
    expect(hex(await identities.exportSeed("a"))).toBe(RFC_8032.seed);

    const shown = inspect([identities, handle, identities.list()], { depth: 9, showHidden: true });
    expect(shown).not.toMatch(/157,\s+97,\s+177|9d ?61 ?b1/);
  });

  test("a public key alone has no capability and no secret", async () => {
    const identities = open();
    expect(await identities.importPem("a", PUBLIC_PEM)).toMatchObject({ capability: undefined });
    for (const use of [
      () => identities.connect("a"),
      () => identities.exportPem("a"),
      () => identities.importPem("b", PUBLIC_PEM, { capability: "commit" }),
    ]) {
      expect(await refusal(use)).toMatch(/^capability/);
    }
  });

  test.each([
    ["CRLF and a byte-order mark", `\uFEFF${PRIVATE_PEM.replaceAll("\n", "\r\n")}`],
    ["one line", PRIVATE_PEM.replaceAll("\n", " ")],
    ["escaped line breaks", JSON.stringify(PRIVATE_PEM)],
    ["indentation and a note", `my key:\n${PRIVATE_PEM.replace(/^/gm, "    ")}regards`],
    ["both halves", PUBLIC_PEM + PRIVATE_PEM],
  ])("is read with %s", async (_form, text) => {
    const { publicKey, capability } = await open().importPem("a", text);
    expect([hex(publicKey), capability]).toEqual([RFC_8032.publicKey, "both"]);
  });

  const x25519 = generateKeyPairSync("x25519").privateKey.export({ type: "pkcs8", format: "pem" });
  test.each([
    ["found no `-----BEGIN", RFC_8032.seed],
    ["found a block `OPENSSH PRIVATE KEY`", pem("OPENSSH PRIVATE KEY", RFC_8032.seed)],
    ["has no `-----END", PRIVATE_PEM.slice(0, 80)],
    ["is not base64", PRIVATE_PEM.replace("MC4", "MC!")],
    ["is damaged", pem("PRIVATE KEY", RFC_8032.seed)],
    ["of type x25519", x25519],
    ["not a usable", publicPem("00".repeat(32))],
    ["more than one key", PRIVATE_PEM + PRIVATE_PEM.replace("J1h", "J2h")],
  ])("is refused, unquoted: %s", async (reason, text) => {
    const identities = open();
    const said = await refusal(() => identities.importPem("a", text));
    expect(said).toContain(reason);
    expect(said).not.toMatch(/[\w+/]{16}/);
    expect(identities.list()).toEqual([]);
  });
});
