import { expect, test } from "vitest";
import { packageText } from "../../../../test/support/cli.ts";
import { project } from "./support.ts";

const HEAD = "import Stdlib.Prelude open; import Stdlib.Debug open; import Applib open;";

const FILES = {
  "Package.juvix": packageText(
    'dependencies := [defaultStdlib; github "anoma" "anoma-applib" "v0.13.0"]',
  ),
  "Jar.juvix": `module Jar; ${HEAD}
level (jar : Resource) : Nat := AnomaAtom.toNat (Resource.value jar);
fits (size : Nat) (jar : Resource) : Bool := level jar <= size;
rule (size : Nat) : Logic :=
  Logic.mk \\{args := trace "votes" >-> all (jar in Logic.Args.created args) {fits size jar}};
jar (size : Nat) (nonce : Nonce) : Resource :=
  Resource.mk@{
    logic := encode (rule size); label := Label.fromNat 0; value := 0; quantity := 1;
    ephemeral := false; nonce; nullifierKeyCommitment := NullifierKeyCommitment.zero;
    unusedRandSeed := 0};`,
  "New.juvix": `module New; ${HEAD} import Jar open;
main (who : Identity) (root : CommitmentRoot) (seed : Nat) : TransactionRequest :=
  trace who >-> TransactionRequest.build seed (TxContext.mk who root) do {
    nonce <- genRandomNonce;
    mkTransactionNoPublicData [(jar 5 nonce)@Resource{ephemeral := true}] [jar 5 nonce]};`,
  // It does not import the logic, which comes with the resource.
  "Fill.juvix": `module Fill; ${HEAD}
main (old : Resource) (n : Nat) (root : CommitmentRoot) : TransactionRequest :=
  TransactionRequest.build 0 (TxContext.mk Universal.identity root)
    (mkTransactionNoPublicData [old] [old@Resource{value := AnomaAtom.fromNat n}]);`,
  "Tests.juvix": `module Tests; ${HEAD} import Jvx.Test.Ledger open; import Jar open;
pour (n : Nat) : Scenario (List Resource) :=
  let empty := jar 5 (Nonce.fromAnomaAtom (AnomaAtom.fromNat n));
  in build Alice.identity
    (mkTransactionNoPublicData [empty@Resource{ephemeral := true}] [empty@Resource{value := AnomaAtom.fromNat n}])
    >>= submit;
{-# test: true #-} pouring : Scenario Unit := do {pour 1; pour 2; pure unit};`,
};

function jar() {
  const app = project(undefined, FILES);
  app.ok("identity", "new", "alice");
  const made = app.jvx("submit", "New.juvix", "--arg", "who=alice", "--trace");
  const [{ id }] = app.json("resources").resources;
  const fill = (command, ...flags) =>
    app.jvx(command, "Fill.juvix", "--arg", `old=${id}`, "--arg", "n=9", ...flags);
  return { ...app, made, fill };
}

const REASON =
  /Jar.juvix:3:46[^]*this is false: 9 <= 5[^]*in `fits 5 <resource \w{8}>`, at Jar.juvix:5/;

test("a logic from the ledger is explained, traced and profiled", () => {
  const { made, fill, jvx, write } = jar();
  expect(made.stdout).toMatch(/^Gas: [\d,]+\nCommitted/m);
  expect(made.stderr).toMatch(
    /^votes\nJar.rule for the created resource .* → true {2}\[\d+ gas\]$/m,
  );
  expect(made.stderr).toMatch(/└─ fits 5 <resource \w{8}> → true/);
  expect(made.stderr).toContain("(ExternalIdentity.mk <key of alice>) <secret key of alice>");

  expect(fill("submit")).toMatchObject({ status: 1, stderr: expect.stringMatching(REASON) });
  expect(fill("run", "--profile").stderr).toMatch(/this is false[^]*^ {2}Jar.fits +\d+/m);
  const { transaction, tracesAsJuvix, calls } = JSON.parse(
    fill("run", "--json", "--trace-depth", "1").stdout,
  );
  expect(transaction.failures[0].explanation).toMatchObject({
    logic: "Jar.rule",
    line: 3,
    values: [{ value: "9" }, { expression: "size", value: "5" }],
  });
  expect(tracesAsJuvix).toEqual(["votes", "votes"]);
  expect(calls.at(-1).calls.at(-1)).toMatchObject({ result: "false", calls: [], omitted: 1 });

  expect(jvx("submit", "New.juvix", "--arg", "who=alice", "-O0").stderr).toMatch(
    /warning: .*other kinds/,
  );
  write("Jar.juvix", FILES["Jar.juvix"].replace("<= size", "< size"));
  expect(fill("submit").stderr).toMatch(/^votes\n[^]*no logic of the project has that code/m);
});

test("a node's client, its log and its explorer say the same", async () => {
  const { fill, startNode } = jar();
  const { url, child, finished } = await startNode();
  const { stderr } = fill("submit", "--url", url);
  expect(stderr).toMatch(REASON);
  expect(stderr.match(/^votes$/gm)).toHaveLength(2);
  expect(await (await fetch(`${url}/?rejection=1`)).text()).toContain("this is false: 9 &lt;= 5");
  child.kill("SIGINT");
  expect((await finished).stderr).toContain("trace: votes\ntrace: votes\nRejected");
});

test("tests give coverage, and hold gas to a snapshot", () => {
  const { jvx, ok, read, write } = project(undefined, FILES);
  expect(jvx("test", "--gas-check").stderr).toContain("cannot read `gas-snapshot.json`");
  const report = ok("test", "--coverage", "--lcov", "out.info", "--gas-report", "--gas-snapshot");
  expect(report).toMatch(/^ {2}Jar +100% /m);
  expect(report).toMatch(/^ {2}Jar.rule +4 +\d+/m);
  expect(read("out.info")).toMatch(/SF:Jar.juvix\n[^]*FNDA:4,fits\n[^]*^DA:3,4$/m);
  expect(ok("test", "--gas-check")).toContain("No logic has grown");

  write("Jar.juvix", FILES["Jar.juvix"].replace("<= size", "<= size && level jar /= 4"));
  const { status, stdout, stderr } = jvx("test", "--gas-check", "--coverage");
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/`Jar.rule`: its most gas rose from/),
  ]);
  expect(stdout).toMatch(/Jar.juvix:3 +`level jar \/= 4` is never false/);
});
