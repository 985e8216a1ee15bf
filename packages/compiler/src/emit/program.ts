import { Cell, list, tuple, type Noun } from "@jvx/nock";
import type { ErasedProgram } from "../model/erased.ts";
import { Optimiser, TooManyVariants, type Level } from "../core/optimiser.ts";
import { Routines, type LoweringOptions } from "../core/routines.ts";
import type { Refusal, Site } from "../core/terms.ts";
import { moduleOf, type GlobalId, type ModuleId } from "../common/ids.ts";
import { batteryOf } from "./arm.ts";
import { Graph } from "./graph.ts";
import { itemsInOrder, link } from "./link.ts";
import { splitModules } from "./modules.ts";
import { findRefusals } from "./refusals.ts";
import { Spots, type SpotPurpose } from "./spots.ts";
import { isUnit, Units } from "./units.ts";

export interface ProgramOptions extends LoweringOptions {
  /** `false` is `-O0`. The default is `true`. */
  readonly optimise?: boolean;
  /** How many arguments the entry point's type takes. The default is none. */
  readonly arity?: number;
  /** Load the code of imported modules by hash: see `CompiledProgram.modules`. */
  readonly modular?: boolean;
  /**
   * Put a `%spot` hint round each function, and round the steps that a crash report or a profile
   * must tell apart. The hints are part of a logic's bytes, so they change the kinds of resources.
   */
  readonly spots?: SpotPurpose | undefined;
}

export interface CompiledProgram {
  readonly ok: true;
  /** `[code sample 0]`; whoever runs it puts the Anoma library in the place of the 0. */
  readonly program: Cell;
  /** The list of jammed modules that a modular program expects to find in storage. */
  readonly modules: Noun;
  /** Where the code under each `%spot` hint was written, by the hint's number. */
  readonly sites: readonly Site[];
}

/** A builtin or axiom that the target cannot run, at the user's nearest reference to it. */
export interface CompileProblem extends Refusal {
  readonly module: ModuleId;
  readonly offset: number;
}

export type CompileResult =
  CompiledProgram | { readonly ok: false; readonly problems: readonly CompileProblem[] };

/** Compiles the definition `entry`, with all that it reaches, to a Nock program. */
export function compileProgram(
  program: ErasedProgram,
  entry: GlobalId,
  options: ProgramOptions,
): CompileResult {
  if (options.optimise === false) return compileAt("none", program, entry, options);
  try {
    return compileAt("specialise", program, entry, options);
  } catch (error) {
    if (!(error instanceof TooManyVariants)) throw error;
    return compileAt("inline", program, entry, options);
  }
}

function compileAt(
  level: Level,
  program: ErasedProgram,
  entry: GlobalId,
  options: ProgramOptions,
): CompileResult {
  const { arity = 0, modular = false } = options;
  const routines = new Routines(program, options);
  const main = routines.lowerEntry(entry, arity);
  const graph = new Graph(new Optimiser(routines.pool, main, level));
  const start = graph.armOf(main);

  const refusals = findRefusals(graph, start, main.site!);
  if (refusals.length > 0) {
    const problems = refusals.map(([refusal, { definition, offset }]) => {
      return { ...refusal, module: moduleOf(definition), offset };
    });
    return { ok: false, problems };
  }

  const units = new Units(graph, start);
  const items = itemsInOrder(units, start);
  const spots = new Spots(options.spots);
  const batteries = new Map(items.filter(isUnit).map((it) => [it, batteryOf(units, it, spots)]));
  const split = splitModules(batteries, (module) => modular && module !== moduleOf(entry));
  const sample = tuple(...Array.from({ length: Math.max(arity, 1) }, () => 0));
  return {
    ok: true,
    program: tuple(link(units, items, split), sample, 0),
    modules: list(split.modules),
    sites: spots.sites,
  };
}
