// A test's types are fixed only when it is run, so its instances are asked for then.
import type { Erased, GlobalId } from "@jvx/compiler";
import type { Type } from "@jvx/compiler/query";
import { findInstance } from "@jvx/compiler/query";
import { InvalidTest } from "./test.ts";

/** @throws InvalidTest */
export function instanceFor(test: GlobalId, goal: Type): Erased {
  const search = findInstance(goal, test);
  if (search.kind === "found") return search.code;
  const { text } = search.goal;
  throw search.kind === "missing"
    ? new InvalidTest(
        `there is no instance of \`${text}\``,
        "define or import one, or give the test other types",
      )
    : new InvalidTest(
        `several instances of \`${text}\` fit`,
        "write the test for one type, and pass the instance that you mean",
      );
}
