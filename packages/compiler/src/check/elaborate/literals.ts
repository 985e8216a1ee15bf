// A number is a Nat or an Int as it stands; any other type gets it through `fromNat` or `fromInt`.
import { spanOf } from "../../common/problems.ts";
import type { ExprOf } from "../../resolve/resolved.ts";
import type { Elaborator, Expectation, PendingLiteral } from "./elaborator.ts";
import { fill, whyExpected } from "./mismatch.ts";
import { applyTerm, type Term } from "../../model/term.ts";
import { globalValue, INVALID, type Value } from "../../model/value.ts";

export function checkInteger(e: Elaborator, expr: ExprOf<"integer">, expected: Expectation): Term {
  const { value } = expr;
  const direct = directLiteral(e, value, expected.type);
  if (direct) return direct;
  const meta = e.freshMeta();
  e.postponed.literals.push({ meta, value, expected, locals: e.instances, at: spanOf(expr) });
  return { kind: "meta", meta };
}

function directLiteral(e: Elaborator, value: bigint, type: Value): Term | undefined {
  const builtin = e.evaluator.headOf(type)?.builtin;
  if (builtin !== "int" && (builtin !== "nat" || value < 0n)) return undefined;
  return { kind: "literal", type: builtin, value: String(value) };
}

/** A string is an atom of UTF-8 bytes. An atom has no zeros at its end, and UTF-8 no surrogates. */
export function warnOfLostCharacters(e: Elaborator, { value, start, end }: ExprOf<"string">): void {
  const hasSurrogate = /\p{Cs}/u.test(value);
  if (!hasSurrogate && !value.endsWith("\0")) return;
  const lost = hasSurrogate
    ? "a surrogate, which becomes U+FFFD"
    : "a NUL at its end, which is dropped";
  e.problems.warning("type/lossy-string", { start, end }, `a string cannot hold ${lost}`, {
    hint: "use a `ByteArray` for bytes that are not text",
  });
}

export function hasKnownType(e: Elaborator, { expected }: PendingLiteral): boolean {
  const type = e.evaluator.force(expected.type);
  return type.kind !== "flexible" || type.spine.length > 0;
}

/** With nothing else to go by, a number is a Nat, or an Int if it shares its type with a negative one. */
export function defaultLiterals(e: Elaborator): boolean {
  if (e.postponed.literals.length === 0) return false;
  const literals = e.postponed.literals.toSorted(
    (a, b) => Number(b.value < 0n) - Number(a.value < 0n),
  );
  for (const literal of literals) {
    if (hasKnownType(e, literal)) continue;
    const { value, at, expected } = literal;
    const id = e.module.builtin(value < 0n ? "int" : "nat", "a number", at);
    e.unifier.unify(expected.type, id ? globalValue(id) : INVALID);
  }
  return true;
}

export function completeLiteral(e: Elaborator, literal: PendingLiteral): void {
  const { meta, value, expected, at } = literal;
  fill(e, meta, directLiteral(e, value, expected.type) ?? convertLiteral(e, literal), at);
}

function convertLiteral(e: Elaborator, literal: PendingLiteral): Term {
  const { evaluator } = e;
  const { value, expected, locals, at } = literal;
  if (evaluator.force(expected.type).kind === "invalid") return e.placeholder();
  const [builtin, type] =
    value < 0n ? (["from-int", "int"] as const) : (["from-nat", "nat"] as const);
  const id = e.module.findBuiltin(builtin);
  const converter = id === undefined ? undefined : e.module.use(id, at);
  const forType = converter && evaluator.force(evaluator.evaluate(converter.type));
  const forInstance =
    forType?.kind === "pi"
      ? evaluator.force(evaluator.instantiate(forType.codomain, expected.type))
      : undefined;
  if (!converter || forInstance?.kind !== "pi") {
    reportLiteralMismatch(e, literal);
    return e.placeholder();
  }
  const meta = e.freshMeta();
  e.postponed.goals.push({ meta, type: forInstance.domain, locals, at, literal });
  return applyTerm({ kind: "global", id: converter.id, at }, [
    { passing: "erased", term: evaluator.quote(expected.type) },
    { passing: "instance", term: { kind: "meta", meta } },
    { passing: "explicit", term: { kind: "literal", type, value: String(value) } },
  ]);
}

export function reportLiteralMismatch(
  e: Elaborator,
  { value, expected, at }: PendingLiteral,
): void {
  const type = e.show(expected.type);
  const [found, trait] =
    value < 0n ? ["a negative number", "Integral"] : ["a number", "FromNatural"];
  const isVariable = e.evaluator.force(expected.type).kind === "variable";
  const hint = isVariable
    ? `to write numbers of this type, add the parameter \`{{${trait} ${type}}}\``
    : `a number can have any type with an instance of \`${trait}\`, and \`${type}\` has none`;
  e.problems.error("type/mismatch", at, `expected \`${type}\`, found ${found}`, {
    ...whyExpected(expected),
    hint,
  });
}
