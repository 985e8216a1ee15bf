// Raw Nock, and nouns against @urbit/nockjs.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import * as peer from "@urbit/nockjs";
import * as nock from "../packages/nock/dist/index.js";
import { figuresOf, inRepository, mapValues } from "./stopwatch.mjs";

const DECREMENT = "[8 [1 0] 8 [1 6 [5 [0 7] 4 0 6] [0 6] 9 2 [0 2] [4 0 6] 0 7] 9 2 0 1]";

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
  stopwatch.jvx(inRepository(""), ["compile", "Main.juvix", "-o", "Main.nockma"], cwd);
  const bytes = new Uint8Array(fs.readFileSync(path.join(cwd, "Main.nockma")));
  assert(bytes.length >= 100_000, `the program has only ${bytes.length} bytes`);
  return bytes;
}

/** `@jvx/nock` of each build. */
async function librariesOf(stopwatch) {
  const libraries = stopwatch.forEachBuild(
    (root) => import(pathToFileURL(path.join(root, "packages/nock/dist/index.js"))),
  );
  for (const name of Object.keys(libraries)) libraries[name] = await libraries[name];
  return libraries;
}

/** `targets` says how many times faster than the peer each operation must be. */
async function* serialising(stopwatch, what, bytes, targets, peerRuns) {
  const jammed = new peer.Atom(BigInt(nock.bytesToAtom(bytes)));
  const libraries = {
    ...mapValues(await librariesOf(stopwatch), ({ jam, cue, mug }) => ({
      cue: () => cue(bytes),
      jam,
      mug,
    })),
    baseline: { cue: () => peer.cue(jammed), jam: peer.jam, mug: (noun) => noun.mug() },
  };
  for (const [name, fasterBy] of Object.entries(targets)) {
    const { baseline, ...builds } = mapValues(libraries, (library) => () => {
      // Each run has a noun of its own, because both libraries cache mugs.
      const noun = name === "cue" ? undefined : library.cue();
      return stopwatch.call(() => library[name](noun));
    });
    const outcome = {
      ...stopwatch.race(builds, { runs: 15 }),
      ...stopwatch.race({ baseline }, { runs: peerRuns }),
    };
    const [ours, theirs] = [outcome.ours.result, outcome.baseline.result];
    if (name === "jam") assert(BigInt(nock.bytesToAtom(ours)) === theirs.number, "the jams differ");
    if (name === "cue") assert.equal(nock.mug(ours), theirs.mug());
    if (name === "mug") assert.equal(ours, theirs);
    yield { name: `${name} of ${what}`, ...figuresOf(outcome), ofBaseline: 1 / fasterBy };
  }
}

export const nounRows = {
  async *decrement(stopwatch) {
    const contenders = mapValues(await librariesOf(stopwatch), ({ evaluate, parseNoun }) => () => {
      // A new formula, so that each run pays for compiling it.
      const formula = parseNoun(DECREMENT);
      return stopwatch.call(() => evaluate(1e7, formula).value);
    });
    const baseline = () => stopwatch.call(() => decrementByHand(1e7));
    const outcome = stopwatch.race({ ...contenders, baseline }, { runs: 9 });
    assert.equal(outcome.ours.result, outcome.baseline.result);
    yield { name: "raw decrement of 10^7", ...figuresOf(outcome), ofBaseline: 10 };
  },

  "nouns/atom"(stopwatch) {
    const bytes = nock.jam(nock.bytesToAtom(randomBytes(1e6)));
    return serialising(stopwatch, "a 1 MB atom", bytes, { jam: 15, cue: 15 }, 1);
  },

  "nouns/program"(stopwatch) {
    const bytes = largeProgram(stopwatch);
    const what = `a program of ${Math.round(bytes.length / 1000)} kB`;
    return serialising(stopwatch, what, bytes, { jam: 5, cue: 1.5, mug: 5 }, 3);
  },

  async *"nouns/bytes"(stopwatch) {
    const roundTrip = ({ atomToBytes, bytesToAtom }, length) => {
      const bytes = randomBytes(length);
      return () => {
        const trip = stopwatch.call(() => atomToBytes(bytesToAtom(bytes), length));
        assert(bytes.equals(trip.result), "the bytes differ");
        return trip;
      };
    };
    const large = mapValues(await librariesOf(stopwatch), (library) => roundTrip(library, 1e7));
    const outcome = stopwatch.race({ ...large, baseline: roundTrip(nock, 1e6) });
    yield { name: "bytes to atom and back, 10 MB", ...figuresOf(outcome), ofBaseline: 12 };
  },
};
