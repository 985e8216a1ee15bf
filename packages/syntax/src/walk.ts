/** Every object within a tree, parents first. It goes by shape, so it keeps up with the grammar. */
export function partsOf(tree: object): object[] {
  const parts = [tree];
  for (const part of parts) {
    for (const [key, value] of Object.entries(part)) {
      // The values of a pragma are the user's, and may look like anything.
      if (typeof value === "object" && value !== null && key !== "pragmas") parts.push(value);
    }
  }
  return parts;
}
