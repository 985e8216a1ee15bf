// What to write where older Applib code has no mechanical equivalent, or has not been migrated.
import type { Package } from "@jvx/compiler";
import { packageClosure } from "@jvx/compiler/project";

const NONCE = "write `nonce := nonce`, or `nonce := Nonce.toRaw nonce` if you pin Applib v0.10";
const LOGIC = "a logic now takes a single `Logic.Args`: write `Logic.mk \\{args := …}`";
const INPUTS = "a logic's `Logic.Args` has `self`, `isConsumed`, `consumed`, `created` and `data`";
const EPHEMERAL = "a resource has the `Bool` `Resource.ephemeral resource`";
const FINDING =
  "a logic is given its own resource: write `Logic.Args.self args`, and `Logic.Args.isConsumed args`";

const OF_APPLIB = new Map([
  ["mkResource", "Applib now writes `Resource.mk@{…}`"],
  ["mkAction", "Applib now writes `mkActionHelper consumed created appData`"],
  ["mkTransaction", "Applib now writes `mkTransactionHelper roots actions`"],
  ["mkLabel", "Applib now writes `Label.fromNat n`"],
  ["mkValue", "a resource's value is now an `AnomaAtom`: write `AnomaAtom.fromNat n`"],
  ["mkNonce", "Applib now writes `Nonce.fromByteArray bytes`, or `genRandomNonce` for a fresh one"],
  ["mkRandSeed", "a resource no longer needs a seed: write `unusedRandSeed := 0`"],
  [
    "anomaEncode",
    "Applib now writes `builtinAnomaEncode x`, or `Encoded.encode x` to keep the type",
  ],
  ["anomaDecode", "Applib now writes `builtinAnomaDecode n`, or `Encoded.decode encoded`"],
  ["nonceToNat", `a resource now takes the nonce itself: ${NONCE}`],
  ["Nonce.toRaw", "since Applib v0.11, a resource takes the nonce itself: write `nonce := nonce`"],
  ["Nonce.toNat", "write `AnomaAtom.toNat (Nonce.toAnomaAtom nonce)`"],
  ["Nonce.fromNat", "write `Nonce.fromAnomaAtom (AnomaAtom.fromNat n)`"],
  ["Logic.Instance", LOGIC],
  ["Logic.Witness", LOGIC],
  ["Instance.tag", "write `Logic.Args.selfTag args`"],
  ["Instance.commitments", "write `Logic.Args.commitments args`"],
  ["Instance.nullifiers", "write `Logic.Args.nullifiers args`"],
  ["Witness", `${LOGIC}; ${INPUTS}`],
  ["customInputs", INPUTS],
  ["otherPublic", INPUTS],
  ["otherPrivate", INPUTS],
  ["ConsumedRes", FINDING],
  ["CreatedRes", FINDING],
  ["findResource", FINDING],
  ["findResourceByNullifier", FINDING],
  ["findResourceByCommitment", FINDING],
  [
    "Reference.to",
    "a resource now holds the thing itself, as in `logic := Encoded.encode myLogic`",
  ],
  ["Reference.from", "a resource now holds the thing itself, as in `Resource.label resource`"],
  ["logicRef", "the field is now `logic`: write `logic := Encoded.encode myLogic`"],
  ["labelRef", "the field is now `label`: write `label := Label.fromNat n`"],
  ["valueRef", "the field is now `value`: write `value := AnomaAtom.fromNat n`"],
  ["randSeed", "the field is now `unusedRandSeed`: write `unusedRandSeed := 0`"],
  [
    "rand",
    "nothing is random by itself: take a `(nonce : Nonce)`, which `genRandomNonce` gives, and write `nonce := nonce`",
  ],
  ["HasEphemerality.get", `${EPHEMERAL}; match on \`true\` and \`false\``],
  ["Ephemeral", `${EPHEMERAL}: write \`true\``],
  ["NonEphemeral", `${EPHEMERAL}: write \`false\``],
  ["HasQuantity.get", "write `Resource.quantity resource`"],
  ["HasLabel.get", "write `Resource.label resource`"],
  ["HasLogic.get", "write `Resource.logic resource`"],
  ["HasNonce.get", "write `Resource.nonce resource`"],
  ["HasKind.get", "write `kind resource`"],
  ["nullifier", "write `Resource.Transparent.nullifier resource`"],
  ["app-data", "the argument is now `appData`, an `AppData` such as `AppData.empty`"],
]);

/** Advice on a name that is not in scope, or on a label that its function lacks. */
export function adviceOnName(name: string, owner: Package): string | undefined {
  const parts = name.split(".");
  const advice = parts.map((_, index) => OF_APPLIB.get(parts.slice(index).join("."))).find(Boolean);
  const hasApplib = (): boolean =>
    packageClosure(owner).some(({ manifest }) => manifest.name === "anoma-applib");
  return advice && hasApplib() ? advice : undefined;
}
