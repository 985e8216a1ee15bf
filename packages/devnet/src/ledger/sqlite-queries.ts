// The SQL of filtered and paged lists. A condition is written only if it is asked for, so that
// SQLite can choose an index for it. Values are always parameters.
import type { Parameter } from "./database.ts";
import type { Prefixes, RecordQuery } from "./store.ts";
import type { PageQuery } from "./types.ts";

type Sql = [text: string, ...parameters: Parameter[]];

function join(parts: readonly Sql[], separator = " "): Sql {
  return [parts.map(([text]) => text).join(separator), ...parts.flatMap(([, ...values]) => values)];
}

function where(conditions: readonly Sql[]): Sql {
  return conditions.length === 0 ? [""] : join([["WHERE"], join(conditions, " AND ")]);
}

/** Hexadecimal digits all sort before `g`. */
function startsWith(column: string, prefix: string | undefined): Sql[] {
  return prefix ? [[`${column} >= ? AND ${column} < ?`, prefix, `${prefix}g`]] : [];
}

function withPrefixes({ id, kind, owner }: Prefixes): Sql[] {
  return [...startsWith("id", id), ...startsWith("kind", kind), ...startsWith("owner", owner)];
}

function later(column: string, { after, newestFirst }: PageQuery): Sql[] {
  return after === undefined ? [] : [[`${column} ${newestFirst ? "<" : ">"} ?`, after]];
}

function ordered(column: string, { limit = -1, newestFirst }: PageQuery): Sql {
  return [`ORDER BY ${column} ${newestFirst ? "DESC" : "ASC"} LIMIT ?`, limit];
}

/** Left to itself, SQLite would rather walk the whole table in order than sort a few rows. */
function resourcesBy({ id }: Prefixes): string {
  return id && id.length > 1 ? "resources INDEXED BY sqlite_autoindex_resources_1" : "resources";
}

function inState({ state, entry }: RecordQuery): Sql[] {
  if (state === "all") return [];
  if (state === "unspent") return [["nullifier IS NULL"]];
  return [entry === undefined ? [`${state} IS NOT NULL`] : [`${state} = ?`, entry]];
}

export function resourcesQuery(query: RecordQuery): Sql {
  const columns = "position, id, kind, owner, ephemeral, commitment, nullifier, jam";
  const lasting: Sql[] = query.withoutEphemeral ? [["NOT ephemeral"]] : [];
  return join([
    [`SELECT ${columns} FROM ${resourcesBy(query)}`],
    where([...inState(query), ...lasting, ...withPrefixes(query), ...later("position", query)]),
    ordered("position", query),
  ]);
}

const selectHeads = `SELECT position AS "index", root FROM entries`;

export function headsQuery(query: Prefixes & PageQuery): Sql {
  const prefixes = withPrefixes(query);
  const withTag = (type: string): Sql =>
    join([
      [`SELECT ${type} FROM ${resourcesBy(query)}`],
      where([[`${type} IS NOT NULL`], ...prefixes, ...later(type, query)]),
    ]);
  const tagged = [withTag("commitment"), ["UNION"], withTag("nullifier"), ordered("1", query)];
  const conditions =
    prefixes.length === 0
      ? later("position", query)
      : [join([["position IN ("], ...(tagged as Sql[]), [")"]])];
  return join([[selectHeads], where(conditions), ordered("position", query)]);
}

export function rootsQuery(prefix: string, limit: number): Sql {
  return join([[selectHeads], where(startsWith("root", prefix)), ordered("root", { limit })]);
}

export function countsQuery(query: Pick<Prefixes, "kind"> & PageQuery): Sql {
  return join([
    ["SELECT position, created, unspent, id, kinds.kind, owner, ephemeral, jam"],
    ["FROM kinds JOIN resources ON position = example"],
    where([...startsWith("kinds.kind", query.kind), ...later("example", query)]),
    ordered("example", query),
  ]);
}
