import type { Build } from "@jvx/compiler";
import type { Declaration } from "../names/declarations.ts";
import { indexOf } from "../names/module-index.ts";
import type { Declared } from "../names/outline.ts";
import { viewsOf } from "./references.ts";

export interface FoundSymbol extends Declaration {
  /** The dotted path of what it is declared in. */
  readonly container: string;
}

const MAX_FOUND = 500;

/** The declarations whose names have the letters of `query` in order; the closest first. */
export function searchSymbols(builds: readonly Build[], query: string): FoundSymbol[] {
  const wanted = query.toLowerCase();
  const found: FoundSymbol[] = [];
  for (const { module } of viewsOf(builds)) {
    const visit = (declared: Declared, path: readonly string[]): void => {
      const { name, children } = declared;
      if (hasInOrder(name.text.toLowerCase(), wanted)) {
        found.push({ ...declared, module, container: path.join(".") });
      }
      for (const child of children) visit(child, [...path, name.text]);
    };
    visit(indexOf(module).outline.root, []);
  }
  const cost = ({ name: { text } }: FoundSymbol): number =>
    text.length + (text.toLowerCase().includes(wanted) ? 0 : 1000);
  return found.sort((left, right) => cost(left) - cost(right)).slice(0, MAX_FOUND);
}

function hasInOrder(text: string, letters: string): boolean {
  let at = 0;
  return [...letters].every((letter) => (at = text.indexOf(letter, at) + 1) > 0);
}
