import { parseNoun, printNoun } from "@jvx/nock";
import { expect, test } from "vitest";
import { readData, writeData, writeInt } from "../../src/emit/data.ts";
import { bind, call, dataOf, idOf, is, lambda, listOf, make, match, nat } from "./terms.ts";
import { opaque, run, types, v, type Row } from "./terms.ts";

const minus = (magnitude: number) => printNoun(writeInt(BigInt(-magnitude)));

const cases: [constructor: string, fields: number[], noun: string][] = [
  ["true", [], "0"],
  ["false", [], "1"],
  ["zero", [], "0"],
  ["suc", [4], "5"],
  ["ofNat", [4], "4"],
  ["negSuc", [4], minus(5)],
  ["nil", [], "0"],
  ["cons", [1, 0], "[1 0]"],
  ["nothing", [], "0"],
  ["just", [0], "[0 0]"],
  ["box", [9], "9"],
  ["triple", [1, 2, 3], "[1 2 3]"],
  ["leaf", [9], "9"],
  ["fork", [1, 2], "[1 2]"],
  ["literal", [-3], minus(3)],
  ["plus", [1, 2], "[1 2]"],
  ["unit", [], "[1 0]"],
  ["red", [], "[2 0]"],
  ["mixed", [8, 9], "[4 8 9 0]"],
  ["array", [0], "[97 0]"],
  ["number", [6], "[110 6]"],
];

test.each(cases)("%s %j is %s, when built, matched, read and written", (name, numbers, noun) => {
  const data = dataOf(idOf(name));
  const index = data.constructors.findIndex(({ id }) => id === idOf(name));
  const fields = numbers.map((number) => writeInt(BigInt(number)));
  const built = make(name, ...numbers.map(nat));
  expect(printNoun(run({ main: built }).value)).toBe(noun);
  expect(printNoun(writeData(data, { index, fields }))).toBe(noun);
  expect(readData(data, parseNoun(noun))).toEqual({ index, fields });

  const rows = data.constructors.map((constructor, at): Row => {
    const levels = constructor.fields.map((_, field) => field + 1);
    return [[is(constructor.id, ...levels.map(bind))], listOf([nat(at), ...levels.map(v)])];
  });
  const expected = printNoun(run({ main: listOf([index, ...numbers].map(nat)) }).value);
  for (const order of [rows, rows.toReversed()]) {
    const open = opaque(lambda([0], match([v(0)], ...order)));
    expect(printNoun(run({ main: call("open", built), open }).value)).toBe(expected);
  }
});

test("a noun of another type is not read", () => {
  expect(readData(types.bool, 2)).toBeUndefined();
  expect(readData(types.triple, parseNoun("[1 2]"))).toBeUndefined();
  expect(readData(types.colour, parseNoun("[9 0]"))).toBeUndefined();
});

test("a pattern inside `ofNat` is not confused with one on the Int", () => {
  const rows: Row[] = [
    [[is("negSuc", bind(1))], nat(1)],
    [[is("ofNat", is("zero"))], nat(2)],
    [[is("ofNat", bind(1))], nat(3)],
  ];
  const sign = opaque(lambda([0], match([v(0)], ...rows)));
  const main = listOf([-5, 0, 5].map((number) => call("sign", nat(number))));
  expect(printNoun(run({ main, sign }).value)).toBe("[1 2 3 0]");
});
