// Programs written against `@jvx/devnet/identity` find here what `@jvx/identity` has.
export * from "@jvx/identity";
