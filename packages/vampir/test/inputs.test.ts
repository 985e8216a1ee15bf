import { expect, test } from "vitest";
import { check, compile, parseInputs } from "../src/index.ts";
import { outcome, refusal } from "./support.ts";

test("JSON5 is read, and a large number keeps every digit", () => {
  const inputs = parseInputs(`// note
    { a: 9007199254740993, 'b': -0x10, "q.0": " +0b11", /* */ q.1: 0.0, other: { x: [1, "]"] }, }`);
  expect(outcome("a = 9007199254740993; b + 16 = 0; q = (3, 0);", inputs)).toBe("holds");
  expect(outcome("a = 9007199254740992;", inputs)).toBe("false-equation");
});

test("a file in UTF-16 is read", () => {
  expect(parseInputs(Buffer.from('\uFEFF{"x": "1"}\r\n', "utf16le"))).toEqual({ x: "1" });
});

test.each([
  ["", "found the end of the file"],
  ["[1]", "expected `{`"],
  ['{"x": 1 "y": 2}', "expected `,` or `}`"],
  ['{"x": 1, "x": 2}', "`x` is given twice"],
  ['{"x": [1', "a closing bracket"],
  ['{"x": "1}', "expected a value"],
  ["{“x”: 1}", "straight quotes"],
  ["{} {}", "expected the end of the file"],
])("%s is refused", (text, message) => {
  expect(refusal(() => parseInputs(text)).message).toContain(message);
});

test.each(["?", "", "1.5", "1e3", "0x", "--1", "1 2", 1.5, 2 ** 53, NaN, null, true, [1]])(
  "%j is no input's value",
  (x) => {
    expect(refusal(() => check(compile("x = 1;"), { x })).message).toMatch(/`x` must be a whole/);
  },
);

test("every missing input is named", () => {
  expect(refusal(() => check(compile("a + b = c;"), { b: 1 })).message).toContain("`a`, `c`");
});
