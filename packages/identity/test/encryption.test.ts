import { describe, expect, test } from "vitest";
import { openBase, sealBase } from "../src/hpke.ts";
import {
  formatEvidence,
  Identities,
  keystoreBackend,
  memoryBackend,
  parseEvidence,
} from "../src/index.ts";
import { bytes, hex, refusal, unhex } from "../../../test/support/keys.ts";
import { freshFolder } from "../../../test/support/scratch.ts";

const secret = bytes("meet at dawn");

async function people(backend = memoryBackend()) {
  const identities = new Identities(backend);
  const all = await Promise.all(["alice", "bob", "carol"].map((name) => identities.generate(name)));
  async function whoReads(recipient, options) {
    const sealed = await identities.encrypt(secret, recipient.publicKey, options);
    const opened = await Promise.allSettled(all.map((reader) => reader.decrypt(sealed)));
    for (const { value = secret } of opened) expect(value).toEqual(secret);
    return all.filter((_, at) => opened[at].value).map(({ name }) => name);
  }
  const [alice, bob, carol] = all;
  return { identities, alice, bob, carol, whoReads };
}

test("HPKE gives the vector of RFC 9180, appendix A.2.1", async () => {
  const ikmE = unhex("909a9b35d3dc4713a5e72a4da274b55d3d3821a37e5d099e74a647db583a904b");
  const pkRm = unhex("4310ee97d88cc1f088a5576c77ab0cf5c3ac797f3d95139c6c84b5429c59662a");
  const skRm = unhex("8057991eef8f1f1af18f4a9491d16a1ce333f695d4db8e38da75975c4478e0fb");
  const enc = "1afa08d3dec047a643885163f1180476fa7ddb54c6a8029ea33f95796bf2ac4a";
  const ct =
    "1c5250d8034ec2b784ba2cfd69dbdb8af406cfe3ff938e131f0def8c8b60b4db21993c62ce81883d2dd1b51a28";
  const pt = bytes("Beauty is truth, truth beauty");
  const binding = { info: bytes("Ode on a Grecian Urn"), aad: bytes("Count-0") };

  expect(hex(await sealBase(pkRm, pt, binding, ikmE))).toBe(enc + ct);
  expect(await openBase(skRm, unhex(enc + ct), binding)).toEqual(pt);
  expect(await openBase(skRm, unhex(enc + ct), { ...binding, aad: bytes("") })).toBeUndefined();
  expect(await openBase(skRm, unhex("00".repeat(32) + ct), binding)).toBeUndefined();
});

test.each([0, 1, 1_000_000])(
  "a message of %i bytes comes back, and no two look alike",
  async (size) => {
    const { identities, alice } = await people();
    const data = new Uint8Array(size).fill(7);
    const [one, two] = await Promise.all(
      [1, 2].map(() => identities.encrypt(data, alice.publicKey)),
    );
    expect(Buffer.compare(one, two)).not.toBe(0);
    expect(Buffer.compare(await alice.decrypt(one), data)).toBe(0);
  },
);

test("a message with any byte altered, cut off or added is refused by every reader", async () => {
  const { identities, alice, bob } = await people();
  identities.addEvidence(alice.grantReadsFor(bob.publicKey));
  const sealed = await identities.encrypt(secret, alice.publicKey, { useReadsFor: true });
  const damaged = [...sealed.keys()].flatMap((at) => [
    sealed.with(at, sealed[at] ^ 0x80),
    sealed.subarray(0, at),
  ]);
  for (const message of [...damaged, Uint8Array.of(...sealed, 0)]) {
    for (const reader of [alice, bob]) {
      expect(await refusal(() => reader.decrypt(message))).toMatch(/^ciphertext/);
    }
  }
});

test.each(["00".repeat(32), `01${"00".repeat(31)}`, `02${"00".repeat(31)}`, "abcd"])(
  "nothing is encrypted or granted to the unsound key %s",
  async (key) => {
    const { identities, alice } = await people();
    expect(await refusal(() => identities.encrypt(secret, unhex(key)))).toMatch(/^key/);
    expect(await refusal(() => alice.grantReadsFor(unhex(key)))).toMatch(/^key/);
  },
);

describe.each([
  ["in memory", memoryBackend],
  ["in a keystore", () => keystoreBackend(freshFolder())],
])("reads-for evidence %s", (_where, backend) => {
  const useReadsFor = { useReadsFor: true };

  test("counts only when asked, in one direction, and along chains", async () => {
    const { identities, alice, bob, carol, whoReads } = await people(backend());
    identities.addEvidence(parseEvidence(formatEvidence(alice.grantReadsFor(bob.publicKey))));
    expect(await whoReads(alice)).toEqual(["alice"]);
    expect(await whoReads(alice, useReadsFor)).toEqual(["alice", "bob"]);
    expect(await whoReads(bob, useReadsFor)).toEqual(["bob"]);

    identities.addEvidence(bob.grantReadsFor(carol.publicKey));
    identities.addEvidence(carol.grantReadsFor(alice.publicKey));
    expect(await whoReads(alice, useReadsFor)).toEqual(["alice", "bob", "carol"]);

    const remove = () => identities.removeEvidence(alice.publicKey, bob.publicKey);
    expect([remove(), remove()]).toEqual([true, false]);
    expect(await whoReads(alice, useReadsFor)).toEqual(["alice"]);
  });

  test("is refused when forged, even if it got into the back end", async () => {
    const store = backend();
    const { identities, alice, bob, carol, whoReads } = await people(store);
    const honest = alice.grantReadsFor(bob.publicKey);
    const forgeries = [
      { ...honest, reader: carol.publicKey },
      { ...honest, owner: bob.publicKey, reader: alice.publicKey },
      { ...carol.grantReadsFor(carol.publicKey), owner: alice.publicKey },
      { ...honest, signature: alice.sign(Uint8Array.of(...alice.publicKey, ...bob.publicKey)) },
    ];
    for (const forged of forgeries) {
      expect(await refusal(() => identities.addEvidence(forged))).toMatch(/is not signed by/);
    }
    expect(identities.evidence()).toEqual([]);
    store.addEvidence(forgeries[0]);
    expect(await refusal(() => whoReads(alice, useReadsFor))).toMatch(/^evidence/);
  });
});
