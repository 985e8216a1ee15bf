import type { Resource } from "@jvx/runtime";

/** A resource's fields in the words of the project that made it. */
export interface Description {
  readonly label: string;
  readonly value: string;
  /** The name of the logic's definition, if it is known. */
  readonly logic: string | undefined;
  /** The name of the owner's identity, if it is known. */
  readonly owner: string | undefined;
}

/** Knows a project's types and names. Without one, the explorer shows nouns and hashes. */
export interface Describer {
  describe(resource: Resource): Description;
}
