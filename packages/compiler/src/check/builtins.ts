// Holds each `builtin` declaration to what the table of builtins says of it.
import type { Problems } from "../common/problems.ts";
import { didYouMean } from "../resolve/name-errors.ts";
import type { Declared } from "../resolve/resolved.ts";
import type { ModuleChecker } from "./module-checker.ts";
import {
  BUILTINS,
  isBuiltinName,
  specOf,
  type BuiltinName,
  type BuiltinSpec,
} from "../model/builtins.ts";
import type { Global } from "../model/module.ts";
import { applied, arrow, atom, type Phrase } from "../model/phrase.ts";
import { mentions } from "../model/term.ts";
import type { Value } from "../model/value.ts";

const ARTICLES = { type: "a type", function: "a function or field", axiom: "an axiom" };

/** The builtin that a definition claims to be, if it can be. `fieldCounts` is for a type. */
export function validBuiltin(
  problems: Problems,
  { builtin }: Declared,
  form: BuiltinSpec["form"],
  fieldCounts: readonly number[] = [],
): BuiltinName | undefined {
  if (!builtin) return undefined;
  const name = builtin.text;
  if (!isBuiltinName(name)) {
    const guess = didYouMean(builtin, name, Object.keys(BUILTINS));
    problems.error("scope/builtin", builtin, `there is no builtin \`${name}\``, guess);
    return undefined;
  }
  const demand = unmetDemand(BUILTINS[name], form, fieldCounts);
  if (demand === undefined) return name;
  problems.error("scope/builtin", builtin, `the builtin \`${name}\` must ${demand}`);
  return undefined;
}

function unmetDemand(
  spec: BuiltinSpec,
  form: BuiltinSpec["form"],
  fieldCounts: readonly number[],
): string | undefined {
  if (spec.form !== form) return `be declared as ${ARTICLES[spec.form]}`;
  const wanted = (spec.constructors ?? []).map(({ fields }) => fields);
  const fits = wanted.every(
    (fields, index) => fields === undefined || fields === fieldCounts[index],
  );
  if (fits && wanted.length === fieldCounts.length) return undefined;
  return wanted.includes(undefined)
    ? "have a single constructor"
    : `have constructors with ${wanted.join(", ")} fields, in that order`;
}

/** The compiler supplies a builtin's code, so its declared type must be what that code assumes. */
export function checkBuiltinSignature(module: ModuleChecker, global: Global): void {
  const { evaluator, problems } = module;
  const { id, builtin, type, start, end } = global;
  const data = global.kind === "constructor" ? module.global(global.data) : undefined;
  const spec =
    data?.kind === "type"
      ? specOf(data.builtin)?.constructors?.[data.constructors.indexOf(id)]
      : specOf(builtin);
  const wanted = spec?.signature;
  if (wanted === undefined || mentions(type, "invalid")) return;
  const variables: number[] = [];
  const spell = (value: Value): Phrase => {
    const forced = evaluator.force(value);
    if (forced.kind === "pi") {
      const { body } = evaluator.open(forced.codomain);
      return forced.passing === "erased" ? spell(body) : arrow(spell(forced.domain), spell(body));
    }
    if (forced.kind === "global") {
      return applied(
        evaluator.headOf(forced)?.builtin ?? "?",
        forced.spine.map((arg) => spell(arg.value)),
      );
    }
    if (forced.kind !== "variable") return atom(forced.kind === "universe" ? "Type" : "?");
    if (!variables.includes(forced.variable.id)) variables.push(forced.variable.id);
    return atom("ab"[variables.indexOf(forced.variable.id)] ?? "?");
  };
  if (spell(evaluator.evaluate(type)).text === wanted) return;
  problems.error(
    "scope/builtin",
    { start, end },
    `${data ? "this constructor of " : ""}the builtin \`${data?.builtin ?? builtin}\` must have the type \`${wanted}\``,
    {
      notes: ["each type there stands for the one that is declared as that builtin"],
    },
  );
}
