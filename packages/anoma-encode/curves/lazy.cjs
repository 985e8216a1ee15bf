// Loading a curve costs some 15 ms, which a program that never signs should not pay. Jets are
// synchronous, and `require` is the one synchronous way to load late.
exports.loadEd25519 = () => require("@noble/curves/ed25519.js").ed25519;
exports.loadSecp256k1 = () => require("@noble/curves/secp256k1.js").secp256k1;
