import { Cell, list, tuple, type Noun, type SpotTable } from "@jvx/nock";
import type { ErasedProgram } from "../model/erased.ts";
import type { Refusal, Site } from "../core/terms.ts";
import { moduleOf, type GlobalId, type ModuleId } from "../common/ids.ts";
import { Compilation, type CompilationOptions } from "./compilation.ts";
import { itemsInOrder, link } from "./link.ts";
import { splitModules } from "./modules.ts";
import { findRefusals } from "./refusals.ts";
import type { SpotPurpose } from "./spots.ts";
import { isUnit } from "./units.ts";

export interface ProgramOptions extends CompilationOptions {
  /** How many arguments the entry point's type takes. The default is none. */
  readonly arity?: number;
  /** Load the code of imported modules by hash: see `CompiledProgram.modules`. */
  readonly modular?: boolean;
  /**
   * As `table`, but the spots are written into the code as `%spot` hints. They are then part of a
   * logic's bytes, so they change the kinds of resources.
   */
  readonly spots?: SpotPurpose | undefined;
}

/** A program, as `compileToEvaluate` gives it. */
export interface CompiledProgram {
  readonly ok: true;
  /** `[code sample 0]`; whoever runs it puts the Anoma library in the place of the 0. */
  readonly program: Cell;
  /** The list of jammed modules that a modular program expects to find in storage. */
  readonly modules: Noun;
  /** Where the code at each spot was written, by the spot's number. */
  readonly sites: readonly Site[];
  /** The `spots` option to run it with. It is empty unless a `table` was asked for. */
  readonly spots: SpotTable;
  /** False if none of its own code calls `trace`. */
  readonly mayTrace: boolean;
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
  const { arity = 0, modular = false } = options;
  const table = options.spots ?? options.table;
  const compilation = new Compilation(program, { ...options, table });
  const { routines, graph, units, spots } = compilation;
  const main = routines.lowerEntry(entry, arity);
  const start = graph.entryOf(main);

  const refusals = findRefusals(graph, start, main.site!);
  if (refusals.length > 0) {
    const problems = refusals.map(([refusal, { definition, offset }]) => {
      return { ...refusal, module: moduleOf(definition), offset };
    });
    return { ok: false, problems };
  }

  const items = itemsInOrder(units, start);
  const hasHints = options.spots !== undefined;
  const batteries = new Map(
    items.filter(isUnit).map((it) => [it, compilation.batteryOf(it, hasHints)]),
  );
  const split = splitModules(batteries, (module) => modular && module !== moduleOf(entry));
  const sample = tuple(...Array.from({ length: Math.max(arity, 1) }, () => 0));
  return {
    ok: true,
    program: tuple(link(units, items, split), sample, 0),
    modules: list(split.modules),
    sites: spots.sites,
    spots: spots.table,
    mayTrace: routines.mayTrace,
  };
}
