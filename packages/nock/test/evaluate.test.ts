import { describe, expect, test, vi } from "vitest";
import {
  cell,
  equal,
  evaluate,
  fragment,
  HINTS,
  JetRegistry,
  list,
  listItems,
  NockCrash,
  parseNoun,
  printNoun,
  textToAtom,
  tuple,
} from "../src/index.ts";
import * as p from "./programs.ts";

const FOREVER = parseNoun("[8 [1 9 2 0 1] 9 2 0 1]");
const countDown = (base, step) => p.lambda(["n"], p.when(p.eq("n", 0), base, step));
const again = p.call("self", p.call("dec", "n"));

describe.each(["interpreter", "jit", "eager"])("the %s tier", (tier) => {
  const run = (subject, formula, options) =>
    evaluate(subject, typeof formula === "string" ? parseNoun(formula) : formula, {
      tier,
      jets: p.jets,
      ...options,
    });
  const runProgram = (body, options) => run(0, p.program(body), options).value;
  const crashOf = (subject, formula, options) => {
    try {
      run(subject, formula, options);
    } catch (error) {
      if (error instanceof NockCrash) return error;
      throw error;
    }
    throw new Error("expected a crash");
  };

  test.each([
    ["[[4 5] 6]", "[0 5]", "5", 1],
    ["0", "[[1 1] 4 1 1]", "[1 2]", 4],
    ["7", "[2 [0 1] 1 4 0 1]", "8", 5],
    ["9007199254740991", "[4 0 1]", "9007199254740992", 2],
    ["[[1 2] 1 2]", "[6 [5 [0 2] 0 3] [1 7] 0 0]", "7", 5],
    ["[1 2 3]", "[10 [6 1 9] 0 1]", "[1 9 3]", 3],
    ["3", "[11 [%spot 1 5] 11 %other 0 1]", "3", 2],
  ])("*[%s %s] is %s", (subject, formula, value, gasUsed) => {
    const result = run(parseNoun(subject), formula);
    expect([printNoun(result.value), result.gasUsed]).toEqual([value, gasUsed]);
  });

  test.each([
    ["[0 0]", "failure", "the program crashed with [0 0]"],
    ["[0 6]", "axis", "the noun has no axis 6"],
    ["[10 [2 1 0] 0 1]", "axis", "the noun has no axis 2"],
    ["[4 1 1 2]", "increment", "cannot increment the cell [1 2]"],
    ["[6 [1 2] [1 0] 1 0]", "condition", "a condition must be 0 or 1, but is 2"],
    ["[13 0 1]", "formula", "[13 0 1] is not a formula"],
    ["[12 [1 0] 1 4 5]", "scry", "no value is stored under [4 5]"],
    ['[11 [%puts 1 "no funds"] 0 0]', "failure", "no funds"],
    ["[11 [%puts 1 0] 0 0]", "failure", '""'],
    [`[11 [%puts 1 ${0x31_07_61_1b}] 0 0]`, "failure", "\\27a\\7\\&1"],
    ["[11 [%puts 1 255] 0 0]", "failure", "255"],
    ["[11 [%mean 1 1 2] 0 0]", "failure", "[1 2]"],
  ])("%s crashes", (formula, reason, message) => {
    expect(crashOf(5, formula)).toMatchObject({ reason, message });
  });

  test("traces arrive in order, and scry asks the handler", () => {
    const traces = [];
    const options = { trace: (noun) => traces.push(noun), scry: (key, type) => key + type };
    const formula = "[11 [%puts 1 1] 11 [0 11 [%puts 1 2] 1 0] 12 [1 30] 0 1]";
    expect(run(4, formula, options).value).toBe(34);
    expect(traces).toEqual([1, 2]);
  });

  test("gas is exact at the limit", () => {
    const { gasUsed } = run(5000, p.DECREMENT);
    expect(run(5000, p.DECREMENT, { gas: gasUsed }).value).toBe(4999);
    const crash = crashOf(5000, p.DECREMENT, { gas: gasUsed - 1 });
    expect(crash).toMatchObject({ reason: "gas", gasUsed: gasUsed - 1 });
  });

  test("an endless loop can be interrupted", () => {
    let polls = 0;
    expect(crashOf(0, FOREVER, { interrupt: () => ++polls === 5 }).reason).toBe("interrupt");
  });

  test("tail calls take no memory, through spots and unknown closures too", () => {
    // Without its sample, which would chain each closure to the one before.
    const myself = p.cons(p.at(2, "self"), 0, p.at(7, "self"));
    const bounce = p.lambda(
      ["k", "n"],
      p.spot(1, p.when(p.eq("n", 0), 7, p.call("k", myself, p.call("dec", "n")))),
    );
    const other = p.lambda(["k", "n"], p.spot(2, p.call("k", myself, "n")));
    expect(runProgram(p.call(bounce, other, 100_000), { memory: 200_000 })).toBe(7);
  });

  test("recursion a million deep works", () => {
    expect(runProgram(p.call(countDown(0, p.inc(again)), 1_000_000))).toBe(1_000_000);
  });

  test("a loop keeps its unchanged arguments across a call that unwinds", () => {
    const deep = p.call(countDown(0, p.inc(again)), 5000);
    const next = p.call("self", p.call("dec", "n"), "kept", p.call("add", deep, "sum"));
    const loop = p.lambda(["n", "kept", "sum"], p.when(p.eq("n", 0), p.cons("kept", "sum"), next));
    expect(runProgram(p.call(loop, 4, 9, 0))).toEqual(cell(9, 20_000));
  });

  test("deep formulas and long axes do not use the JavaScript stack", () => {
    let formula = cell(0, 1);
    for (let i = 0; i < 30_000; i++) formula = cell(4, formula);
    expect(run(0, formula).value).toBe(30_000);
    const items = list(Array.from({ length: 20_000 }, (_, index) => index));
    const last = 2n ** 20_001n - 2n;
    expect(run(items, tuple(7, tuple(10, tuple(last, 4, 0, last), 0, 1), 0, last)).value).toBe(
      20_000,
    );
  });

  test("a formula that is vast as a tree runs out of gas", () => {
    let formula = cell(0, 1);
    for (let i = 0; i < 60; i++) formula = tuple(7, formula, formula);
    expect(crashOf(0, formula, { gas: 50_000 }).reason).toBe("gas");
  });

  test.each([
    ["a growing list", p.call(p.lambda(["xs"], p.call("self", p.cons(1, "xs"))), 0)],
    ["endless recursion", p.call(p.lambda(["n"], p.inc(p.call("self", "n"))), 0)],
    ["repeated squaring", p.call(p.lambda(["n"], p.call("self", p.call("mul", "n", "n"))), 3)],
  ])("%s meets the memory limit", (_, body) => {
    expect(crashOf(0, p.program(body), { memory: 1_000_000 }).reason).toBe("memory");
  });

  test("evaluations inside a handler do not hide what the outer one builds", () => {
    const grow = p.call(p.lambda(["xs"], p.call("self", p.cons(p.scry(0, 0), "xs"))), 0);
    const options = { memory: 500_000, gas: 2_000_000, scry: () => evaluate(0, cell(0, 1)).value };
    expect(crashOf(0, p.program(grow), options).reason).toBe("memory");
  });

  test("garbage does not count against the memory limit", () => {
    const garbage = p.call(countDown(0, p.cons("n", again)), 100);
    const churn = countDown(1, p.when(p.isPair(garbage), again, p.crash));
    expect(runProgram(p.call(churn, 1000), { memory: 200_000 })).toBe(1);
  });

  test("a crash names the innermost spot that is still active", () => {
    const returns = p.call(countDown(0, p.spot(2, p.inc(again))), 5000);
    expect(crashOf(0, p.program(p.spot(1, p.cons(returns, p.crash)))).spot).toBe(1);
    const fails = p.call(countDown(p.crash, p.spot(2, p.inc(again))), 5000);
    expect(crashOf(0, p.program(p.spot(1, fails))).spot).toBe(2);
    expect(crashOf(0, p.program(p.cons(returns, p.crash))).spot).toBeUndefined();
  });

  test("intrinsics are exact on both sides of 2^53", () => {
    const samples = [0n, 1n, 7n, 2n ** 27n + 1n, 2n ** 53n - 1n, 2n ** 53n, 3n ** 50n];
    const no = (holds) => (holds ? 0n : 1n);
    const meanings = {
      add: (a, b) => a + b,
      sub: (a, b) => a - b,
      mul: (a, b) => a * b,
      div: (a, b) => (b === 0n ? -1n : a / b),
      mod: (a, b) => (b === 0n ? -1n : a % b),
      lte: (a, b) => no(a <= b),
      lth: (a, b) => no(a < b),
      gte: (a, b) => no(a >= b),
      gth: (a, b) => no(a > b),
    };
    for (const [name, meaning] of Object.entries(meanings)) {
      for (const [a, b] of samples.flatMap((a) => samples.map((b) => [a, b]))) {
        const formula = p.program(p.call(name, parseNoun(`${a}`), parseNoun(`${b}`)));
        if (meaning(a, b) < 0n) expect(crashOf(0, formula).reason).toBe("jet");
        else expect(run(0, formula).value).toBe(parseNoun(`${meaning(a, b)}`));
      }
    }
    expect(crashOf(0, p.program(p.call("add", cell(1, 2), 3))).message).toBe("add needs two atoms");
  });

  test("a jet needs an equal battery, its parent and its arm", () => {
    const jets = new JetRegistry([
      {
        name: "scale",
        battery: parseNoun("[[1 111] 1 222]"),
        parent: { axis: 14, noun: parseNoun("[8 9]") },
        price: (sample) => sample,
        run: (sample, core) => sample * fragment(core, 15),
      },
    ]);
    const core = (parent) => parseNoun(`[[[1 111] 1 222] 50 ${parent} 3]`);
    expect(run(core("[8 9]"), "[9 2 0 1]", { jets })).toEqual({ value: 150, gasUsed: 52 });
    expect(run(0, tuple(9, 2, 1, core("[8 9]")), { jets })).toEqual({ value: 150, gasUsed: 52 });
    expect(run(core("[8 8]"), "[9 2 0 1]", { jets }).value).toEqual(cell(111, 222));
    expect(run(core("[8 9]"), "[9 4 0 1]", { jets }).value).toBe(111);
  });

  test("a handler may evaluate in its turn, and its own errors pass through", () => {
    const deep = (base) => p.program(p.call(countDown(base, p.inc(again)), 5000));
    expect(run(0, deep(p.scry(0, 0)), { scry: () => run(0, deep(0)).value }).value).toBe(10_000);
    expect(() => run(0, deep(p.scry(0, 0)), { scry: () => JSON.parse("{") })).toThrow(SyntaxError);
  });

  test("formulas built at run time can be called from a hot loop", () => {
    const quoteAndRun = (scope) => tuple(2, cell(1, 0), cell(1, 1), cell(0, scope.n));
    const items = listItems(runProgram(p.call(countDown(0, p.cons(quoteAndRun, again)), 300)));
    expect(items).toEqual(Array.from({ length: 300 }, (_, index) => 300 - index));
  });
});

test("the profile gives each spot its calls and its own gas", () => {
  const profile = new Map();
  const formula = p.program(p.spot(1, p.inc(p.call(countDown(0, p.spot(2, again)), 1000))));
  const { gasUsed } = evaluate(0, formula, { jets: p.jets, profile });
  expect([profile.get(1).calls, profile.get(2).calls]).toEqual([1, 1000]);
  expect(profile.get(undefined).gas).toBe(2);
  expect([...profile.values()].reduce((sum, cost) => sum + cost.gas, 0)).toBe(gasUsed);
  expect(profile.get(2).milliseconds).toBeGreaterThan(0);
});

test("limits must be numbers of zero or more", () => {
  expect(() => evaluate(0, cell(0, 1), { gas: -1 })).toThrow(/gas limit/);
  expect(() => evaluate(0, cell(0, 1), { memory: Number.NaN })).toThrow(/memory limit/);
});

describe("generated code", () => {
  const withFunction = async (construct, action) => {
    vi.resetModules();
    const fresh = await import("../src/index.ts");
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
    try {
      return action(fresh);
    } finally {
      vi.unstubAllGlobals();
    }
  };
  const decrement = printNoun(p.DECREMENT);

  test("is not needed where it is forbidden", async () => {
    const forbid = () => {
      throw new EvalError("forbidden");
    };
    const result = await withFunction(forbid, (nock) =>
      nock.evaluate(1000, nock.parseNoun(decrement)),
    );
    expect(result).toEqual(evaluate(1000, p.DECREMENT));
  });

  test("is not made for a short evaluation", async () => {
    const compiles = async (subject) => {
      let count = 0;
      const record = (target, args) => (count++, new target(...args));
      await withFunction(record, (nock) => nock.evaluate(subject, nock.parseNoun(decrement)));
      return count > 0;
    };
    expect([await compiles(400), await compiles(1000)]).toEqual([false, true]);
  });

  test("holds no part of a noun as text", async () => {
    const sources = [];
    const record = (target, args) => (sources.push(args.at(-1)), new target(...args));
    const secret = textToAtom("abcde");
    const formula = `[11 [${HINTS.spot} 1 ${secret}] 11 [%puts 1 ${secret}] 5 [1 ${secret}] ${decrement}]`;
    await withFunction(record, (nock) =>
      nock.evaluate(1000, nock.parseNoun(formula), { tier: "eager" }),
    );
    expect(sources.join()).toContain("continue");
    expect(sources.join()).not.toContain(String(secret));
  });
});

test("equality of heavily shared nouns is not exponential", () => {
  const doubled = (leaf) => Array.from({ length: 200 }).reduce((noun) => cell(noun, noun), leaf);
  expect(evaluate(cell(doubled(1), doubled(1)), parseNoun("[5 [0 2] 0 3]")).value).toBe(0);
  expect(equal(cell(doubled(1), doubled(1)), cell(doubled(1), doubled(2)))).toBe(false);
});
