import { constructorExports } from "./rules/scope/constructors.ts";
import { applyEdits } from "./source/edits.ts";
import { Source } from "./source/source.ts";

/**
 * Follows each type of a file with `open T using {…} public`, as Juvix's `format --migration
 * export-constructors` does. A constructor that is exported so already is left out.
 */
export function exportConstructors(text: string, file: string): string {
  const source = new Source(file, text);
  if (source.syntaxErrors.length > 0) return text;
  return applyEdits(
    text,
    constructorExports(source, { isExhaustive: true }).map(({ edit }) => edit),
  );
}
