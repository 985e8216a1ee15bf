export { encoded, lazy, transform } from "./adapters.ts";
export { atom, bool, byte, byteArray, int, nat, noun, sizedByteArray, string } from "./atoms.ts";
export { list, map, maybe, set } from "./collections.ts";
export { record, tuple, unit } from "./products.ts";
export { variant } from "./variant.ts";
