// A proof file has two sections: the circuit's id with the public values, and Halo2's proof.
import { PRIME } from "../field.ts";
import { demand, fieldsOf, pack, unpack } from "./container.ts";

export interface Proof {
  readonly circuit: string;
  /** In the order of the circuit's `publicNames`. A proof has no say in what they are called. */
  readonly publicValues: readonly bigint[];
  readonly bytes: Uint8Array;
}

export function writeProof({ circuit, publicValues, bytes }: Proof): Uint8Array {
  return pack("proof", [{ circuit, publicValues: publicValues.map(String) }, bytes]);
}

export function readProof(file: Uint8Array): Proof {
  const [header, bytes, ...more] = unpack("proof", file);
  const { circuit, publicValues } = fieldsOf("proof", header);
  demand("proof", bytes && more.length === 0 && typeof circuit === "string");
  demand("proof", Array.isArray(publicValues) && publicValues.every(isElement));
  return { circuit, publicValues: publicValues.map(BigInt), bytes };
}

/** Halo2 would take `x + PRIME` for `x`, and the verifier would then report a value never proved. */
function isElement(text: unknown): text is string {
  return typeof text === "string" && /^(?:0|[1-9]\d{0,76})$/.test(text) && BigInt(text) < PRIME;
}
