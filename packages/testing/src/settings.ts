import { closestMatch } from "@jvx/compiler";
import type { PragmaValue } from "@jvx/syntax";
import { InvalidTest } from "./test.ts";

/** What `{-# test: {…} #-}` can say. */
export interface Settings {
  readonly gas?: number;
  readonly runs?: number;
  /** The test passes if it crashes, and with a text only if the message contains it. */
  readonly fails?: boolean | string;
  readonly skip?: boolean;
}

type Shape = readonly [description: string, fits: (value: PragmaValue) => boolean];

const COUNT: Shape = ["a whole number above 0", (it) => Number.isSafeInteger(it) && Number(it) > 0];

const SHAPES = new Map<string, Shape>([
  ["gas", COUNT],
  ["runs", COUNT],
  ["fails", ["`true` or a text", (it) => typeof it === "boolean" || typeof it === "string"]],
  ["skip", ["`true` or `false`", (it) => typeof it === "boolean"]],
]);

const EXAMPLE = "write `{-# test: true #-}`, or settings as in `{-# test: {runs: 500} #-}`";

export function readSettings(pragma: PragmaValue | undefined): Settings {
  if (pragma === undefined)
    throw new InvalidTest("its pragma looks like a misspelt `test`", EXAMPLE);
  if (pragma === true) return {};
  if (pragma === null || typeof pragma !== "object" || Array.isArray(pragma)) {
    throw new InvalidTest("`test` takes `true` or a mapping of settings", EXAMPLE);
  }
  for (const [key, value] of Object.entries(pragma)) {
    const shape = SHAPES.get(key);
    if (!shape) {
      const known = [...SHAPES.keys()];
      const guess = closestMatch(key, known);
      const hint = guess ? `did you mean \`${guess}\`?` : `the settings are ${known.join(", ")}`;
      throw new InvalidTest(`a test has no setting \`${key}\``, hint);
    }
    if (!shape[1](value)) throw new InvalidTest(`\`${key}\` takes ${shape[0]}`, EXAMPLE);
  }
  return pragma as Settings;
}
