// Outside Node, plain imports: any bundler or dev server takes them, and drops a curve that is unused.
import { ed25519 } from "@noble/curves/ed25519.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";

export const loadEd25519 = () => ed25519;
export const loadSecp256k1 = () => secp256k1;
