// Identities as the arguments of programs.
import { once } from "node:events";
import http from "node:http";
import { Identities, keystoreBackend } from "@jvx/identity";
import { openLedger } from "@jvx/devnet/disk";
import { bytesToAtom, jam, textToAtom } from "@jvx/nock";
import { expect, onTestFinished, test } from "vitest";
import { codec, defineKind, rule, transaction } from "@jvx/applib";
import { PRIVATE_PEM, RFC_8032, unhex } from "../../../../test/support/keys.ts";
import { project } from "../ledger/support.ts";
import { shellIn } from "../shell.ts";
import { mainText, packageText } from "../../../../test/support/cli.ts";

const MINT = [
  "Mint.juvix",
  "--arg",
  "identity:ada",
  "--arg",
  '"GOLD"',
  "--arg",
  "9",
  "--arg",
  "random",
];
const PACKAGE = packageText(`name := "app"; dependencies :=
  [defaultStdlib; github "anoma" "anoma-applib" "v0.13.0"]`);
const withApplib = (body) =>
  mainText(`import Applib open; import Anoma.Builtin.System open;\n${body}`);

test("the DSL signs with a keystore identity for a Juvix logic, and the reverse", async () => {
  const { ok, sh, at, env, write } = shellIn();
  ok(`jvx new . --template token; jvx identity new ada; jvx identity new bob
    jvx submit Mint.juvix --arg identity:ada --arg '"GOLD"' --arg 9 --arg random`);
  const identities = new Identities(keystoreBackend(env.JVX_KEYSTORE));
  const [ada, bob] = [await identities.connect("ada"), await identities.connect("bob")];

  const ledger = await openLedger(at(".jvx"));
  const [{ resource }] = ledger.unspent();
  const Gold = defineKind({ ...resource, logic: { encoded: resource.logic }, value: codec.nat });
  const payment = transaction()
    .consume(Gold.read(resource), ledger.root())
    .create(Gold.make({ value: 0n, quantity: 9, owner: bob.publicKey }));
  expect(ledger.submit(await payment.sign(bob)).failures).toMatchObject([{ check: "logic" }]);
  expect(ledger.submit(await payment.sign(ada)).failures).toEqual([]);
  ledger.close();
  // `ada` is also three hexadecimal digits.
  const owned = (owner) => JSON.parse(ok(`jvx resources --json --owner ${owner}`)).resources.length;
  expect(["ada", "bob", "public:bob"].map(owned)).toEqual([0, 1, 1]);
  expect(sh("jvx resources --owner zed").stderr).toContain("there is no identity `zed`");

  const Permit = defineKind({
    label: "permit",
    logic: ({ isConsumed }) => rule.any(rule.not(isConsumed), rule.signedBy(ada.publicKey)),
  });
  write("permit", jam(Permit.make().noun));
  write(
    "Main.juvix",
    withApplib(`import Token.Authorization open;
      main (signer : Identity) (permit : Resource) : Transaction :=
        Tx.run 0 (TxContext.mk signer (CommitmentRoot.fromNat 0))
          (signedTransaction [permit@Resource{ephemeral := true}] [permit]);`),
  );
  const issue = (name) => sh(`jvx run Main.juvix --arg identity:${name} --arg bytes:permit`);
  expect(issue("ada").stdout).toContain("Valid");
  expect(issue("bob").stderr).toContain("transaction/logic");
});

test("Juvix verifies what `identity sign` makes of a jam, with `public:NAME`", () => {
  const { ok } = shellIn({
    "Package.juvix": PACKAGE,
    message: jam(textToAtom("hello")),
    "Main.juvix": withApplib(`main (signature key : ByteArray) : Bool :=
      anomaVerifyDetached signature "hello" key;`),
  });
  ok("jvx identity new a; jvx identity new b; jvx identity sign a < message > sig");
  const run = (name) => ok(`jvx run Main.juvix --arg bytearray:sig --arg public:${name}`);
  expect([run("a"), run("b")]).toEqual(["true\n", "false\n"]);
});

test("a careless program's traces, errors and results do not give the key away", () => {
  const { ok, sh, has } = shellIn({
    "Package.juvix": PACKAGE,
    "key.pem": PRIVATE_PEM,
    "Main.juvix": withApplib(`import Stdlib.Debug.Trace open;
      main (me : Identity) (returns : Bool) : Nat :=
        trace me >-> trace (builtinAnomaEncode me) >-> ite returns (builtinAnomaEncode me) 1;`),
    "echo.nockma": "[[0 6] 0 0]",
    // Crashes, with the jam of the seed as its message.
    "crash.nockma": `[[11 [%mean 1 ${bytesToAtom(jam(bytesToAtom(unhex(RFC_8032.seed))))}] 0 0] 0 0]`,
  });
  ok("jvx identity import a key.pem; jvx identity new reads --capability decrypt");
  const publicKey = String(bytesToAtom(unhex(RFC_8032.publicKey)));
  for (const [command, status, said] of [
    ["run Main.juvix --arg identity:a --arg false", 0, ") <secret key of a>\n<secret key of a>"],
    ["run Main.juvix --arg identity:a --arg false --json", 0, ',"<secret key of a>"]'],
    ["run Main.juvix --arg identity:a --arg true -o out", 1, "holds the secret key of `a`"],
    ["submit echo.nockma --arg identity:a --json", 1, "holds the secret key of `a`"],
    ["run crash.nockma --arg identity:a", 1, "the program failed"],
    ["run echo.nockma --arg identity:reads", 1, "cannot sign"],
    ["storage add key identity:a", 2, "would publish"],
  ]) {
    const result = sh(`jvx ${command}`);
    const output = result.stdout + result.stderr;
    expect([result.status, output]).toEqual([status, expect.stringContaining(said)]);
    expect(output.replaceAll(publicKey, "")).not.toMatch(/\d{20}/);
  }
  expect(has("out")).toBe(false);
});

test("a node is sent the transaction, and the key only with --send-keys", async () => {
  const { startNode, launch, ok } = project("token");
  ok("identity", "new", "ada");
  const node = await startNode();
  const asked = [];
  const recorder = http.createServer((request, response) => {
    asked.push(request.url);
    const forward = http.request(
      new URL(request.url, node.url),
      { method: request.method },
      (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(forward.setHeader("content-type", "application/json"));
  });
  await once(recorder.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => recorder.close());
  const url = `http://127.0.0.1:${recorder.address().port}`;

  async function provesOnNode(...flags) {
    const { stdout, stderr } = await launch("submit", ...MINT, "--url", url, ...flags).finished;
    expect(stdout, stderr).toContain("Committed");
    return asked.splice(0).some((route) => route.includes("prove"));
  }
  expect([await provesOnNode(), await provesOnNode("--send-keys")]).toEqual([false, true]);
});
