import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const tour = readFileSync(join(import.meta.dirname, "Tour.juvix"), "utf8");

/** Our own Juvix sources: the bundled libraries, and a file that uses every form. */
export function ownSources() {
  const libraries = ["stdlib", "applib"].flatMap((name) => {
    const root = join(import.meta.dirname, "../../packages", name, "juvix");
    return readdirSync(root, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".juvix"))
      .sort()
      .map((file) => ({ file, text: readFileSync(join(root, file), "utf8") }));
  });
  return [{ file: "Tour.juvix", text: tour }, ...libraries];
}

/** A seeded source of whole numbers below a bound. */
export function randomSource(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
