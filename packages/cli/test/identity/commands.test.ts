import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { PRIVATE_PEM, RFC_8032 } from "../../../../test/support/keys.ts";
import { project } from "../ledger/support.ts";
import { codeBlocks, isInstalled, shellIn } from "../shell.ts";

const hasOpenSsl = isInstalled("openssl");

function expectRefusal({ status, stdout, stderr }, reason) {
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain(reason);
}

test.skipIf(!hasOpenSsl)("the manual's commands work as written", () => {
  const { ok } = shellIn();
  const [basics, openssl, readsFor] = codeBlocks("identities.md", "sh").map((block) => ok(block));
  expect(basics).toMatch(/bob +decrypt +[\da-f]{64}\nSigned by alice.\nMeet at dawn.\n$/);
  expect(openssl).toContain("Signature Verified Successfully");
  expect(readsFor).toBe("Meet at dawn.\nbob reads for alice\n");
});

test.skipIf(!hasOpenSsl)("keys and signatures pass to OpenSSL and back", () => {
  const { ok, sh, read } = shellIn({ letter: "hello" });
  ok(`openssl genpkey -algorithm ed25519 -aes256 -pass pass:sesame -out locked.pem
    openssl pkey -in locked.pem -passin pass:sesame -out plain.pem
    openssl pkey -in plain.pem -pubout | jvx identity import known
    openssl pkeyutl -sign -inkey plain.pem -rawin -in letter -out letter.sig
    jvx identity verify known --signature letter.sig < letter
    export JVX_PASSPHRASE=sesame
    jvx identity import mine locked.pem
    jvx identity export mine -o again.pem`);
  expect(read("again.pem")).toContain("ENCRYPTED PRIVATE KEY");
  expect(ok("openssl pkey -in again.pem -passin pass:sesame")).toBe(read("plain.pem"));
  expect(ok("JVX_PASSPHRASE=sesame jvx identity export mine --unencrypted")).toBe(
    read("plain.pem"),
  );
  expectRefusal(sh("JVX_PASSPHRASE=no jvx identity import x locked.pem"), "does not open");
});

test("signatures and messages are read as bytes or as text, however it was saved", () => {
  const base64 = Buffer.from(RFC_8032.signature, "hex").toString("base64");
  const { ok, read, write } = shellIn({
    "key.pem": Buffer.from(`\uFEFF${PRIVATE_PEM}`, "utf16le"),
    hex: `${RFC_8032.signature.toUpperCase().replace(/.{60}/g, "$&\r\n")}\r\n`,
    wide: Buffer.from(`\uFEFF${base64}\r\n`, "utf16le"),
    data: Uint8Array.of(0, 255, 13, 10, 0),
  });
  expect(ok("jvx identity import a key.pem")).toBe(`${RFC_8032.publicKey}\n`);
  expect(ok("jvx identity sign a --base64")).toBe(`${base64}\n`);
  ok(`jvx identity verify a --signature hex
    jvx identity verify ${RFC_8032.publicKey} --signature wide
    jvx identity encrypt a --base64 < data > sealed`);
  write("sealed", Buffer.from(`\uFEFF${read("sealed")}`, "utf16le"));
  ok("jvx identity decrypt a < sealed | cmp - data");
});

test("each refusal says why, exits with 1 and writes nothing", () => {
  const { ok, sh, read, write, at } = shellIn({ letter: "hello", "key.pem": PRIVATE_PEM });
  ok(`jvx identity import a key.pem
    jvx identity new signs --capability commit
    jvx identity new reads --capability decrypt
    jvx identity sign a < letter > sig
    jvx identity encrypt reads < letter > sealed
    jvx identity reads-for grant a signs > evidence`);
  write("forged", read("evidence").replace(/"reader": ".*"/, `"reader": "${RFC_8032.publicKey}"`));
  write("cut", fs.readFileSync(at("sealed")).subarray(0, -1));
  for (const [command, reason] of [
    ["new a", "exists already"],
    ["new ../a", "cannot be the name"],
    ["sign nobody", "jvx identity list"],
    ["sign reads", "cannot sign"],
    ["decrypt signs < sealed", "cannot decrypt"],
    ["encrypt signs", "could not decrypt"],
    ["verify a --signature sig", "is not `a`'s signature"],
    ["verify a --signature letter", "it has 5 bytes"],
    ["decrypt a < sealed", "not encrypted to `a`"],
    ["decrypt reads < cut", "cut short"],
    ["reads-for add forged", "is not signed by"],
    ["export a -o letter", "exists already"],
    ["new b --ask-passphrase", "no terminal"],
    ["delete a", "--yes"],
  ]) {
    expectRefusal(sh(`jvx identity ${command}`), reason);
  }
  ok('echo damaged > "$JVX_KEYSTORE/keys/id-bad.json"');
  expectRefusal(sh("jvx identity delete bad"), "--yes");
  expect(ok("jvx identity export a -o -")).toBe(PRIVATE_PEM);
  const pasted = sh('jvx identity import b "$(cat key.pem)"');
  expect(pasted.stderr).toContain("unknown option '<a secret key>'");
  const { identities } = JSON.parse(
    ok("jvx identity delete signs --yes; jvx identity list --json"),
  );
  expect(identities).toEqual([
    { name: "a", publicKey: RFC_8032.publicKey, capability: "both", locked: false },
    expect.objectContaining({ name: "reads" }),
  ]);
});

test("a passphrase comes from a file or the environment", () => {
  const { ok, sh } = shellIn({ phrase: "\uFEFFopen sesame\r\n" });
  expect(ok("jvx identity new a --passphrase-file phrase --json")).toContain('"locked":true');
  ok("JVX_PASSPHRASE='open sesame' jvx identity sign a");
  expectRefusal(sh("jvx identity sign a"), "needs a passphrase");
  expectRefusal(sh("JVX_PASSPHRASE= jvx identity new b"), "is empty");
  const wrong = sh("JVX_PASSPHRASE=barley jvx identity sign a");
  expect([wrong.status, wrong.stderr.includes("barley")]).toEqual([1, false]);
});

test("of several commands that make one name at once one wins, and no other is lost", async () => {
  const { launch, json } = project();
  const names = ["same", "same", "same", "one", "two"];
  const runs = await Promise.all(names.map((name) => launch("identity", "new", name).finished));
  const made = runs.filter(({ status }) => status === 0).map(({ stdout }) => stdout.trim());
  const kept = json("identity", "list").identities.map(({ publicKey }) => publicKey);
  expect([kept.length, kept.sort()]).toEqual([3, made.sort()]);
});

describe.skipIf(process.platform !== "linux" || !isInstalled("script"))("at a terminal", () => {
  /** Types each answer when a question appears, and gives all that was on the screen. */
  async function converse({ root, env }, command, ...answers) {
    const child = spawn("script", ["-qec", command, "/dev/null"], { cwd: root, env });
    onTestFinished(() => child.kill());
    let screen = "";
    child.stdout.on("data", (data) => {
      screen += data;
      const isAsking = /(?:phrase|more|`|it): \S*$/.test(screen);
      if (isAsking && answers.length > 0) child.stdin.write(`${answers.shift()}\r`);
    });
    const [status] = await once(child, "close");
    return `${screen}exit ${status}`;
  }

  test("the passphrase is asked for unseen, while stdin carries the data", async () => {
    const shell = shellIn({ letter: "hello" });
    const create = "jvx identity new a --ask-passphrase";
    expect(await converse(shell, create, "sesame", "sesamy")).toMatch(/differ[^]*exit 1/);
    const screens = [
      await converse(shell, create, "sesame", "sesame"),
      await converse(shell, "jvx identity sign a < letter > sig", "sesame"),
    ];
    for (const screen of screens) expect(screen).toMatch(/^(?![^]*sesame)[^]*exit 0/);
    shell.ok("jvx identity verify a --signature sig < letter");
  });

  test("a secret is not shown, and deleting takes the name", async () => {
    const shell = shellIn();
    shell.ok("jvx identity new ann");
    expect(await converse(shell, "jvx identity export ann")).toContain("not shown on the screen");
    expect(await converse(shell, "jvx identity delete ann", "y")).toMatch(/is kept[^]*exit 1/);
    expect(await converse(shell, "jvx identity delete ann", "ann")).toContain("Deleted");
  });
});
