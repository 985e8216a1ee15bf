import { describe, expect, test } from "vitest";
import {
  EMPTY_LOCK,
  explainDrift,
  extendLock,
  findDrift,
  parseLock,
  printLock,
  surveyOf,
  updateLock,
} from "../src/index.ts";
import { appOf } from "./support.ts";

const SHOP = `
type Unstored := yes | no;
--- Where an order is.
type Stage := placed | sent Nat | done;
Weight : Type := Nat;
type Parcel := mk@{weight : Weight; stage : Stage};
type Note := mk String;
parcelOf (r : Resource) : Parcel := builtinAnomaDecode (AnomaAtom.toNat (Resource.value r));
isLight (parcel : Parcel) : Bool := Parcel.weight parcel < 10;
logic : Logic := Logic.mk \\{args := isLight (parcelOf (Logic.Args.self args))};
note : Encoded (List Note) := encode [];`;

const survey = (text, more = {}) => {
  const { build, report, project } = appOf({ Shop: text, ...more });
  expect(report).toBe("");
  return { ...surveyOf(build), project };
};
const lock = updateLock(EMPTY_LOCK, survey(SHOP));

function driftAfter(from: string, to: string, source = SHOP) {
  expect(source).toContain(from);
  const now = survey(source.replace(from, to));
  const textOf = (file) => now.project.textOf(file);
  const context = { lockFile: "/app/kinds.lock", textOf, unspent: () => 3 };
  return { textOf, found: findDrift(lock, now).map((it) => explainDrift(it, context)) };
}

describe("the lock", () => {
  test("holds each logic, and each type that is encoded or reached", () => {
    expect([...lock.logics.keys()]).toEqual(["Shop.logic"]);
    expect(Object.fromEntries(lock.types)).toEqual({
      "Shop.Stage": { placed: "[3 0]", sent: "[4 (Nat) 0]", done: "[5 0]" },
      "Shop.Parcel": { mk: "[(weight : Nat) (stage : Stage)]" },
      "Shop.Note": { mk: "(String)" },
    });
  });

  test("reads back as it was written", () => {
    expect(parseLock(printLock(lock).replaceAll("\n", "\r\n"))).toEqual(lock);
  });

  test.each([
    ["", "it is not JSON"],
    ["<<<<<<< HEAD\n{}", "merge conflict"],
    ["[]", "it has no `version`"],
    ['{"version": 2}', "has version 2, and this jvx reads 1"],
    ['{"version": 1, "logics": {"A.b": {"hash": "12"}}}', "the entry `A.b` of `logics`"],
  ])("refuses %j", (text, message) => {
    expect(() => parseLock(text)).toThrow(message);
  });

  test("keeps the hashes that an update replaces; an extension replaces none", () => {
    const edited = survey(SHOP.replace("< 10", "< 11"));
    const { hash } = lock.logics.get("Shop.logic");
    const updated = updateLock(lock, edited);
    expect(updated.logics.get("Shop.logic")).toEqual({
      hash: edited.logics[0].hash,
      earlier: [hash],
    });
    expect(updateLock(updated, survey(SHOP)).logics.get("Shop.logic").earlier).toEqual([
      edited.logics[0].hash,
    ]);
    expect(extendLock(lock, edited)).toEqual(lock);
  });

  test("leaves out tests, and modules with errors", () => {
    const Tests = "import Jvx.Test open; lax : Logic := Logic.mk \\{_ := true};";
    expect(survey(SHOP, { Tests }).logics.map(({ name }) => name)).toEqual(["Shop.logic"]);
    const { build, isWhole } = appOf({ Shop: SHOP, Bad: "x : Nat := y;", User: "import Bad;" });
    expect([isWhole, build.modules.map(({ name }) => name)]).toEqual([false, ["Shop"]]);
  });
});

describe("drift", () => {
  test("is none after comments, local names and unrelated code change", () => {
    const edited = "-- Light.\nother : Nat := 1;\nisLight (p : Parcel) : Bool := Parcel.weight p";
    expect(
      driftAfter("isLight (parcel : Parcel) : Bool := Parcel.weight parcel", edited).found,
    ).toEqual([]);
  });

  test("names the function that changed a logic", () => {
    expect(driftAfter("< 10", "< 11").found).toMatchObject([
      {
        message: "the logic `Shop.logic` has changed: 3 unspent resources have the old kind",
        notes: ["the code of `Shop.isLight` has changed"],
      },
    ]);
  });

  test("sees a field move, and an alias change its meaning", () => {
    const [swapped] = driftAfter(
      "weight : Weight; stage : Stage",
      "stage : Stage; weight : Weight",
    ).found;
    expect(swapped).toMatchObject({
      code: "kinds/layout-changed",
      hint: expect.stringContaining("misread"),
    });
    const [alias] = driftAfter("Weight : Type := Nat", "Weight : Type := Int").found;
    expect(alias.notes[0]).toContain("is now `[(weight : Int) (stage : Stage)]`");
  });

  test("tells a new name from a loss", () => {
    expect(driftAfter("logic : Logic", "rule : Logic").found).toMatchObject([
      { code: "kinds/stale-lock", message: expect.stringContaining("is now called `Shop.rule`") },
    ]);
    const [gone] = driftAfter(
      "logic : Logic := Logic.mk",
      "logic : Logic.Args -> Bool := id",
    ).found;
    expect(gone).toMatchObject({ code: "kinds/removed", file: "/app/kinds.lock" });
  });

  test.each([
    [
      "type Unstored := yes | no;",
      "type Unstored := yes | no | maybe;",
      "`placed` had the tag 3, and has 4",
    ],
    [
      "placed | sent Nat | done",
      "done | sent Nat | placed",
      "so a stored `placed` reads as `done`",
    ],
    [
      "type Stage := placed",
      "{-# format: false, tags: {placed: 9, sent: 4, done: 5} #-}\ntype Stage := placed",
      "and has 9",
    ],
  ])("of tags is undone by its fix: %s", (from, to, note) => {
    const { found, textOf } = driftAfter(from, to);
    expect(found[0].notes[0]).toContain(note);
    const [{ start, end, text }] = found[0].fixes[0].edits;
    const old = textOf(found[0].file);
    const mended = (old.slice(0, start) + text + old.slice(end)).split("import Applib open;")[1];
    expect(mended).toMatch(/order is\.\n\{-# tags: .*#-\}\ntype Stage/);
    expect(findDrift(lock, survey(mended))).toEqual([]);
  });

  test("gives a new constructor a tag that no old one had", () => {
    const [stage] = driftAfter("placed | sent", "placed | lost | sent").found;
    expect(stage.hint).toContain("{-# tags: {placed: 3, lost: 6, sent: 4, done: 5} #-}");
  });
});
