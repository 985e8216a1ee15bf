import { doorArms, gateArms, valueArms, type ArmAxes } from "@jvx/runtime/axes";
import type { Gate, LibraryValue } from "../core/terms.ts";
import { call, quote, runArm, select, type Formula } from "./formulas.ts";

export type LibraryPart = Gate | LibraryValue;

/** The sample of the `block` door for bytes: the log2 of their bits. */
const BYTES = 3;

const ARMS: Partial<Record<LibraryPart, ArmAxes>> = { ...gateArms, ...valueArms, ...doorArms };
const BLOCK_ARMS: Partial<Record<LibraryPart, number>> = doorArms.block.arms;

/** The formula that takes a part out of the library. */
export function pull(part: LibraryPart, library: Formula): Formula {
  const { layer, arm } = ARMS[part] ?? doorArms.block;
  const pulled = runArm(arm, select(library, layer));
  const blockArm = BLOCK_ARMS[part];
  return blockArm === undefined ? pulled : call(blockArm, quote(BYTES), pulled);
}
