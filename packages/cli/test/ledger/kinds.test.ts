import { expect, test } from "vitest";
import { project } from "./support.ts";

const LOCKER = `module Locker;
import Stdlib.Prelude open;
import Applib open;
type Lock := open' | jammed | owned ExternalIdentity;
lockOf (r : Resource) : Lock := builtinAnomaDecode (AnomaAtom.toNat (Resource.value r));
logic : Logic := Logic.mk \\{args := case lockOf (Logic.Args.self args) of | Lock.jammed := false | _ := true};
locker (name : String) (lock : Lock) (seed : Nat) : Resource :=
  Resource.mk (encode logic) (Label.fromNat (builtinAnomaEncode name))
    (AnomaAtom.fromNat (builtinAnomaEncode lock)) 1 false (Nonce.fromAnomaAtom (AnomaAtom.fromNat seed))
    NullifierKeyCommitment.zero 0;
main (name : String) (lock : Lock) (seed : Nat) : Transaction :=
  let new := locker name lock seed; in
  Tx.run seed (TxContext.mk Universal.identity (CommitmentRoot.fromNat 0))
    (mkTransactionNoPublicData [new@Resource{ephemeral := true}] [new]);
`;

const REKEY = `module Rekey;
import Stdlib.Prelude open;
import Applib open;
import Locker open using {locker; module Lock};
main (old : Resource) (root : CommitmentRoot) (seed : Nat) : Transaction :=
  Tx.run seed (TxContext.mk Universal.identity root)
    (mkTransactionNoPublicData [old] [(locker "" Lock.open' seed)@Resource{label := Resource.label old}]);
`;

const NAME = "the long locker at the far end of the second corridor on the left";

function lockers() {
  const app = project("hello-world", { "Locker.juvix": LOCKER, "Rekey.juvix": REKEY });
  app.ok("identity", "new", "alice");
  const args = ["--arg", "lock=Lock.owned alice", "--arg", `name="${NAME}"`];
  const [created] = app.json("submit", "Locker.juvix", ...args).created;
  return { ...app, created };
}

test("the ledger is read with no projection, and can be put back", () => {
  const { ok, jvx, json, created } = lockers();
  const whole = { labelText: `"${NAME}"`, valueText: "Lock.owned alice", logic: "Locker.logic" };
  expect(created).toMatchObject({ ...whole, label: expect.stringMatching(/…"$/) });
  expect(ok("resources")).toMatch(/…  1 +\w{8}  - +Lock.owned alice  Locker.logic\n/);
  ok("ledger", "save", "one");

  ok("submit", "Rekey.juvix", "--arg", `old=${created.id.slice(0, 6)}`);
  expect(ok("show", created.id.slice(0, 12))).toMatch(
    /corridor on the left"\n[^]*consumed +in transaction 2\n/,
  );
  expect(json("show", "2").transaction.consumed).toMatchObject([whole]);
  const page = json("log", "--resource", created.id, "--logic", "Locker.logic", "-n", "1");
  expect([page.transactions.map((it) => it.index), page.next]).toEqual([[2], 2]);
  expect(jvx("show", "ffffffffff")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("nothing whose ID"),
  });

  expect(jvx("ledger", "reset")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--yes"),
  });
  ok("ledger", "reset", "--yes");
  expect(json("log").transactions).toEqual([]);
  ok("ledger", "restore", "one");
  expect(json("resources").resources).toMatchObject([{ id: created.id }]);
}, 120_000);

test("drift is named wherever it matters, and the pragma undoes it", () => {
  const { ok, jvx, write, created } = lockers();
  ok("kinds", "--check");

  write("Locker.juvix", LOCKER.replace("type Lock", "type Size := one;\ntype Lock"));
  const checked = jvx("kinds", "--check");
  expect([checked.status, checked.stderr]).toEqual([1, expect.stringContaining("`Locker.Lock`")]);
  expect(jvx("resources").stderr).toContain("so a stored `owned` reads as `jammed`");
  const refused = jvx("submit", "Rekey.juvix", "--arg", `old=${created.id}`);
  expect(refused.status).toBe(1);
  expect(refused.stderr).toContain(
    "`Locker.logic` has changed: 1 unspent resource has the old kind",
  );
  expect(refused.stderr).toContain("same label, different logic");
  expect(refused.stderr).not.toContain("--intent");

  const [pragma] = /\{-# tags.*#-\}/.exec(checked.stderr);
  write("Locker.juvix", LOCKER.replace("type Lock", `type Size := one;\n${pragma}\ntype Lock`));
  expect(jvx("submit", "Rekey.juvix", "--arg", `old=${created.id}`)).toMatchObject({
    status: 0,
    stderr: "",
  });
}, 120_000);

test("a lock that cannot be read is reported and kept, and stops no transaction", () => {
  const { jvx, read, write } = project("counter");
  write("kinds.lock", "<<<<<<< ours\n");
  expect(jvx("submit")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("merge conflict"),
  });
  expect(jvx("kinds", "update").status).toBe(1);
  expect(read("kinds.lock")).toBe("<<<<<<< ours\n");
});

test("the REPL shows a transaction as `run` does", () => {
  const { run } = project("hello-world");
  const { stdout } = run(["repl", "HelloWorld.juvix"], { input: "main\n" });
  expect(stdout).toMatch(/^Transaction with 1 action\n[^]{0,300}Valid: /);
});
