import { anomaEncode } from "@jvx/anoma-encode";
import { parseNoun } from "@jvx/nock";
import { expect, test } from "vitest";
import { describeLabel } from "../src/index.ts";

test.each([
  ['"Hello World!\\n"', '"Hello World!\\n"'],
  ['["GOLD" 32 123456789012345678901234567890]', '["GOLD" …]'],
  ['[[32 7] "apple"]', '["apple" …]'],
  ["[1 2]", "4657"],
])("the encoded label %s shows as %s", (noun, shown) => {
  expect(describeLabel(anomaEncode(parseNoun(noun)))).toBe(shown);
});
