// Raw Nock, and nouns against @urbit/nockjs.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import * as peer from "@urbit/nockjs";
import * as nock from "../packages/nock/dist/index.js";

const DECREMENT = nock.parseNoun(
  "[8 [1 0] 8 [1 6 [5 [0 7] 4 0 6] [0 6] 9 2 [0 2] [4 0 6] 0 7] 9 2 0 1]",
);

function decrementByHand(value) {
  let below = 0;
  while (below + 1 !== value) below++;
  return below;
}

/** The jam of a program of over 100 kB. Its functions differ, or jam would write only one. */
function largeProgram(stopwatch) {
  const count = 900;
  const rule = (index) => `
rule${index} (sum : Nat) : List Nat -> Nat
  | nil := sum + ${index}
  | (item :: rest) :=
    if
      | mod item ${index + 2} == ${index % 7} := rule${index} (sum * ${index + 3} + item) rest
      | item < ${index * 31} := rule${index >> 1} (div sum ${index + 5}) rest
      | else := rule${Math.max(index - 1, 0)} sum rest + ${index * 7};`;
  const main = `module Main; import Stdlib.Prelude open;
${Array.from({ length: count }, (_, index) => rule(index)).join("")}
main (items : List Nat) : Nat := rule${count - 1} 0 items;`;
  const cwd = stopwatch.folder([["Main.juvix", main]]);
  stopwatch.jvx(["compile", "Main.juvix", "-o", "Main.nockma"], { cwd, runs: 1 });
  const bytes = new Uint8Array(fs.readFileSync(path.join(cwd, "Main.nockma")));
  assert(bytes.length >= 100_000, `the program has only ${bytes.length} bytes`);
  return bytes;
}

const peerAtom = (bytes) => new peer.Atom(BigInt(nock.bytesToAtom(bytes)));

function* serialising(stopwatch, what, bytes, { runs, peerRuns, targets }) {
  const jammed = peerAtom(bytes);
  const race = (name, ours, theirs) => {
    // Each run has a noun of its own, because both libraries cache mugs.
    const fresh = (make) => (name === "cue" ? undefined : make);
    const mine = stopwatch.call(ours, { before: fresh(() => nock.cue(bytes)), runs });
    const other = stopwatch.call(theirs, { before: fresh(() => peer.cue(jammed)), runs: peerRuns });
    const times = { value: mine.time, baseline: other.time, fasterBy: targets[name] };
    return [{ name: `${name} of ${what}`, ...times }, mine.result, other.result];
  };

  const [jamRow, ourJam, theirJam] = race("jam", nock.jam, peer.jam);
  assert(BigInt(nock.bytesToAtom(ourJam)) === theirJam.number, "the jams differ");
  yield jamRow;
  const [cueRow, ourNoun, theirNoun] = race(
    "cue",
    () => nock.cue(bytes),
    () => peer.cue(jammed),
  );
  assert.equal(nock.mug(ourNoun), theirNoun.mug());
  yield cueRow;
  if (targets.mug !== undefined) yield race("mug", nock.mug, (noun) => noun.mug())[0];
}

export const nounRows = {
  *decrement(stopwatch) {
    const ours = stopwatch.call(() => nock.evaluate(1e7, DECREMENT).value, { runs: 7 });
    const byHand = stopwatch.call(() => decrementByHand(1e7), { runs: 7 });
    assert.equal(ours.result, byHand.result);
    yield { name: "raw decrement of 10^7", value: ours.time, baseline: byHand.time, atMost: 10 };
  },

  "nouns/atom"(stopwatch) {
    const bytes = nock.jam(nock.bytesToAtom(randomBytes(1e6)));
    const targets = { jam: 15, cue: 15 };
    return serialising(stopwatch, "a 1 MB atom", bytes, { runs: 5, peerRuns: 1, targets });
  },

  "nouns/program"(stopwatch) {
    const bytes = largeProgram(stopwatch);
    const what = `a program of ${Math.round(bytes.length / 1000)} kB`;
    const targets = { jam: 5, cue: 1.5, mug: 5 };
    return serialising(stopwatch, what, bytes, { runs: 7, peerRuns: 7, targets });
  },

  *"nouns/bytes"(stopwatch) {
    const [small, large] = [1e6, 1e7].map((length) => {
      const bytes = randomBytes(length);
      const trip = stopwatch.call(() => nock.atomToBytes(nock.bytesToAtom(bytes), length));
      assert(bytes.equals(trip.result), "the bytes differ");
      return trip.time;
    });
    yield { name: "bytes to atom and back, 10 MB", value: large, baseline: small, atMost: 12 };
  },
};
