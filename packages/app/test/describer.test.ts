import { compileEntry } from "@jvx/compiler";
import { atomToBytes, bytesToAtom, cell, jam, textToAtom } from "@jvx/nock";
import { resourceCodec, runProgram } from "@jvx/runtime";
import { expect, test } from "vitest";
import { Describer, EMPTY_LOCK, surveyOf, updateLock } from "../src/index.ts";
import { appOf, resourceText } from "./support.ts";

const KEY = 2n ** 255n + 12345n;
const nameOfKey = (hex) =>
  hex === Buffer.from(atomToBytes(KEY)).toString("hex") ? "alice" : undefined;

const DOOR = `
type Lock := broken | shut | owned ExternalIdentity;
type Room := mk@{floor : Nat; name : String};
pack {A} (a : A) : Nat := builtinAnomaEncode a;
rule (least : Nat) : Logic := Logic.mk \\{args := Resource.quantity (Logic.Args.self args) >= least};
door (key : ExternalIdentity) (least : Nat) : Resource :=
  ${resourceText("(rule least)", 'pack (Room.mk 2 "hall")', "pack (Lock.owned key)")};
counting : Logic := Logic.mk \\{args := Logic.Args.isConsumed args};
counter (n : Nat) : Resource := ${resourceText("counting", "7", "n")};
weighing : Logic := Logic.mk \\{args := not (Logic.Args.isConsumed args)};
scale (n : Nat) : Resource := ${resourceText("weighing", "7", "builtinAnomaEncode n")};`;

const { build } = appOf({ Door: DOOR });
const describer = new Describer({ build, nameOfKey });

function make(name, ...args) {
  const { program } = compileEntry(build, build.findEntry(build.roots[0], name));
  return resourceCodec.decode(runProgram(program, { args }).value);
}
const door = make("door", cell(32, KEY), 5);

test("a resource is shown by the project's types, definitions and identities", () => {
  expect(describer.describe({ ...door, nullifierKeyCommitment: KEY })).toEqual({
    label: 'Room.mk 2 "hall"',
    value: "Lock.owned alice",
    logic: "Door.rule",
    owner: "alice",
  });
  expect(describer.describe(make("door", cell(32, 1), 6)).value).toBe(
    `Lock.owned <key 01${"0".repeat(62)}>`,
  );
});

test("a type is not borrowed from another logic's resources", () => {
  const encodedOne = Number(bytesToAtom(jam(1)));
  expect(describer.describe(make("scale", 1)).value).toBe("1");
  expect(describer.describe(make("counter", encodedOne)).value).toBe(String(encodedOne));
});

test("with no project, nouns are still readable", () => {
  const bare = new Describer({ nameOfKey });
  expect(bare.describe(door)).toMatchObject({
    label: '[2 "hall"]',
    value: "[3 [32 alice] 0]",
    logic: undefined,
  });
  const long = "a plain label ".repeat(20);
  expect(bare.describe({ ...door, label: textToAtom(long), logic: 0 }).label).toBe(`"${long}"`);
});

test("a noun that unfolds beyond measure is cut short", () => {
  let noun = 1;
  for (let depth = 0; depth < 200; depth++) noun = cell(noun, noun);
  expect(describer.describe({ ...door, value: bytesToAtom(jam(noun)) }).value).toMatch(/…$/);
});

test("an edited project names the old logic, and does not misread a shifted type", () => {
  const lock = updateLock(EMPTY_LOCK, surveyOf(build));
  const edited = DOOR.replace(">= least", "> least").replace(
    "broken | shut | owned ExternalIdentity",
    "owned ExternalIdentity | shut | broken ExternalIdentity",
  );
  const later = new Describer({ build: appOf({ Door: edited }).build, lock, nameOfKey });
  expect(later.describe(door)).toMatchObject({
    label: 'Room.mk 2 "hall"',
    value: "[3 [32 alice] 0]",
    logic: "Door.rule (earlier)",
  });
});
