export type * from "./diagnostic.ts";
export type * from "./tree.ts";
