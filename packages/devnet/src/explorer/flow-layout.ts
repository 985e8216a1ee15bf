// Where each part of the picture of some transactions goes. Time runs to the right: gap n lies just
// before transaction n. A resource stands in the gap after the transaction that created it, or else
// before the one that consumed it, and keeps its row free until it is consumed:
//
//   gap 0        gap 1            gap 2
//   [a] ──(1)──┬─[b] ──────(2)────[d]
//              └─[c] ─────────────────(3)
import type { HistoryEntry, LedgerResource } from "../ledger/types.ts";

export interface Chip {
  /** Or how many resources it stands for, which a large transaction has besides. */
  readonly resource: LedgerResource | number;
  readonly gap: number;
  readonly row: number;
  /** The positions, among the transactions shown, of those that create and consume it. */
  readonly from: number | undefined;
  readonly to: number | undefined;
}

export interface FlowLayout {
  readonly chips: readonly Chip[];
  /** The row of each transaction, which may lie between two. */
  readonly rows: readonly number[];
  readonly rowCount: number;
}

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

/** The whole numbers, those nearest to one first. */
function* around(start: number): Generator<number> {
  for (let distance = 0; ; distance++) {
    yield start + distance;
    if (distance > 0 && start - distance >= 0) yield start - distance;
  }
}

function nearest(start: number, isFree: (row: number) => boolean): number {
  for (const row of around(Math.max(0, Math.round(start)))) if (isFree(row)) return row;
  return 0;
}

/** @param entries Oldest first. */
export function layOutFlow(entries: readonly HistoryEntry[]): FlowLayout {
  const positions = new Map<number | undefined, number>(
    entries.map(({ index }, at) => [index, at]),
  );
  const chips: Chip[] = [];
  const rows: number[] = [];

  function place(chip: Omit<Chip, "row">, nearRow: number): void {
    const lastGap = chip.to ?? chip.gap;
    const overlaps = (other: Chip): boolean =>
      other.gap <= lastGap && chip.gap <= (other.to ?? other.gap);
    const row = nearest(
      nearRow,
      (it) => !chips.some((other) => other.row === it && overlaps(other)),
    );
    chips.push({ ...chip, row });
  }

  entries.forEach(({ consumed, created, omitted }, at) => {
    const inputRows = (): number[] => chips.filter(({ to }) => to === at).map(({ row }) => row);
    const isPlaced = ({ id }: LedgerResource): boolean =>
      chips.some(
        ({ resource, to }) => to === at && typeof resource !== "number" && resource.id === id,
      );
    for (const resource of [...consumed.filter((it) => !isPlaced(it)), omitted.consumed]) {
      if (resource !== 0) place({ resource, gap: at, from: undefined, to: at }, mean(inputRows()));
    }
    const firstRow = mean(inputRows()) - (created.length - 1) / 2;
    for (const resource of [...created, omitted.created]) {
      const next = typeof resource === "number" ? undefined : positions.get(resource.consumedIn);
      // An ephemeral resource can be consumed before it is created.
      const to = next !== undefined && next > at ? next : undefined;
      if (resource !== 0) place({ resource, gap: at + 1, from: at, to }, firstRow);
    }
    const middle = mean(
      chips.filter(({ from, to }) => from === at || to === at).map(({ row }) => row),
    );
    const passing = chips.filter(({ gap, to }) => gap <= at && at < (to ?? gap));
    const isClear = (row: number): boolean => passing.every((it) => Math.abs(it.row - row) >= 0.5);
    rows.push(isClear(middle) ? middle : nearest(middle, isClear));
  });
  const rowCount = 1 + Math.ceil(Math.max(0, ...rows, ...chips.map(({ row }) => row)));
  return { chips, rows, rowCount };
}
