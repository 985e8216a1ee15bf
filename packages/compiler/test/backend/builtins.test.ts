import { createHash } from "node:crypto";
import { atomToText, bytesToAtom, parseNoun, printNoun, textToAtom, type Atom } from "@jvx/nock";
import { callClosure, runProgram } from "@jvx/runtime";
import { describe, expect, test } from "vitest";
import type { Erased } from "../../src/model/erased.ts";
import { readInt } from "../../src/emit/data.ts";
import { runIO } from "../../src/emit/io.ts";
import { apply, call, compile, lambda, letIn, listOf, make, nat, observe } from "./terms.ts";
import { opaque, run, text, tryCompile, v } from "./terms.ts";

/** The builtin's result, which must be the same folded at compile time and computed at run time. */
function result(name: string, ...args: Erased[]) {
  const hidden = args.map((arg) => call("hide", arg));
  const { value } = run({ main: call(name, ...hidden), hide: opaque(lambda([0], v(0))) });
  expect(printNoun(run({ main: call(name, ...args) }).value)).toBe(printNoun(value));
  return value;
}

const loobean = (truth: boolean) => (truth ? 0n : 1n);
const PRIME = 3618502788666131213697322783095070105623107215331596699973092056135872020481n;

describe("numbers", () => {
  const naturals = [0n, 1n, 7n, 2n ** 53n];
  const integers = [-(2n ** 64n), -7n, -1n, 0n, 2n, 7n];
  const fields = [0n, 5n, PRIME - 1n];
  const cases: [string, bigint[], (a: bigint, b: bigint) => bigint][] = [
    ["nat-plus", naturals, (a, b) => a + b],
    ["nat-sub", naturals, (a, b) => (a > b ? a - b : 0n)],
    ["nat-mul", naturals, (a, b) => a * b],
    ["nat-div", naturals, (a, b) => a / b],
    ["nat-udiv", naturals, (a, b) => (a + b - 1n) / b],
    ["nat-mod", naturals, (a, b) => a % b],
    ["nat-le", naturals, (a, b) => loobean(a <= b)],
    ["nat-lt", naturals, (a, b) => loobean(a < b)],
    ["int-sub-nat", naturals, (a, b) => a - b],
    ["int-plus", integers, (a, b) => a + b],
    ["int-sub", integers, (a, b) => a - b],
    ["int-mul", integers, (a, b) => a * b],
    ["int-div", integers, (a, b) => a / b],
    ["int-mod", integers, (a, b) => a % b],
    ["int-eq", integers, (a, b) => loobean(a === b)],
    ["int-le", integers, (a, b) => loobean(a <= b)],
    ["int-lt", integers, (a, b) => loobean(a < b)],
    ["field-add", fields, (a, b) => (a + b) % PRIME],
    ["field-sub", fields, (a, b) => (a - b + PRIME) % PRIME],
    ["field-mul", fields, (a, b) => (a * b) % PRIME],
  ];

  test.each(cases)("%s agrees with JavaScript", (name, operands, expected) => {
    for (const a of operands) {
      for (const b of operands) {
        if (b === 0n && /div|mod/.test(name)) {
          expect(observe({ main: call(name, nat(a), nat(b)) })).toEqual(["crash"]);
        } else {
          expect(readInt(result(name, nat(a), nat(b))), `${a}, ${b}`).toBe(expected(a, b));
        }
      }
    }
  });

  test("negation keeps zero an atom", () => {
    for (const a of integers) expect(readInt(result("int-neg", nat(a)))).toBe(-a);
    expect(result("int-neg-nat", nat(0))).toBe(0);
  });

  test("conversions wrap round", () => {
    expect(result("byte-from-nat", nat(258))).toBe(2);
    expect(result("field-from-int", nat(-1))).toBe(PRIME - 1n);
    expect(result("field-from-int", nat(-PRIME))).toBe(0);
  });

  test("field division undoes multiplication", () => {
    expect(result("field-mul", call("field-div", nat(3), nat(7)), nat(7))).toBe(3);
    expect(observe({ main: call("field-div", nat(3), nat(0)) })).toEqual(["crash"]);
  });
});

describe("strings", () => {
  const string = (name: string, ...args: Erased[]) => atomToText(result(name, ...args) as Atom);

  test("are joined by bytes", () => {
    expect(string("string-concat", text("grü"), text("ße ✓"))).toBe("grüße ✓");
    expect(string("string-concat", text(""), text("a"))).toBe("a");
  });

  test("are ordered by their first differing byte", () => {
    const sorted = ["", "B", "a", "ab", "az", "b", "é"];
    for (const [i, a] of sorted.entries()) {
      for (const [j, b] of sorted.entries()) {
        expect(result("string-compare", text(a), text(b))).toBe(Math.sign(i - j) + 1);
      }
    }
  });

  test("convert to and from numbers", () => {
    expect(string("nat-to-string", nat(0))).toBe("0");
    expect(string("int-to-string", nat(-(10n ** 20n)))).toBe("-100000000000000000000");
    expect(result("string-to-nat", text(" 1090\r"))).toBe(1090);
  });

  test.each(["", " ", "-1", "1 2", "12x"])("%j is not a number", (digits) => {
    expect(() => run({ main: call("string-to-nat", text(digits)) })).toThrow(/not a natural/);
  });
});

describe("control", () => {
  const boom = call("fail", text("boom"));

  test("conditions skip what they do not need", () => {
    expect(result("nat-plus", call("bool-if", make("true"), nat(1), boom), nat(1))).toBe(2);
    expect(run({ main: call("bool-or", make("true"), boom) }).value).toBe(0);
    expect(run({ main: call("bool-and", make("false"), boom) }).value).toBe(1);
  });

  test("as values they are ordinary functions", () => {
    const main = letIn(0, call("bool-and"), apply(v(0), make("false"), boom));
    expect(() => run({ main })).toThrow("boom");
  });

  test("a failure traces its message and an assertion does not", () => {
    expect(observe({ main: boom })).toEqual([String(textToAtom("boom")), "crash"]);
    expect(observe({ main: call("assert", make("false")) })).toEqual(["crash"]);
  });

  test("IO is performed in order, and an action is not made before its turn", () => {
    const echo = call("IO-readline", lambda([0], call("string-print", v(0))));
    const actions = [call("int-print", nat(-4)), echo, call("bool-print", make("true")), boom];
    const { value } = run({ main: actions.reduce((a, b) => call("IO-sequence", a, b)) });
    let output = "";
    const host: Parameters<typeof runIO>[1] = {
      write: (it) => (output += it),
      readLine: () => " hé ",
      call: (closure, arg) => callClosure(closure, { args: [arg] }).value,
    };
    expect(() => runIO(value, host)).toThrow("boom");
    expect(output).toBe("-4 hé true");
  });
});

describe("Anoma", () => {
  const shown = (name: string, ...args: Erased[]) => printNoun(result(name, ...args));
  const message = make("pair", nat(1), nat(2));
  const bytes = (hex: string) => {
    const items = [...Buffer.from(hex, "hex")].map((byte) => nat(byte));
    return call("bytearray-from-list-byte", listOf(items));
  };

  test("byte arrays keep their length", () => {
    expect(shown("bytearray-from-list-byte", listOf([2, 1, 0].map(nat)))).toBe("[3 258]");
  });

  test("encodes, hashes and makes sets", () => {
    expect(shown("anoma-encode", message)).toBe("4657");
    expect(shown("anoma-decode", nat(4657))).toBe("[1 2]");
    const digest = bytesToAtom(createHash("sha256").update("abc").digest());
    expect(shown("anoma-sha256", text("abc"))).toBe(`[32 ${digest}]`);
    const set = call("anoma-set-from-list", listOf([1, 2, 1].map(nat)));
    expect(shown("anoma-set-to-list", set)).toBe("[2 1 0]");
  });

  test("signs and verifies", () => {
    // The first key pair of RFC 8032, section 7.1.
    const seed = "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60";
    const open = "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a";
    const signed = call("anoma-sign", message, bytes(seed + open));
    expect(shown("anoma-verify-with-message", signed, bytes(open))).toBe("[0 1 2]");
    const signature = call("anoma-sign-detached", message, bytes(seed + open));
    expect(result("anoma-verify-detached", signature, message, bytes(open))).toBe(0);
    expect(result("anoma-verify-detached", signature, nat(3), bytes(open))).toBe(1);
  });

  test("draws as many random bytes as it is asked for", () => {
    const generator = call("anoma-random-generator-init", nat(27));
    const main = call("anoma-random-next-bytes", nat(2), generator);
    expect(printNoun(run({ main }).value, { maxLength: 20 })).toMatch(/^\[\[2 \d{3,5}\]/);
  });

  test("reads storage", () => {
    const { program } = compile({ main: call("anoma-get", nat(5)) });
    expect(runProgram(program, { storage: parseNoun("[[5 6] 0]") }).value).toBe(6);
  });
});

describe("refusals", () => {
  const codes = (main: Erased, target: "anoma" | "eval") => {
    const compiled = tryCompile({ main, missing: {} }, { target });
    return compiled.ok ? [] : compiled.problems.map((problem) => problem.code);
  };

  test("depend on the target", () => {
    for (const main of [call("nat-print", nat(1)), call("int-to-string", nat(1))]) {
      expect([codes(main, "anoma"), codes(main, "eval")]).toEqual([["compile/unsupported"], []]);
    }
    expect(codes(call("missing"), "anoma")).toEqual(["compile/axiom"]);
    expect(() => run({ main: call("missing"), missing: {} })).toThrow("`missing` is an axiom");
    expect(codes(call("poseidon", nat(1)), "eval")).toEqual(["compile/cairo"]);
  });

  test("point at the user's reference when a library makes the call", () => {
    const inner: Erased = { kind: "global", id: "applib/Cairo#prove", at: 99 };
    const compiled = tryCompile({
      main: call("applib/Cairo#wrapper", nat(1)),
      "applib/Cairo#wrapper": opaque(lambda([0], apply(inner, v(0)))),
      "applib/Cairo#prove": { builtin: "anoma-prove-delta" },
    });
    const problem = {
      module: "app/Main",
      offset: 7,
      message: expect.stringMatching(/`prove`.*Cairo/),
    };
    expect(compiled).toMatchObject({ problems: [problem] });
  });
});
