export {
  atom,
  atomToBytes,
  atomToText,
  bitLength,
  byteLength,
  bytesToAtom,
  textToAtom,
} from "./atom.ts";
export { edit, fragment, peg } from "./axis.ts";
export { fromBase64, toBase64 } from "./base64.ts";
export { NockCrash, type CrashReason } from "./crash.ts";
export { cue, CueError, type CellBudget } from "./cue.ts";
export { equal } from "./equal.ts";
export { evaluate, type Evaluation } from "./evaluate.ts";
export { HINTS } from "./formula.ts";
export type { Intrinsic } from "./intrinsics.ts";
export { jam, type JamDialect } from "./jam.ts";
export { JetRegistry, type AtomJet, type Jet } from "./jets.ts";
export { mug } from "./mug.ts";
export {
  Cell,
  cell,
  isAtom,
  isCell,
  list,
  listItems,
  tuple,
  type Atom,
  type Noun,
} from "./noun.ts";
export type { EvaluateOptions, Profile, SpotCost, Tier } from "./options.ts";
export { NounSyntaxError, parseNoun } from "./parse.ts";
export { printNoun, type PrintOptions } from "./print.ts";
export { maxCellsToConvert, withScratchLimit } from "./scratch.ts";
export {
  HALTING_STATE,
  nockRunnable,
  type ProgramState,
  type Runnable,
  type Step,
  type StorageRequest,
} from "./runnable.ts";
export { SpotTable } from "./spot-table.ts";
export { firstDifference, joinAtoms, type Difference } from "./words.ts";
