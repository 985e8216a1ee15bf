// What lets code and tutorials that were written for earlier libraries still be of use.
import type { GlobalId } from "../common/ids.ts";

const NONCE = "write `nonce := nonce`, or `nonce := Nonce.toRaw nonce` if you pin Applib v0.10";
const LOGIC = "a logic now takes a single `Logic.Args`: write `Logic.mk \\{args := …}`";

/** Names that Anoma's older tutorials use, and what has become of them. */
const ADVICE = new Map([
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
  ["Logic.Instance", LOGIC],
  ["Logic.Witness", LOGIC],
  [
    "Reference.to",
    "a resource now holds the thing itself, as in `logic := Encoded.encode myLogic`",
  ],
  ["logicRef", "the field is now `logic`: write `logic := Encoded.encode myLogic`"],
  ["labelRef", "the field is now `label`: write `label := Label.fromNat n`"],
  ["valueRef", "the field is now `value`: write `value := AnomaAtom.fromNat n`"],
  ["randSeed", "the field is now `unusedRandSeed`: write `unusedRandSeed := 0`"],
]);

export function adviceOnOlderName(name: string): string | undefined {
  return ADVICE.get(name) ?? ADVICE.get(name.slice(name.lastIndexOf(".") + 1));
}

const NEW_IN_STDLIB: ReadonlySet<GlobalId> = new Set([
  "stdlib/Stdlib.Trait.Show#Show.show",
  "stdlib/Stdlib.Debug.Fail#impossible",
  "stdlib/Stdlib.Data.Set#Set.empty",
]);

/**
 * The bundled standard library also answers for 0.11, whose users were free to use these names
 * for things of their own. So they give way, where they would make a name ambiguous.
 */
export function isNewInStdlib(id: GlobalId): boolean {
  return NEW_IN_STDLIB.has(id) || id.startsWith("stdlib/Stdlib.Trait.Semigroup#");
}
