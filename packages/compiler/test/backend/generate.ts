// Random well-typed programs that end, full of closures, traces and overlapping patterns.
import type { Erased, ErasedPattern } from "../../src/model/erased.ts";
import { any, apply, bind, call, is, lambda, letIn, listOf, make, match, nat, v } from "./terms.ts";
import type { Definitions, Row } from "./terms.ts";

type Type = "nat" | "bool" | "list" | "colour" | readonly ["pair" | "function", Type, Type];

/** The constructors of a type, with the types of their fields. */
function constructorsOf(type: Type): [string, ...Type[]][] {
  if (type === "nat") return [["zero"], ["suc", "nat"]];
  if (type === "bool") return [["false"], ["true"]];
  if (type === "list") return [["nil"], ["cons", "nat", "list"]];
  if (type === "colour") return [["red"], ["grey", "nat"], ["mixed", "bool", "list"]];
  return type[0] === "pair" ? [["pair", type[1], type[2]]] : [];
}

const same = (a: Type | undefined, b: Type) => String(a) === String(b);
const isFunction = (type: Type) => typeof type !== "string" && type[0] === "function";

export function generateProgram(seed: number): Definitions {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)]!;
  const globals: [string, Type][] = [];

  function anyType(depth = 2): Type {
    if (depth === 0 || below(5) < 2) return pick(["nat", "nat", "bool", "list", "colour"] as const);
    return [below(3) ? "function" : "pair", anyType(depth - 1), anyType(depth - 1)];
  }

  /** Adds the pattern's variables to `scope`. */
  function pattern(type: Type, scope: (Type | undefined)[], depth: number): ErasedPattern {
    if (depth === 0 || isFunction(type) || below(3) === 0) {
      return below(3) ? bind(scope.push(type) - 1) : any;
    }
    const [name, ...fields] = pick(constructorsOf(type));
    return is(name, ...fields.map((field) => pattern(field, scope, depth - 1)));
  }

  function term(type: Type, scope: readonly (Type | undefined)[], depth: number): Erased {
    const level = scope.length;
    const sub = (of: Type, ...more: (Type | undefined)[]) =>
      term(of, [...scope, ...more], depth - 1);
    const named = [
      ...scope.flatMap((it, at) => (it ? [[v(at), it] as const] : [])),
      ...globals.map(([name, it]) => [call(name), it] as const),
    ];

    function direct(): Erased {
      const fitting = named.filter(([, it]) => same(it, type));
      if (fitting.length > 0 && below(4)) return pick(fitting)[0];
      if (type === "nat") return nat(below(5));
      if (isFunction(type)) return lambda([level], sub(type[2] as Type, type[1] as Type));
      const [name, ...fields] = pick(constructorsOf(type));
      return make(name, ...fields.map((field) => sub(field)));
    }

    function primitive(): Erased {
      const operands = () => [sub("nat"), sub("nat")];
      if (type === "nat") return call(pick(["nat-plus", "nat-plus", "nat-sub"]), ...operands());
      if (type === "bool") return call(pick(["nat-lt", "nat-eq"]), ...operands());
      if (type === "list") return listOf(operands());
      return same(type, ["function", "nat", "nat"]) ? call("nat-plus", sub("nat")) : direct();
    }

    function callOfName(): Erased {
      const calls = named.flatMap(([callee, calleeType]) => {
        const parameters: Type[] = [];
        for (let rest = calleeType; isFunction(rest);) {
          parameters.push(rest[1] as Type);
          rest = rest[2] as Type;
          if (same(rest, type)) return [{ callee, parameters }];
        }
        return [];
      });
      if (calls.length === 0) return primitive();
      const { callee, parameters } = pick(calls);
      // One at a time, since the order of effects within a longer call is not defined.
      return parameters.reduce(
        (f, it) => letIn(level, f, apply(v(level), sub(it, undefined))),
        callee,
      );
    }

    function cases(): Erased {
      const subjects = Array.from({ length: 1 + below(2) }, () => anyType(1));
      const rows = Array.from({ length: 1 + below(3) }, (): Row => {
        const inner = [...scope];
        const patterns = subjects.map((subject) => pattern(subject, inner, 2));
        const condition = below(4) ? undefined : term("bool", inner, depth - 1);
        return [patterns, term(type, inner, depth - 1), condition];
      });
      if (below(12)) rows.push([subjects.map(() => any), sub(type)]);
      return match(
        subjects.map((subject) => sub(subject)),
        ...rows,
      );
    }

    /** Two functions that count down through each other, one of them by way of a closure. */
    function recursion(): Erased {
      const carried = anyType(1);
      const hidden = [undefined, undefined, "nat", carried] as const;
      const countDown = (next: number, wrap: (inner: Erased) => Erased) => {
        const recurse = apply(v(next), v(level + 4), sub(carried, ...hidden, "nat"));
        const step = letIn(level + 5, wrap(recurse), sub(type, ...hidden, "nat", type));
        const rows: Row[] = [
          [[is("zero")], sub(type, ...hidden)],
          [[is("suc", bind(level + 4))], step],
        ];
        return lambda([level + 2, level + 3], match([v(level + 2)], ...rows));
      };
      const delayed = (inner: Erased) => call("force", lambda([level + 5], inner));
      const bindings = [
        { level, name: "first", value: countDown(level + below(2), (inner) => inner) },
        { level: level + 1, name: "second", value: countDown(level, delayed) },
      ];
      const count = call("nat-mod", sub("nat", undefined, undefined), nat(4));
      const body = apply(v(level + below(2)), count, sub(carried, undefined, undefined));
      return { kind: "letrec", bindings, body };
    }

    if (depth <= 0) return direct();
    const other = anyType();
    const choices = [
      direct,
      primitive,
      callOfName,
      callOfName,
      cases,
      cases,
      () => letIn(level, sub(other), sub(type, other)),
      () => letIn(level, sub(["function", other, type]), apply(v(level), sub(other, undefined))),
      () => call("seq", call("trace", sub("nat")), sub(type)),
      () => (type === "nat" ? call("trace", sub("nat")) : direct()),
      () => (depth > 1 ? recursion() : direct()),
      () => (below(6) ? direct() : call("seq", call("nat-mod", nat(7), sub("nat")), sub(type))),
      () => (below(30) ? direct() : call("fail", nat(33))),
    ];
    return pick(choices)();
  }

  const definitions: Definitions = {
    force: { body: lambda([0], apply(v(0), nat(0))), pragmas: { inline: below(2) === 0 } },
  };
  for (let index = 0; index < 4; index++) {
    const type = anyType(3);
    const pragmas = below(3) ? undefined : { inline: false };
    definitions[`f${index}`] = { body: term(type, [], 2), pragmas };
    globals.push([`f${index}`, type]);
  }
  // Unknown numbers keep the optimiser from folding the whole program away.
  definitions["three"] = { body: nat(3), pragmas: { inline: false } };
  const result = term(["pair", "nat", "list"], ["nat"], 4);
  return { ...definitions, main: letIn(0, call("three"), result) };
}
