const RESOURCE_FIELD = (field: string): string =>
  `the field is now \`${field}\`, and holds the thing itself`;

/** Names that Anoma's older tutorials use, and what has become of them. */
const ADVICE = new Map([
  ["mkResource", "Applib now writes `Resource.mk@{…}`"],
  ["mkAction", "Applib now builds actions with `Action.create` or `mkActionHelper`"],
  ["mkTransaction", "Applib now builds transactions with `mkTransactionHelper`"],
  ["mkLabel", "Applib now writes `Label.fromNat`"],
  ["mkValue", "a resource's value is now an `AnomaAtom`: write `AnomaAtom.fromNat`"],
  ["mkNonce", "Applib now writes `Nonce.fromByteArray`, or `genRandomNonce` for a fresh one"],
  [
    "anomaEncode",
    "Applib now writes `builtinAnomaEncode` or `Encoded.encode`, from `Anoma.Encode`",
  ],
  [
    "anomaDecode",
    "Applib now writes `builtinAnomaDecode` or `Encoded.decode`, from `Anoma.Encode`",
  ],
  ["nonceToNat", "a resource's `nonce` is now a `Nonce`: pass it as it is"],
  ["Nonce.toRaw", "a resource's `nonce` is now a `Nonce`: pass it as it is"],
  ["Logic.Instance", "a logic now takes a single `Logic.Args`: write `Logic.mk \\{args := …}`"],
  ["Logic.Witness", "a logic now takes a single `Logic.Args`: write `Logic.mk \\{args := …}`"],
  ["logicRef", `${RESOURCE_FIELD("logic")}: \`logic := Encoded.encode myLogic\``],
  ["labelRef", `${RESOURCE_FIELD("label")}: \`label := Label.fromNat n\``],
  ["valueRef", `${RESOURCE_FIELD("value")}: \`value := AnomaAtom.fromNat n\``],
  ["randSeed", "the field is now `unusedRandSeed`"],
]);

export function adviceOnOlderName(name: string): string | undefined {
  return ADVICE.get(name) ?? ADVICE.get(name.slice(name.lastIndexOf(".") + 1));
}
