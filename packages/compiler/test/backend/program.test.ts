import { createHash } from "node:crypto";
import { atomToBytes, bytesToAtom, isCell, jam, list, listItems, NockCrash } from "@jvx/nock";
import { printNoun, textToAtom, tuple, type Atom, type Noun } from "@jvx/nock";
import { callClosure, runProgram } from "@jvx/runtime";
import { describe, expect, test } from "vitest";
import type { Erased } from "../../src/model/erased.ts";
import { any, apply, bind, call, compile, is, lambda, letIn, listOf, make } from "./terms.ts";
import { match, nat, opaque, run, text, v, type Definitions } from "./terms.ts";

const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const plus = (a: Erased, b: Erased) => call("nat-plus", a, b);
const hide = opaque(lambda([0], v(0)));

/** The number of cells in the noun when nothing is shared. */
function treeSize(noun: Noun, sizes = new Map<Noun, number>()): number {
  if (!isCell(noun)) return 0;
  if (!sizes.has(noun))
    sizes.set(noun, 1 + treeSize(noun.head, sizes) + treeSize(noun.tail, sizes));
  return sizes.get(noun)!;
}

/** `name n` is `base` at 0, and otherwise `step`, which sees `n - 1` at level 1. */
const countingDown = (base: Erased, step: Erased) =>
  lambda([0], match([v(0)], [[is("zero")], base], [[is("suc", bind(1))], step]));

describe("calling", () => {
  test("main takes the tuple of as many arguments as its type has", () => {
    const main = lambda([0], call("hide", lambda([1, 2], listOf([v(0), v(1), v(2)]))));
    const { program } = compile({ main, hide }, { arity: 3 });
    expect(printNoun(runProgram(program, { args: [4, 5, 6] }).value)).toBe("[4 5 6 0]");
    expect(printNoun(program.tail)).toBe("[[0 0 0] 0]");
  });

  test("a closure runs alone, with the part of the library that it needs", () => {
    const { value } = run({ main: call("nat-mul", call("hide", nat(6))), hide });
    expect(callClosure(value, { args: [7] }).value).toBe(42);
  });

  test("a crash names its place", () => {
    const broken = opaque(lambda([0], call("fail", text("no"))));
    const { program, sites } = compile(
      { main: call("broken", nat(1)), broken },
      { spots: "crashes" },
    );
    expect.assertions(1);
    try {
      runProgram(program);
    } catch (error) {
      expect(sites[(error as NockCrash).spot!]).toEqual({
        definition: "app/Main#broken",
        offset: 7,
      });
    }
  });
});

describe("a logic's bytes", () => {
  const bytesOf = (main: Erased, definitions: Definitions) =>
    run({ ...definitions, hide, main: call("anoma-encode", main) }).value;

  test("are few when it is always true", () => {
    expect(jam(run({ main: lambda([0], make("true")) }).value).length).toBeLessThan(8);
  });

  test("are the same whether or not what it captures is known at compile time", () => {
    const guard = lambda([0, 1], call("hide", lambda([2], apply(v(0), plus(v(1), v(2))))));
    const args = [call("nat-eq", nat(3)), nat(1)];
    const known = bytesOf(call("guard", ...args), { guard });
    const hidden = args.map((arg) => call("hide", arg));
    expect(bytesOf(call("guard", ...hidden), { guard })).toBe(known);
    expect(bytesOf(call("guard", ...args), { guard: opaque(guard) })).toBe(known);
  });

  test("do not depend on names, or on where a recursive group is entered", () => {
    const parity = (even: string, odd: string) => ({
      [even]: countingDown(make("true"), call(odd, v(1))),
      [odd]: countingDown(make("false"), call(even, v(1))),
    });
    const alone = bytesOf(call("even"), parity("even", "odd"));
    const names = ["lib/Z#z", "lib/Z#a"] as const;
    const main = call("seq", call(names[1], nat(3)), call(names[0]));
    expect(bytesOf(main, parity(...names))).toBe(alone);
  });

  test("do not depend on the call that made it, within a recursive group", () => {
    const loop = countingDown(call("hide", lambda([1], call("loop", v(1)))), call("loop", v(1)));
    const again = lambda([0, 1], call("hide", lambda([2], call("again", v(2), v(2)))));
    expect(bytesOf(call("loop", nat(3)), { loop })).toBe(bytesOf(call("loop", nat(0)), { loop }));
    const [first, second] = [1, 2].map((n) => bytesOf(call("again", nat(n), nat(n)), { again }));
    expect(first).toBe(second);
  });
});

describe("size", () => {
  function diamond(depth: number): Definitions {
    const layers = range(depth).flatMap((at) => {
      const either = (offset: number) =>
        opaque(countingDown(call(`a${at + 1}`, nat(offset)), call(`b${at + 1}`, v(1))));
      return [
        [`a${at}`, either(1)],
        [`b${at}`, either(2)],
      ];
    });
    return { ...Object.fromEntries(layers), [`a${depth}`]: hide, [`b${depth}`]: hide };
  }

  test("of a program and of a closure is linear in a diamond of calls", () => {
    const sizes = (depth: number) => {
      const { program } = compile({ ...diamond(depth), main: call("a0") });
      const closure = runProgram(program).value;
      expect(callClosure(closure, { args: [depth + 5] }).value).toBe(5);
      return [treeSize(program), treeSize(closure)];
    };
    const [small, large] = [sizes(20), sizes(40)];
    expect(large[0]).toBeLessThan(2.2 * small[0]!);
    expect(large[1]).toBeLessThan(2.2 * small[1]!);
  });

  test("stays small where inlining or folding could double it at each level", () => {
    const twice = range(40).map((at) => [
      `f${at}`,
      lambda([0], call(`f${at + 1}`, call(`f${at + 1}`, v(0)))),
    ]);
    const pairs = range(40).map((at) => [
      `p${at}`,
      letIn(0, call(`p${at + 1}`), make("pair", v(0), v(0))),
    ]);
    const { program } = compile({
      ...Object.fromEntries([...twice, ...pairs]),
      f40: lambda([0], call("nat-mul", v(0), v(0))),
      p40: nat(1),
      main: make("pair", call("f0", nat(3)), call("p0")),
    });
    expect(treeSize(program)).toBeLessThan(20_000);
  });

  test("stays small where specialising could multiply it", () => {
    const wrappers = (next: string) =>
      range(12).map((n) => call(next, lambda([1], apply(v(0), call("nat-mul", v(1), nat(n))))));
    const layers = range(8).map((at) => [
      `f${at}`,
      opaque(lambda([0], listOf(wrappers(`f${at + 1}`)))),
    ]);
    const last = opaque(lambda([0], apply(v(0), nat(1))));
    const main = call("f0", lambda([0], v(0)));
    const { program } = compile({ ...Object.fromEntries(layers), f8: last, main });
    expect(treeSize(program)).toBeLessThan(20_000);
  });
});

describe.each([true, false])("chains of 10,000, optimised: %s", (optimise) => {
  const LENGTH = 10_000;
  const steps = range(LENGTH);
  const valueOf = (body: Erased) =>
    run({ hide, main: letIn(0, call("hide", nat(1)), body) }, { optimise }).value;

  test("list items", () => {
    expect(listItems(valueOf(listOf(steps.map(nat))))).toEqual(steps);
    expect(listItems(valueOf(listOf(steps.map(() => v(0)))))).toHaveLength(LENGTH);
  });

  test("applications", () => {
    expect(valueOf(steps.reduce((sum) => plus(sum, v(0)), nat(0)))).toBe(LENGTH);
  });

  test("lets that all stay in use", () => {
    const all = listOf(steps.map((at) => v(at + 1)));
    const lets = steps.reduceRight((body, at) => letIn(at + 1, plus(v(at), v(0)), body), all);
    expect(listItems(valueOf(lets))).toEqual(steps.map((at) => at + 2));
  });

  test("conditions", () => {
    const chain = steps.reduce(
      (rest, at) => call("bool-if", call("nat-eq", v(0), nat(at)), nat(at + 5), rest),
      nat(0),
    );
    expect(valueOf(chain)).toBe(6);
  });
});

describe("optimisation", () => {
  /** The gas of one more turn of a loop that counts down from main's argument. */
  function gasPerTurn(definitions: Definitions): number {
    const { program } = compile(definitions, { arity: 1 });
    const gas = (turns: number) => runProgram(program, { args: [turns] }).gasUsed;
    return gas(11) - gas(10);
  }
  const ifZero = (level: number, base: Erased, step: Erased) =>
    match([v(level)], [[is("zero")], base], [[is("suc", bind(level + 1))], step]);
  const plain = gasPerTurn({
    loop: lambda([0, 1], ifZero(1, v(0), call("loop", plus(v(0), nat(3)), v(2)))),
    main: lambda([0], call("loop", nat(0), v(0))),
  });

  test("a dictionary costs nothing", () => {
    const method = match([v(0)], [[is("pair", bind(4), any)], v(4)]);
    const step = call("loop", v(0), apply(method, v(1), nat(3)), v(3));
    const gas = gasPerTurn({
      loop: lambda([0, 1, 2], ifZero(2, v(1), step)),
      numbers: { body: make("pair", call("nat-plus"), call("nat-mul")), isInstance: true },
      main: lambda([0], call("loop", call("numbers"), nat(0), v(0))),
    });
    expect(gas).toBe(plain);
  });

  test("a state monad costs nothing", () => {
    const resume = [[is("pair", bind(3), bind(4))], apply(v(1), v(3), v(4))] as const;
    const gas = gasPerTurn({
      pure: lambda([0], make("box", lambda([1], make("pair", v(0), v(1))))),
      bind: lambda(
        [0, 1],
        make("box", lambda([2], match([apply(v(0), v(2))], [[...resume[0]], resume[1]]))),
      ),
      tick: make("box", lambda([0], make("pair", nat(0), plus(v(0), nat(3))))),
      loop: countingDown(
        call("pure", nat(0)),
        call("bind", call("tick"), lambda([2], call("loop", v(1)))),
      ),
      main: lambda([0], call("loop", v(0), nat(0))),
    });
    expect(gas).toBe(plain);
  });

  test("a continuation that grows is not specialised on", () => {
    const longer = lambda([3], apply(v(0), plus(v(3), nat(2))));
    const loop = lambda([0, 1], ifZero(1, apply(v(0), nat(0)), call("loop", longer, v(2))));
    const definitions = { loop, main: call("loop", lambda([0], v(0)), nat(50)) };
    expect(run(definitions).value).toBe(100);
    expect(treeSize(compile(definitions).program)).toBeLessThan(300);
  });
});

test("a modular program loads its imports by hash, and builds the same closures", () => {
  const definitions = {
    "app/Double#double": opaque(lambda([0], call("nat-mul", v(0), nat(2)))),
    main: make("pair", call("app/Double#double", nat(4)), call("app/Double#double")),
  };
  const { program, modules } = compile(definitions, { modular: true });
  const blobs = listItems(modules)!.map((module) => {
    const hash = bytesToAtom(
      createHash("sha256")
        .update(atomToBytes(module as Atom))
        .digest(),
    );
    return tuple(list([0, textToAtom("anoma"), textToAtom("blob"), hash]), module);
  });
  expect(blobs).toHaveLength(1);
  expect(() => runProgram(program)).toThrow(NockCrash);
  const { value } = runProgram(program, { storage: list(blobs) });
  expect(jam(value)).toEqual(jam(run(definitions).value));
});
