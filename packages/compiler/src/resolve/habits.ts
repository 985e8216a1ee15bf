// An unknown name is often no misspelling, but the way that another language would write it.
import type { Name } from "@jvx/syntax";
import { spanOf, type Details } from "../common/problems.ts";

import type { Resolver } from "./resolver.ts";

const SPELLINGS = new Map([
  ["!=", "/="],
  ["=", "=="],
  ["===", "=="],
  ["!", "not"],
  ["%", "mod"],
  ["Left", "error"],
  ["Right", "ok"],
  ["Either", "Result"],
  ["Option", "Maybe"],
  ["Some", "just"],
  ["None", "nothing"],
  ["return", "pure"],
]);

const SHAPES: readonly (readonly [RegExp, string])[] = [
  [/^'.*'$/u, 'Juvix has no characters; write a string, as in `"a"`'],
  [/^\\./u, "write a function as `\\{x := body}`"],
  [/^![\p{L}_]/u, "to negate, write `not x`"],
];

const OPERATOR = /(?<=[\p{L}\p{N}_'])([-+*/<>=:&|]+)(?=[\p{L}\p{N}_])/gu;

/** For a name that is not qualified. */
export function adviceOnHabit(r: Resolver, name: Name): Details | undefined {
  const { text } = name.last;
  const spelling = SPELLINGS.get(text);
  if (spelling && isVisible(r, spelling)) {
    return { hint: spelling === "mod" ? "write `mod a b`" : `Juvix writes \`${spelling}\`` };
  }
  const hint = SHAPES.find(([shape]) => shape.test(text))?.[1];
  if (hint) return { hint };

  const spaced = text.replace(OPERATOR, " $1 ");
  if (
    spaced === text ||
    !spaced.split(" ").every((part) => /^\d+$/.test(part) || isVisible(r, part))
  )
    return undefined;
  return {
    hint: "a name may contain symbols, so an operator needs a space on each side",
    fixes: [{ title: "Add spaces", edits: [{ ...spanOf(name), text: spaced }] }],
  };
}

/** `point.x` and `items.length`, where the qualifier is a variable. */
export function adviceOnDot(
  r: Resolver,
  { qualifier, last }: Name,
  modules: readonly string[],
): Details | undefined {
  const [head, second] = qualifier;
  if (!head || second || !isLocal(r, head.text)) return undefined;
  const [owner] = modules;
  const isPlain = owner === undefined || isVisible(r, last.text);
  return {
    label: `\`${head.text}\` is a variable, not a module`,
    hint: `a field is read by a function, which comes first: \`${isPlain ? "" : `${owner}.`}${last.text} ${head.text}\``,
  };
}

function isLocal(r: Resolver, name: string): boolean {
  return [...r.scope.chain()].some((scope) => scope.locals.has(name));
}

function isVisible(r: Resolver, name: string): boolean {
  return isLocal(r, name) || [...r.scope.chain()].some((scope) => scope.entries("symbols", name));
}
