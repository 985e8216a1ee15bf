import type { ed25519 } from "@noble/curves/ed25519.js";
import type { secp256k1 } from "@noble/curves/secp256k1.js";

export function loadEd25519(): typeof ed25519;
export function loadSecp256k1(): typeof secp256k1;
