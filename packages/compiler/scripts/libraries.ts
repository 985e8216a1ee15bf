// What `@jvx/compiler/libraries` is under the `jvx-source` condition: the same libraries with no
// build, each module checked when it is first imported.
import path from "node:path";
import { LibrarySources } from "../src/project/library-sources.ts";
import { readLibraries } from "./read-libraries.ts";

const sources = readLibraries(path.join(import.meta.dirname, "../.."));

export const libraries = new LibrarySources(sources, "source", (error) => {
  throw error;
});
