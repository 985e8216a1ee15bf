import { expect, test } from "vitest";
import { formatSource } from "../src/format/index.ts";
import { decodeSource, parseModule, renderDiagnostic } from "../src/index.ts";
import { ownSources, randomSource } from "../../../test/support/sources.ts";

const splinters = [
  ...'( ) { } {{ }} [ ] ; | := : = @ . " \\ _ -> <- {- -} {-# #-} {-- --} --- ``` “ 0x \0 \ud800'.split(
    " ",
  ),
  ..."let in case of if else do end module with type import open syntax builtin instance".split(
    " ",
  ),
];

function mutate(text, random) {
  const at = random(text.length);
  const until = at + random(40);
  const mutations = [
    () => text.slice(0, at),
    () => text.slice(0, at) + text.slice(until),
    () => text.slice(0, at) + text.slice(at + 1),
    () => text.slice(0, until) + text.slice(at),
    () => `${text.slice(0, at)} ${splinters[random(splinters.length)]} ${text.slice(at)}`,
    () => text.slice(0, at) + splinters[random(splinters.length)] + text.slice(at),
  ];
  return mutations[random(mutations.length)]();
}

test("damaged sources give sound diagnostics, or else can be formatted", () => {
  const random = randomSource(3);
  const sources = ownSources().filter(({ text }) => text.length < 5000);
  let rejected = 0;
  for (let round = 0; round < 900; round++) {
    let { text } = sources[round % 3 === 0 ? 0 : random(sources.length)];
    for (let count = 1 + random(3); count > 0; count--) text = mutate(text, random);
    const file = round % 10 === 0 ? "M.juvix.md" : "M.juvix";
    if (file.endsWith(".md")) text = `Prose\n\`\`\`juvix\n${text}\n\`\`\`\n`;
    const { diagnostics } = parseModule(text, file);
    for (const diagnostic of diagnostics) {
      const { start, end } = diagnostic;
      expect(0 <= start && start <= end && end <= text.length, text).toBe(true);
      expect(diagnostic.message, text).not.toMatch(/expected ,|found (``)?$/);
      expect(renderDiagnostic(diagnostic, { source: () => text })).toMatch(/^error\[syntax\//);
    }
    if (diagnostics.length > 0) rejected++;
    else expect(formatSource(text, file).diagnostics, text).toEqual([]);
  }
  expect(rejected).toBeGreaterThan(450);
});

test("any bytes decode or are refused", () => {
  const random = randomSource(4);
  for (let round = 0; round < 500; round++) {
    const bytes = Uint8Array.from(
      { length: random(24) },
      () => [0, 0xfe, 0xff, 65, random(256)][random(5)],
    );
    const { text, diagnostics } = decodeSource(bytes, "M.juvix");
    for (const { start, end } of diagnostics) expect(0 <= start && end <= text.length).toBe(true);
  }
});

test.each([...splinters, "a.", "a ", "\n", "--- ;", "a :\n", "f (", "`"])(
  "a long run of %j is dealt with",
  (piece) => {
    for (const run of [piece.repeat(2000), `${piece} `.repeat(2000)]) {
      const { tree } = parseModule(`module M; first : T := x; second : T := ${run}`, "M.juvix");
      expect(tree.statements[0].name.text).toBe("first");
    }
  },
);
