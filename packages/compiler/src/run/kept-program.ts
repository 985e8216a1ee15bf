// A compiled program in the cache. A jam would not do: it merges equal formulas, and a table of
// spots tells them apart by identity. So each cell is written once, as the indices of its halves.
import { atom, Cell, isCell, SpotTable, type Noun } from "@jvx/nock";
import type { CompiledProgram } from "../emit/program.ts";
import type { Compilable } from "../project/build.ts";
import type { ResultCodec, ResultKey } from "../project/results.ts";
import type { Refused } from "./program.ts";

/** An index of 0 or more is that of a cell; a negative one, `i`, stands for `atoms[~i]`. */
interface Kept {
  /** The fields that are plain JSON already. */
  readonly rest: object;
  /** A number, or the hexadecimal digits of a bigint. */
  readonly atoms: readonly (number | string)[];
  /** The head and the tail of each cell, which come before it. */
  readonly halves: readonly number[];
  readonly program: number;
  readonly modules: number;
  readonly arms: readonly number[];
  /** Each marked formula, then its spot. */
  readonly marks: readonly number[];
}

/**
 * What `compile` gives, from the build's cache if nothing has changed. `key.inputs` must hold all
 * that it is given besides the build. A refusal is not kept.
 */
export function recallProgram<Program extends CompiledProgram>(
  build: Compilable,
  key: ResultKey,
  compile: () => Program | Refused,
): Program | Refused {
  const codec: ResultCodec<Program | Refused> = {
    write: (result) => (result.ok ? write(result) : undefined),
    read: (kept: Kept) => read(kept) as Program,
  };
  return build.results ? build.results.recall(key, compile, codec) : compile();
}

function write({ program, modules, spots, ...rest }: CompiledProgram): Kept {
  const atoms: (number | string)[] = [];
  const halves: number[] = [];
  const indices = new Map<Noun | string, number>();
  const known = (noun: Noun): number | undefined => {
    if (isCell(noun)) return indices.get(noun);
    const written = typeof noun === "number" ? noun : noun.toString(16);
    if (!indices.has(written)) indices.set(written, ~(atoms.push(written) - 1));
    return indices.get(written);
  };
  const indexOf = (root: Noun): number => {
    const pending = known(root) === undefined ? [root as Cell] : [];
    for (let cell = pending.at(-1); cell !== undefined; cell = pending.at(-1)) {
      const [head, tail] = [known(cell.head), known(cell.tail)];
      if (head === undefined) pending.push(cell.head as Cell);
      else if (tail === undefined) pending.push(cell.tail as Cell);
      else indices.set(pending.pop()!, halves.push(head, tail) / 2 - 1);
    }
    return known(root)!;
  };
  const { arms, marks } = spots.contents;
  return {
    rest,
    atoms,
    halves,
    program: indexOf(program),
    modules: indexOf(modules),
    arms: arms.map(indexOf),
    marks: marks.flatMap(([formula, spot]) => [indexOf(formula), spot]),
  };
}

function read({ rest, atoms, halves, program, modules, arms, marks }: Kept): object {
  const leaves = atoms.map((it) => (typeof it === "number" ? it : atom(BigInt(`0x${it}`))));
  const cells: Cell[] = [];
  const nounAt = (index: number): Noun => (index < 0 ? leaves[~index]! : cells[index]!);
  for (let at = 0; at < halves.length; at += 2) {
    cells.push(new Cell(nounAt(halves[at]!), nounAt(halves[at + 1]!)));
  }
  const spots = new SpotTable();
  for (let at = 0; at < marks.length; at += 2) spots.mark(cells[marks[at]!]!, marks[at + 1]!);
  for (const arm of arms) spots.addArm(cells[arm]!);
  return { ...rest, program: nounAt(program), modules: nounAt(modules), spots };
}
