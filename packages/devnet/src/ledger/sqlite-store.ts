import path from "node:path";
import type { TagType } from "@jvx/runtime";
import { Database } from "./database.ts";
import { migrations } from "./migrations.ts";
import { countsQuery, headsQuery, resourcesQuery, rootsQuery } from "./sqlite-queries.ts";
import type {
  CountRecord,
  Entry,
  Head,
  IntentRecord,
  Listed,
  Prefixes,
  RecordQuery,
  ResourceRecord,
  SlotRecord,
  Store,
  StoredResource,
  TagIndices,
} from "./store.ts";
import type { Block, PageQuery } from "./types.ts";

/** The ledger's file within a data folder. */
export function ledgerFile(dataDirectory: string): string {
  return path.join(dataDirectory, "ledger.db");
}

const selectBlock = "SELECT height, time, last_entry AS lastIndex FROM blocks";
const fromWaitingIntents = "FROM intents WHERE expires IS NULL OR expires > ? ORDER BY position";

/** It caches nothing, so it sees at once what other processes have committed. */
export class SqliteStore implements Store {
  readonly #database: Database;

  private constructor(database: Database) {
    this.#database = database;
  }

  static async open(dataDirectory: string): Promise<SqliteStore> {
    return new SqliteStore(await Database.open(ledgerFile(dataDirectory), migrations));
  }

  exclusively<T>(work: () => T): T {
    return this.#database.exclusively(work);
  }

  consistently<T>(work: () => T): T {
    return this.#database.consistently(work);
  }

  revision(): string {
    // The first counts what other connections commit, and the second what this one does.
    const sql =
      "SELECT data_version || ' ' || total_changes() AS revision FROM pragma_data_version";
    return this.#database.first<{ revision: string }>(sql)?.revision ?? "";
  }

  close(): void {
    this.#database.close();
  }

  head(): Head | undefined {
    return this.#database.first(
      `SELECT position AS "index", root FROM entries ORDER BY position DESC LIMIT 1`,
    );
  }

  indexOfRoot(root: string): number | undefined {
    const sql = "SELECT position FROM entries WHERE root = ?";
    return this.#database.first<{ position: number }>(sql, root)?.position;
  }

  entry(index: number): Entry | undefined {
    return this.#database.first(
      `SELECT position AS "index", root, body FROM entries WHERE position = ?`,
      index,
    );
  }

  heads(query: Prefixes & PageQuery): Head[] {
    return this.#database.all(...headsQuery(query));
  }

  headsByRoot(prefix: string, limit: number): Head[] {
    return this.#database.all(...rootsQuery(prefix, limit));
  }

  addEntry({ index, root, body }: Entry): void {
    this.#database.run("INSERT INTO entries VALUES (?, ?, ?)", index, root, body);
  }

  tagIndices(id: string): TagIndices {
    const sql = "SELECT commitment, nullifier FROM resources WHERE id = ?";
    return this.#database.first<TagIndices>(sql, id) ?? {};
  }

  resources(query: RecordQuery): StoredResource[] {
    return this.#database.all<StoredResource>(...resourcesQuery(query)).map(withBoolean);
  }

  countTags(type: TagType, index: number): number {
    const sql = `SELECT count(*) AS count FROM resources WHERE ${type} = ?`;
    return this.#database.first<{ count: number }>(sql, index)?.count ?? 0;
  }

  addTag(type: TagType, { id, kind, owner, ephemeral, jam }: ResourceRecord, index: number): void {
    const sql = `INSERT INTO resources (id, kind, owner, ephemeral, jam, ${type})
                 VALUES (?, ?, ?, ?, ?, ?)
                 ON CONFLICT (id) DO UPDATE SET ${type} = excluded.${type}`;
    this.#database.run(sql, id, kind, owner, Number(ephemeral), jam, index);
  }

  kinds(query: Pick<Prefixes, "kind"> & PageQuery): Listed<CountRecord>[] {
    return this.#database.all<CountRow>(...countsQuery(query)).map(toCount);
  }

  logics(): CountRecord[] {
    const rows = this.#database.all<CountRow>(
      `SELECT position, created, unspent, id, kind, owner, ephemeral, jam FROM resources JOIN
         (SELECT min(example) AS example, sum(created) AS created, sum(unspent) AS unspent
          FROM kinds GROUP BY coalesce(logic, kind))
       ON position = example ORDER BY position`,
    );
    return rows.map(toCount);
  }

  countUnspent(): number {
    const sql = "SELECT sum(unspent) AS count FROM kinds";
    return this.#database.first<{ count?: number }>(sql)?.count ?? 0;
  }

  noteLogic(kind: string, hash: () => string): void {
    if (!this.#database.first("SELECT 1 FROM kinds WHERE kind = ? AND logic IS NULL", kind)) return;
    this.#database.run("UPDATE kinds SET logic = ? WHERE kind = ?", hash(), kind);
  }

  latestBlock(): Block | undefined {
    return this.#database.first(`${selectBlock} ORDER BY height DESC LIMIT 1`);
  }

  block(height: number): Block | undefined {
    return this.#database.first(`${selectBlock} WHERE height = ?`, height);
  }

  blockOf(index: number): Block | undefined {
    const sql = `${selectBlock} WHERE last_entry >= ? ORDER BY last_entry, height LIMIT 1`;
    return this.#database.first(sql, index);
  }

  addBlock({ height, time, lastIndex }: Block): void {
    this.#database.run("INSERT INTO blocks VALUES (?, ?, ?)", height, time, lastIndex);
  }

  dropBlocksAfter(height: number): void {
    this.#database.run("DELETE FROM blocks WHERE height > ?", height);
  }

  blob(hash: string): Uint8Array | undefined {
    const sql = "SELECT bytes FROM blobs WHERE hash = ?";
    return this.#database.first<{ bytes: Uint8Array }>(sql, hash)?.bytes;
  }

  addBlob(hash: string, bytes: Uint8Array): void {
    this.#database.run("INSERT OR IGNORE INTO blobs VALUES (?, ?)", hash, bytes);
  }

  intents(): Listed<IntentRecord>[] {
    type Row = Listed<Omit<IntentRecord, "delta" | "tags"> & Record<"delta" | "tags", string>>;
    const rows = this.#database.all<Row>(
      `SELECT position, id, delta, expires,
              (SELECT json_group_array(tag) FROM intent_tags WHERE intent = id) AS tags
       ${fromWaitingIntents}`,
      Date.now(),
    );
    return rows.map((row) => ({
      ...row,
      delta: JSON.parse(row.delta),
      tags: JSON.parse(row.tags),
    }));
  }

  intentExpiries(): Map<string, number | undefined> {
    const sql = `SELECT id, expires ${fromWaitingIntents}`;
    const rows = this.#database.all<Pick<IntentRecord, "id" | "expires">>(sql, Date.now());
    return new Map(rows.map(({ id, expires }) => [id, expires]));
  }

  intentBody(id: string): Uint8Array | undefined {
    const sql = "SELECT body FROM intents WHERE id = ?";
    return this.#database.first<{ body: Uint8Array }>(sql, id)?.body;
  }

  addIntent({ id, delta, tags, expires }: IntentRecord, body: Uint8Array): void {
    this.#database.run("DELETE FROM intents WHERE id = ? OR expires <= ?", id, Date.now());
    const sql = "INSERT INTO intents (id, delta, body, expires) VALUES (?, ?, ?, ?)";
    this.#database.run(sql, id, JSON.stringify(delta), body, expires);
    for (const tag of tags) this.#database.run("INSERT INTO intent_tags VALUES (?, ?)", id, tag);
  }

  dropIntent(id: string): void {
    this.#database.run("DELETE FROM intents WHERE id = ?", id);
  }

  dropIntentsWith(tags: readonly string[]): void {
    // The pool is mostly empty, and the statement below builds two temporary tables.
    if (!this.#database.first("SELECT 1 FROM intents LIMIT 1")) return;
    const sql = `DELETE FROM intents WHERE id IN
                 (SELECT intent FROM intent_tags WHERE tag IN (SELECT value FROM json_each(?)))`;
    this.#database.run(sql, JSON.stringify(tags));
  }

  slots(): SlotRecord[] {
    return this.#database.all("SELECT id, name, value FROM slots ORDER BY name");
  }

  slot(id: string): SlotRecord | undefined {
    return this.#database.first("SELECT id, name, value FROM slots WHERE id = ?", id);
  }

  putSlot({ id, name, value }: SlotRecord): void {
    this.#database.run("INSERT OR REPLACE INTO slots VALUES (?, ?, ?)", id, name, value);
  }
}

type CountRow = Listed<ResourceRecord & Omit<CountRecord, "example">>;

function withBoolean<Row extends ResourceRecord>(row: Row): Row {
  return { ...row, ephemeral: Boolean(row.ephemeral) };
}

function toCount({ position, created, unspent, ...example }: CountRow): Listed<CountRecord> {
  return { position, created, unspent, example: withBoolean(example) };
}
