import { expect, test } from "vitest";
import { evaluate } from "../../../test/support/juvix.ts";

const LOG = `import Stdlib.Debug open; log {A} (x : A) : A := trace x;`;

function tracesOf(sources, optimise = true) {
  const traces = [];
  evaluate(sources, { optimise, trace: (text) => traces.push(text) });
  return traces;
}

test.each([true, false])("a wrapper traces each value by its type, optimised: %s", (optimise) => {
  const source = `${LOG} main : Nat := log "hi" >-> log true >-> log [just 1] >-> log 0;`;
  expect(tracesOf(source, optimise)).toEqual(["hi", "true", "just 1 :: nil", "0"]);
});

test("types pass through recursion, other modules and instances", () => {
  const sources = {
    "Log.juvix": `module Log; import Stdlib.Prelude open; ${LOG}
      each {A} : List A -> Unit | nil := unit | (x :: xs) := log (just x) >-> each xs;
      trait type Dump A := mk@{dump : A -> Unit};
      instance dumpList {A} : Dump (List A) := Dump.mk each;`,
    "Main.juvix": `module Main; import Stdlib.Prelude open; import Log open;
      main : Unit := Dump.dump ["a"; "b"] >-> Dump.dump [false];`,
  };
  expect(tracesOf(sources)).toEqual(['just "a"', 'just "b"', "just false"]);
});

test("a function that calls itself at ever larger types still runs", () => {
  const source = `${LOG} nest {A} (x : A) : Nat -> Nat | zero := 0 | (suc n) := log x >-> nest (x, x) n;
    main : Nat := nest true 2;`;
  expect(tracesOf(source)).toEqual(["true", "true, true"]);
});

test("a crash in a wrapper names the function as it was written", () => {
  const source = `import Stdlib.Debug open; stop {A} (x : A) : A := trace x >-> failwith "no"; main : Nat := stop 1;`;
  expect(() => evaluate(source)).toThrow("in `stop`");
});
