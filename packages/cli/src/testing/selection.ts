import { closestMatch } from "@jvx/compiler";
import type { Test } from "@jvx/testing";
import { Failure } from "../failure.ts";

/** A run that tests nothing must not look like a success. */
export function selectTests(tests: readonly Test[], filters: readonly string[]): readonly Test[] {
  if (tests.length === 0) {
    const hint = "put `{-# test: true #-}` above a definition of type `Bool`";
    throw new Failure("there are no tests", hint);
  }
  const idle = filters.find((filter) => !tests.some(({ name }) => name.includes(filter)));
  if (idle !== undefined) {
    const guess = closestMatch(
      idle,
      tests.flatMap(({ name }) => [name, ...name.split(".")]),
    );
    const hint = guess ? `did you mean \`${guess}\`?` : "`jvx test --list` names them all";
    throw new Failure(`no test has \`${idle}\` in its name`, hint);
  }
  if (filters.length === 0) return tests;
  return tests.filter(({ name }) => filters.some((filter) => name.includes(filter)));
}
