import { anomaEncode } from "@jvx/anoma-encode";
import { parseNoun, textToAtom } from "@jvx/nock";
import { expect, test } from "vitest";
import { describeLabel, describeQuantity } from "../src/index.ts";

test.each([
  ['"Hello World!\\n"', '"Hello World!\\n"'],
  ['["GOLD" 32 123456789012345678901234567890]', '["GOLD" …]'],
  ['[[32 7] "apple"]', '["apple" …]'],
  ['["G" 32 123456789012345678901234567890]', '["G" …]'],
  ['["GOLD" 65 123456789012345678901234567890]', '["GOLD" …]'],
  ['"G"', '"G"'],
  ["[1 2]", "4657"],
])("the encoded label %s shows as %s", (noun, shown) => {
  expect(describeLabel(anomaEncode(parseNoun(noun)))).toBe(shown);
});

test("every label of two letters shows as itself, plain or encoded", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const words = letters.flatMap((first) => letters.map((second) => first + second));
  const isShown = (label, word) => describeLabel(label) === `"${word}"`;
  expect(words.filter((word) => !isShown(anomaEncode(textToAtom(word)), word))).toEqual([]);
  expect(words.filter((word) => !isShown(textToAtom(word), word))).toEqual([]);
});

test("a vast quantity shows as its order of magnitude", () => {
  expect(describeQuantity(10n ** 30n - 1n)).toBe("9".repeat(30));
  expect(describeQuantity(10n ** 5000n)).toBe("about 10^5000");
});
