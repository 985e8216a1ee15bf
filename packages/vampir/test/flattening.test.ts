// Random programs, each built together with its meaning: a function that evaluates it directly, on
// numbers, and shares no code with the compiler.
import fc from "fast-check";
import { expect, test } from "vitest";
import { PRIME } from "../src/index.ts";
import { outcome } from "./support.ts";

const mod = (n) => ((n % PRIME) + PRIME) % PRIME;
const raise = (base, n) =>
  n === 0n ? 1n : mod(raise(mod(base * base), n / 2n) * (n % 2n ? base : 1n));
function divide(a, b) {
  fc.pre(b !== 0n);
  return mod(a * raise(b, PRIME - 2n));
}

const ARITHMETIC = {
  "+": (a, b) => mod(a + b),
  "-": (a, b) => mod(a - b),
  "*": (a, b) => mod(a * b),
  "/": divide,
  "|": (a, b) => (a === 0n ? 0n : divide(a, b)),
};
const HINTS = {
  "\\": (a, b) => (fc.pre(b !== 0n), a / b),
  "%": (a, b) => (fc.pre(b !== 0n), a % b),
  "|": (a, b) => (b === 0n ? 0n : divide(a, b)),
};

const element = fc.oneof(
  fc.constantFrom(0n, 1n, 2n, 3n, PRIME - 1n),
  fc.bigInt({ min: 0n, max: PRIME - 1n }),
);
// So few names that shadowing and repeated subexpressions are common.
const name = fc.constantFrom("a", "b", "c");

/** `run` takes the variables, and a list to which it adds the truth of each equation it meets. */
const { term } = fc.letrec((tie) => {
  const term = tie("term");
  const form = (parts, text, run) =>
    fc
      .tuple(...parts)
      .map((it) => ({ text: text(...it), run: (env, met) => run(env, met, ...it) }));
  const operator = (table) => fc.constantFrom(...Object.keys(table));
  const variable = form(
    [name],
    (x) => x,
    (env, _, x) => env[x],
  );
  const arithmetic = form(
    [term, operator(ARITHMETIC), term],
    (l, sign, r) => `(${l.text} ${sign} ${r.text})`,
    (env, met, l, sign, r) => ARITHMETIC[sign](l.run(env, met), r.run(env, met)),
  );
  return {
    term: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      { weight: 4, arbitrary: variable },
      { weight: 2, arbitrary: form([element], String, (_env, _met, n) => n) },
      { weight: 6, arbitrary: arithmetic },
      form(
        [term],
        (t) => `(-${t.text})`,
        (env, met, t) => mod(-t.run(env, met)),
      ),
      form(
        [term, fc.bigInt({ min: 0n, max: 9n })],
        (t, n) => `(${t.text} ^ ${n})`,
        (env, met, t, n) => raise(t.run(env, met), n),
      ),
      form(
        [term, operator(HINTS), term],
        (l, sign, r) => `(fresh (${l.text} ${sign} ${r.text}))`,
        (env, met, l, sign, r) => HINTS[sign](l.run(env, met), r.run(env, met)),
      ),
      form(
        [term, term],
        (l, r) => `({ ${l.text} = ${r.text}; a })`,
        (env, met, l, r) => (met.push(l.run(env, met) === r.run(env, met)), env.a),
      ),
      form(
        [name, term, name, term, term],
        (x, s, y, t, body) => `(def (${x}, ${y}) = (${s.text}, ${t.text}); ${body.text})`,
        (env, met, x, s, y, t, body) =>
          body.run({ ...env, [x]: s.run(env, met), [y]: t.run(env, met) }, met),
      ),
      form(
        [fc.nat(3), name, term, term],
        (n, x, body, start) => `(iter ${n} fun ${x} { ${body.text} } ${start.text})`,
        (env, met, n, x, body, start) =>
          Array.from({ length: n }).reduce(
            (it) => body.run({ ...env, [x]: it }, met),
            start.run(env, met),
          ),
      ),
      form(
        [fc.array(term, { maxLength: 3 }), name, name, term],
        (items, x, y, body) =>
          `(fold (${items.map(({ text }) => `${text} : `).join("")}[]) fun ${x} ${y} { ${body.text} } 1)`,
        (env, met, items, x, y, body) =>
          items
            .map((item) => item.run(env, met))
            .reduceRight((sum, item) => body.run({ ...env, [x]: item, [y]: sum }, met), 1n),
      ),
    ),
  };
});

test("the gates hold exactly when direct evaluation says that the program does", () => {
  const seen = { holds: 0, "false-equation": 0 };
  const agrees = fc.property(term, element, element, element, ({ text, run }, a, b, c) => {
    const met = [];
    const result = run({ a, b, c }, met);
    const program = `(a, b, c) = (${a}, ${b}, ${c}); ${text} = result + 0;`;
    const expected = met.every(Boolean) ? "holds" : "false-equation";
    seen[expected]++;
    expect(outcome(program, { a, b, c, result })).toBe(expected);
    expect(outcome(program, { a, b, c, result: result + 1n })).toBe("false-equation");
  });
  fc.assert(agrees, { seed: 17, numRuns: 500 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});
