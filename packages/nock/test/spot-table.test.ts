import { describe, expect, test } from "vitest";
import { cue, evaluate, jam, parseNoun, SpotTable, tuple } from "../src/index.ts";

/** A gate that counts up to 300 and then crashes, and a table that marks the crash as `id`. */
function counter(spots, id) {
  const crash = parseNoun("[0 0]");
  const again = parseNoun("[9 2 10 [6 4 0 6] 0 1]");
  const arm = tuple(6, parseNoun("[5 [1 300] 0 6]"), crash, again);
  spots.mark(crash, id);
  spots.addArm(arm);
  return tuple(arm, 0, 0);
}

function crashOf(gate, options) {
  try {
    evaluate(gate, parseNoun("[9 2 0 1]"), options);
  } catch (crash) {
    return crash;
  }
}

describe.each(["interpreter", "jit", "eager"])("a table of spots: %s", (tier) => {
  test("places a crash, for no gas", () => {
    const spots = new SpotTable();
    const gate = counter(spots, 7);
    const { gasUsed, spot } = crashOf(gate, { tier });
    expect(spot).toBeUndefined();
    expect(crashOf(gate, { tier, spots })).toMatchObject({ spot: 7, gasUsed });
  });

  test("knows code that was jammed, unless two arms have its value", () => {
    const spots = new SpotTable();
    const gate = counter(spots, 7);
    expect(crashOf(cue(jam(gate)), { tier, spots }).spot).toBe(7);
    const twin = counter(spots, 8);
    expect(crashOf(cue(jam(gate)), { tier, spots }).spot).toBeUndefined();
    expect(crashOf(twin, { tier, spots }).spot).toBe(8);
  });

  test("leaves quoted code as it is", () => {
    const spots = new SpotTable();
    const inner = counter(spots, 7).head;
    const quoting = tuple(1, inner);
    spots.mark(quoting, 1);
    spots.addArm(quoting);
    expect(evaluate(0, quoting, { tier, spots }).value).toBe(inner);
  });
});
