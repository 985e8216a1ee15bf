import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import {
  atom,
  cell,
  edit,
  evaluate,
  HINTS,
  isCell,
  jam,
  JetRegistry,
  list,
  listItems,
  mug,
  NockCrash,
  tuple,
} from "../src/index.ts";
import * as p from "./programs.ts";
import { Crash, reference, TooLong } from "./reference.ts";

const numRuns = Number(process.env.NOCK_RUNS ?? 1500);
const settings = { seed: 4, numRuns };
const scry = (key) => (isCell(key) ? undefined : cell(key, 7));
// Jams keep the comparison linear however much the nouns share.
const digest = (noun) => (noun === undefined ? undefined : jam(noun).join());

function observe(subject, formula, options) {
  const traces = [];
  const trace = (noun) => traces.push(digest(noun));
  try {
    const { value, gasUsed } = evaluate(subject, formula, { scry, trace, ...options });
    return { value: digest(value), traces, gasUsed };
  } catch (error) {
    if (!(error instanceof NockCrash)) throw error;
    const { reason, message, gasUsed } = error;
    const spot = reason === "gas" ? undefined : error.spot;
    return { reason, message, detail: digest(error.detail), spot, traces, gasUsed };
  }
}

const atoms = fc.oneof(
  { weight: 8, arbitrary: fc.nat(3) },
  { weight: 1, arbitrary: fc.constantFrom(13, 2 ** 31, 2 ** 53 - 1, 2n ** 53n, 2n ** 300n) },
);
const { noun: nouns } = fc.letrec((tie) => ({
  noun: fc.oneof(
    { maxDepth: 4 },
    atoms,
    fc.tuple(tie("noun"), tie("noun")).map(([a, b]) => cell(a, b)),
  ),
}));
const full = (depth) =>
  depth === 0 ? nouns : fc.tuple(full(depth - 1), full(depth - 1)).map(([a, b]) => cell(a, b));
const axes = fc.oneof(
  { weight: 12, arbitrary: fc.integer({ min: 1, max: 7 }) },
  { weight: 1, arbitrary: atoms },
);
const form = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "number" ? fc.constant(part) : part)))
    .map((items) => tuple(...items));

const { formula: formulas } = fc.letrec((tie) => {
  const f = tie("formula");
  const condition = fc.oneof(form(3, f), form(5, f, f), f);
  const core = form(form(1, f), f, f);
  return {
    formula: fc.oneof(
      { maxDepth: 5, depthSize: "large" },
      fc.oneof(form(0, axes), form(0, axes), form(1, nouns)),
      form(f, f),
      form(2, f, fc.oneof(form(1, f), f)),
      form(3, f),
      form(4, f),
      form(5, f, f),
      form(6, condition, f, f),
      form(7, f, f),
      form(8, f, f),
      form(9, fc.oneof(fc.constant(2), axes), fc.oneof(core, form(10, form(6, f), core), f)),
      form(10, form(axes, f), f),
      form(11, fc.oneof(atoms, form(fc.constantFrom(0, HINTS.puts, HINTS.mean), f)), f),
      form(11, form(HINTS.spot, 1, fc.nat(3)), f),
      form(12, f, f),
    ),
  };
});

describe("random formulas", () => {
  test("both tiers follow the rules of Nock, and agree on gas and crashes", () => {
    let values = 0;
    fc.assert(
      fc.property(
        full(2),
        fc.oneof({ weight: 9, arbitrary: formulas }, { weight: 1, arbitrary: nouns }),
        (subject, formula) => {
          const interpreted = observe(subject, formula, { tier: "interpreter", gas: 2000 });
          expect(observe(subject, formula, { tier: "eager", gas: 2000 })).toEqual(interpreted);
          const traces = [];
          const trace = (noun) => traces.push(digest(noun));
          try {
            const value = reference(subject, formula, { steps: 1000, scry, trace });
            expect(interpreted).toMatchObject({ value: digest(value), traces });
            values++;
          } catch (error) {
            if (error instanceof Crash) expect(interpreted.reason).toBeDefined();
            else if (!(error instanceof TooLong)) throw error;
          }
        },
      ),
      settings,
    );
    expect(values).toBeGreaterThan(numRuns / 20);
  });

  test("a tight gas limit stops both tiers after the same traces", () => {
    fc.assert(
      fc.property(full(2), formulas, fc.nat(20), (subject, formula, gas) => {
        expect(observe(subject, formula, { tier: "eager", gas })).toEqual(
          observe(subject, formula, { tier: "interpreter", gas }),
        );
      }),
      { ...settings, numRuns: Math.ceil(numRuns / 3) },
    );
  });
});

// Well-typed recursive programs, which run long enough to be compiled, to miss guards and to unwind.
// In scope are the numbers n, a and b, a closure f from number to number, any noun xs, an Int i and
// a curried closure g of two numbers.
const NEGATIVE = 0xffffffffff2d;
const build = (make, ...parts) => fc.tuple(...parts).map((items) => make(...items));
const { step } = fc.letrec((tie) => {
  const [number, closure, data, next] = ["number", "closure", "data", "step"].map(tie);
  const [int, option] = ["int", "option"].map(tie);
  const comparison = fc.constantFrom("lte", "lth", "gte", "gth");
  const condition = fc.oneof(
    build(p.call, comparison, number, number),
    build(p.eq, number, number),
    build(p.isPair, fc.oneof(data, int, option)),
    build(p.eq, fc.oneof(int, option), fc.oneof(int, option, data)),
    build((a, b) => p.when(p.isPair(a), 0, p.isPair(b)), int, int),
    build((a, b) => p.eq(p.isPair(a), p.isPair(b)), int, option),
    build((a, b, c) => p.when(p.eq(a, b), p.call("lth", b, c), 1), number, number, number),
  );
  const recur = build(
    (...args) => p.call("self", p.call("dec", "n"), ...args),
    number,
    number,
    closure,
    data,
    int,
    tie("curried"),
  );
  return {
    number: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      fc.oneof(fc.constantFrom("n", "a", "b"), atoms),
      build(p.inc, number),
      build((a, b) => p.call("add", a, b), number, number),
      build((a, b) => p.call("mod", p.call("mul", a, b), 1_000_003), number, number),
      build(
        (a, b, c, m) => p.call("mod", p.call("add", p.call("mul", a, b), c), p.inc(m)),
        number,
        number,
        number,
        number,
      ),
      build(
        (choice) => p.bind("xs", choice, p.when(p.isPair("xs"), p.at(2, "xs"), "xs")),
        tie("option"),
      ),
      build((a, b) => p.call("div", a, p.inc(b)), number, number),
      build((a, b) => p.when(p.call("lth", a, b), 0, p.call("sub", a, b)), number, number),
      build(p.call, closure, number),
      build((f, a, b) => p.call(p.call(f, a), b), tie("curried"), number, number),
      build((int) => p.bind("xs", int, p.when(p.isPair("xs"), p.at(3, "xs"), "xs")), int),
      build(p.when, condition, number, number),
      build((a, b) => p.bind("b", a, b), number, number),
      build(p.spot, fc.nat(3), number),
    ),
    // A number, or a cell that starts with one.
    option: fc.oneof(
      { maxDepth: 2 },
      number,
      build(p.cons, number, data),
      build(p.when, condition, tie("option"), tie("option")),
    ),
    // As Juvix lays it out.
    int: fc.oneof(
      { maxDepth: 2 },
      fc.constant("i"),
      number,
      build((magnitude) => p.cons(NEGATIVE, magnitude), number),
      build(p.when, condition, int, int),
      fc.constant(p.when(p.isPair("i"), p.at(3, "i"), p.cons(NEGATIVE, "i"))),
    ),
    curried: fc.oneof(
      { maxDepth: 1 },
      fc.constant("g"),
      build((body) => p.spot(2, p.lambda(["a"], p.lambda(["b"], body))), number),
      build(p.when, condition, tie("curried"), tie("curried")),
    ),
    closure: fc.oneof(
      { maxDepth: 2 },
      fc.constant("f"),
      build((body) => p.lambda(["a"], body), number),
      build(p.when, condition, closure, closure),
    ),
    data: fc.oneof(
      { maxDepth: 2 },
      fc.constant("xs"),
      nouns,
      build(p.cons, number, data),
      build(p.when, condition, data, data),
      fc.constant(p.when(p.isPair("xs"), p.at(3, "xs"), 0)),
    ),
    step: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      recur,
      build(p.cons, number, next),
      build(p.when, condition, next, next),
      build((rest, after) => p.bind("xs", rest, p.cons(after, "xs")), next, number),
      build((a, rest) => p.bind("a", a, rest), number, next),
      build(p.trace, number, next),
      build(p.spot, fc.nat(3), next),
    ),
  };
});

test("recursive programs with closures and jets behave alike in every tier", () => {
  fc.assert(
    fc.property(step, fc.constantFrom(3, 700, 2500), fc.boolean(), (body, rounds, crashes) => {
      const last = crashes ? p.call("dec", "n") : p.cons("a", "b", "i", "xs");
      const loop = p.lambda(["n", "a", "b", "f", "xs", "i", "g"], p.when(p.eq("n", 0), last, body));
      const [f, g] = [p.lambda(["a"], p.inc("a")), p.lambda(["a"], p.lambda(["b"], "a"))];
      const formula = p.program(p.call(loop, rounds, 1, 2, f, 0, cell(NEGATIVE, 3), g));
      const run = (tier) => observe(0, formula, { tier, jets: p.jets, gas: 300_000 });
      const expected = run("interpreter");
      expect(run("jit")).toEqual(expected);
      expect(run("eager")).toEqual(expected);
      // Now with what those runs compiled.
      expect(run("jit")).toEqual(expected);
    }),
    { ...settings, numRuns: Math.ceil(numRuns / 35) },
  );
});

test("the remainder of a product is exact, however wide the product", () => {
  const sized = fc.tuple(fc.bigInt(0n, 2n ** 56n), fc.bigInt(0n, 56n)).map(([n, cut]) => n >> cut);
  const wide = fc.oneof(sized, fc.bigInt(0n, 2n ** 50n), fc.bigInt(0n, 2n ** 53n - 1n));
  const remainder = p.call("mod", p.call("add", "c", p.call("mul", "a", "b")), p.inc("m"));
  const each = p.cons(
    p.call(p.lambda(["a", "b", "c", "m"], remainder), p.at(2, "xs")),
    p.call("self", p.at(3, "xs")),
  );
  const cases = fc.sample(fc.tuple(wide, wide, wide, wide), { seed: 4, numRuns: 4 * numRuns });
  const given = list(cases.map((operands) => tuple(...operands.map(atom))));
  const formula = p.program(p.call(p.lambda(["xs"], p.when(p.isPair("xs"), each, 0)), given));
  expect(listItems(evaluate(0, formula, { tier: "eager", jets: p.jets }).value)).toEqual(
    cases.map(([a, b, c, m]) => atom((a * b + c) % (m + 1n))),
  );
});

describe("compiled code", () => {
  const RUN_ARM = tuple(9, 2, 0, 1);
  const countDown = p.lambda(
    ["n"],
    p.when(p.eq("n", 0), 0, p.cons("n", p.call("self", p.call("dec", "n")))),
  );

  /** How many functions the JIT makes during `work`. */
  function functionsMade(work) {
    const spy = vi.spyOn(globalThis, "Function");
    try {
      work();
      return spy.mock.calls.length;
    } finally {
      spy.mockRestore();
    }
  }

  test("is made for an arm that many short evaluations share, and only once", () => {
    const gate = evaluate(0, p.program(countDown)).value;
    const formula = tuple(9, 2, 10, tuple(6, 1, 3), 0, 1);
    const expected = observe(gate, formula, { jets: p.jets, tier: "interpreter" });
    const call = () => expect(observe(gate, formula, { jets: p.jets })).toEqual(expected);
    const calls = (count) => () => Array.from({ length: count }, call);
    expect(functionsMade(calls(20))).toBe(0);
    expect(functionsMade(calls(1000))).toBeGreaterThan(0);
    expect(functionsMade(calls(1000))).toBe(0);
  });

  test("is let go after an evaluation that it may hold much of", () => {
    const options = { tier: "eager", jets: new JetRegistry(p.JETS) };
    const gate = evaluate(0, p.program(countDown)).value;
    const call = (size) => () => evaluate(edit(gate, 6, size), RUN_ARM, options);
    for (let warming = 0; warming < 3; warming++) call(5)();
    expect(functionsMade(call(5))).toBe(0);
    evaluate(0, p.program(p.call(countDown, 1_500_000)), options);
    expect(functionsMade(call(5))).toBeGreaterThan(0);
  });

  test("does not outlast the jets that it was made for", () => {
    const battery = tuple(4, 0, 6);
    const formula = tuple(9, 2, 1, battery, 5, 0);
    const options = { tier: "eager", jets: new JetRegistry() };
    expect(evaluate(0, formula, options).value).toBe(6);
    options.jets.add({ name: "other", battery, price: 1, run: () => 7 });
    expect(evaluate(0, formula, options).value).toBe(7);
  });

  test("builds cells that are like any others", () => {
    const options = { tier: "eager", jets: p.jets };
    const { value } = evaluate(0, p.program(p.call(countDown, 5)), options);
    const expected = list([5, 4, 3, 2, 1]);
    expect(mug(value)).toBe(mug(expected));
    expect(value).toStrictEqual(expected);
    expect(jam(value)).toEqual(jam(expected));
  });

  test("meets the memory limit while it fills a list", () => {
    const options = { tier: "eager", jets: p.jets, memory: 1e6 };
    const subject = Object.freeze(cell(1, 2));
    const formula = p.program(p.bind("kept", subject, p.cons(p.call(countDown, 1e9), "kept")));
    expect(observe(0, formula, options).reason).toBe("memory");
  });

  test.each(["interpreter", "eager"])("leaves to the arm what a jet declines: %s", (tier) => {
    const battery = tuple(4, 0, 6);
    const accepts = (sample) => sample === 1;
    const jets = new JetRegistry([{ name: "one", battery, accepts, price: 5, run: () => 100 }]);
    const formula = tuple(9, 2, 10, tuple(6, 0, 1), 1, battery, 0, 0);
    expect(evaluate(1, formula, { tier, jets })).toEqual({ value: 100, gasUsed: 9 });
    expect(evaluate(2, formula, { tier, jets })).toEqual({ value: 3, gasUsed: 6 });
  });
});

test("a power of two divides and multiplies any atom exactly", () => {
  const operands = fc.tuple(fc.bigInt(0n, 2n ** 200n), fc.bigInt(0n, 200n), fc.bigInt(0n, 80n));
  for (const [wide, cut, bits] of fc.sample(operands, { seed: 4, numRuns: 60 })) {
    const [a, b] = [wide >> cut, 1n << bits];
    const all = p.cons(...["mul", "div", "mod"].map((name) => p.call(name, "a", atom(b))));
    const gate = evaluate(0, p.program(p.lambda(["a"], all))).value;
    const { value } = evaluate(edit(gate, 6, atom(a)), tuple(9, 2, 0, 1), {
      jets: p.jets,
      tier: "eager",
    });
    expect(value).toEqual(tuple(...[a * b, a / b, a % b].map(atom)));
  }
});
