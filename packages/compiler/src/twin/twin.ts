// The real code says nothing of itself, because its bytes decide the kinds of resources. To see
// inside a run, the same source is compiled a second time with probes in it: the twin.
//
// The twin computes the same values as the real code, except that its closures hold other code.
// Lowering alone decides what a closure captures, so each has a counterpart on the other side,
// and they are exchanged at the border: a logic from a ledger comes in as the twin's closure, and
// one that the twin encodes goes out with the real bytes.
import { Cell, fragment, isCell, listItems, type EvaluateOptions, type Noun } from "@jvx/nock";
import { anomaJets } from "@jvx/runtime";
import type { GlobalId } from "../common/ids.ts";
import { subtermsOf } from "../core/free-levels.ts";
import type { Origin, Routine, Site } from "../core/terms.ts";
import { Compilation } from "../emit/compilation.ts";
import { balanced, balancedAxes, CAPTURED } from "../emit/formulas.ts";
import type { Erased, ErasedProgram, Level } from "../model/erased.ts";
import type { World } from "../model/world.ts";
import { Closures, instantiate, type Template } from "./closures.ts";
import { PROBE, type Probe } from "./probes.ts";
import { sourcesOf, TwinProgram, type Probing, type Sources } from "./program.ts";

/** Is told of each probe, with its values and roughly the gas that the real code has used. */
export type Observer = (probe: Probe, values: readonly Noun[], gasUsed: number) => void;

export interface TwinOptions {
  readonly optimise?: boolean | undefined;
  readonly probing?: Probing | undefined;
  /** The real side, if it is at hand. */
  readonly real?: Closures | undefined;
}

export interface Host {
  readonly options: EvaluateOptions;
  /** Roughly the gas that probes have taken so far. */
  overhead(): number;
}

/** What a probe costs, and each value that it reports. */
const PROBE_GAS = 4;
const VALUE_GAS = 3;

export class Twin {
  readonly program: TwinProgram;
  readonly #added = new Map<GlobalId, Erased>();
  readonly #sources: Sources;
  readonly #own: Closures;
  readonly #real: Closures;
  readonly #asReal = new WeakMap<Cell, Noun>();

  constructor(world: World, { optimise, probing, real }: TwinOptions = {}) {
    const sources = sourcesOf(world, this.#added);
    const options = { target: "eval", optimise } as const;
    this.program = new TwinProgram(sources, probing);
    this.#sources = sources;
    this.#own = new Closures(new Compilation(this.program, { ...options, table: "crashes" }));
    this.#real = real ?? new Closures(new Compilation(sources, options));
  }

  /** A closure that takes the tuple of `arity` arguments to a definition, which may be made up. */
  entry(id: GlobalId, arity: number, body?: Erased): Noun {
    if (body) this.#added.set(id, body);
    return this.#own.entry(id, arity);
  }

  /** Answers the probes in one evaluation of the twin's code. `scry` answers the program's own scries. */
  hosting(observe: Observer, scry?: EvaluateOptions["scry"]): Host {
    let gasUsed = 0;
    let overhead = 0;
    const options: EvaluateOptions = {
      jets: anomaJets(),
      spots: this.#own.compilation.spots.table,
      meter: (gas) => void (gasUsed = gas),
      scry: (key, type) => {
        const [number, ...values] =
          (isCell(key) && key.head === PROBE && listItems(key.tail)) || [];
        const probe = typeof number === "number" ? this.program.probes[number] : undefined;
        if (probe === undefined) return scry?.(key, type);
        overhead += PROBE_GAS + VALUE_GAS * values.length;
        const [value = 0] = values;
        if (probe.kind === "leaving") return this.toReal(value);
        if (probe.kind === "arriving")
          return this.#real.recognise(value) ? this.fromReal(value) : value;
        observe(probe, values, gasUsed - overhead);
        return 0;
      },
    };
    return { options, overhead: () => overhead };
  }

  /** Where the code at one of the twin's spots was written. */
  siteOf(spot: number | undefined): Site | undefined {
    const site = this.#own.compilation.spots.sites[spot ?? -1];
    const original = site && this.program.originalOf(site.definition);
    return original?.kind === "global" ? { ...site!, definition: original.id } : undefined;
  }

  toReal(noun: Noun): Noun {
    return exchange(noun, this.#own, this.#asReal, (template) => {
      const origin = this.#originalOf(template.routine.origin!);
      const real = counterpart(template, this.#real, origin, this.program, this.#sources);
      if (real) this.#real.prefer(real);
      return real;
    });
  }

  /** Closures that the real side has not built stay as they are, and run unobserved. */
  fromReal(noun: Noun): Noun {
    return exchange(noun, this.#real, new WeakMap(), (template) =>
      counterpart(template, this.#own, template.routine.origin!, this.#sources, this.program),
    );
  }

  #originalOf(origin: Origin): Origin {
    if (origin.kind === "global") return this.program.originalOf(origin.id);
    if (origin.kind !== "local") return origin;
    const { id } = this.program.originalOf(origin.definition) as { id: GlobalId };
    return { ...origin, definition: id };
  }
}

/** The template on the side `to` for the same lambda or function, given as many arguments. */
function counterpart(
  { routine: own, held }: Template,
  to: Closures,
  origin: Origin,
  fromProgram: ErasedProgram,
  toProgram: ErasedProgram,
): Template | undefined {
  const { routines } = to.compilation;
  let routine: Routine | undefined;
  if (origin.kind === "local" && own.origin?.kind === "local") {
    const index = lambdasIn(fromProgram, own.origin.definition).indexOf(origin.term);
    const term = lambdasIn(toProgram, origin.definition)[index];
    routine = term && routines.routineOf({ ...origin, term });
  } else routine = routines.routineOf(origin);
  if (!routine || !capturesOf(routine).every((it) => capturesOf(own).includes(it)))
    return undefined;
  return to.template(routine, held - capturesOf(own).length + capturesOf(routine).length);
}

function capturesOf({ origin }: Routine): readonly Level[] {
  return origin?.kind === "local" ? origin.captures : [];
}

/** From left to right. */
function lambdasIn(program: ErasedProgram, id: GlobalId): Erased[] {
  const lambdas: Erased[] = [];
  const pending = [program.definition(id).body!];
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    if (term.kind === "lambda") lambdas.push(term);
    for (const part of subtermsOf(term).toReversed()) pending.push(part);
  }
  return lambdas;
}

/** The noun with each closure of `from` replaced by its counterpart, where it has one. */
export function exchange(
  root: Noun,
  from: Closures,
  done: WeakMap<Cell, Noun>,
  counterpartOf: (template: Template) => Template | undefined,
): Noun {
  const result = (noun: Noun): Noun => (isCell(noun) ? done.get(noun)! : noun);
  const pending = isCell(root) && !done.has(root) ? [root] : [];
  for (let cell = pending.at(-1); cell !== undefined; cell = pending.at(-1)) {
    const template = from.recognise(cell);
    const parts = template ? heldBy(cell, template) : [cell.head, cell.tail];
    const waiting = parts.filter((part): part is Cell => isCell(part) && !done.has(part));
    pending.push(...waiting);
    if (waiting.length > 0) continue;
    pending.pop();
    const [head, tail] = parts.map(result) as [Noun, Noun];
    const other = template && counterpartOf(template);
    if (other) done.set(cell, instantiate(other, rearranged(parts.map(result), template, other)));
    else if (template || (head === cell.head && tail === cell.tail)) done.set(cell, cell);
    else done.set(cell, new Cell(head, tail));
  }
  return result(root);
}

function heldBy(closure: Cell, { held }: Template): Noun[] {
  return balancedAxes(held, CAPTURED).map((axis) => fragment(closure, axis) ?? 0);
}

/** Probes may change the order in which a lambda first reads its variables. */
function rearranged(values: readonly Noun[], from: Template, to: Template): Noun {
  const levels = capturesOf(from.routine);
  const captured = capturesOf(to.routine).map((level) => values[levels.indexOf(level)]!);
  const all = [...captured, ...values.slice(levels.length)];
  return all.length === 0 ? 0 : balanced(all, (head, tail) => new Cell(head, tail));
}
