// Positivity and the search for instances both go by the shape of a type, so it must have one.
import type { Span } from "@jvx/syntax";
import { nameOf } from "../common/ids.ts";
import type { DataDefinition } from "../resolve/resolved.ts";
import type { Evaluator } from "../model/evaluator.ts";
import type { ModuleChecker } from "./module-checker.ts";
import { telescopeOf } from "../model/term.ts";
import type { Value } from "../model/value.ts";

export function checkFieldTypes(module: ModuleChecker, data: DataDefinition): void {
  for (const { id, name, parameters: written } of data.constructors) {
    const { parameters } = telescopeOf(module.global(id)?.type ?? { kind: "invalid" });
    parameters.slice(data.parameters.length).forEach(({ domain }, index) => {
      const at = written[index]?.type ?? name;
      requirePlainType(module, module.evaluator.evaluate(domain), at, "a field");
    });
  }
}

/** Reports a type that cannot be worked out, and returns whether it can. */
export function requirePlainType(
  { evaluator, problems }: ModuleChecker,
  type: Value,
  at: Span,
  owner: string,
): boolean {
  const obstacle = obstacleIn(evaluator, type);
  if (obstacle === undefined) return true;
  problems.error("type/computed-type", at, `the type of ${owner} cannot hold ${obstacle}`, {
    notes: ["it must come down to named types, type variables and arrows"],
    hint: "write out the type that is meant, or declare it with `type`",
  });
  return false;
}

function obstacleIn(evaluator: Evaluator, type: Value): string | undefined {
  evaluator.burn();
  if (evaluator.resolve(type).kind === "lambda") return "a lambda";
  const value = evaluator.force(type);
  const inAny = (parts: readonly Value[]): string | undefined =>
    parts.reduce<string | undefined>(
      (found, part) => found ?? obstacleIn(evaluator, part),
      undefined,
    );
  switch (value.kind) {
    case "stuck":
      return "a `case`, an `if` or a recursive `let`";
    case "list":
      return inAny(value.items);
    case "natural":
      return value.rest && obstacleIn(evaluator, value.rest);
    case "universe":
    case "literal":
    case "lambda":
    case "invalid":
      return undefined;
    case "pi":
      return inAny([value.domain, evaluator.open(value.codomain).body]);
    case "variable":
    case "global":
    case "flexible": {
      const head = evaluator.headOf(value);
      if (head?.kind === "function" && evaluator.isKind(evaluator.evaluate(head.type))) {
        return `\`${nameOf(head.id)}\`, which matches or calls itself`;
      }
      return inAny(value.spine.map((arg) => arg.value));
    }
  }
}
