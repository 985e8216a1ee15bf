import { Cell, type Noun } from "@jvx/nock";
import { remember } from "../common/remember.ts";
import { Routines, type LoweringOptions } from "../core/routines.ts";
import type { ErasedProgram } from "../model/erased.ts";
import { armsOf } from "./arm.ts";
import { balanced } from "./formulas.ts";
import { Graph } from "./graph.ts";
import { Spots, type SpotPurpose } from "./spots.ts";
import { Units, type Unit } from "./units.ts";

export interface CompilationOptions extends LoweringOptions {
  /** `false` is `-O0`. The default is `true`. */
  readonly optimise?: boolean | undefined;
  /** Also make a table that says where each formula was written. The code is the same. */
  readonly table?: SpotPurpose | undefined;
}

/**
 * The stages of the back end, each of which works only on what it is asked for. A unit's code
 * depends on nothing but what it reaches, so one compilation can serve any number of entry points.
 */
export class Compilation {
  readonly routines: Routines;
  readonly graph: Graph;
  readonly units: Units;
  readonly spots: Spots;
  readonly #arms = new Map<Unit, readonly Noun[]>();

  constructor(program: ErasedProgram, options: CompilationOptions) {
    this.routines = new Routines(program, options);
    this.graph = new Graph(this.routines.pool, options.optimise ?? true);
    this.units = new Units(this.graph);
    this.spots = new Spots(options.table);
  }

  /** The tree of all the unit's arms. With `hasHints`, the table's spots are written into them. */
  batteryOf(unit: Unit, hasHints = false): Noun {
    const arms = remember(this.#arms, unit, () => armsOf(this.units, unit, this.spots));
    return balanced(
      hasHints ? arms.map((arm) => this.spots.table.hinted(arm)) : arms,
      (head, tail) => new Cell(head, tail),
    );
  }
}
