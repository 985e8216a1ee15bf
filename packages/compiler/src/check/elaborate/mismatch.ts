import type { BuiltinName } from "../../model/builtins.ts";
import type { Span } from "@jvx/syntax";
import { nameOf } from "../../common/ids.ts";
import { count, type Details } from "../../common/problems.ts";
import type { Elaborator, Expectation } from "./elaborator.ts";
import { printApart } from "../../model/print.ts";
import { spineOf, type Term } from "../../model/term.ts";
import { lastMetaOf, metaValue, type Meta, type Value } from "../../model/value.ts";

/** Gives `term` if its type is the expected one, and reports it otherwise. */
export function fit(
  e: Elaborator,
  term: Term,
  found: Value,
  expected: Expectation,
  at: Span,
): Term {
  if (e.unifier.unify(found, expected.type)) return term;
  const { obstacle } = e.unifier;
  const unknown = lastMetaOf(found);
  if (unknown) e.blamed.add(unknown);
  const [wanted, got] = printApart(e.evaluator, expected.type, found);
  const { notes, related } = whyExpected(expected);
  if (obstacle?.kind === "cycle") {
    e.problems.error("type/infinite", at, "this would need a type that contains itself", {
      label: `\`${wanted}\` would have to be \`${got}\``,
      hint: "look for a function that is applied to itself, or an argument in the wrong place",
    });
    return e.placeholder();
  }
  if (obstacle?.kind === "conflict") {
    e.problems.error(
      "type/mismatch",
      at,
      "this does not fit the calls that its own definition makes",
      {
        label: `this has type \`${got}\``,
        notes: [
          "a type was left out, and the calls need it to be the same whatever their arguments",
        ],
        hint: "write the type out in the signature",
      },
    );
    return e.placeholder();
  }
  if (obstacle) {
    const message = `the type of this mentions \`${obstacle.name}\`, which is unknown where it is needed`;
    e.problems.error("type/mismatch", at, message, {
      label: `this has type \`${got}\``,
      hint: "write the type out in the signature, with a parameter for what it mentions",
    });
    return e.placeholder();
  }
  const folded = [[expected.type, wanted] as const, [found, got] as const];
  for (const [type, text] of folded) {
    const unfolded = e.show(e.evaluator.force(type));
    if (unfolded !== e.show(type)) notes.push(`\`${text}\` stands for \`${unfolded}\``);
  }
  e.problems.error("type/mismatch", at, `expected \`${wanted}\`, found \`${got}\``, {
    label: `this has type \`${got}\``,
    related,
    notes,
    ...remedy(e, term, found, expected, at),
  });
  return e.placeholder();
}

/** Gives a meta the instance or the number that it stood in for, and reports one that types rule out. */
export function fill(e: Elaborator, meta: Meta, term: Term, at: Span): void {
  if (!e.unifier.fill(meta, term)) reportMisfit(e, meta, term, at);
}

export function reportMisfit(e: Elaborator, meta: Meta, term: Term, at: Span): void {
  const { obstacle } = e.unifier;
  const [wanted, got] = printApart(e.evaluator, metaValue(meta), e.evaluator.evaluate(term));
  const message =
    obstacle?.kind === "escape"
      ? `a type mentions this, and so \`${obstacle.name}\`, which is unknown where it is needed`
      : `a type needs \`${wanted}\` here, but this gives \`${got}\``;
  e.problems.error("type/mismatch", at, message);
}

export function whyExpected({ origin, reason }: Expectation): {
  related: NonNullable<Details["related"]>;
  notes: string[];
} {
  return { related: origin ? [origin] : [], notes: reason ? [reason()] : [] };
}

function remedy(
  e: Elaborator,
  term: Term,
  found: Value,
  { type: expected, origin }: Expectation,
  at: Span,
): Details {
  const { evaluator, unifier } = e;
  const fits = (one: Value, other: Value): boolean =>
    unifier.probe(() => unifier.unify(one, other));
  const contentOf = (type: Value, builtin: BuiltinName): Value | undefined => {
    const forced = evaluator.force(type);
    if (forced.kind !== "global" || evaluator.headOf(forced)?.builtin !== builtin) return undefined;
    return forced.spine[0]?.value;
  };
  const wraps = (builtin: BuiltinName, outer: Value, inner: Value): boolean => {
    const content = contentOf(outer, builtin);
    return content !== undefined && fits(content, inner);
  };
  const wrap = (hint: string, before: string, after: string): Details => {
    const edits = [
      { start: at.start, end: at.start, text: before },
      { start: at.end, end: at.end, text: after },
    ];
    return { hint, fixes: [{ title: `Write \`${before}…${after}\``, edits }] };
  };
  const call = (hint: string, callee: string): Details => {
    const isAtom = ["variable", "literal", "list"].includes(term.kind);
    // A result stands alone; anything else may be an argument or an operand.
    const [open, close] = origin ? ["", ""] : ["(", ")"];
    return wrap(hint, `${open}${callee} ${isAtom ? "" : "("}`, `${isAtom ? "" : ")"}${close}`);
  };
  const [foundName, expectedName] = [found, expected].map(
    (type) => evaluator.headOf(type)?.builtin,
  );

  if (wraps("maybe", found, expected)) {
    const hint = "this may be `nothing`; match on it with `case`, or give a default";
    const zero = DEFAULTS.get(expectedName);
    return zero ? call(hint, `fromMaybe ${zero}`) : { hint: `${hint} with \`fromMaybe\`` };
  }
  if (wraps("maybe", expected, found)) return call("wrap it in `just`", "just");
  if (wraps("list", expected, found)) return wrap("make it a list of one", "[", "]");
  if (foundName === "nat" && expectedName === "int")
    return call("convert it with `ofNat`", "ofNat");
  if (foundName === "nat" && expectedName === "string") {
    return call("convert it with `natToString`", "natToString");
  }

  const { head } = spineOf(term);
  if (expectedName !== "pair" && head.kind === "global" && nameOf(head.id) === ",") {
    return {
      hint: "a `,` builds a pair; list items are separated by `;`, and arguments by spaces",
    };
  }
  let missing = 0;
  for (let type = evaluator.force(found); type.kind === "pi";) {
    if (type.passing === "explicit") missing++;
    type = evaluator.force(evaluator.instantiate(type.codomain, e.freshType()));
    if (fits(type, expected))
      return { hint: `this is a function that still needs ${count(missing, "argument")}` };
  }
  return {};
}

const DEFAULTS = new Map<BuiltinName | undefined, string>([
  ["nat", "0"],
  ["int", "0"],
  ["bool", "false"],
  ["string", '""'],
  ["list", "[]"],
]);
