// `syntax fixity`, `operator`, `iterator` and `alias`. Each holds from its place onwards.
import type * as Syntax from "@jvx/syntax";
import type { Name } from "@jvx/syntax";
import { claim } from "./declare.ts";
import { referentOf, resolveFixity, resolveSymbol } from "./lookup.ts";
import type { Fixity, Notation } from "../model/namespace.ts";
import type { Resolver } from "./resolver.ts";
import { isBinder } from "./scope.ts";

/** Far beyond any written precedence, yet exact as a double however often it is halved. */
const OUTERMOST_PRECEDENCE = 2 ** 50;

export function resolveFixityDeclaration(r: Resolver, declaration: Syntax.FixityDeclaration): void {
  const { name, arity } = declaration;
  const associativity = declaration.associativity ?? "none";
  const fixity: Fixity = { arity, associativity, precedence: precedenceOf(r, declaration) };
  const { id, origin } = claim(r, r.scope, "fixities", name);
  if (origin) r.scope.add("fixities", { name: name.text, id, fixity }, origin);
  r.note(name, { kind: "fixity", id }, true);
  r.document(declaration.doc);
}

/** Precedences form one line. Unless it is given, a fixity takes the middle of its bounds. */
function precedenceOf(r: Resolver, declaration: Syntax.FixityDeclaration): number {
  const of = (names: readonly Name[] = []): number[] =>
    names.flatMap((name) => resolveFixity(r, name)?.fixity.precedence ?? []);
  const [same] = of(declaration.same && [declaration.same]);
  const [looser, tighter] = [of(declaration.above), of(declaration.below)];
  const written = declaration.precedence?.value;
  const given = typeof written === "number" ? written : undefined;
  const low = Math.max(-OUTERMOST_PRECEDENCE, ...looser);
  const high = Math.min(OUTERMOST_PRECEDENCE, ...tighter);

  const conflict = (reason: string): void => {
    const message = `no precedence fits \`${declaration.name.text}\`: ${reason}`;
    r.problems.error("scope/precedence", declaration.name, message);
  };
  if (low >= high) {
    conflict("a fixity that it is `above` binds at least as tightly as one that it is `below`");
  } else if (same !== undefined && looser.length + tighter.length > 0) {
    conflict("`same` cannot be combined with `above` or `below`");
  } else if (same !== undefined && given !== undefined && same !== given) {
    conflict(`\`same\` makes it ${same}, but \`precedence\` makes it ${given}`);
  }
  return same ?? given ?? (low + high) / 2;
}

export function resolveOperator(r: Resolver, declaration: Syntax.OperatorDeclaration): void {
  const fixity = resolveFixity(r, declaration.fixity)?.fixity;
  setNotation(r, declaration.name, fixity ? { fixity } : {});
  r.document(declaration.doc);
}

export function resolveIterator(r: Resolver, declaration: Syntax.IteratorDeclaration): void {
  const { initialisers, ranges } = declaration;
  if (ranges !== undefined && ranges < 1) {
    r.problems.error("scope/iterator", declaration, "an iterator needs at least one range", {
      hint: "write `range := 1` or more",
    });
  }
  setNotation(r, declaration.name, { iterator: { initialisers, ranges } });
  r.document(declaration.doc);
}

function setNotation(r: Resolver, name: Name, notation: Notation): void {
  const symbol = resolveSymbol(r, name);
  if (!symbol || isBinder(symbol)) return;
  r.scope.setNotation(symbol, notation);
  if (notation.fixity && !symbol.alias) r.fixities.set(symbol.id, notation.fixity);
}

export function resolveAlias(r: Resolver, declaration: Syntax.AliasDeclaration): void {
  const { name } = declaration;
  const { scope } = r;
  const target = resolveSymbol(r, declaration.target);
  r.document(declaration.doc);
  if (target && isBinder(target)) {
    scope.define(name.text, target);
    return;
  }
  const { id, origin } = claim(r, scope, "symbols", name);
  const isLocal = scope.namespace === undefined;
  const alias = isLocal ? `${id}(${name.start})` : id;
  // Only a notation declared in this file carries over, so an alias can name an imported operator.
  const notation = target && scope.declaredNotation(target);
  const symbol = {
    kind: target?.kind ?? "invalid",
    id: target?.id ?? id,
    name: name.text,
    alias,
    ...notation,
  };
  if (isLocal) scope.define(name.text, symbol);
  else if (origin) scope.add("symbols", symbol, origin);
  r.note(name, referentOf(symbol), true);
}
