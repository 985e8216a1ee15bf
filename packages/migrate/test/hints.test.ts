import { describe, expect, test } from "vitest";
import { check } from "../../../test/support/juvix.ts";
import { createMigrator } from "../src/index.ts";

const FIELDS = {
  logic: "Encoded.encode myLogic",
  label: "Label.fromNat n",
  value: "AnomaAtom.fromNat n",
  quantity: "1",
  ephemeral: "false",
  nonce: "nonce",
  nullifierKeyCommitment: "toNullifierKeyCommitment Universal.identity",
  unusedRandSeed: "0",
};

function resource(changes = {}, constructor = "Resource.mk") {
  const fields = Object.entries({ ...FIELDS, ...changes }).filter(([, value]) => value);
  return `${constructor}@{${fields.map((field) => field.join(" := ")).join("; ")}}`;
}

function checkWithApplib(type, body, ref = "v0.13.0") {
  return check(
    {
      "Package.juvix": `module Package; import PackageDescription.V2 open;
      package : Package := defaultPackage@{
        dependencies := [defaultStdlib; github "anoma" "anoma-applib" "${ref}"]};`,
      "Main.juvix": `module Main; import Stdlib.Prelude open; import Applib open;
      myLogic : Logic := Logic.mk \\{_ := true};
      f (n x : Nat) (nonce : Nonce) (bytes : ByteArray) (roots : List CommitmentRoot)
        (actions : List Action) (consumed created : List Resource) (appData : AppData)
        : ${type} := ${body};`,
    },
    { migrator: createMigrator },
  );
}

/** The code between a hint's backticks. */
const snippetsOf = ({ hint }) => [...hint.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

describe("the advice on an older name typechecks", () => {
  test.each([
    ["anomaEncode", "Nat", "builtinAnomaEncode x"],
    ["anomaEncode", "Encoded Nat", "Encoded.encode x"],
    ["anomaDecode", "Nat", "builtinAnomaDecode n"],
    ["mkLabel", "Label", "Label.fromNat n"],
    ["mkValue", "AnomaAtom", "AnomaAtom.fromNat n"],
    ["mkNonce", "Nonce", "Nonce.fromByteArray bytes"],
    ["mkNonce", "Tx.Builder Nonce", "genRandomNonce"],
    ["mkAction", "Tx.Builder Action", "mkActionHelper consumed created appData"],
    ["mkTransaction", "Transaction", "mkTransactionHelper roots actions"],
    ["Logic.Instance", "Logic", "Logic.mk \\{args := …}"],
    ["Logic.Witness", "Type", "Logic.Args"],
  ])("%s as a %s", (old, type, advice) => {
    expect(checkWithApplib(type, old).errors.flatMap(snippetsOf)).toContain(advice);
    expect(checkWithApplib(type, advice.replace("…", "true")).report).toBe("");
  });

  test("mkResource", () => {
    const { errors } = checkWithApplib("Resource", resource({}, "mkResource"));
    expect(errors.flatMap(snippetsOf)).toEqual(["Resource.mk@{…}"]);
    expect(checkWithApplib("Resource", resource()).report).toBe("");
  });

  test.each([
    ["logic", { logic: undefined, logicRef: "0" }],
    ["label", { label: undefined, labelRef: "0" }],
    ["value", { value: undefined, valueRef: "0" }],
    ["unusedRandSeed", { unusedRandSeed: undefined, randSeed: "0" }],
    ["unusedRandSeed", { unusedRandSeed: "mkRandSeed 0" }],
    ["logic", { logic: "Reference.to myLogic" }],
    ["nonce", { nonce: "nonceToNat nonce" }],
    ["nonce", { nonce: "Nonce.toRaw nonce" }],
  ])("the field %s in %j", (field, mistake) => {
    const { errors } = checkWithApplib("Resource", resource(mistake));
    expect(errors).toHaveLength(1);
    expect(snippetsOf(errors[0])).toContain(`${field} := ${FIELDS[field]}`);
  });

  test("under a pin of v0.10", () => {
    const withNonce = (nonce) =>
      checkWithApplib("Resource", resource({ nonce, nullifierKeyCommitment: "0" }), "v0.10.1");
    expect(withNonce("nonceToNat nonce").errors.flatMap(snippetsOf)).toContain(
      "nonce := Nonce.toRaw nonce",
    );
    expect(withNonce("Nonce.toRaw nonce").report).toBe("");
  });
});

test("a package without Applib gets no advice about it", () => {
  const { errors } = check(
    {
      "Package.juvix":
        "module Package; import PackageDescription.Basic open; package : Package := basicPackage;",
      "Main.juvix":
        "module Main; import Stdlib.Prelude open; type Stub := mkNonce Nat; s : Stub := mkNonce 1;",
    },
    { migrator: createMigrator },
  );
  expect(errors.flatMap(snippetsOf)).toContain("Stub.mkNonce");
});
