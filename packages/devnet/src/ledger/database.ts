// One SQLite file, opened so that a commit survives a crash and several processes can share it.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type Libsql from "libsql";
import { LedgerError, messageOf } from "../errors.ts";
import { applicationId } from "./migrations.ts";

export type Parameter = string | number | Uint8Array | undefined;

/** Longer than any transaction may run. */
const lockTimeoutMs = 60_000;

export class Database {
  readonly #file: string;
  readonly #connection: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement<unknown[]>>();
  #isClosed = false;

  private constructor(file: string, connection: Libsql.Database) {
    this.#file = file;
    this.#connection = connection;
  }

  /** Creates the file if need be, and takes it through the migrations that it has not seen. */
  static async open(file: string, migrations: readonly string[]): Promise<Database> {
    let database: Database;
    try {
      // Native code, so it is loaded only by those who keep a ledger on disk.
      const { default: Connection } = await import("libsql");
      fs.mkdirSync(path.dirname(file), { recursive: true });
      database = new Database(file, new Connection(locate(file), { timeout: lockTimeoutMs }));
    } catch (error) {
      throw new LedgerError(`cannot open the ledger ${file}: ${messageOf(error)}`);
    }
    try {
      await database.#prepare(migrations);
      return database;
    } catch (error) {
      database.#connection.close();
      throw error;
    }
  }

  async #prepare(migrations: readonly string[]): Promise<void> {
    // The version is read before anything is written, so that a refused file stays as it is.
    const version = this.#version(migrations.length);
    await this.#useWriteAheadLog();
    this.execute("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
    if (version === migrations.length) return;
    this.exclusively(() => {
      // Another process may have been quicker.
      for (const step of migrations.slice(this.#version(migrations.length))) this.execute(step);
      this.execute(`PRAGMA application_id = ${applicationId}`);
      this.execute(`PRAGMA user_version = ${migrations.length}`);
    });
  }

  #version(newest: number): number {
    const [{ id, version, tables }] = this.all<Record<"id" | "version" | "tables", number>>(
      `SELECT application_id AS id, user_version AS version,
              (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_application_id, pragma_user_version`,
    ) as [Record<"id" | "version" | "tables", number>];
    if (id !== applicationId && (tables > 0 || version > 0)) {
      throw new LedgerError(`${this.#file} is a database, but not a ledger`);
    }
    if (version <= newest) return version;
    throw new LedgerError(
      `the ledger ${this.#file} has format ${version}, and this jvx reads up to ${newest}: ` +
        "upgrade jvx, or use another data folder",
    );
  }

  /** SQLite does not wait for this lock, which matters when two processes create one ledger. */
  async #useWriteAheadLog(): Promise<void> {
    for (const deadline = Date.now() + lockTimeoutMs; ; await sleep(5 + 20 * Math.random())) {
      try {
        return this.execute("PRAGMA journal_mode = WAL");
      } catch (error) {
        if (Date.now() > deadline || !messageOf(error).endsWith("is locked")) throw error;
      }
    }
  }

  exclusively<T>(work: () => T): T {
    return this.#inTransaction("BEGIN IMMEDIATE", work);
  }

  consistently<T>(work: () => T): T {
    const isInTransaction = this.#guard(() => this.#connection.inTransaction);
    return isInTransaction ? work() : this.#inTransaction("BEGIN", work);
  }

  #inTransaction<T>(begin: string, work: () => T): T {
    this.execute(begin);
    try {
      const result = work();
      this.execute("COMMIT");
      return result;
    } catch (error) {
      if (this.#connection.inTransaction) this.execute("ROLLBACK");
      throw error;
    }
  }

  /** Rows by column name, with undefined for NULL. */
  all<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    const rows = this.#guard(() => this.#statement(sql).all(withNulls(parameters)));
    for (const row of rows as Record<string, unknown>[]) {
      for (const [name, value] of Object.entries(row)) {
        row[name] = value instanceof ArrayBuffer ? new Uint8Array(value) : (value ?? undefined);
      }
    }
    return rows as Row[];
  }

  first<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.all<Row>(sql, ...parameters)[0];
  }

  run(sql: string, ...parameters: Parameter[]): void {
    this.#guard(() => this.#statement(sql).run(withNulls(parameters)));
  }

  close(): void {
    if (this.#isClosed) return;
    try {
      // libsql holds the file until its statements are collected, so SQLite would not do this.
      this.#connection.exec("PRAGMA wal_checkpoint(PASSIVE)");
    } catch {
      // On a full disk the commits stay in the log, where the next connection finds them.
    }
    this.#statements.clear();
    this.#connection.close();
    this.#isClosed = true;
  }

  /** Runs statements that have no parameters, and keeps none of them prepared. */
  execute(sql: string): void {
    this.#guard(() => this.#connection.exec(sql));
  }

  #statement(sql: string): Libsql.Statement<unknown[]> {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.#connection.prepare(sql)));
    return statement;
  }

  #guard<T>(work: () => T): T {
    // libsql would abort the process.
    if (this.#isClosed) throw new LedgerError(`the ledger ${this.#file} has been closed`);
    try {
      return work();
    } catch (error) {
      throw new LedgerError(`cannot use the ledger ${this.#file}: ${messageOf(error)}`);
    }
  }
}

/** A reader needs a log beside the file. Where it cannot make one, it must promise to need none. */
function locate(file: string): string {
  try {
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
  } catch {
    const isComplete = fs.existsSync(file) && !fs.existsSync(`${file}-wal`);
    if (isComplete) return `${pathToFileURL(file).href}?immutable=1`;
  }
  return path.resolve(file);
}

function withNulls(parameters: readonly Parameter[]): unknown[] {
  return parameters.map((parameter) => parameter ?? null);
}
