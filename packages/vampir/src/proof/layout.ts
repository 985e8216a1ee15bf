// How much of Halo2's table a circuit takes. It has 2^degree rows, and `halo2.ts` fills its
// columns one after another with cells.
import { provedWires, type Netlist, type Wire } from "../circuit/netlist.ts";

export interface Layout {
  readonly degree: number;
  readonly columns: number;
}

export const MIN_DEGREE = 5;
/** The next size needs more than the 4 GB that WebAssembly can address. */
export const MAX_DEGREE = 18;
/** More columns would let smaller parameters do, for a longer proof. */
export const MAX_COLUMNS = 8;
/** Nine rows are for blinding, and a gate that does not fit a column's end moves to the next. */
const RESERVED_ROWS = 14;

function cellsOf(wire: Wire): number {
  if (wire.kind !== "gate") return 1;
  return wire.operation === "/" || wire.operation === "|" ? 9 : 4;
}

/** The layout with the fewest rows, which is the quickest to prove. */
export function layoutOf(netlist: Netlist): Layout | undefined {
  const isProved = provedWires(netlist);
  const wires = netlist.wires.filter((_, index) => isProved[index]);
  const cells = wires.reduce((total, wire) => total + cellsOf(wire), 1);
  // The constants, with the 1 that the gates use, share one column. So do the public inputs.
  const constants = 1 + wires.filter(({ kind }) => kind === "constant").length;
  const publics = wires.filter((wire) => wire.kind === "input" && wire.isPublic).length;
  for (let degree = MIN_DEGREE; degree <= MAX_DEGREE; degree++) {
    const rows = 2 ** degree - RESERVED_ROWS;
    const columns = Math.ceil(cells / rows);
    if (columns <= MAX_COLUMNS && Math.max(constants, publics) <= rows) return { degree, columns };
  }
  return undefined;
}
