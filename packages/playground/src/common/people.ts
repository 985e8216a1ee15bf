/** The identities that the playground has. Their keys follow from their names, so none is secret. */
export const PEOPLE: readonly string[] = ["alice", "bob", "carol"];
