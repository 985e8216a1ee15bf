// The Juvix sources of Applib, compiled and run.

import { describe, expect, test } from "vitest";
import { codec, keyPairFromSeed, randomBytes } from "@jvx/anoma-encode";
import { list, printNoun, tuple } from "@jvx/nock";
import { checkResult } from "@jvx/runtime";
import { parseModule } from "@jvx/syntax";
import { juvixFiles, packages, program, template, text } from "./support.ts";

const context = "(TxContext.mk Universal.identity (CommitmentRoot.fromNat 0))";

/** Runs Boolean expressions in one program, and gives those that are false. */
function untrue(claims, preamble = "") {
  const result = program(`${preamble} main : List Bool := [${claims.join("; ")}];`)();
  return claims.filter((_, index) => !codec.list(codec.bool).decode(result)[index]);
}

function undocumented(statements) {
  return statements.flatMap((statement) => {
    const { name, doc, constructors = [], members = statement.statements ?? [] } = statement;
    if (name === undefined) return [];
    const fields = constructors.flatMap(({ shape }) => shape.statements ?? []);
    const inside = [...members, ...fields, ...(constructors.length > 1 ? constructors : [])];
    return [...(doc ? [] : [name.text]), ...undocumented(inside)];
  });
}

test("every module and definition has Judoc", () => {
  const files = Object.entries(juvixFiles(`${packages}/applib/juvix`));
  const gaps = files.flatMap(([path, source]) =>
    undocumented([parseModule(source, path).tree]).map((name = "header") => `${path}: ${name}`),
  );
  expect(gaps).toEqual(["applib/Package.juvix: header", "applib/Package.juvix: package"]);
});

test("byte arrays keep their zeros and are ordered by length first", () => {
  const claims = [
    "ByteArray.toList (ByteArray.fromList [2; 1; 0]) == [2; 1; 0]",
    "ByteArray.toNat (ByteArray.mk [2; 1]) == 258",
    "ByteArray.zero 2 == ByteArray.mk [0; 0]",
    "ByteArray.zero 1 /= ByteArray.empty",
    "ByteArray.mk [9] < ByteArray.mk [1; 0]",
    "ByteArray.mk [9; 0] < ByteArray.mk [0; 1]",
    "NullifierKeyCommitment.fromByteArray ByteArray.empty == NullifierKeyCommitment.zero",
  ];
  expect(untrue(claims)).toEqual([]);
});

test("sized fields refuse other sizes", () => {
  const nonce = program("main (n : Nat) : Nonce := Nonce.fromByteArray (ByteArray.zero n);");
  expect(printNoun(nonce(32))).toBe("[32 0]");
  expect(() => nonce(31)).toThrow("a nonce has 32 bytes, not 31");
  const key = "main : NullifierKeyCommitment := NullifierKeyCommitment.fromByteArray";
  expect(program(`${key} (ByteArray.zero 33);`)).toThrow("at most 32 bytes");
});

test("the well-known identities are the key pairs of their seeds", () => {
  const expected = [0, 1, 2, 3].map((last) => {
    const { publicKey, secretKey } = keyPairFromSeed(new Uint8Array(32).with(31, last));
    return tuple(tuple(32, publicKey), 64, secretKey);
  });
  const identities = "[Universal.identity; Alice.identity; Bob.identity; Carol.identity]";
  expect(program(`main : List Identity := ${identities};`)()).toEqual(list(expected));
});

test("numbers are shown in decimal", () => {
  const show = program("main (n : Nat) : String := recursiveNatToString n;");
  for (const n of [0, 9, 10, 1005, 1234567890, 10n ** 30n]) expect(show(n)).toBe(text(String(n)));
});

test("nonces come from the node's generator", () => {
  const nonce = program("main : Nonce := generateNonce 27;")();
  expect(codec.byteArray.decode(nonce)).toEqual(randomBytes(27, 32).value);
  const claims = [
    "case generateNoncePair 5 of {a, b := a /= b && generateNonces 2 5 == [b; a]}",
    "ByteArray.toNat (fst (System.pseudoRandomNumberGeneratorNextBits 3 (prngInit 5))) < 8",
    "ByteArray.size (fst (System.pseudoRandomNumberGeneratorNextBits 9 (prngInit 5))) == 2",
  ];
  expect(untrue(claims, "import Anoma.Builtin.System as System;")).toEqual([]);
});

test("tags, app data and maps convert both ways", () => {
  const preamble = `import Applib.Data.OpaqueMap open;
    r : Resource := Resource.mk (encode Logic.alwaysTrue) (Label.mk 1) 0 1 false
      (Nonce.fromAnomaAtom 0) NullifierKeyCommitment.zero 0;
    made : Tag := Created (commitment r);
    spent : Tag := Consumed (Resource.Transparent.nullifier r);
    data : Map RawTag AnomaAtom := Map.fromList [Tag.toRaw made, 1; Tag.toRaw spent, 2];
    table : OpaqueMap := OpaqueMap.insert "key" "value" OpaqueMap.empty;`;
  const claims = [
    "RawTag.toTag (Tag.toRaw made) == just made",
    "RawTag.toTag (Tag.toRaw spent) == just spent",
    "RawTag.toTag (RawTag.fromNat 7) == nothing",
    "Logic.Args.selfTag (Logic.Args.mk r true [r] [] []) == spent",
    "AppData.toMap1 (AppData.fromMap1 data) == data",
    'OpaqueMap.lookupDecode "key" table == just "value"',
    "OpaqueMap.size table == 1",
    "encode (Delta.addDelta Delta.zero Delta.zero) == encode zeroDelta",
  ];
  expect(untrue(claims, preamble)).toEqual([]);
});

test("secp256k1 signs a Keccak digest", () => {
  const preamble = `open Secp256k1 using {module PrivateKey; module PublicKey; verify};
    key : Secp256k1.PrivateKey := PrivateKey.fromByteArray (Keccak.hash 1);
    digest (n : Nat) : AnomaAtom := toAnomaContents (Keccak.hash n);
    signature : Secp256k1.Signature := Secp256k1.sign (digest 2) key;`;
  const claims = [
    "verify (digest 2) signature (PublicKey.mk key)",
    "not (verify (digest 3) signature (PublicKey.mk key))",
  ];
  expect(untrue(claims, preamble)).toEqual([]);
});

test("a builder that gives up stops the program with its reason", () => {
  const run = program(`main : Transaction := Tx.run 0 ${context} (txThrow "no funds");`);
  expect(run).toThrow("no funds");
});

test("modules are submitted as blobs, under tags that depend on them", () => {
  const submit = program(`main (modules : List Nat) : TransactionRequest :=
    TransactionRequest.build 0 ${context} (moduleSubmissionTransaction modules);`);
  const [one, other] = [[11, 12], [13]].map((modules) => checkResult(submit(list(modules))).report);
  expect(one).toMatchObject({ valid: true, blobs: [11, 12] });
  expect(one.created[0].id).not.toBe(other.created[0].id);
});

test("a shielded transaction is refused for want of the Cairo prover", () => {
  expect(program("main : Transaction := Transaction.proveDelta emptyTx;")).toThrow(/Cairo/);
});

describe("a package that pins v0.10", () => {
  const manifest = template("hello-world")["Package.juvix"];
  const pinned = { "Package.juvix": manifest.replace('"v0.13.0"', '"v0.10.1"') };
  const source = `
    logic : Logic := Logic.mk \\{args :=
      Resource.nullifierKeyCommitment (Logic.Args.self args) == 7
        && Map.size (AppData.toMap (Logic.Args.appData args)) == 1};
    note : Resource := Resource.mk@{
      nullifierKeyCommitment := AnomaAtom.fromNat 7;
      nonce := Nonce.toRaw (Nonce.fromAnomaAtom 5);
      logic := encode logic; label := Label.mk 1; value := 0; quantity := 1;
      ephemeral := false; unusedRandSeed := 0;
    };
    main : TransactionRequest := TransactionRequest.build 0 ${context}
      (mkTransactionNoPublicData [note@Resource{ephemeral := true}] [note]);`;

  test("uses the old names and makes resources in today's layout", () => {
    const { report } = checkResult(program(source, pinned)());
    expect(report.failures).toEqual([]);
    expect(printNoun(report.created[0].noun.tail)).toBe("[1 0 1 1 [32 5] [32 7] 0]");
  });

  test("is the only sort that sees those names", () => {
    expect(program(source)).toThrow(/toRaw/);
  });
});
