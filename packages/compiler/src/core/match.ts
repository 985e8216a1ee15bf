// Pattern matching. Rows are split on a constructor wherever that leaves each row on one side, and
// otherwise tried in turn. No row is ever written twice, so the code is linear in the source.
import type { GlobalId } from "../common/ids.ts";
import type { Builder } from "./builder.ts";
import type { Erased, ErasedPattern, ErasedRow, Level } from "../model/erased.ts";
import type { Constructor } from "./layout.ts";
import { descend, done, type Task } from "./task.ts";
import type { Value } from "./terms.ts";

/** What matching needs of the routine that it is part of. */
export interface MatchHost {
  readonly code: Builder;
  constructorOf(id: GlobalId): Constructor;
  bind(level: Level, value: Value): void;
  lower(term: Erased): Task<Value>;
}

/** A part of the subjects, by its path: equal values in two places may be of different types. */
type Place = string;

/** A part of the subjects that must have been built by a certain constructor. */
interface Demand {
  readonly place: Place;
  readonly value: Value;
  readonly by: Constructor;
  readonly fields: readonly ErasedPattern[];
}

interface Row {
  readonly demands: readonly Demand[];
  readonly bindings: readonly (readonly [Level, Value])[];
  readonly outcomes: ErasedRow["outcomes"];
}

/** One for each constructor that the tests so far have ruled out. */
interface Exclusion {
  readonly place: Place;
  readonly earlier: Exclusion | undefined;
}

export function lowerMatch(
  host: MatchHost,
  subjects: readonly Value[],
  rows: readonly ErasedRow[],
): Task<Value> {
  const matcher = new Matcher(host);
  const start = ({ patterns, outcomes }: ErasedRow): Row =>
    matcher.extend({ demands: [], bindings: [], outcomes }, "", patterns, subjects);
  return matcher.match(rows.map(start), 0, undefined);
}

class Matcher {
  readonly #host: MatchHost;
  readonly #code: Builder;

  constructor(host: MatchHost) {
    this.#host = host;
    this.#code = host.code;
  }

  /** Adds what `patterns` ask of `values`. A record always fits, so it is opened at once. */
  extend(
    row: Row,
    parent: Place,
    patterns: readonly ErasedPattern[],
    values: readonly Value[],
  ): Row {
    const demands: Demand[] = [];
    const bindings = [...row.bindings];
    const visit = (place: Place, { level, test }: ErasedPattern, value: Value): void => {
      if (level !== undefined) bindings.push([level, value]);
      if (test === undefined) return;
      const by = this.#host.constructorOf(test.id);
      if (by.alternatives > 1) demands.push({ place, value, by, fields: test.fields });
      else visitAll(place, test.fields, by.fields(this.#code, value));
    };
    const visitAll = (place: Place, parts: readonly ErasedPattern[], of: readonly Value[]): void =>
      parts.forEach((part, index) => visit(`${place}.${index}`, part, of[index]!));
    visitAll(parent, patterns, values);
    return { demands: [...demands, ...row.demands], bindings, outcomes: row.outcomes };
  }

  /** Matches against `rows` from `first` on. */
  *match(rows: readonly Row[], first: number, excluded: Exclusion | undefined): Task<Value> {
    const row = rows[first];
    if (row === undefined) return this.#code.crash("no pattern matches");
    const demand = splittingDemand(rows, first);
    if (demand === undefined) {
      return yield* this.#attempt(row, 0, () => this.match(rows, first + 1, excluded));
    }

    const { place, value, by } = demand;
    const remaining = rows.slice(first);
    const fits = (candidate: Row): boolean => demandOn(candidate, place)?.by === by;
    const whenBuiltBy = (): Task<Value> => {
      const fields = by.fields(this.#code, value);
      const opened = remaining.filter(fits).map((fitting) => this.#open(fitting, place, fields));
      return this.match(opened, 0, excluded);
    };
    if (countExcluded(excluded, place) === by.alternatives - 1) {
      return yield* descend(whenBuiltBy());
    }
    const others = remaining.filter((other) => !fits(other));
    return yield* this.#code.branch(by.test(this.#code, value), (truth) =>
      truth ? whenBuiltBy() : this.match(others, 0, { place, earlier: excluded }),
    );
  }

  /** Takes the row's outcome number `index` if the row fits and its condition holds. */
  *#attempt(row: Row, index: number, otherwise: () => Task<Value>): Task<Value> {
    const outcome = row.outcomes[index];
    if (outcome === undefined) return yield* descend(otherwise());
    const fits = yield* descend(this.#test(row, outcome.condition));
    return yield* this.#code.branch(fits, (truth) =>
      truth ? this.#enter(row, outcome.body) : this.#attempt(row, index + 1, otherwise),
    );
  }

  *#test(row: Row, condition: Erased | undefined): Task<Value> {
    const [demand] = row.demands;
    if (demand === undefined) {
      return condition === undefined ? this.#code.bool(true) : yield* this.#enter(row, condition);
    }
    return yield* this.#code.branch(demand.by.test(this.#code, demand.value), (truth) =>
      truth ? this.#test(this.#meet(row, demand), condition) : done(this.#code.bool(false)),
    );
  }

  /** Lowers `term` with the variables of a row that is known to fit. */
  #enter(fitting: Row, term: Erased): Task<Value> {
    let row = fitting;
    while (row.demands[0] !== undefined) row = this.#meet(row, row.demands[0]);
    for (const [level, value] of row.bindings) this.#host.bind(level, value);
    return this.#host.lower(term);
  }

  #meet(row: Row, { place, value, by }: Demand): Row {
    return this.#open(row, place, by.fields(this.#code, value));
  }

  /** Replaces the row's demand on `place`, now known to be met, by those on its fields. */
  #open(row: Row, place: Place, fields: readonly Value[]): Row {
    const met = demandOn(row, place)!;
    const demands = row.demands.filter((demand) => demand !== met);
    return this.extend({ ...row, demands }, place, met.fields, fields);
  }
}

function demandOn(row: Row, place: Place): Demand | undefined {
  return row.demands.find((demand) => demand.place === place);
}

/**
 * A demand of the first row that can be tested once for all rows. A row that does not care would
 * be needed on both sides of the test, unless an earlier row takes everything on the first side.
 */
function splittingDemand(rows: readonly Row[], first: number): Demand | undefined {
  return rows[first]!.demands.find(({ place, by }) => {
    for (let index = first; index < rows.length; index++) {
      const row = rows[index]!;
      const demand = demandOn(row, place);
      if (demand === undefined) return false;
      if (demand.by === by && takesAll(row, demand)) return true;
    }
    return true;
  });
}

function takesAll(row: Row, only: Demand): boolean {
  return (
    row.demands.length === 1 &&
    only.fields.every((field) => field.test === undefined) &&
    row.outcomes.some((outcome) => outcome.condition === undefined)
  );
}

function countExcluded(latest: Exclusion | undefined, place: Place): number {
  let count = 0;
  for (let exclusion = latest; exclusion !== undefined; exclusion = exclusion.earlier) {
    if (exclusion.place === place) count++;
  }
  return count;
}
