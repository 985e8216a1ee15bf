// Fixities only steer where long lines break, so a good guess serves where one is not known.
import type { FixityDeclaration, Name, Statement } from "../tree.ts";

/** How tightly an operator binds, on the standard library's scale (`+` is 70); or that it is postfix. */
export type Binding = number | "postfix";

/** The binding of a name, or `undefined` if it is no operator. */
export type Bindings = (name: Name) => Binding | undefined;

/** The standard fixities, with the operators that the standard libraries give them. */
const standard: readonly (readonly [precedence: number, fixities: string, operators: string])[] = [
  [10, "lapp rapp", "|> <| $> <$> on"],
  [15, "pair seq", ", >-> >=> >>= >>>"],
  [20, "functor", ""],
  [30, "logical", "&& ||"],
  [40, "comparison", "== /= < <= > >="],
  [55, "cons", ":: ++str"],
  [60, "step", "step"],
  [65, "range", "to"],
  [70, "additive", "+ - ++"],
  [80, "multiplicative", "* /"],
  [90, "composition lcomposition", "<< >> ∘"],
];

const unknownPrecedence = 50;

function standardTable(column: 1 | 2): Map<string, Binding | undefined> {
  return new Map(
    standard.flatMap((row) => row[column].split(" ").map((name) => [name, row[0]] as const)),
  );
}

function bindingOf(
  fixity: FixityDeclaration,
  known: ReadonlyMap<string, Binding | undefined>,
): Binding | undefined {
  if (fixity.arity !== "binary") return fixity.arity === "unary" ? "postfix" : undefined;
  if (typeof fixity.precedence?.value === "number") return fixity.precedence.value;
  const levels = (names: readonly Name[] = []): number[] =>
    names.map((name) => known.get(name.last.text)).filter((level) => typeof level === "number");
  const [same] = levels(fixity.same && [fixity.same]);
  const floor = levels(fixity.above).sort((a, b) => b - a)[0];
  const ceiling = levels(fixity.below).sort((a, b) => a - b)[0];
  if (same !== undefined) return same;
  if (floor === undefined) return ceiling === undefined ? unknownPrecedence : ceiling - 1;
  return ceiling === undefined ? floor + 1 : (floor + ceiling) / 2;
}

/** The standard operators, those that the statements declare, and any other name made of symbols. */
export function guessBindings(statements: readonly Statement[]): Bindings {
  const fixities = standardTable(1).set("none", undefined);
  const operators = standardTable(2);
  const visit = (statement: Statement): void => {
    if (statement.kind === "fixity")
      fixities.set(statement.name.text, bindingOf(statement, fixities));
    else if (statement.kind === "operator") {
      const fixity = statement.fixity.last.text;
      const binding = fixities.has(fixity) ? fixities.get(fixity) : unknownPrecedence;
      // Scopes are not tracked: a name that is an operator anywhere is one between two operands.
      const { text } = statement.name.last;
      operators.set(text, binding ?? operators.get(text));
    } else if (statement.kind === "module") statement.statements.forEach(visit);
    else if (statement.kind === "type") {
      for (const { shape } of statement.constructors) {
        if (shape.kind !== "record") continue;
        for (const member of shape.statements) if (member.kind === "operator") visit(member);
      }
      statement.members?.forEach(visit);
    }
  };
  statements.forEach(visit);
  return ({ last: { text } }) => {
    if (operators.has(text)) return operators.get(text);
    return /^[^\p{L}\p{N}_⊤⊥]+$/u.test(text) ? unknownPrecedence : undefined;
  };
}
